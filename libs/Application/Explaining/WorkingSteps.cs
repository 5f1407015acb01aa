using FleetCorrosion.Engineering.Fatigue;
using FleetCorrosion.Engineering.Growth;
using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Application;

/// <summary>One step of the method: its rule, and that rule with an element's own numbers.</summary>
internal sealed record WorkingStep(string Title, string Rule, IReadOnlyList<string> Lines);

/// <summary>Writes out the values that the two decisions went by, so that an engineer can check them by hand.</summary>
internal sealed class WorkingSteps(ElementWorking working)
{
    private readonly ElementModel model = working.Element.Model;
    private readonly Judgement judgement = working.Judgement.WithoutCracks;
    private readonly Schedule schedule = working.Schedule;

    private string Thickness => F(model.Section.MeasureThicknessMm);

    private double? SummedMeasure => judgement.Sites.Sum(judged => judged.Site.Measure);

    private string NoNotches => working.Judgement.Crack is null
        ? "There is no damage."
        : "This condition does not judge cracks, and all of the damage is crack-like: see Crack growth.";

    public List<WorkingStep> All()
    {
        IEnumerable<WorkingStep> steps =
        [
            Measures(), Scope(),
            .. model.Risk is { } risk && judgement.Verdict != Verdict.OutOfScope ? Fatigue(risk) : [],
            Crack(), Growth(), NextInspection(),
        ];
        return model.IsDefined ? [.. steps.Where(step => step.Lines.Count > 0)] : [];
    }

    private static string F(double? value) => value is { } known ? Figures.Of(known) : "unknown";

    private static string Against(double? value, double limit, string unit = "")
    {
        var isOver = Engineering.Damage.Limits.Exceeds(value, limit);
        var (size, most) = isOver && F(value) == F(limit) ? Figures.Against(value, limit) : (F(value), F(limit));
        return value is null ? "unknown" : $"{size}{unit} is {(isOver ? "over" : "within")} {most}{unit}";
    }

    private static string Written(GrowthCurve curve) =>
        $"h = {F(curve.DepthAtOneYearMm)}·E^{F(curve.Exponent)} mm, {F(curve.WidthToDepth)} times as wide as deep";

    private WorkingStep Measures() => new(
        "Damage measure",
        "f = F / t², from the largest cross-section F recorded at the site, craters included. At an edge F counts twice.",
        [
            .. judgement.Sites.Select(judged => judged.Site).Select(site => site.Measure is { } measure
                ? $"Site {site.Id}: f = {F(measure * Math.Pow(model.Section.MeasureThicknessMm, 2))} mm² "
                    + $"/ ({Thickness} mm)² = {F(measure)}"
                : $"Site {site.Id} has no size."),
        ]);

    private WorkingStep Scope() => new(
        "Scope",
        "The method covers pits, exfoliation, cavities and inclusions, away from holes, up to a largest depth and measure.",
        [
            .. judgement.Sites.Select(judged =>
                $"Site {judged.Site.Id}: depth {Against(judged.Site.DepthMm, model.Section.DepthLimitMm, " mm")}, and measure "
                + $"{Against(judged.Site.Measure, model.Section.MaxMeasure)}. It is "
                + (judged.Breach == ScopeBreach.None ? "in scope." : "out of scope, as the verdict explains.")),
            .. judgement.Sites.Count > 0 && model.Section.StaticMeasureLimit is { } limit
                ? new[] { $"All sites, against 8% of the section: {Against(SummedMeasure, limit)}." }
                : [],
        ]);

    private IEnumerable<WorkingStep> Fatigue(CrackRisk risk)
    {
        var (life, notches) = (risk.Damaged, judgement.Notches);
        yield return new(
            "Life of the critical location",
            "PK = Φ((lg N − M0) / sh). The horizon H is where PK = P(1 − k) / (1 − kP), which leaves kP to corrosion.",
            [
                $"M0 = {F(risk.Critical.LogMean)}, sh = {F(risk.Critical.LogSd)}, "
                    + $"P = {F(risk.Permitted)}, kP = {F(risk.CorrosionAllowance)}",
                $"N counts load cycles, {F(model.LoadCyclesPerFlight)} to a flight."
                    + (risk.Critical.Ageing is null
                        ? ""
                        : " In PK it is the part's own age, after its replacement or treatment."),
                $"With no damage the life is {F(risk.SoundLife.Count)}, and H = {F(risk.Horizon.Count)}.",
            ]);
        yield return new(
            "Life of damaged metal",
            "PD = Φ((lg(N − N0) − Y(f)) / s), where N0 is the onset: the last inspection that could not have missed the damage."
                + (life.GetType() == typeof(DamagedLife) ? "" : " The results below use this line's lower confidence bound."),
            [
                $"At {F(working.Element.Definition?.StressMpa)} MPa, "
                    + $"Y(f) = {F(life.Intercept)} − {F(-life.Slope)}·lg f and s = {F(life.LogSd)}.",
                .. judgement.Sites.Zip(notches, (judged, notch) =>
                    $"Site {judged.Site.Id}: N0 = {F(notch.Onset.Count)}, Y = {F(life.LogMean(notch.Measure))}"
                    + (notch.Measure < life.MinMeasure ? $" at the smallest tested measure, {F(life.MinMeasure)}" : "")),
            ]);
        yield return new(
            "Condition 1: does the damage cost life?",
            $"It costs none if PD(H) ≤ kP. One site meets that up to the measure [f] at which Y = lg(H − N0) − s·z(kP), "
                + $"but at most {F(model.Section.MaxMeasure)}. Here z(kP) = {F(Gauss.Z(risk.CorrosionAllowance))}.",
            [
                .. judgement.Sites.Select(
                    judged => $"Site {judged.Site.Id}: f = {F(judged.Site.Measure)}, [f] = {F(judged.AdmissibleMeasure)}"),
                notches.Length == 0 ? NoNotches
                    : $"PD(H) = {F(risk.OfDamage(notches, risk.Horizon))}, which is "
                        + (risk.CostsNoLife(notches) ? "within kP: no life is lost." : "over kP: the damage costs life."),
                $"For damage that begins now, at N0 = {F(model.Load(judgement.State.Start.Cycles).Count)}: "
                    + $"[f] = {F(judgement.AdmissibleMeasure)}",
            ]);
        yield return new(
            "Condition 2: how much life is left?",
            "The life ends where 1 − (1 − PK)(1 − PD) = P, at today's sizes.",
            judgement.LimitCycles is not { } limit ? [] :
            [
                $"At {limit:N0} flight cycles, PK = {F(risk.Critical.CrackProbability(model.Load(limit)))} "
                    + $"and PD = {F(risk.OfDamage(notches, model.Load(limit)))}.",
                $"From {judgement.State.Start.Cycles:N0} at the last inspection, "
                    + $"that leaves {Math.Max(0, limit - judgement.State.Start.Cycles):N0}.",
            ]);
    }

