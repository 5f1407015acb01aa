namespace FleetCorrosion.Analysis.Tests;

public class SimulatorTests
{
    private static readonly Catalogue Mixed = Catalogue.Empty.With(SimulatedFleets.Mixed);

    private static readonly Lazy<SimulationReport> WrongStarter =
        new(() => Run(seed: 1, tails: 48, new Truth(GrowthFactor: 2)));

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
        var report = WrongStarter.Value;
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
    public void Least_cost_beats_the_quantile_plan_and_trades_inspections_for_repairs()
    {
        var report = WrongStarter.Value;
        var (cheap, dear) = (Policy(report, "least-cost-at-30"), Policy(report, "least-cost-at-3000"));
        double Priced(string name) => Policy(report, name).InspectionsPerElement + (300 * Policy(report, name).HeavyRepairRate);

        Assert.True(Priced("least-cost") < Priced("planned") && Priced("least-cost-learning") < Priced("planned"));
        Assert.True(report.Matches.Single(match => match.Rival == "fixed-per-climate-vs-least-cost").InspectionRatio.Value < 1);
        Assert.True(cheap.InspectionsPerElement < dear.InspectionsPerElement && cheap.HeavyRepairRate > dear.HeavyRepairRate);
    }

    [Fact]
    public void The_losses_that_a_fitted_law_expects_along_a_path_are_those_that_follow()
    {
        var rig = new Rig { Aircraft = new Rig().Aircraft with { Base = "coast" } };
        var fates = Fates(rig, new Truth(), 2500).ToList();
        var model = PlannedFleet.LearnedFrom(rig.Catalogue, fates[..500]).Resolve("transport")[Rig.Cap].Model;
        var (judgement, schedule) = Decisions.Plan(model, fates[0].Tail.Airframe, Usage.AsPlanned, []);
        var outlook = LeastCostOutlook.Of(model, judgement, schedule)!;

        var expected = Losses.Sum(outlook.LossesAlong(outlook.DaysOfTask(3, 3)).Select(look => look.Losses));
        var flown = Tally.Sum(fates[500..].Select(fate => ElementLife.AtInterval(fate, years: 3, byManualLimit: false)));

        Assert.Equal(flown.Inspections, expected.Inspections * flown.Lives);
        Assert.InRange(expected.BlendOuts.Mean * flown.Lives / flown.Blends, 0.75, 1.25);
        Assert.InRange(expected.HeavyRepairs.Mean * flown.Lives / flown.HeavyRepairs, 0.75, 1.25);
    }

    [Fact]
    public void At_hangar_checks_a_date_goes_to_the_last_check_before_it()
    {
        var fate = Fates(new Rig(), new Truth(), 50).First(each => each.Sites.Count == 0);
        var life = new PlannedLife(fate, fate.Model, new Visits(CheckYears: 1.5));
        life.FlyUntil(fate.LastDay);
        var checks = Enumerable.Range(1, 30).Select(check => fate.FirstDay + (int)(check * 1.5 * 365.25)).ToHashSet();

        Assert.All(life.Life.Facts, look => Assert.Contains(look.At.Day, checks));
        Assert.Equal(
            checks.Where(day => day <= Rig.On(new Rig().Plan().NextInspection.Day()).DayNumber).Max(), life.Life.Facts[0].At.Day);
    }

    [Fact]
    public void The_harsher_truth_cracks_parts_at_long_intervals_where_the_usual_one_does_not()
    {
        var rig = new Rig { Aircraft = new Rig().Aircraft with { Base = "coast" } }
            .With(element => element with { Material = "V95pchT2-pooled", ThicknessMm = 6 });
        long Cracks(Truth truth) =>
            Fates(rig, truth, 300).Sum(fate => ElementLife.AtInterval(fate, years: 8, byManualLimit: false).CorrosionCracks);

        Assert.Equal(0, Cracks(new Truth()));
        Assert.InRange(Cracks(new Truth { IsHarsh = true }), 10, 300);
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
