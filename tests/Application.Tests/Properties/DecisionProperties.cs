using CsCheck;
using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class DecisionProperties
{
    private static readonly Gen<Fact[]> Past = Histories.Facts.Array[0, 7];

    [Fact]
    public void Arrival_order_and_repeats_change_nothing() =>
        Gen.Select(Histories.Rigs, Past.SelectMany(WithShuffledRepeats)).ForAll(sample =>
        {
            var (rig, (facts, again)) = sample;
            var reversed = again.Select(fact =>
                fact is InspectionReport report ? report with { Findings = [.. report.Findings.Reverse()] } : fact);

            Assert.Equal(Json(rig.Plan(facts)), Json(rig.Plan(reversed)));
        });

    [Fact]
    public void A_deeper_or_wider_finding_never_improves_the_verdict_or_the_calendar_life() =>
        Gen.Select(Histories.Rigs, Past, Histories.Pits, Gen.Double[1, 2], Gen.Bool).ForAll(sample =>
        {
            var (rig, facts, pit, factor, deeper) = sample;
            var larger = deeper ? pit with { DepthMm = pit.DepthMm * factor } : pit with { WidthMm = pit.WidthMm * factor };
            var (before, after) = (rig.Plan([.. facts, Report(6400, pit)]), rig.Plan([.. facts, Report(6400, larger)]));

            Assert.True(after.Verdict <= before.Verdict);
            Assert.False(after.LimitCycles > before.LimitCycles);

            // The next test shows why a deeper finding must be the one that sets its site's measure.
            var measure = rig.Plan(Report(6400, pit)).Sites[0].Measure;
            if (!deeper || before.Sites.Single(site => site.Id == pit.Site).Measure == measure)
            {
                Assert.False(after.SafeUntil?.DueDate > before.SafeUntil?.DueDate);
            }
        });

    // Growth scales a measure by h/h0, so of two sites with one measure the deeper, narrower one grows more slowly.
    [Fact]
    public void At_an_unchanged_measure_a_deeper_site_can_have_the_longer_calendar_life()
    {
        var rig = new Rig().With(element => element with { StressMpa = 132 });
        ElementPlan With(double depthMm) => rig.Plan(Report(3000, Pit(depthMm, null) with { AreaMm2 = 6 }));

        Assert.Equal(With(0.3).LimitCycles, With(0.6).LimitCycles);
        Assert.True(With(0.6).SafeUntil.Day() > With(0.3).SafeUntil.Day());
    }

    [Fact]
    public void The_limit_is_the_last_cycle_within_the_permitted_probability()
    {
        var limited = 0;
        Gen.Select(Histories.Rigs, Past).ForAll(sample =>
        {
            var tail = sample.Item1.Receive(sample.Item2);
            var (element, _, judgement, _) = tail.Decisions.Working(Cap, tail.Of(Cap));
            if (judgement.LimitCycles is { } limit)
            {
                limited++;
                double At(long cycles) => element.Model.Risk!.OfElement(judgement.Notches, element.Model.Load(cycles));
                Assert.InRange(0.01, At(limit) * (1 - 1e-8), At(limit + 1) * (1 + 1e-8));
            }
        });
        Assert.InRange(limited, 200, 1000);
    }

    [Fact]
    public void A_held_fact_never_extends_a_date_improves_a_verdict_or_closes_a_site() =>
        Gen.Select(Histories.Rigs, Past, Histories.Facts, Gen.Int[-500, 12_000], Gen.Int[0, 90_000]).ForAll(sample =>
        {
            var (rig, facts, fact, day, cycles) = sample;
            var held = fact is InspectionReport report ? report with { Date = On(day), FlightCycles = cycles } : fact;
            var (without, with) = (rig.Plan(facts), rig.PlanHolding(held, facts));

            Assert.True(with.Verdict <= without.Verdict);
            Assert.False(with.LimitCycles > without.LimitCycles);
            Assert.Empty(without.Sites.Select(site => site.Id).Except(with.Sites.Select(site => site.Id)));
            AssertNoLaxer(with, without);
        });

    [Fact]
    public void A_reading_that_contradicts_the_record_never_improves_a_verdict_a_status_or_a_date()
    {
        var ties = 0;
        var (sound, any) = (Gen.Int[24_010, 48_000], Gen.Int[0, 60_000]);
        Gen.Select(Histories.Rigs, Past, Histories.Findings, sound, Gen.Bool, Gen.Int[1, 8900], any)
            .ForAll(
                sample =>
                {
                    var (rig, past, finding, flown, inReport, day, cycles) = sample;
                    Fact last = inReport ? Report(7300, finding) with { FlightCycles = flown + 500 } : Reading(7300, flown + 500);
                    Fact[] facts = [.. past, last];
                    var mistyped = Reading(day - (day % 10) + 1, cycles);
                    var held = TailFacts.Received(rig.Admit([.. facts, mistyped]), On(Today))
                        .Where(known => known.HeldBecause is not null).ToList();
                    if (held.Exists(known => known.Fact.Key == mistyped.Key))
                    {
                        ties += held.Count > 1 ? 1 : 0;
                        var (without, with) = (rig.Plan(facts), rig.Plan([.. facts, mistyped]));

                        Assert.True(with.Verdict <= without.Verdict);
                        Assert.False(with.LimitCycles > without.LimitCycles);
                        AssertNoLaxer(with, without);
                    }
                },
                count: 2000);
        Assert.InRange(ties, 200, 2000);
    }

    [Fact]
    public void More_legs_never_push_a_date_back()
    {
        var bursts = Gen.Select(Gen.Int[1, 8000], Gen.Int[1, 30], Gen.Int[1, 12], Legs);
        Gen.Select(Histories.Rigs, Past, bursts, bursts).ForAll(
            sample =>
            {
                var (rig, facts, first, second) = sample;
                var some = rig.Plan([.. facts, .. first]);

                AssertNoLaxer(some, rig.Plan(facts));
                AssertNoLaxer(rig.Plan([.. facts, .. first, .. second]), some);
            },
            count: 400);
    }

    [Fact]
    public void Whatever_passes_the_checks_gives_a_plan_that_can_be_written()
    {
        static Gen<double> Ends(double min, double usual, double max) => Gen.OneOf(min, usual, usual, max);
        var growth = Gen.Select(Ends(1e-6, 0.1, 100), Ends(0.1, 1, 5), Ends(0, 0.2, 2), Ends(0.01, 5, 1000), (a, n, sd, width) =>
            new GrowthDefinition { DepthAtOneYearMm = a, Exponent = n, LogSd = sd, WidthToDepth = width });
        var critical = Gen.Select(Gen.OneOf<double?>(null, 12), Ends(1e-6, 0.15, 2), (mean, sd) =>
            new CriticalLocationDefinition { LogMean = mean, LogSd = sd });
        var elements = Gen.Select(
            Ends(0.01, 4, 1000), Ends(0.001, 1, 1000), Ends(0, 0, 1), Ends(1e-6, 1, 1e6), Ends(0, 0.1, 1000), growth, critical,
            (thickness, zone, perFlight, loads, detectable, law, location) => new Rig().Element with
            {
                ThicknessMm = thickness,
                ZoneFactor = zone,
                ExposurePerFlight = perFlight,
                LoadCyclesPerFlight = loads,
                DetectableDepthMm = detectable,
                Growth = law,
                CriticalLocation = location,
            });
        var odds = Ends(2e-12, 0.01, 1 - 1e-15);
        var pits = Gen.Select(Ends(1e-6, 0.3, 1e6), Ends(1e-6, 3, 1e6), (depth, width) => Pit(depth, width));
        Gen.Select(elements, odds, odds, Ends(0.001, 1461, 100_000), Past, pits).ForAll(
            sample =>
            {
                var (element, share, exceedance, rate, facts, pit) = sample;
                var rig = new Rig { Element = element, Policy = new() { RiskShare = share, GrowthExceedance = exceedance } };
                rig = rig with { Aircraft = rig.Aircraft with { CyclesPerYear = rate } };
                if (FleetChecks.Problems(rig.File, Catalogue.Empty).Count == 0)
                {
                    // The pit is not checked, since earlier releases stored sizes that are now refused.
                    var stored = TailFacts.Received([.. rig.Admit(facts), Report(6400, pit)], On(Today));
                    Assert.DoesNotContain("NaN", Json(new TailFacts(rig.Catalogue, stored).Plan(Cap)));
                }
            },
            count: 2000);
    }

    private static Gen<(Fact[] Facts, Fact[] Again)> WithShuffledRepeats(Fact[] facts) =>
        Gen.Shuffle(facts.Concat(facts).ToArray()).Select(again => (facts, again));

    private static void AssertNoLaxer(ElementPlan plan, ElementPlan than)
    {
        if (plan.Status > ElementStatus.Ground)
        {
            Assert.True(plan.Status <= than.Status, $"{than.Status} became {plan.Status}");
            Assert.True(than.NextInspection is null || plan.NextInspection?.DueDate <= than.NextInspection.DueDate);
            Assert.False(plan.SafeUntil?.DueDate > than.SafeUntil?.DueDate);
        }
    }
}
