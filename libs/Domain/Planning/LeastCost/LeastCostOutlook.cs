using FleetCorrosion.Engineering.Economics;
using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Domain;

/// <summary>One element's priced risk from its last inspection to retirement, by its onset law. Every result is pure.</summary>
/// <example>
/// <code>
/// var outlook = LeastCostOutlook.Of(working.Element.Model, working.Judgement, working.Schedule);
/// var chart = outlook.CostByDate();
/// var budget = Losses.ByYear(outlook.LossesOfPlan());
/// var task = LeastCostTask.Best([outlook]);
/// </code>
/// </example>
internal sealed class LeastCostOutlook
{
    private readonly ElementModel model;
    private readonly ElementState state;
    private readonly Forecast forecast;
    private RepairRisk? risk;
    private LeastCostPath? path;

    private LeastCostOutlook(ElementModel model, ElementState state, TailCalendar calendar)
    {
        (this.model, this.state, forecast) = (model, state, calendar.Forecast);
        Grid = new DayGrid(state.Start.Day, calendar.RetirementDay);
        Limits = new StepLimits(model, state, calendar);
    }

    /// <summary>The day from which it counts: the last inspection, or what stands for one.</summary>
    public double StartDay => Grid.StartDay;

    public Prices Prices => model.Prices;

    public DayGrid Grid { get; }

    public StepLimits Limits { get; }

    public RepairRisk Risk => risk ??= RiskBy(Cases.Planned);

    private LeastCostPath Path => path ??= new LeastCostPath(Risk, Grid, Limits, Prices);

    private OnsetCases Cases => OnsetCases.Of(model.Onset!);

    /// <summary>The outlook behind a schedule, whichever rule the policy plans by.</summary>
    /// <returns>
    /// Null with no onset law, after retirement, and for an element that is neither clean nor admissible with every site blended.
    /// </returns>
    public static LeastCostOutlook? Of(ElementModel model, Judgement judgement, Schedule schedule) =>
        Of(model, judgement, schedule.Calendar);

    /// <inheritdoc cref="Of(ElementModel, Judgement, Schedule)"/>
    public static LeastCostOutlook? Of(ElementModel model, Judgement judgement, TailCalendar calendar)
    {
        var corrosion = judgement.WithoutCracks;
        var state = corrosion.State.CountedFrom(calendar.PresumedLookOn) ?? corrosion.State;
        var isPriced = model.Onset is { } law && corrosion.HasOnlyCraters
            && !state.Sites.Any(site => MayHoldCorrosion(site, law));
        return isPriced && state.Start.Day < calendar.RetirementDay ? new LeastCostOutlook(model, state, calendar) : null;
    }

    /// <summary>The first date of the cheapest path, with the reasons for it.</summary>
    public DateChoice Choice() =>
        state.Sites.Count > 0 ? Path.Choice() : SharedChoices.Of(model, Situation(), () => Path.Choice());

    /// <summary>The day numbers of the cheapest path's inspections, supposing that each finds nothing.</summary>
    public List<double> CheapestDays() => [.. Path.Days()];

    /// <summary>
    /// For a chart: the labour to retirement against the date of the next inspection, at each eighth of a year from
    /// <see cref="StartDay"/>. It runs on past the limits to retirement, so cut it where the reader has seen enough.
    /// </summary>
    public List<PricedDate> CostByDate() => [.. Path.Dates()];

    /// <summary>The day numbers of a task's inspections, with its threshold counted from <see cref="StartDay"/>.</summary>
    public IEnumerable<double> DaysOfTask(double thresholdYears, double? repeatYears)
    {
        var repeatDays = Math.Max(1, repeatYears * Moment.DaysPerYear ?? double.PositiveInfinity);
        for (var day = StartDay + (thresholdYears * Moment.DaysPerYear); day < Grid.EndDay - 1; day += repeatDays)
        {
            yield return day;
        }
    }

    /// <summary>The expected losses of planning by least cost: the cheapest path, with its craters followed up.</summary>
    public List<LookLosses> LossesOfPlan() => LossesAlong(CheapestDays(), followsUpCraters: true);

    /// <summary>The expected losses at each inspection of any path, and then at the free look at retirement.</summary>
    /// <remarks>
    /// Sum them with <see cref="Losses.ByYear"/> or <see cref="Losses.Sum"/>. They include recurrence in the craters that the
    /// path's own findings will leave, so they exceed a <see cref="PricedDate.Hours"/>.
    /// </remarks>
    /// <param name="days">Day numbers in any order. Those outside the time from the start to retirement are ignored.</param>
    /// <param name="followsUpCraters">
    /// True for a plan, which looks sooner at a crater where that pays, and false for a path that is kept whatever is found.
    /// </param>
    public List<LookLosses> LossesAlong(IEnumerable<double> days, bool followsUpCraters = false)
    {
        var inspected = days.Where(day => day > StartDay && day < Grid.EndDay - 1).Distinct().Order();
        List<double> looks = [StartDay, .. inspected, Grid.EndDay];
        var mean = FindingsForecast.Along(model, Risk, looks, followsUpCraters);
        var mild = FindingsForecast.Along(model, RiskBy(Cases.Mild), looks, followsUpCraters);
        var harsh = FindingsForecast.Along(model, RiskBy(Cases.Harsh), looks, followsUpCraters);
        return
        [
            .. looks.Skip(1).Select((day, at) =>
            {
                var (inspections, (blends, heavy, followUps)) = (day < Grid.EndDay ? 1 : 0, mean[at]);
                var blendOuts = inspections * new Expected(blends, mild[at].BlendOuts, harsh[at].BlendOuts, Variance: blends);
                var repairs = new Expected(heavy, mild[at].HeavyRepairs, harsh[at].HeavyRepairs, Variance: heavy * (1 - heavy));
                var hours = Expected.Certain((inspections + followUps) * Prices.InspectionHours)
                    + (Prices.HeavyRepairHours * repairs);
                var losses = new Losses(inspections, blendOuts, repairs, hours) { FollowUps = followUps };
                return new LookLosses(Moment.DateOf(day), losses);
            }),
        ];
    }

    /// <summary>
    /// A blend-out is shallower than its damage by more than a reading errs, and no look has since found it clean.
    /// </summary>
    private static bool MayHoldCorrosion(Site site, OnsetLaw law) =>
        site is { Last: { FoundDepthMm: { } foundMm, CraterDepthMm: { } craterMm } }
        && site.ClockStart.Day <= site.Last.At.Day
        && foundMm - craterMm > 3 * double.Hypot(law.MeasurementSdMm, Math.Log(10) * law.MeasurementLogSd * foundMm);

    private RepairRisk RiskBy(DelayTime law) => new(model, state, forecast, Grid, law);

    private double[] Situation() =>
    [
        .. new[] { Grid.SpanDays, StartDay - state.PartOrigin.Day, Limits.First.Day - StartDay, Limits.RepeatDays }
            .Select(days => Math.Round(days, 6)),
        (int)Limits.First.Bound,
        state.UnseenMm(model),
        state.UnseenOnsetCycles,
        .. forecast.Ahead(StartDay),
    ];
}
