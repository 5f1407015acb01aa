namespace FleetCorrosion.Application;

/// <summary>Says in plain words what the planner must do about an element, and why then.</summary>
internal static class ScheduleWording
{
    public static string Of(ElementResult result, Schedule schedule)
    {
        var why = VerdictWording.Why(result) + ApprovalWording.Governing(result.Judgement.State);
        if (schedule.PartLimit is { } limit)
        {
            why += $" {PartResults.Explain(limit, isSpent: schedule.Status == ElementStatus.Review)}";
        }

        return schedule switch
        {
            { PartLimit: not null, Status: ElementStatus.Review } => why,
            { PartLimit: not null, SafeUntil: { } end } =>
                $"{why} Replace the part by {Phrases.Of(end)}. {Inspection(result, schedule)}",
            { TooSoon: { } driver } => $"{why} Inspection cannot protect it, because {TooSoon(result, driver)}",
            { Status: ElementStatus.Review or ElementStatus.Ground } =>
                why + VerdictWording.Cure(result, isGrounded: schedule.Status == ElementStatus.Ground),
            { Status: ElementStatus.Expired } => $"{why} The tail had already reached retirement, so nothing is scheduled.",
            { Status: ElementStatus.Repair, SafeUntil: { } safe } =>
                $"{why} Reinforce or replace the part by {Phrases.Of(safe)}. {Inspection(result, schedule)}",
            _ => $"{why} {Inspection(result, schedule)}",
        };
    }

    private static string Inspection(ElementResult result, Schedule schedule)
    {
        if (schedule.Next is { } next)
        {
            return $"Inspect by {Limits(next)}, {Reason(result, schedule, next.Driver)}."
                + (TaskResults.Advice(schedule, result.Judgement.State)?.At is { } advised && advised.Day < next.At.Day
                    ? $" The growth forecast would inspect by {advised.Date:O}; that is advice only."
                    : "")
                + CostResults.Sentence(schedule);
        }

        var none = $"No inspection is needed before the tail retires on {Moment.DateOf(schedule.RetirementDay):O}."
            + CostResults.Sentence(schedule);
        return schedule.IfStillInService is { } dropped
            ? $"{none} If it is still in service at {Phrases.Of(dropped.At)}, it is due then."
            : none;
    }

    private static string Limits(Due due) => due.TasksAlone switch
    {
        { Cycles: null } => $"{due.At.Date:O}",
        var tasks => $"{Phrases.Of(due.At with { Cycles = tasks?.Cycles ?? due.At.Cycles })}, whichever comes first",
    };

    private static string Reason(ElementResult result, Schedule schedule, DueDriver driver) => driver switch
    {
        DueDriver.NewDamage =>
            $"when new corrosion could reach {Depth(NewDamageLimitMm(result, schedule))} mm, the most that is admissible",
        DueDriver.Ceiling => $"at the end of the {result.Element.Model.CeilingYears:0.##}-year limit for its access",
        DueDriver.Task => TaskResults.Reason(schedule, schedule.Due?.Task),
        DueDriver.LeastCost => CostResults.Reason(schedule),
        DueDriver.CrackGrowth => "to measure the crack again while it has life left",
        DueDriver.Approval => schedule.DueUnder is { } line ? ApprovalWording.Interval(line) : "at the approved interval",
        _ when schedule.Advice is not null => "before its task, since corrosion in a blend-out could then be unsafe",
        _ when schedule.Drivers?.LeadingSite is { } site => $"when site {site} could outgrow its admissible size",
        _ when result.Judgement.WithoutCracks.Verdict == Verdict.LifeLimited => "halfway to the end of its calendar life",
        _ => "at the end of its calendar life",
    };

    // A hundredth of a millimetre is a tenth of a thin skin's limit.
    private static string Depth(double mm) => mm < 1 ? $"{mm:0.###}" : $"{mm:0.##}";

    private static double NewDamageLimitMm(ElementResult result, Schedule schedule) =>
        schedule.Forecast.NewDamageLimitMm(result.Judgement.AdmissibleMeasure ?? result.Element.Model.Section.MaxMeasure);

    private static string TooSoon(ElementResult result, DueDriver driver) => driver switch
    {
        DueDriver.NewDamage when result.Judgement.State.Unseen is { } unseen =>
            $"the last inspection's method could miss {unseen.DepthMm:0.###} mm of damage, which could pass its limit within a "
            + "day. Inspect again by a more sensitive method.",
        DueDriver.NewDamage => $"damage just under the detectable depth of {result.Element.Model.DetectableDepthMm:0.###} mm "
            + "could pass its limit within a day. Use a more sensitive inspection method, review the element's stress and "
            + "limits, or record an approved interval.",
        DueDriver.SiteGrowth => "known damage is forecast to be at its limit within a day of the inspection. "
            + (result.Judgement.State.Sites.Any(site => site.Marks.HasFlag(SiteMarks.NotMeasuredAgain))
                ? "The last inspection did not measure every site: measure them, "
                : "Re-measure it if the reading is in doubt, ")
            + "or replace the part, or record a reinforcement or acceptance under approved data.",
        DueDriver.CrackGrowth => "the crack is already due to be measured again. Measure it, or replace the part.",
        _ => "the longest interval for its access is under a day. Raise that ceiling in the policy.",
    };
}
