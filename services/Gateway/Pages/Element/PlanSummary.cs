using FleetCorrosion.Contracts;

namespace FleetCorrosion.Gateway.Pages;

/// <summary>An element's result, as its page and the preview both show it.</summary>
internal static class PlanSummary
{
    // These change what a verdict may be taken for, so they stand beside it as well as among the flags.
    private static readonly string[] Caveats = ["beyondManualLimit", "underApproval", "approvalVoid", "heldFact"];

    public static Html Card(ElementPlan plan, Urgency? urgency = null) => $"""
        <section class="card verdict {Show.Tone(plan.Verdict)}" aria-label="Verdict">
        <div class="actions">{Show.Badge(plan.Verdict)}{Show.Badge(plan.Status)}
        {Html.If(urgency is Urgency.Overdue or Urgency.DueSoon, Show.Badge(urgency.GetValueOrDefault()))}
        {Html.Each(
            Caveats.Where(code => plan.Flags.Any(flag => flag.Code == code)), code => Show.Badge("caution", Show.Words(code)))}
        </div>
        <p>{plan.Explanation}</p>
        {Blocks.Facts(
            ("Next inspection", Show.Limit(plan.NextInspection)),
            ("If still in service", Show.Limit(plan.IfStillInService)),
            ("Driver", Show.Words((plan.NextInspection ?? plan.IfStillInService)?.Driver)),
            ("Safe until", Show.Limit(plan.SafeUntil)),
            ("Residual life at today's size", plan.ResidualCycles is { } left ? $"{left:N0} cycles" : null),
            ("Last inspection", plan.LastInspectionDate is { } last
                ? $"{Show.Date(last)} at {plan.LastInspectionCycles:N0} cycles"
                : "None"))}
        </section>
        """;

    public static Html Sites(ElementPlan plan) => Blocks.Table("Open sites", plan.Sites)
        .Text("Site", site => site.Id)
        .Text("Kind", site => Show.Words(site.Kind))
        .Number("Depth, mm", site => site.DepthMm)
        .Number("Measure f", site => site.Measure)
        .Number("Admissible [f]", site => plan.Verdict == Verdict.OutOfScope ? null : site.AdmissibleMeasure)
        .Count("Onset, cycles", site => site.OnsetCycles)
        .Text("Pit Kt", site => site.StressConcentration is { } factor ? $"{factor:0.00}" : null, "number")
        .Or("There is no open damage.");

    /// <summary>The method's answer beside those of the two usual rules.</summary>
    public static Html Rules(ElementPlan plan, double? thicknessMm)
    {
        if (plan.Comparison is not { } usual)
        {
            return Html.None;
        }

        Html Answer(bool? within) => plan.Sites.Count == 0 ? Show.Badge(Verdict.Clean) : Show.Check(within, "Within", "Beyond");
        (string Rule, string Limit, Html Answer)[] rules =
        [
            ("This method", plan.AdmissibleMeasure is null ? "the manual limit" : "no life lost", Show.Badge(plan.Verdict)),
            (thicknessMm is null ? "Repair manual" : $"Repair manual: {100 * usual.ManualLimitMm / thicknessMm:0.#}% rule",
                $"depth ≤ {Show.Number(usual.ManualLimitMm)} mm", Answer(usual.WithinManualLimit)),
            ("Equal crack probability", $"f ≤ {Show.Number(usual.EqualProbabilityMeasure)}",
                Answer(usual.WithinEqualProbability)),
        ];
        return Blocks.Table("Rules", rules.Take(usual.EqualProbabilityMeasure is null ? 2 : 3))
            .Text("Rule", rule => rule.Rule).Text("Limit", rule => rule.Limit).Markup("Answer", rule => rule.Answer).Or();
    }
}
