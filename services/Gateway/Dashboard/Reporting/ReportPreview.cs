namespace FleetCorrosion.Gateway;

/// <summary>What a report would do if it were stored now.</summary>
/// <param name="Held">The facts that would be held, which may include the report itself.</param>
/// <param name="Elements">One entry for each element that it names.</param>
internal sealed record ReportPreview(IReadOnlyList<HeldFact> Held, IReadOnlyList<ElementPreview> Elements);

/// <summary>An element's plan without the report and with it, and how far each of its findings may be blended out.</summary>
internal sealed record ElementPreview(
    string Element, ElementPlan? Before, ElementPlan? After, IReadOnlyList<SiteBlends> BlendOuts);

/// <summary>Tries a report against the store and the method, and stores nothing.</summary>
internal sealed class ReportPreviewer(FactIntake intake, PresentFactsReader reader)
{
    /// <summary>Each finding's search for the largest blend-out judges its element some hundred times.</summary>
    public const int MostFindings = 20;

    public async Task<ReportPreview> PreviewAsync(
        InspectionReport sent, Caller caller, CancellationToken cancellation, Func<Refusal, InputProblem>? locate = null)
    {
        if (sent.Findings.Count > MostFindings)
        {
            throw new BadInputException(
                "findings", $"has more than the {MostFindings} that one preview takes. Send fewer at a time.");
        }

        var trial = Submission.Of(caller, [sent]) with { DryRun = true };
        var held = (await intake.SubmitAsync(trial, cancellation)).OrThrow(locate).Held;
        var tail = await reader.ReadAsync(caller, sent.Tail, [], cancellation);
        List<InputProblem> problems = [];
        var report = FactKind.Admit(sent, tail.Aircraft, tail.Inputs.Catalogue, problems);
        var facts = problems.Count == 0
            ? await reader.ReadAsync(caller, sent.Tail, [.. report.Elements], cancellation)
            : throw new BadInputException(problems);

        // A report whose counters contradict another fact's puts that one on hold too.
        KnownFact WithHold(KnownFact known) => known with
        {
            HeldBecause = held.FirstOrDefault(hold => new FactKey(hold.FactType, hold.FactId) == known.Fact.Key)?.Reason
                ?? known.HeldBecause,
        };
        var decisions = (facts.Inputs with { TailFacts = [.. facts.Inputs.TailFacts.Select(WithHold)] }).Decisions()!;
        return new(held, [.. report.ByElement().Select(part => Preview(part.Element, part.Part))]);

        ElementPreview Preview(string element, Fact part)
        {
            var stored = facts.Of(element);
            List<KnownFact> others = [.. stored.Where(known => known.Fact.Key != part.Key).Select(WithHold)];
            var added = stored.FirstOrDefault(known => known.Fact.Key == part.Key) ?? WithHold(new(part, facts.Today));
            return new(
                element,
                facts.Decisions.Plan(element, stored),
                decisions.Plan(element, [.. others, added]),
                new BlendSearch(decisions, element, others, added).Rooms());
        }
    }
}
