using FleetCorrosion.Engineering.Climate;

namespace FleetCorrosion.Analysis;

/// <summary>Prices each approved task against the least-cost one, in each climate where its type is based today.</summary>
internal sealed class TaskPricing(Catalogue catalogue, DateOnly today)
{
    private readonly List<Placed> fleet = [];

    public void Add(TailDecisions tail)
    {
        if (!(tail.Usage.WithdrawnOn <= today) && tail.Airframe.ServiceLifeEndDay > today.DayNumber)
        {
            var place = catalogue.Bases[TailBase.On(today, tail.Aircraft, tail.Moves)].Value;
            fleet.Add(new(tail.Aircraft.Type, Airframes.Severity(place), tail.Airframe));
        }
    }

    /// <summary>By type, task and climate. A task with no onset law on any of its elements has none.</summary>
    public List<TaskCostAdvice> Advice()
    {
        var cases =
            from aircraft in fleet.GroupBy(each => each.Type).OrderBy(each => each.Key, StringComparer.Ordinal)
            let type = catalogue.Resolve(aircraft.Key)
            from task in type.Definition.Tasks ?? []
            where task.Elements.Any(element => type[element].Model.Onset is not null)
            from climate in aircraft.OrderBy(each => each.Severity).GroupBy(each => SiteClimate.CategoryOf(each.Severity))
            select (Type: type, Task: task, Climate: climate);
        return [.. cases.ToList().AsParallel().AsOrdered().Select(each => Advice(each.Type, each.Task, each.Climate))];
    }

    private static string Outcome(double hoursSaved, double approvedHours) => (hoursSaved / Math.Max(approvedHours, 1e-9)) switch
    {
        > 0.02 => "The change would save labour.",
        >= -0.02 => "The approved task costs about the same.",
        _ => "The change would cost labour, because the approved task runs past the safety bound or past what the records "
            + "can vouch for.",
    };

    private TaskCostAdvice Advice(ResolvedType type, TaskDefinition task, IGrouping<string, Placed> climate)
    {
        var aircraft = climate.Count();
        TaskCostAdvice Row(string reason) => new()
        {
            Type = type.Definition.Id,
            Task = task.Id,
            Climate = climate.Key,
            Aircraft = aircraft,
            Reason = reason,
        };

        // Advice from only some of the elements would keep no safety bound on the others.
        if (task.Elements.FirstOrDefault(element => type[element].Model.Onset is null) is { } lawless)
        {
            return Row($"No onset law covers its element '{lawless}'.");
        }

        var bases = climate.GroupBy(each => each.Severity).Select(place => NewFleet(place, type, task)).ToList();
        if (bases.Exists(place => place.Elements.Count < task.Elements.Count)
            || LeastCostTask.Best([.. bases.SelectMany(place => place.EveryElement)]) is not { } best)
        {
            return Row("No interval keeps the safety bound and stays within what the records can vouch for.");
        }

        var hours = bases.ConvertAll(place =>
            (Approved: place.ApprovedHours, Least: place.Hours(best.ThresholdYears, best.RepeatYears), place.LifeYears));
        var (approved, least) = (hours.Sum(each => each.Approved) / aircraft, hours.Sum(each => each.Least) / aircraft);
        var inspections = bases.Max(place => place.Elements[0].DaysOfTask(best.ThresholdYears, best.RepeatYears).Count());
        return Row(Outcome(approved - least, approved)) with
        {
            ThresholdYears = inspections > 0 ? best.ThresholdYears : null,
            RepeatYears = inspections > 1 ? best.RepeatYears : null,
            ApprovedHours = Math.Round(approved, 2),
            LeastCostHours = Math.Round(least, 2),
            HoursSaved = Math.Round(approved - least, 2),
            FleetHoursSavedPerYear = Math.Round(hours.Sum(each => (each.Approved - each.Least) / each.LifeYears), 2),
        };
    }

    // The aircraft that flies most meets the crack bound first, so it stands for the others at its base.
    private BaseFleet NewFleet(IGrouping<double, Placed> place, ResolvedType type, TaskDefinition task)
    {
        var airframe = place.MaxBy(each => each.Airframe.CyclesPerYear)!.NewOn(today);
        var plans = (
            from element in task.Elements
            let model = type[element].Model with
            {
                Tasks = [task with { PhaseInFrom = null }],
                PhaseInFrom = null,
                Intervals = IntervalRule.Programme,
            }
            let plan = Decisions.Plan(model, airframe, Usage.AsPlanned, [])
            select (plan.Schedule.Calendar, Outlook: LeastCostOutlook.Of(model, plan.Judgement, plan.Schedule))).ToList();
        return new(place.Count(), plans[0].Calendar, [.. plans.Select(plan => plan.Outlook).OfType<LeastCostOutlook>()]);
    }

    /// <summary>The aircraft at one severity as if they were new: the task's dates on one of them, and its elements.</summary>
    private sealed record BaseFleet(int Aircraft, TailCalendar Calendar, List<LeastCostOutlook> Elements)
    {
        public IEnumerable<LeastCostOutlook> EveryElement => Enumerable.Repeat(Elements, Aircraft).SelectMany(each => each);

        public double LifeYears => Elements[0].Grid.SpanDays / Moment.DaysPerYear;

        public double ApprovedHours => Hours(
            (Calendar.FirstTask?.At.Day - Elements[0].StartDay) / Moment.DaysPerYear ?? LifeYears,
            Calendar.ShortestRepeatDays / Moment.DaysPerYear);

        public double Hours(double thresholdYears, double? repeatYears) =>
            Aircraft * LeastCostTask.HoursOf(Elements, thresholdYears, repeatYears);
    }

    /// <summary>An aircraft in service, and the severity of its base today.</summary>
    private sealed record Placed(string Type, double Severity, Airframe Airframe)
    {
        public Airframe NewOn(DateOnly day) => new(day, Severity, moves: [])
        {
            CyclesPerYear = Airframe.CyclesPerYear,
            AssignedLifeCycles = Airframe.AssignedLifeCycles,
            ServiceLifeYears = Airframe.ServiceLifeYears,
            KnownHoursPerCycle = Airframe.KnownHoursPerCycle,
        };
    }
}
