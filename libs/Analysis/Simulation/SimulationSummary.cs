using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Analysis;

/// <summary>Turns the copies of a fleet into rates and comparisons.</summary>
/// <remarks>Elements of one fleet share tails and learned laws, so the independent unit is the fleet.</remarks>
internal sealed class SimulationSummary(
    FleetRun[] runs, List<string> bases, SimulationSettings settings, long fatigueLives, Dice dice)
{
    private const int Resamples = 400;

    private readonly IReadOnlyList<double> fixedYears = settings.FixedYears;

    public (List<PolicyResult> Policies, List<PolicyMatch> Matches) Compare()
    {
        var intervals = fixedYears.Select((_, index) => Each(run => Tally.Sum(run.Fixed[index]))).ToArray();
        List<PolicyResult> plans = [], climates = [];
        List<PolicyMatch> matches = [];
        foreach (var (index, (name, rule, climateRival)) in SimulatedPlan.All(settings).Index())
        {
            var plan = Each(run => run.Plans[index].Total);
            plans.Add(Result(name, plan) with
            {
                Price = rule.Price,
                Forecasts = rule.IsAudited ? Forecasts(index) : null,
                HeavyRepairForecast = HeavyRepairForecast(index),
            });
            if (climateRival is null)
            {
                continue;
            }

            var longest = Longest(plan, intervals, [.. Enumerable.Range(0, runs.Length)]);
            var ratio = Ratio(plan, copies => intervals[Math.Max(0, Longest(plan, intervals, copies))]);
            matches.Add(new PolicyMatch(name, FixedName(Math.Max(0, longest)), longest >= 0, ratio));

            var best = BestPerClimate(Tally.Sum(plan).HeavyRepairs);
            var choice = best ?? new int[bases.Count];
            var rival = Each(run => Tally.Sum(choice.Select((interval, place) => run.Fixed[interval][place])));
            climates.Add(Result(climateRival, rival) with
            {
                IntervalYearsByBase = bases.Zip(choice)
                    .ToDictionary(each => each.First, each => fixedYears[each.Second]),
            });
            matches.Add(new PolicyMatch(name, climates[^1].Name, best is not null, Ratio(plan, _ => rival)));
        }

        return (
            [
                .. plans,
                .. intervals.Select((tallies, index) => Result(FixedName(index), tallies)),
                .. climates,
                .. settings.ManualYears.Select(
                    (years, index) => Result($"manual-10pct-{years:0.###}y", Each(run => Tally.Sum(run.Manual[index])))),
            ],
            matches);
    }

    private string FixedName(int index) => $"fixed-{fixedYears[index]:0.###}y";

    /// <summary>The longest interval with no more heavy repairs than the plan in these copies; -1 if there is none.</summary>
    private static int Longest(Tally[] plan, Tally[][] intervals, int[] copies)
    {
        var allowed = copies.Sum(copy => plan[copy].HeavyRepairs);
        return Array.FindLastIndex(intervals, rival => copies.Sum(copy => rival[copy].HeavyRepairs) <= allowed);
    }

    private Tally[] Each(Func<FleetRun, Tally> of) => [.. runs.Select(of)];

    /// <summary>A percentile bootstrap over the copies, in which the rival may be chosen afresh each time.</summary>
    private Estimate Ratio(Tally[] plan, Func<int[], Tally[]> rivalIn)
    {
        double Over(int[] copies)
        {
            var rival = rivalIn(copies);
            return (double)copies.Sum(copy => plan[copy].Inspections) / Math.Max(1, copies.Sum(copy => rival[copy].Inspections));
        }

        var all = Enumerable.Range(0, runs.Length).ToArray();
        var ratios = Enumerable.Range(0, Resamples)
            .Select(resample => Over(Array.ConvertAll(all, pick => (int)(dice[resample][pick].Uniform * all.Length)))).Order()
            .ToList();
        return new Estimate(Over(all), ratios[Resamples / 40], ratios[^(1 + (Resamples / 40))]);
    }

    /// <summary>The interval for each base that needs the fewest inspections in all, within a number of heavy repairs.</summary>
    private int[]? BestPerClimate(long allowed)
    {
        List<(long Repairs, long Inspections, int[] Choice)> frontier = [(0, 0, [])];
        for (var place = 0; place < bases.Count; place++)
        {
            var options = fixedYears.Select((_, index) => Tally.Sum(runs.Select(run => run.Fixed[index][place])))
                .ToList();
            var extended = frontier
                .SelectMany(_ => options.Index(), (known, option) => (
                    Repairs: known.Repairs + option.Item.HeavyRepairs,
                    Inspections: known.Inspections + option.Item.Inspections,
                    known.Choice,
                    option.Index))
                .Where(each => each.Repairs <= allowed).OrderBy(each => (each.Repairs, each.Inspections));
            frontier = [];
            foreach (var each in extended)
            {
                if (frontier.Count == 0 || each.Inspections < frontier[^1].Inspections)
                {
                    frontier.Add((each.Repairs, each.Inspections, [.. each.Choice, each.Index]));
                }
            }
        }

        return frontier.Count > 0 ? frontier[^1].Choice : null;
    }

    private List<ForecastRecord> Forecasts(int plan) =>
    [
        .. from stage in Enum.GetValues<GrowthStage>()
           let tallies = runs.SelectMany(run => run.Plans[plan].Forecasts).Where(tally => tally.Stage == stage)
           let findings = tallies.Sum(tally => tally.Findings)
           let exceeded = tallies.Sum(tally => tally.Exceeded)
           select new ForecastRecord(stage, findings, exceeded, Intervals.OfShare(exceeded, findings).ToContract()),
    ];

    private HeavyRepairForecast? HeavyRepairForecast(int plan)
    {
        List<PlanRun> copies = [.. runs.Select(run => run.Plans[plan])];
        return copies.Exists(copy => copy.ExpectedHeavyRepairs is null) ? null : new(
            copies.Sum(copy => copy.ExpectedHeavyRepairs!.Value),
            copies.Sum(copy => copy.StatedHeavyRepairs),
            copies.Sum(copy => copy.Total.HeavyRepairs));
    }

    private PolicyResult Result(string name, Tally[] copies)
    {
        var total = Tally.Sum(copies);
        Estimate PerLife(Func<Tally, double> of, double most = double.MaxValue)
        {
            var (mean, lower, upper) = Intervals.OfMean([.. copies.Select(copy => of(copy) / copy.Lives)]);
            return new Estimate(mean, Math.Max(0, lower), Math.Min(most, upper));
        }

        // With no event there is no scatter to go by, but the rate is not known to be zero.
        Estimate Events(Func<Tally, double> of) => of(total) > 0 ? PerLife(of) : Intervals.OfShare(0, total.Lives).ToContract();

        return new PolicyResult
        {
            Name = name,
            Inspections = PerLife(tally => tally.Inspections),
            Blends = Events(tally => tally.Blends),
            HeavyRepairs = Events(tally => tally.HeavyRepairs),
            CrackRate = Intervals.OfShare(total.Cracks, fatigueLives).ToContract(),
            Cracks = total.Cracks,
            CracksFromCorrosion = total.CorrosionCracks,
            Cost = PerLife(tally => tally.Inspections + (SimulationSettings.BlendCost * tally.Blends)
                + (settings.RepairCost * tally.HeavyRepairs) + (settings.CrackCost * tally.Cracks)),
            LifeAchieved = PerLife(tally => tally.LifeAchieved, most: 1),
        };
    }
}
