namespace FleetCorrosion.Analysis;

/// <summary>One copy of the fleet under every policy.</summary>
/// <param name="Plans">In the order of <see cref="SimulatedPlan.All"/>.</param>
/// <param name="Fixed">By interval, and then by the tails' first base.</param>
/// <param name="Manual">The same under the 10% rule.</param>
internal sealed record FleetRun(PlanRun[] Plans, Tally[][] Fixed, Tally[][] Manual);

/// <summary>Flies seeded copies of a fleet from entry into service to retirement, under the plan and under its rivals.</summary>
internal static class Simulator
{
    private const int MostFleets = 10_000;

    public static SimulationReport Run(Catalogue catalogue, IEnumerable<AircraftDefinition> aircraft, SimulationSettings settings)
    {
        var tails = aircraft.OrderBy(tail => tail.Tail, StringComparer.Ordinal)
            .Select(tail => new TailDecisions(catalogue, [new KnownFact(tail, tail.InServiceDate)], factsVersion: 0)).ToList();
        var elements = tails.Index()
            .SelectMany(tail => tail.Item.ElementIds.Index(), (tail, id) =>
                (TailIndex: tail.Index, Tail: tail.Item, id.Index, tail.Item.Resolve(id.Item, []).Element))
            .ToList();
        Check(settings, elements.Count);

        var bases = elements.Select(each => each.Tail.Aircraft.Base).Distinct().Order(StringComparer.Ordinal).ToList();
        var enough = (int)Math.Ceiling((double)SimulationSettings.DefaultLives / elements.Count);
        var runs = new FleetRun[settings.Fleets ?? Math.Clamp(enough, 4, 2000)];
        var dice = new Dice(0)[settings.Seed];
        List<Fate> Fates(Dice fleet) =>
            elements.ConvertAll(each => new Fate(each.Tail, each.Element, settings.Truth, fleet[each.TailIndex], each.Index));

        Parallel.For(0, runs.Length, new ParallelOptions { MaxDegreeOfParallelism = settings.Threads }, copy =>
        {
            var learned = PlannedFleet.LearnedFrom(catalogue, Fates(dice[copy][Draw.EarlierFleet]));
            runs[copy] = Fly(catalogue, learned, Fates(dice[copy]), bases, settings);
        });

        var permitted = elements.Select(each => each.Element.Model.Risk?.Permitted).OfType<double>().ToList();
        var summary = new SimulationSummary(runs, bases, settings, (long)permitted.Count * runs.Length, dice[Draw.Bootstrap]);
        var (policies, matches) = summary.Compare();
        return new SimulationReport
        {
            Seed = settings.Seed,
            GrowthFactor = settings.Truth.GrowthFactor,
            Shape = settings.Truth.Shape,
            Harsh = settings.Truth.IsHarsh,
            CheckYears = settings.CheckYears,
            Fleets = runs.Length,
            ElementLives = (long)runs.Length * elements.Count,
            PermittedCrackRate = Math.Round(permitted.DefaultIfEmpty().Average(), 12),
            GrowthExceedance = LearnedModels.Exceedance(catalogue),
            Policies = policies,
            Matches = matches,
        };
    }

    private static FleetRun Fly(
        Catalogue catalogue, Catalogue learned, List<Fate> fates, List<string> bases, SimulationSettings settings)
    {
        var byBase = fates.ToLookup(fate => fate.Tail.Aircraft.Base);
        Tally[][] AtIntervals(IEnumerable<double> intervals, bool byManualLimit) =>
        [
            .. intervals.Select(years => bases
                .Select(place => Tally.Sum(byBase[place].Select(fate => ElementLife.AtInterval(fate, years, byManualLimit))))
                .ToArray()),
        ];

        PlanRun Planned(SimulatedPlan plan) => PlannedFleet.Fly(plan.KnowsEarlierFleet ? learned : catalogue, fates, plan.Rule);

        return new FleetRun(
            [.. SimulatedPlan.All(settings).Select(Planned)],
            AtIntervals(settings.FixedYears, byManualLimit: false),
            AtIntervals(settings.ManualYears, byManualLimit: true));
    }

    private static void Check(SimulationSettings settings, int elements)
    {
        List<InputProblem> problems = [];
        var check = new Checker(problems);
        check.Require(elements > 0, "FLEET", "has no aircraft with elements, so there is nothing to fly.");
        check.Range("--fleets", settings.Fleets, 2, MostFleets);
        check.Range("--growth-factor", settings.Truth.GrowthFactor, 0.01, 100);
        check.Range("--repair-cost", settings.RepairCost, 0, 1e9);
        check.Range("--crack-cost", settings.CrackCost, 0, 1e9);
        check.Range("--price", settings.Price, 0, 1e9);
        check.Range("--check-years", settings.CheckYears, 0.25, 8);
        if (problems.Count > 0)
        {
            throw new BadInputException(problems);
        }
    }
}
