namespace FleetCorrosion.Application;

/// <summary>Says in plain words why an element has its verdict, and what would resolve a bad one.</summary>
internal static class VerdictWording
{
    private const string ByDisposition =
        "record an engineer's disposition (replaced, reinforced or accepted under approved data)";

    public static string Of(ElementResult result)
    {
        var governing = ApprovalWording.Governing(result.Judgement.State);
        return Why(result) + (governing.Length > 0 ? governing : Cure(result, result.Judgement.Grounds));
    }

    public static string Why(ElementResult result)
    {
        var (model, judgement) = (result.Element.Model, result.Judgement.WithoutCracks);
        var why = judgement.Verdict switch
        {
            Verdict.Clean => judgement.State.LastInspection is { } last
                ? $"No open damage after the inspection of {last.Date:O}."
                : "No inspection counts yet, and no damage is known.",
            Verdict.OutOfScope when !model.IsDefined => Undefined(result),
            Verdict.OutOfScope => "The method cannot clear it: "
                + $"{Phrases.Several([.. Breaches(model, judgement).DefaultIfEmpty("a held fact leaves it in doubt")], "; ")}.",
            Verdict.Admissible when model.Risk is null =>
                $"The damage, {judgement.State.Sites.Max(site => site.DepthMm):0.###} mm at its deepest, "
                + $"is within the manual limit of {model.Section.ManualLimitMm:0.###} mm.",
            Verdict.Admissible => $"The damage costs no fatigue life: {Sizes(model, judgement)}.",
            Verdict.LifeLimited => $"The damage shortens the fatigue life: {Sizes(model, judgement)}. "
                + $"{Limit(model, judgement)}, {judgement.LimitCycles - judgement.State.Start.Cycles:N0} after the inspection.",
            _ => $"The damage has used up the fatigue life: {Sizes(model, judgement)}. {Limit(model, judgement)}, "
                + $"and the tail had flown {judgement.State.LastSeen.Cycles:N0}.",
        };
        if (result.Judgement.Crack is { } crack)
        {
            why = CrackWording.Why(crack) + (judgement.Verdict == Verdict.Clean ? "" : $" Apart from that: {why}");
        }

        why += AtBest(result.Judgement.AtBest);
        if (ApprovalWording.WhyVoid(result.Judgement.State) is { } whyVoid)
        {
            why += $" {whyVoid}";
        }

        return result.Parts.Any(part => part.HeldBecause is not null)
            ? $"{why} A fact with an impossible date or counters is held, and counts only for the worse: confirm or correct it."
            : why;
    }

    /// <summary>What to do about damage that bars flight, with a leading space; otherwise nothing.</summary>
    public static string Cure(ElementResult result, bool isGrounded)
    {
        var breaches = result.Judgement.Sites.Aggregate(ScopeBreach.None, (all, site) => all | site.Breach);
        return result.Judgement.Verdict switch
        {
            _ when isGrounded => $" Do not fly: replace the part, or {ByDisposition}.",
            not Verdict.OutOfScope => "",
            _ when breaches == ScopeBreach.UndefinedElement =>
                $" Correct the report so that it names a defined element, or {ByDisposition}.",
            _ when breaches == ScopeBreach.Unsized =>
                $" Measure its depth and width and record them as re-measured, or {ByDisposition}.",
            _ when breaches == ScopeBreach.HoleEdge =>
                $" Give the element the local stress at the hole and set stressIsLocal, or {ByDisposition}.",
            _ => $" Re-measure it if the reading is in doubt; otherwise {ByDisposition}.",
        };
    }

    private static string AtBest(BestCase? best) => best switch
    {
        { Crack: { IsSpent: true } } => " Even as a plain crack, the damage has no life left.",
        { Corrosion.Verdict: Verdict.Inadmissible } =>
            " Even as plain corrosion, the measured damage has used up the fatigue life.",
        { Corrosion.Verdict: Verdict.LifeLimited } => " Even as plain corrosion, the measured damage limits the life.",
        _ => "",
    };

    private static string Undefined(ElementResult result)
    {
        if (!result.Id.StartsWith(Finding.UnmatchedPrefix, StringComparison.Ordinal))
        {
            return "The type no longer defines this element, but it has open damage.";
        }

        var places = result.Parts.Select(part => part.Fact).OfType<InspectionReport>().SelectMany(report => report.Findings)
            .Where(finding => finding.Kind != FindingKind.None)
            .Select(finding => $"'{finding.Location}'").Distinct().Order(StringComparer.Ordinal);
        return $"Damage was reported at a location that matches no element, or several: {Phrases.Several([.. places], ", ")}.";
    }

    private static IEnumerable<string> Breaches(ElementModel model, Judgement judgement)
    {
        var section = model.Section;
        foreach (var (site, _, breach) in judgement.Sites)
        {
            var (depthMm, limitMm) = Figures.Against(site.DepthMm, section.DepthLimitMm);
            foreach (var reason in Enum.GetValues<ScopeBreach>().Where(reason => (breach & reason) != 0))
            {
                yield return $"site {site.Id} " + reason switch
                {
                    ScopeBreach.Kind => $"is {Phrases.Of(site.Kind)}, which the damage measure does not describe",
                    ScopeBreach.HoleEdge => "is at a hole's edge, where the stress is about three times the gross stress",
                    ScopeBreach.Unsized => "was reported without a depth and either a width or an area",
                    ScopeBreach.TooDeep => $"is {depthMm} mm deep, beyond the "
                        + $"{(model.Risk is null ? "manual" : "depth")} limit of {limitMm} mm",
                    _ => $"has a measure of {site.Measure:0.###}, above the {section.MaxMeasure:0.###} that the method covers",
                };
            }
        }

        if (judgement.SectionExceeded)
        {
            yield return "the damage takes more than 8% of the section";
        }
    }

    private static string Sizes(ElementModel model, Judgement judgement)
    {
        var (site, admissible, _) = judgement.Sites.MaxBy(judged => judged.Site.Measure / judged.AdmissibleMeasure);
        var counted = Math.Max(site.Growing.Measure, model.Risk!.Damaged.MinMeasure);
        var size = $"has a measure of {site.Measure:0.###}{(counted > site.Measure ? $", counted as {counted:0.###}," : "")}"
            + $" against an admissible {admissible:0.###}";
        return judgement.Sites.Count == 1 ? $"site {site.Id} {size}"
            : $"the {judgement.Sites.Count} sites are judged together, and the worst, {site.Id}, {size}";
    }

    private static string Limit(ElementModel model, Judgement judgement) =>
        $"At today's sizes the crack probability reaches the permitted {model.Risk!.Permitted:0.#########} "
        + $"at {judgement.LimitCycles:N0} cycles";
}
