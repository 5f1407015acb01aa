namespace FleetCorrosion.Analysis;

/// <summary>The findings that tested a forecast, and those that beat it.</summary>
internal readonly record struct ForecastTally(GrowthStage Stage, long Findings, long Exceeded);

/// <summary>Flies a fleet by the product's own schedule. With learning, every calibration is approved as it comes.</summary>
internal sealed class PlannedFleet
{
    public const int YearsBetweenCalibrations = 4;

    /// <summary>Nobody opens a structure more often. Damage that would need it is repaired instead.</summary>
    public const int ShortestIntervalDays = 30;

    private readonly Planned[] elements;

    private PlannedFleet(IEnumerable<Fate> fates) => elements = [.. fates.Select(fate => new Planned(new ElementLife(fate)))];

    /// <summary>Each life's tally, in the order of the fates, and the record of the forecasts.</summary>
    public static (Tally[] Lives, List<ForecastTally> Forecasts) Fly(Catalogue catalogue, IReadOnlyList<Fate> fates, bool learns)
    {
        var fleet = new PlannedFleet(fates);
        var (day, lastDay) = (fates.Min(fate => fate.FirstDay), fates.Max(fate => fate.LastDay));
        var isTested = !learns;
        List<ForecastTally> forecasts = [];
        while (day < lastDay)
        {
            var from = day;
            day = learns ? day + (int)(YearsBetweenCalibrations * Moment.DaysPerYear) : lastDay;
            var evidence = fleet.FlyUntil(day, withClean: learns && day < lastDay);
            forecasts.AddRange(evidence.All
                .Where(each => isTested && each.Interval.FoundMm is not null && each.Interval.End.DayNumber > from)
                .GroupBy(each => each.Interval.Stage, (stage, found) =>
                    new ForecastTally(stage, found.Count(), found.Count(each => each.Interval.Beats(each.Place.InForce)))));
            if (day < lastDay && Calibration.Fit(evidence.Learning, LearnedModels.Exceedance(catalogue)) is [_, ..] groups)
            {
                catalogue =
                    catalogue.With(new CatalogueChange { GrowthLaws = GrowthFitting.Laws(groups, catalogue.GrowthLaws.Value) });
                fleet.Adopt(catalogue, day);
                isTested = true;
            }
        }

        return (Array.ConvertAll(fleet.elements, element => element.Life.Retire()), forecasts);
    }

    private FleetEvidence FlyUntil(int day, bool withClean)
    {
        var evidence = new FleetEvidence();
        foreach (var element in elements)
        {
            element.FlyUntil(day);
            if (withClean || element.Life.Fate.Sites.Count > 0)
            {
                evidence.Add(element.Life.Fate.Tail, element.InForce, element.Life.Facts);
            }
        }

        return evidence;
    }

    private void Adopt(Catalogue catalogue, int day)
    {
        foreach (var element in elements.Where(element => day < element.Life.Fate.LastDay))
        {
            element.Adopt(
                catalogue.Resolve(element.Life.Fate.Tail.Aircraft.Type)[element.InForce.Definition!.Id].Model.Forecasts, day);
        }
    }

    private sealed class Planned
    {
        private int dueDay;

        public Planned(ElementLife life)
        {
            // No policy here replaces a part for its age, so a spent life would leave the plan in review for ever.
            (Life, InForce) = (life, life.Fate.Element with { Model = life.Fate.Element.Model with { PartLimits = [] } });
            dueDay = Math.Max(Plan().DueDay, life.Day + ShortestIntervalDays);
        }

        public ElementLife Life { get; }

        public ResolvedElement InForce { get; private set; }

        /// <summary>A date that new laws put in the past is met within the shortest interval.</summary>
        public void Adopt(GrowthForecasts forecasts, int day)
        {
            InForce = InForce with { Model = InForce.Model with { Forecasts = forecasts } };
            var earliest = Math.Max(day, Life.Day) + ShortestIntervalDays;
            dueDay = Math.Max(Plan().DueDay, Math.Min(dueDay, earliest));
        }

        public void FlyUntil(int day)
        {
            while (dueDay <= day && dueDay < Life.Fate.LastDay - 1)
            {
                Life.Inspect(dueDay);
                var next = Plan();
                if (next.CallsForRepair)
                {
                    Life.Replace();
                    next = Plan();
                }

                dueDay = Math.Max(next.DueDay, Life.Day + ShortestIntervalDays);
            }
        }

        private (int DueDay, bool CallsForRepair) Plan()
        {
            var (judgement, schedule) = Decisions.Plan(InForce.Model, Life.Fate.Tail.Airframe, Usage.AsPlanned, Life.Facts);
            var due = schedule.Next?.At.Date.DayNumber ?? (schedule.Status.NeedsEngineer() ? Life.Day : int.MaxValue);
            var isBySite = (schedule.TooSoon ?? schedule.Next?.Driver) is null or DueDriver.SiteGrowth;
            return (due, judgement.Sites.Count > 0 && isBySite && due < Life.Day + ShortestIntervalDays);
        }
    }
}
