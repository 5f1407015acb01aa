namespace FleetCorrosion.Gateway;

/// <summary>An element's result, as its page and the preview both show it.</summary>
internal static class PlanSummary
{
    // These change what a verdict may be taken for, so they stand beside it as well as among the flags.
    private static readonly string[] Caveats = ["beyondManualLimit", "underApproval", "approvalVoid", "heldFact"];

    public static Html Card(ElementPlan plan, StandingRule rule, PlanWords words)
    {
        var (standing, life) = (rule.Of(plan), rule.LifeOf(plan));
        var urgency = standing.Urgency.GetValueOrDefault(Urgency.Later);
        var overrules = standing.ToNotice() is { } item && StandingWording.OverrulesStatus(item);
        var isPressing = overrules || urgency is Urgency.Overdue or Urgency.DueSoon;
        return $"""
            <section class="card verdict {(overrules ? Badges.Tone(urgency) : Badges.Tone(plan.Verdict))}" aria-label="Verdict">
            <div class="actions">{Html.If(isPressing, Badges.Of(urgency))}
            {Badges.Of(plan.Verdict, plan.LastInspectionDate)}{Badges.Of(plan.Status)}
            {Html.Each(
                Caveats.Where(code => plan.Flags.Any(flag => flag.Code == code)),
                code => Badges.Of("caution", Show.Words(code)))}
            </div>
            {Brief(plan, standing, words)}
            {Blocks.Facts(
                (plan.NextInspection is null ? "If still in service" : "Next inspection", Show.Limit(standing.Inspection)),
                ("Date set by", standing.Inspection is { Driver: DueDriver.Task, Task: { } task }
                    ? $"Task {task}"
                    : Show.Words(standing.Inspection?.Driver)),
                ("The forecast advises", plan.Advice is { } advice ? Show.Date(advice.DueDate) : null),
                ("Safe until", standing.GroundAfter is { } end ? Show.Limit(end) : Show.Limit(plan.SafeUntil)),
                ("Approved until", Show.Limit(standing.ReviewAfter)),
                ("Life left from today", StandingWording.Of(life)),
                ("Residual life at today's size", life.CyclesAtPresentSize is { } left ? $"{left:N0} cycles from today" : null),
                ("Last inspection", plan.LastInspectionDate is { } last
                    ? $"{Show.Date(last)} at {plan.LastInspectionCycles:N0} cycles"
                    : "None"))}
            <p class="soft"><b>Why.</b> {words.Explanation}</p>
            </section>
            """;
    }

    /// <summary>The verdict in two lines, for a list.</summary>
    public static Html Short(ElementPlan plan, StandingRule rule, PlanWords words)
    {
        var standing = rule.Of(plan);
        var (tone, badge) = standing is { NeedsEngineer: true, Urgency: { } urgency }
            ? (Badges.Tone(urgency), Badges.Of(urgency))
            : (Badges.Tone(plan.Verdict), Badges.Of(plan.Verdict, plan.LastInspectionDate));
        return $"""<div class="verdict short {tone}">{badge}{Brief(plan, standing, words)}</div>""";
    }

    public static Html Register(ElementPlan plan, StandingRule rule, PlanWords words) => Html.If(
        plan.Approvals is [_, ..],
        Blocks.Card(
            "Repair register",
            RegisterTable.Columns(words.Units).Aggregate(
                Blocks.Table("Repair register", plan.Approvals ?? []),
                (table, column) => table.Text(column.Title, entry => column.Text(entry, rule))).Or(),
            "Only a measurement of the site restarts an approved interval."));

    public static Html Referrals(ElementPlan plan, PlanWords words) => Html.Each(plan.Referrals ?? [], referral =>
        Blocks.Notice("review", $"<b>Site {referral.Site} waits for an engineer.</b> {words.Say(referral.Why)}"));

    public static Html Sites(ElementPlan plan, PlanWords words) => Blocks.Table("Open sites", plan.Sites)
        .Text("Site", site => site.Id)
        .Text("Kind", site => Show.Words(site.Kind))
        .Quantity("Depth", words.Units.Length, site => site.DepthMm)
        .Quantity("Width", words.Units.Length, site => site.WidthMm)
        .Number("Measure f", site => site.Measure)
        .Number("Admissible [f]", site => plan.Verdict == Verdict.OutOfScope ? null : site.AdmissibleMeasure)
        .Count("Onset, cycles", site => site.OnsetCycles)
        .Text("Pit Kt", site => site.StressConcentration is { } factor ? $"{factor:0.00}" : null, "number")
        .Or("There is no open damage.");

    private static Html Brief(ElementPlan plan, Standing standing, PlanWords words) => $"""
        <p class="measured">{VerdictBrief.Measured(plan, words)}</p><p><b>{VerdictBrief.WhatToDo(plan, standing)}</b></p>
        """;

    /// <summary>The method's answer beside those of the two usual rules.</summary>
    public static Html Rules(ElementPlan plan, double? thicknessMm, PlanWords words)
    {
        if (plan.Comparison is not { } usual)
        {
            return Html.None;
        }

        var verdict = Badges.Of(plan.Verdict, plan.LastInspectionDate);
        Html Answer(bool? within) => plan.Sites.Count == 0 ? verdict : Badges.Check(within, "Within", "Beyond");
        (string Rule, string Limit, Html Answer)[] rules =
        [
            ("This method", plan.AdmissibleMeasure is null ? "the manual limit" : "no life lost", verdict),
            (thicknessMm is null ? "Repair manual" : $"Repair manual: {100 * usual.ManualLimitMm / thicknessMm:0.#}% rule",
                $"depth ≤ {words.Units.Length.Of(usual.ManualLimitMm)}", Answer(usual.WithinManualLimit)),
            ("Equal crack probability", $"f ≤ {Show.Number(usual.EqualProbabilityMeasure)}",
                Answer(usual.WithinEqualProbability)),
        ];
        return Blocks.Table("Rules", rules.Take(usual.EqualProbabilityMeasure is null ? 2 : 3))
            .Text("Rule", rule => rule.Rule).Text("Limit", rule => rule.Limit).Markup("Answer", rule => rule.Answer).Or();
    }
}
