namespace FleetCorrosion.Analysis.Tests;

public class SimulatorTests
{
    private static readonly Catalogue Mixed = Catalogue.Empty.With(SimulatedFleets.Mixed);

    private static SimulationReport Run(long seed, int tails, Truth? truth = null, int threads = 2) => Simulator.Run(
        Mixed, SimulatedFleets.Mixed.Aircraft.Take(tails),
        new SimulationSettings(seed, truth ?? new Truth()) { Fleets = 2, Threads = threads });

    private static PolicyResult Policy(SimulationReport report, string name) =>
        report.Policies.Single(policy => policy.Name == name);

    private static IEnumerable<Fate> Fates(Rig rig, Truth truth, int count)
    {
        var tail = rig.Receive().Decisions;
        return Enumerable.Range(0, count)
            .Select(index => new Fate(tail, tail.Resolve(Rig.Cap, []).Element, truth, new Dice(1)[index], 0));
    }

    [Fact]
    public void A_seed_fixes_the_report_whatever_the_threads()
    {
        var report = Rig.Json(Run(seed: 1, tails: 8, threads: 1));

        Assert.Equal(report, Rig.Json(Run(seed: 1, tails: 8, threads: 4)));
        Assert.NotEqual(report, Rig.Json(Run(seed: 2, tails: 8) with { Seed = 1 }));
    }

    [Fact]
    public void A_spent_life_limit_does_not_bring_monthly_inspections()
    {
        var rig = new Rig { Aircraft = new Rig().Aircraft with { UsageSeverity = 1.25 } };
        var total = PlannedFleet.Fly(rig.Catalogue, [.. Fates(rig, new Truth(), 20)], new PlanRule(Learns: false)).Total;

        Assert.InRange((double)total.Inspections / total.Lives, 1, 15);
    }

    [Fact]
    public void Rivals_are_matched_on_heavy_repairs_and_learning_mends_a_wrong_starter()
    {
        var report = Run(seed: 1, tails: 48, new Truth(GrowthFactor: 2));
        var (planned, learning) = (Policy(report, "planned"), Policy(report, "planned-learning"));
        var intervals = report.Policies.Where(policy => policy.Name.StartsWith("fixed-", StringComparison.Ordinal)
            && policy.Name.EndsWith('y')).ToList();

        Assert.Equal(
            intervals.Last(policy => policy.HeavyRepairRate <= planned.HeavyRepairRate + 1e-12).Name, report.Matches[0].Rival);
        Assert.True(Policy(report, "fixed-per-climate").HeavyRepairRate <= planned.HeavyRepairRate + 1e-12);
        Assert.True(Policy(report, "fixed-per-climate").InspectionsPerElement < Policy(report, report.Matches[0].Rival)
            .InspectionsPerElement);
        Assert.True(Policy(report, "manual-10pct-2y").HeavyRepairRate > Policy(report, "fixed-2y").HeavyRepairRate);
        Assert.True(planned.Forecasts![0].Rate.Lower > 0.05);
        Assert.True(learning.Forecasts![0] is { Findings: > 300, Rate.Lower: < 0.01 });
    }

    [Fact]
    public void With_no_corrosion_the_plan_inspects_when_the_product_says()
    {
        var rig = new Rig();
        List<Fact> reports = [];
        while (rig.Plan(reports).NextInspection is { } next && next.Day() < Rig.Today)
        {
            reports.Add(Rig.Report(next.Day(), Rig.None));
        }

        var life = new ElementLife(Fates(rig, new Truth(), 50).First(fate => fate.Sites.Count == 0));
        var shortLived = rig with { ServiceLifeYears = Rig.Today / 365.25 };
        var flown = PlannedFleet.Fly(
            rig.Catalogue, [Fates(shortLived, new Truth(), 50).First(fate => fate.Sites.Count == 0)], new(Learns: false));

        Assert.NotEmpty(reports);
        Assert.Equal(reports.Count, flown.Total.Inspections);
        Assert.Equal(17, ElementLife.AtInterval(life.Fate, years: 2, byManualLimit: false).Inspections);
    }

    [Fact]
    public void The_critical_location_cracks_as_often_as_its_law_says()
    {
        // The rig flies its whole assigned life, which the critical location just meets at P = 0.01.
        Assert.InRange(Fates(new Rig(), new Truth(), 20_000).Count(fate => fate.CriticalCrackDay is not null), 160, 240);
    }

    [Fact]
    public void Corrosion_that_is_left_alone_does_crack()
    {
        var rig = new Rig { Aircraft = new Rig().Aircraft with { Base = "coast" } };
        var fates = Fates(rig.With(element => element with { StressMpa = 132 }), new Truth(GrowthFactor: 2), 300).ToList();
        long Cracks(double years) => fates.Sum(fate => ElementLife.AtInterval(fate, years, byManualLimit: false).CorrosionCracks);

        Assert.Equal(0, Cracks(0.5));
        Assert.True(Cracks(40) > 20, $"{Cracks(40)} cracks");
    }
}
