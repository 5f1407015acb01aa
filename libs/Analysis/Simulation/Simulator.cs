namespace FleetCorrosion.Analysis;

/// <summary>What to simulate. Costs are in inspections.</summary>
internal sealed record SimulationSettings(long Seed, Truth Truth)
{
    public const int DefaultLives = 23_000;
    public const double BlendCost = 3;
    public const double DefaultRepairCost = 100;
    public const double DefaultCrackCost = 1000;

    /// <summary>The copies of the fleet to fly; by default enough for about <see cref="DefaultLives"/>.</summary>
    public int? Fleets { get; init; }

    public double RepairCost { get; init; } = DefaultRepairCost;

    public double CrackCost { get; init; } = DefaultCrackCost;

    /// <summary>The most threads to use; -1 sets no bound.</summary>
    public int Threads { get; init; } = -1;
}

/// <summary>One copy of the fleet under every policy.</summary>
/// <param name="Plans">Without learning, and with it.</param>
/// <param name="Fixed">By interval, and then by the tails' first base.</param>
/// <param name="Manual">The same under the 10% rule.</param>
internal sealed record FleetRun((Tally Total, List<ForecastTally> Forecasts)[] Plans, Tally[][] Fixed, Tally[][] Manual);

/// <summary>Flies seeded copies of a fleet from entry into service to retirement, under the plan and under its rivals.</summary>
internal static class Simulator
{
    private const int MostFleets = 10_000;

    /// <summary>The steps are finest where a small one changes the number of inspections most.</summary>
    public static IReadOnlyList<double> FixedYears { get; } =
    [
        .. Enumerable.Range(10, 10).Select(step => step / 20.0),
        .. Enumerable.Range(10, 10).Select(step => step / 10.0),
        .. Enumerable.Range(10, 10).Select(step => step / 5.0),
        .. Enumerable.Range(8, 9).Select(step => step / 2.0),
    ];

    public static IReadOnlyList<double> ManualYears { get; } = [0.5, 1, 2, 4];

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
        Parallel.For(0, runs.Length, new ParallelOptions { MaxDegreeOfParallelism = settings.Threads }, copy => runs[copy] = Fly(
            catalogue,
            elements.ConvertAll(
                each => new Fate(each.Tail, each.Element, settings.Truth, dice[copy][each.TailIndex], each.Index)),
            bases));

        var permitted = elements.Select(each => each.Element.Model.Risk?.Permitted).OfType<double>().ToList();
        var summary = new SimulationSummary(runs, bases, settings, (long)permitted.Count * runs.Length, dice[Draw.Bootstrap]);
        var (policies, matches) = summary.Compare();
        return new SimulationReport
        {
            Seed = settings.Seed,
            GrowthFactor = settings.Truth.GrowthFactor,
            Shape = settings.Truth.Shape,
            Fleets = runs.Length,
            ElementLives = (long)runs.Length * elements.Count,
            PermittedCrackRate = Math.Round(permitted.DefaultIfEmpty().Average(), 12),
            GrowthExceedance = LearnedModels.Exceedance(catalogue),
            Policies = policies,
            Matches = matches,
        };
    }

    private static FleetRun Fly(Catalogue catalogue, List<Fate> fates, List<string> bases)
    {
        var byBase = fates.ToLookup(fate => fate.Tail.Aircraft.Base);
        Tally[][] AtIntervals(IEnumerable<double> intervals, bool byManualLimit) =>
        [
            .. intervals.Select(years => bases
                .Select(place => Tally.Sum(byBase[place].Select(fate => ElementLife.AtInterval(fate, years, byManualLimit))))
                .ToArray()),
        ];

        (Tally, List<ForecastTally>) Planned(bool learns)
        {
            var (lives, forecasts) = PlannedFleet.Fly(catalogue, fates, learns);
            return (Tally.Sum(lives), forecasts);
        }

        return new FleetRun(
            [Planned(learns: false), Planned(learns: true)],
            AtIntervals(FixedYears, byManualLimit: false),
            AtIntervals(ManualYears, byManualLimit: true));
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
        if (problems.Count > 0)
        {
            throw new BadInputException(problems);
        }
    }
}