    private WorkingStep Crack() => new(
        "Crack growth",
        "Crack-like sites are taken as one through crack, which grows by N = ∫ dl / v(K) in the worst medium.",
        working.Judgement.Crack is not { } crack ? [] :
        [
            $"Sites {string.Join(", ", crack.Sites)}: from {F(crack.Crack.WidthMm)} to {F(crack.Life.EndMm)} mm "
                + $"in {F(crack.Life.Cycles)} load cycles, at a pace of {F(crack.Pace)}.",
            $"Measure again at {F(Math.Floor(crack.RepeatCycles))} flight cycles. "
                + $"The life ends at {F(Math.Floor(crack.LimitCycles))}.",
        ]);

    private WorkingStep Growth()
    {
        var (start, forecast) = (judgement.State.Start, schedule.Forecast);
        var limitMm = forecast.NewDamageLimitMm(judgement.AdmissibleMeasure ?? model.Section.MaxMeasure);
        return new(
            "Corrosion growth",
            "Depth follows the planning curve h(E). E is the zone factor × Σ severity × years, plus any for each flight.",
            schedule.Drivers is null ? [] :
            [
                $"With a zone factor of {F(model.ZoneFactor)}, E rises by "
                    + $"{F(forecast.ExposureAt(start.Day + Moment.DaysPerYear) - forecast.ExposureAt(start.Day))} "
                        + $"in the year from {start.Date:O}.",
                $"New damage: {Written(model.Growth)}. "
                    + $"It starts unseen at {F(judgement.State.UnseenMm(model))} mm, "
                    + $"and may reach {F(limitMm)} mm.",
                .. judgement.Sites.Select(judged => judged.Site).Select(site =>
                    $"Site {site.Id}: {Written(model.Forecasts.OfSite(site))}. It starts at {F(site.DepthMm)} mm on "
                    + $"{site.ClockStart.Date:O}, at a pace of {F(site.Pace)}."),
            ]);
    }

    private WorkingStep NextInspection()
    {
        const string SetsTheDate = ". This sets the date.";
        string? Line(string words, Moment? at, DueDriver? driver = null) => at is not { } moment ? null
            : $"{words}: {Phrases.Of(moment)}"
                + (driver is not null && schedule.Due?.Driver == driver ? SetsTheDate : "");
        var other = schedule.Due is { Driver: DueDriver.Approval or DueDriver.CrackGrowth } due ? due : (Due?)null;
        var ceiling = schedule.Due is { Driver: DueDriver.Ceiling } capped ? capped.At : schedule.Drivers?.Ceiling;
        string?[] lines =
        [
            Line("New damage reaches its limit", schedule.Drivers?.NewDamage, DueDriver.NewDamage),
            Line(
                judgement.Verdict == Verdict.LifeLimited
                    ? "Half of the calendar life has passed"
                    : "A known site reaches its limit",
                schedule.Drivers?.SiteGrowth, DueDriver.SiteGrowth),
            Line($"The {F(model.CeilingYears)}-year ceiling for its access", ceiling, DueDriver.Ceiling),
            Line(
                other?.Driver == DueDriver.Approval ? "The approved interval ends" : "The crack is measured again",
                other?.At, other?.Driver),
            .. schedule.Tasks.Select(task => task.Due is not { } at ? null
                : $"Task {task.Task.Id} falls due: {at.Date:O}" + (schedule.Due?.Task == task.Task.Id ? SetsTheDate : "")),
            schedule.Due is { Driver: DueDriver.LeastCost } cheapest
                ? Line($"The least-cost interval ends {CostResults.Reason(schedule)}", cheapest.At, DueDriver.LeastCost)
                : null,
            Line("The growth forecast, as advice only", TaskResults.Advice(schedule, judgement.State)?.At),
            Line("The calendar life ends", schedule.SafeUntil),
            schedule.Due is null ? null : $"The aircraft retires: {Moment.DateOf(schedule.RetirementDay):O}",
        ];
        return new(
            "Next inspection", "The earliest of these sets it, unless an approval overrides the method.",
            [.. lines.OfType<string>()]);
    }
}
