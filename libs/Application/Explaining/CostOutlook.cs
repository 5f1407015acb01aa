namespace FleetCorrosion.Application;

/// <summary>A date for the next inspection: its two chances, and the labour to retirement that follows from it.</summary>
internal sealed record PricedDay(DateOnly Date, double ChanceOfFinding, double ChanceOfHeavyRepair, double Hours);

/// <summary>An element's least-cost date among the other dates that it could have, for a page to explain and to draw.</summary>
internal sealed record CostOutlook
{
    /// <summary>The curve shows this many times the longer of the two intervals.</summary>
    private const double IntervalsShown = 1.6;

    /// <summary>False if the plan has its date from a task or another rule, so that this is only advice.</summary>
    public required bool SetsDate { get; init; }

    public required PricedDay Best { get; init; }

    public required DateBound BoundBy { get; init; }

    public PricedDay? Sooner { get; init; }

    public PricedDay? Later { get; init; }

    /// <summary>Beside advice: the plan's own date, if it lies between the last inspection and retirement.</summary>
    public PricedDay? Planned { get; init; }

    /// <summary>The task that sets the plan's date, if one does.</summary>
    public string? Task { get; init; }

    /// <summary>The last inspection, or what stands for one.</summary>
    public required DateOnly From { get; init; }

    /// <summary>The latest date that is allowed at any price.</summary>
    public required DateOnly Limit { get; init; }

    public required DateBound LimitBy { get; init; }

    public required Prices Prices { get; init; }

    /// <summary>In date order. It may run on past the limit.</summary>
    public required IReadOnlyList<PricedDay> Curve { get; init; }

    /// <returns>Null with no onset law, with open damage, and where the element waits for a repair or an engineer.</returns>
    public static CostOutlook? Of(ElementWorking working, Usage usage)
    {
        var schedule = working.Schedule;
        var setsDate = schedule.CostOfDue is { Choice.BoundBy: not DateBound.Task };
        if (schedule.Status is not (ElementStatus.Inspect or ElementStatus.RunOut)
            || LeastCostOutlook.Of(working.Element.Model, working.Judgement, schedule) is not { } asPlanned)
        {
            return null;
        }

        var outlook = setsDate || schedule.Tasks is [] ? asPlanned : WithoutTasks(working, usage);
        if (outlook is null || outlook.Limits.First.Day < outlook.StartDay + 1)
        {
            return null;
        }

        PricedDay Dated(PricedDate date) =>
            new(Moment.DateOf(outlook.StartDay + date.DaysAfter), date.ChanceOfFinding, date.ChanceOfHeavyRepair, date.Hours);
        var (choice, dates) = (outlook.Choice(), outlook.CostByDate());
        var planned = setsDate || schedule.Next is not { } next ? null : PricedOn(next.At.Day, outlook, dates);
        var shownDays = IntervalsShown * Math.Max(choice.Best.DaysAfter, planned?.DaysAfter ?? 0);
        return new CostOutlook
        {
            SetsDate = setsDate,
            Best = Dated(choice.Best),
            BoundBy = choice.BoundBy,
            Sooner = choice.Sooner is { } sooner ? Dated(sooner) : null,
            Later = choice.Later is { } later ? Dated(later) : null,
            Planned = planned is { } own ? Dated(own) : null,
            Task = schedule.Next?.Task,
            From = Moment.DateOf(outlook.StartDay),
            Limit = outlook.Limits.First.Due.At.Date,
            LimitBy = outlook.Limits.First.Bound,
            Prices = outlook.Prices,
            Curve = [.. dates.TakeWhile(date => date.DaysAfter <= shownDays + (2 * DayGrid.StepDays)).Select(Dated)],
        };
    }

    /// <summary>Advice on a task must be free to differ from it, and from the ceiling that the task took the place of.</summary>
    private static LeastCostOutlook? WithoutTasks(ElementWorking working, Usage usage)
    {
        var free = working.Element.Model with
        {
            Tasks = [],
            CeilingYears = 2 * working.Airframe.ServiceLifeYears,
            PhaseInFrom = working.Schedule.Calendar.PresumedLookOn,
        };
        return LeastCostOutlook.Of(free, working.Judgement, Scheduler.Plan(free, working.Airframe, usage, working.Judgement));
    }

    /// <summary>A day between those of the grid: its own chances, and the labour read off the curve.</summary>
    private static PricedDate? PricedOn(double day, LeastCostOutlook outlook, List<PricedDate> dates)
    {
        var after = day - outlook.StartDay;
        var next = dates.FindIndex(date => date.DaysAfter >= after);
        if (after < 1 || next < 0)
        {
            return null;
        }

        var (left, right) = (dates[Math.Max(0, next - 1)], dates[next]);
        var share = next == 0 ? 0 : (after - left.DaysAfter) / (right.DaysAfter - left.DaysAfter);
        var looks = outlook.Risk.LooksOn([outlook.StartDay, day]);
        return new PricedDate(
            after,
            outlook.Risk.OfFinding(looks[0], looks[1]),
            outlook.Risk.OfHeavyRepair(looks[0], looks[1]),
            double.Lerp(left.Hours, right.Hours, share),
            IsAllowed: day <= outlook.Limits.First.Day);
    }
}
