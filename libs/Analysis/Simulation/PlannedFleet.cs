namespace FleetCorrosion.Analysis;

/// <summary>The findings that tested a forecast, and those that beat it.</summary>
internal readonly record struct ForecastTally(GrowthStage Stage, long Findings, long Exceeded);

/// <summary>One of the product's ways to plan.</summary>
/// <param name="Learns">Whether it calibrates as it flies. Every calibration is approved as it comes.</param>
/// <param name="Price">
/// For least cost, a heavy repair in inspections. Null plans by the quantile, or by the fleet's tasks.
/// </param>
internal sealed record PlanRule(bool Learns, double? Price = null)
{
    public Visits Visits { get; init; }

    /// <summary>Whether to hold its forecasts against what follows, which takes time.</summary>
    public bool IsAudited { get; init; } = true;
}

/// <summary>What a plan came to on one fleet.</summary>
/// <param name="Total">Over all its elements.</param>
/// <param name="Forecasts">The record of its forecasts of depth.</param>
internal sealed record PlanRun(Tally Total, List<ForecastTally> Forecasts)
{
    /// <summary>The heavy repairs that were expected at entry into service. Null unless every element had an onset law.</summary>
    public double? ExpectedHeavyRepairs { get; init; }

    /// <summary>The sum of the chances that its dates stated, one step ahead.</summary>
    public double StatedHeavyRepairs { get; init; }
}

/// <summary>Flies a fleet by the product's own schedule.</summary>
internal static class PlannedFleet
{
    public const int YearsBetweenCalibrations = 4;

    /// <summary>The interval at which an earlier fleet was inspected.</summary>
    public const double EarlierFleetYears = 3;

    /// <param name="catalogue">Its laws are in force from the start.</param>
    /// <param name="fates">What awaits each element.</param>
    /// <param name="rule">How it is planned.</param>
    public static PlanRun Fly(Catalogue catalogue, IReadOnlyList<Fate> fates, PlanRule rule)
    {
        var modelOf = ModelsUnder(catalogue, rule);
        PlannedLife[] elements = [.. fates.Select(fate => new PlannedLife(fate, modelOf(fate), rule.Visits))];
        var expected = rule is { Learns: false, IsAudited: true, Price: not null }
            ? ExpectedHeavyRepairs(elements)
            : null;

        var (day, lastDay) = (fates.Min(fate => fate.FirstDay), fates.Max(fate => fate.LastDay));
        var isTested = !rule.Learns;
        List<ForecastTally> forecasts = [];
        while (day < lastDay)
        {
            var before = day;
            day = rule.Learns ? day + (int)(YearsBetweenCalibrations * Moment.DaysPerYear) : lastDay;
            Array.ForEach(elements, element => element.FlyUntil(day));

            var calibrates = day < lastDay;
            var evidence = EvidenceOf(
                from element in elements
                where calibrates || (rule.IsAudited && element.Life.Fate.Sites.Count > 0)
                select (element.Life, element.InForce));
            forecasts.AddRange(isTested ? Tested(evidence, before) : []);
            if (calibrates && Calibrated(catalogue, evidence) is { } revised)
            {
                (catalogue, modelOf, isTested) = (revised, ModelsUnder(revised, rule), true);
                foreach (var element in elements.Where(element => day < element.Life.Fate.LastDay))
                {
                    element.Adopt(modelOf(element.Life.Fate), day);
                }
            }
        }

        return new(Tally.Sum(elements.Select(element => element.Retire())), forecasts)
        {
            ExpectedHeavyRepairs = expected,
            StatedHeavyRepairs = elements.Sum(element => element.StatedHeavyRepairs),
        };
    }

    /// <summary>The catalogue with laws fitted to the reports of a fleet that flew before, if they are enough for any.</summary>
    public static Catalogue LearnedFrom(Catalogue catalogue, IEnumerable<Fate> earlierFleet)
    {
        var lives = earlierFleet.Select(fate => (ElementLife.InspectedEvery(fate, EarlierFleetYears), fate.Element));
        return Calibrated(catalogue, EvidenceOf(lives)) ?? catalogue;
    }

    /// <summary>New elements of one definition, which fly alike from one base and never move, have the same forecast.</summary>
    private static double? ExpectedHeavyRepairs(PlannedLife[] elements) => elements
        .GroupBy(element => element.Life.Fate.Tail is { Moves.Count: 0, Aircraft: { PhaseInFrom: null } aircraft }
            ? (element.InForce.Model, aircraft.Base, aircraft.CyclesPerYear, aircraft.HoursPerYear)
            : (object)element)
        .Aggregate((double?)0, (sum, alike) => sum + (alike.Count() * alike.First().ExpectedHeavyRepairs()));

    private static Catalogue? Calibrated(Catalogue catalogue, FleetEvidence evidence) =>
        Calibration.Fit(evidence.Learning, LearnedModels.Exceedance(catalogue)) is [_, ..] groups
            ? catalogue.With(new CatalogueChange { GrowthLaws = GrowthFitting.Laws(groups, catalogue.GrowthLaws.Value) })
            : null;

    private static FleetEvidence EvidenceOf(IEnumerable<(ElementLife Life, ResolvedElement InForce)> lives)
    {
        var evidence = new FleetEvidence();
        foreach (var (life, inForce) in lives)
        {
            evidence.Add(life.Fate.Tail, inForce, life.Facts);
        }

        return evidence;
    }

    private static IEnumerable<ForecastTally> Tested(FleetEvidence evidence, int afterDay) => evidence.All
        .Where(each => each.Interval.FoundMm is not null && each.Interval.End.DayNumber > afterDay)
        .GroupBy(each => each.Interval.Stage, (stage, found) =>
            new ForecastTally(stage, found.Count(), found.Count(each => each.Interval.Beats(each.Place.InForce))));

    /// <summary>Tails with the same definition get the same model, so that they share their answers.</summary>
    private static Func<Fate, ElementModel> ModelsUnder(Catalogue catalogue, PlanRule rule)
    {
        Dictionary<ElementModel, ElementModel> models = new(ReferenceEqualityComparer.Instance);
        return fate => models.TryGetValue(fate.Model, out var known) ? known : models[fate.Model] = Under(fate);

        ElementModel Under(Fate fate)
        {
            var learned = catalogue.Resolve(fate.Tail.Aircraft.Type)[fate.Element.Definition!.Id].Model;
            var unpriced = fate.Model.Intervals == IntervalRule.Quantile ? IntervalRule.Quantile : IntervalRule.Programme;

            // No policy here replaces a part for its age, so a spent life would leave the plan in review for ever.
            return fate.Model with
            {
                PartLimits = [],
                Forecasts = learned.Forecasts,
                Onset = learned.Onset,
                Intervals = rule.Price is null ? unpriced : IntervalRule.LeastCost,
                Prices = new(InspectionHours: 1, HeavyRepairHours: rule.Price ?? 0),
            };
        }
    }
}
