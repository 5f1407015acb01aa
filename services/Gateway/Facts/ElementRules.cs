using FleetCorrosion.Binding;
using FleetCorrosion.Contracts;
using FleetCorrosion.Records;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace FleetCorrosion.Gateway;

/// <summary>
/// The rules for facts that answer an element's other facts: dispositions, levels and filings. They go by the facts under
/// the tail's lock and not by the stored plan, which may lag behind.
/// </summary>
internal sealed class ElementRules(IReadOnlyList<TailInputs> stored, LedgerDraft draft, DateOnly today)
{
    public static bool Govern(Fact? fact) => fact is Disposition or FindingStatement;

    /// <summary>Refuses a new or corrected fact, or passes it on complete.</summary>
    public FactDecision WhenAnswering(Fact fact, Func<Fact, FactDecision> next) => fact switch
    {
        Disposition disposition => WhenOpen(disposition, next),
        FindingStatement statement => Refusal(statement) ?? next(statement),
        _ => next(fact),
    };

    /// <summary>
    /// A digest leaves out <c>covers</c>, which a resend lacks where they were filled in. Stated ones are compared here.
    /// </summary>
    public bool ChangesCovers(Fact fact) =>
        fact is Disposition { Covers: { } covers } sent && Standing(sent) is { } known
            && !covers.SequenceEqual(known.Covers ?? []);

    private FactDecision WhenOpen(Disposition disposition, Func<Fact, FactDecision> next)
    {
        // What was found after the decision was not before the engineer, however early it was entered.
        var others = FactsOf(disposition.Tail, disposition.Element).FindAll(known => known.Fact.Key != disposition.Key);
        var then = Plan(others.FindAll(known => known.HeldBecause is not null || known.Fact.Counters is not { } at
            || (at.Date, at.FlightCycles).CompareTo((disposition.Date, disposition.FlightCycles)) <= 0));
        var corrected = Standing(disposition);
        if (corrected is null && !TakesDisposition(then))
        {
            return TakesDisposition(Plan(others))
                ? FactDecision.Refused(
                    Status409Conflict,
                    "date",
                    "is before the finding that opened the item, by its date or its cycles. Check both.")
                : FactDecision.Refused(
                    Status409Conflict,
                    "element",
                    $"'{disposition.Element}' has no open item. Record other work as an inspection.");
        }

        // Mending a slip of the pen must not stretch an approval over damage that has come in since.
        return next(disposition.Kind is DispositionKind.Reinforced or DispositionKind.Accepted
            ? disposition with { Covers = disposition.Covers ?? corrected?.Covers ?? Covers(then) }
            : disposition);

        ElementPlan? Plan(List<KnownFact> facts) => DecisionsOf(disposition.Tail)?.Plan(disposition.Element, facts);
    }

    // An approval may be renewed, or ended by a replacement.
    public static bool TakesDisposition(ElementPlan? plan) =>
        plan is not null && (ReviewRows.KindOf(plan.Status) is not null || plan.Flags.Any(flag => flag.Code == "underApproval"));

    private static List<ApprovedSite> Covers(ElementPlan? plan) =>
    [
        .. (plan?.Sites ?? []).OrderBy(site => site.Id, StringComparer.Ordinal)
            .Select(
                site => new ApprovedSite { Site = site.Id, Kind = site.Kind, DepthMm = site.DepthMm, Measure = site.Measure }),
    ];

    private FactDecision? Refusal(FindingStatement statement)
    {
        var facts = FactsOf(statement.Tail, statement.Element);
        var found = DecisionsOf(statement.Tail)?.Levels(statement.Element, facts)
            .FirstOrDefault(level => CorrosionProgramme.IsAbout(statement, level.ReportId, level.Site));

        // A determination that lost its finding keeps its clocks, so a filing must still be able to stop them.
        var from = found?.Date ?? facts.Select(known => known.Fact).OfType<LevelDetermination>()
            .Where(set => statement is Filing && CorrosionProgramme.IsAbout(statement, set.ReportId, set.Site))
            .Min(set => (DateOnly?)set.Date);
        if (from is null)
        {
            return FactDecision.Refused(
                Status422UnprocessableEntity,
                "site",
                $"'{statement.ReportId}' has no damage at '{statement.Site}' of '{statement.Element}'. "
                + "Name it as the list of levels does.");
        }

        // A sender east of the server is a day ahead of it, and a held report's date proves nothing.
        var isHeld = facts.Exists(known => known.Fact.Key.Id == statement.ReportId && known.HeldBecause is not null);
        return statement.Date > today.AddDays(1) || (statement.Date < from && !isHeld)
            ? FactDecision.Refused(Status422UnprocessableEntity, "date", $"must be from the finding's, {from:O}, to today.")
            : null;
    }

    private Disposition? Standing(Disposition disposition) => (Disposition?)FactsOf(disposition.Tail, disposition.Element)
        .Find(known => known.Fact.Key == disposition.Key)?.Fact;

    private TailInputs? InputsOf(string tail) => stored.FirstOrDefault(inputs => inputs.Selection.Tail == tail);

    private TailDecisions? DecisionsOf(string tail) => InputsOf(tail)?.Decisions();

    // The stored facts, and over them what the same submission has stated so far.
    private List<KnownFact> FactsOf(string tail, string element)
    {
        var facts = (InputsOf(tail)?.ElementFacts[element] ?? []).ToDictionary(known => known.Fact.Key);
        foreach (var stated in draft.Events.Select(item => item.Event).OfType<FactStated>().Where(change => change.Tail == tail))
        {
            facts.Remove(stated.Fact.Key);
            foreach (var (_, part) in stated.Fact.ByElement().Where(part => part.Element == element))
            {
                facts[part.Key] = new(part, today, HeldBecause: null);
            }
        }

        return [.. facts.Values];
    }
}
