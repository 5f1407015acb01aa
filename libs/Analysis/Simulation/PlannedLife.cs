namespace FleetCorrosion.Analysis;

/// <summary>One element that is inspected when the product says.</summary>
internal sealed class PlannedLife
{
    private readonly Visits visits;
    private int dueDay;
    private double chanceOfHeavyRepair;

    public PlannedLife(Fate fate, ElementModel model, Visits visits)
    {
        (Life, InForce, this.visits) = (new ElementLife(fate), fate.Element with { Model = model }, visits);
        dueDay = Math.Max(Plan().DueDay, visits.FirstAfter(fate, Life.Day));
    }

    public ElementLife Life { get; }

    public ResolvedElement InForce { get; private set; }

    /// <summary>The sum of the chances of a heavy repair that its least-cost dates have stated.</summary>
    public double StatedHeavyRepairs { get; private set; }

    /// <summary>The heavy repairs that the product expects from now on. Null with no onset law.</summary>
    public double? ExpectedHeavyRepairs()
    {
        var (judgement, schedule) = Decide();
        return LeastCostOutlook.Of(InForce.Model, judgement, schedule)?.LossesOfPlan().Sum(look => look.Losses.HeavyRepairs.Mean);
    }

    /// <summary>A date that new laws put in the past is met at the next visit.</summary>
    public void Adopt(ElementModel model, int day)
    {
        InForce = InForce with { Model = model };
        var earliest = visits.FirstAfter(Life.Fate, Math.Max(day, Life.Day));
        dueDay = Math.Max(Plan().DueDay, Math.Min(dueDay, earliest));
    }

    public void FlyUntil(int day)
    {
        while (dueDay <= day && dueDay < Life.Fate.LastDay - 1)
        {
            StatedHeavyRepairs += chanceOfHeavyRepair;
            Life.Inspect(dueDay);
            var next = Plan();
            if (next.CallsForRepair)
            {
                Life.Replace();
                next = Plan();
            }

            dueDay = Math.Max(next.DueDay, visits.FirstAfter(Life.Fate, Life.Day));
        }
    }

    public Tally Retire()
    {
        StatedHeavyRepairs += chanceOfHeavyRepair;
        return Life.Retire();
    }

    private Decision Decide() => Decisions.Plan(InForce.Model, Life.Fate.Tail.Airframe, Usage.AsPlanned, Life.Facts);

    private (int DueDay, bool CallsForRepair) Plan()
    {
        var (judgement, schedule) = Decide();
        var choice = schedule.CostOfDue?.Choice;
        chanceOfHeavyRepair = choice?.Best.ChanceOfHeavyRepair ?? 0;

        var due = schedule.Next?.At.Date.DayNumber ?? (schedule.Status.NeedsEngineer() ? Life.Day : int.MaxValue);
        var isBySite = (schedule.TooSoon ?? schedule.Next?.Driver) is null or DueDriver.SiteGrowth
            || choice?.BoundBy == DateBound.Safety;
        var comesTooSoon = due < visits.FirstAfter(Life.Fate, Life.Day);
        return (visits.LastBy(Life.Fate, due), judgement.Sites.Count > 0 && isBySite && comesTooSoon);
    }
}
