using FleetCorrosion.Engineering.Growth;
using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class LeastCostTests
{
    private static readonly OnsetDefinition Law = new()
    {
        RatePerExposure = 0.02,
        CoatingYears = 8,
        CoatingLogSd = 0.2,
        DepthAtOneYearMm = 0.141,
        Exponent = 0.83,
        PaceLogSd = 0.17,
        WidthToDepth = 5,
        RecurrenceShare = 0.25,
        RecurrenceMeanExposure = 3,
        OverlookedShare = 0.02,
        MeasurementLogSd = 0.04,
        LongestExposure = 12,
        RateLogError = 0.05,
        DepthLogError = 0.03,
    };

    private static readonly InspectionReport CleanAt12 = Report(4383, None);

    private static Rig Priced(double price = 300, OnsetDefinition? law = null, string? material = "V95pchT2") => new Rig
    {
        Policy = new() { Intervals = IntervalRule.LeastCost, HeavyRepairHours = price },
        GrowthLaws = [new() { Material = material, Kind = FindingKind.Pit, Onset = law ?? Law }],
    }.With(element => element with { Material = material, StressMpa = material is null ? null : 98, ZoneFactor = 2 });

    private static LeastCostOutlook OutlookOf(Rig rig, params Fact[] facts)
    {
        var tail = rig.Receive(facts);
        var working = tail.Decisions.Working(Cap, tail.Of(Cap));
        return LeastCostOutlook.Of(working.Element.Model, working.Judgement, working.Schedule)!;
    }

    [Fact]
    public void The_date_is_the_cheapest_and_says_why()
    {
        var plan = Priced().Plan(CleanAt12);
        var cheapest = OutlookOf(Priced(), CleanAt12).CostByDate().Where(date => date.IsAllowed).MinBy(date => date.Hours);
        var cost = plan.LeastCost!;

        Assert.Equal((DueDriver.LeastCost, DateBound.Cost), (plan.NextInspection!.Driver, cost.BoundBy));
        Assert.Equal(4383 + (int)cheapest.DaysAfter, plan.NextInspection.Day());
        Assert.InRange(cost.ChanceOfHeavyRepair, cost.Sooner!.ChanceOfHeavyRepair, cost.Later!.ChanceOfHeavyRepair);
        Assert.InRange(cost.ChanceOfFinding, 0.05, 0.2);
        Assert.True(cost.Sooner.ExtraHours > 0 && cost.Later.ExtraHours > 0);
        Assert.Contains($"; going on {cost.Sooner.Date:O} would add", plan.Explanation, StringComparison.Ordinal);
    }

    [Fact]
    public void A_dearer_repair_an_older_part_and_a_deep_crater_each_bring_it_sooner()
    {
        var usual = Priced().Plan(CleanAt12).NextInspection.Day();
        var newPart = Report(4383, Pit(1, 5) with { Action = RepairAction.Replaced });

        Assert.True(Priced(3000).Plan(CleanAt12).NextInspection.Day() < usual);
        Assert.Equal(
            Priced(3000).Plan(CleanAt12).NextInspection,
            Priced().With(part => part with { HeavyRepairHours = 6000, InspectionHours = 2 }).Plan(CleanAt12).NextInspection);
        Assert.True(Priced().Plan(newPart).NextInspection.Day() > usual);
        Assert.True(Priced().Plan(Report(4383, Blended(1.3, craterMm: 1.4))).NextInspection.Day() < usual);
    }

    [Fact]
    public void With_no_onset_law_it_plans_as_the_programme_does_and_says_so()
    {
        var unlearned = Priced() with { GrowthLaws = null };
        var plan = unlearned.Plan(CleanAt12);

        Assert.Equal((unlearned with { Policy = null }).Plan(CleanAt12).NextInspection, plan.NextInspection);
        Assert.Null(plan.LeastCost);
        Assert.Contains("noOnsetLaw", plan.FlagCodes());
        Assert.DoesNotContain("noOnsetLaw", Priced().Plan(CleanAt12).FlagCodes());
    }

    [Fact]
    public void Corrosion_that_may_be_left_keeps_its_own_date_but_a_readings_error_is_not_that()
    {
        var quantile = Priced() with { Policy = new() { Intervals = IntervalRule.Quantile } };
        foreach (var left in new[] { Report(4383, Pit(0.5, 3)), Report(4383, Blended(1, craterMm: 0.5)) })
        {
            Assert.Equal(quantile.Plan(left).NextInspection, Priced().Plan(left).NextInspection);
        }

        Assert.NotNull(Priced().Plan(Report(4383, Blended(1, craterMm: 0.95))).LeastCost);
    }

    [Fact]
    public void Each_limit_binds_when_repairs_are_free()
    {
        static (DateBound Bound, DueDriver Driver, int Days) First(Rig rig)
        {
            var plan = rig.Plan(CleanAt12);
            return (plan.LeastCost!.BoundBy, plan.NextInspection!.Driver, plan.NextInspection.Day() - 4383);
        }

        var free = Priced(price: 0);
        TaskDefinition task = new() { Id = "GVI", Elements = [Cap], RepeatCycles = 3000 };

        Assert.Equal((DateBound.Task, DueDriver.Task, 750), First(free with { Tasks = [task] }));
        Assert.Equal(
            (DateBound.Ceiling, DueDriver.Ceiling, 365), First(free.With(element => element with { Access = Access.External })));
        Assert.Equal((DateBound.Evidence, DueDriver.LeastCost, 1095), First(Priced(0, Law with { LongestExposure = 3 })));
        Assert.Equal(DateBound.Safety, First(free.With(element => element with { ThicknessMm = 1 })).Bound);
    }

    [Fact]
    public void An_inspection_that_does_not_pay_is_dropped_but_a_tail_that_stays_in_service_is_due()
    {
        var plan = (Priced() with { ServiceLifeYears = 13 }).Plan(CleanAt12);

        Assert.Equal((ElementStatus.RunOut, DateBound.Retirement), (plan.Status, plan.LeastCost!.BoundBy));
        Assert.InRange(plan.IfStillInService.Day(), 4383 + 365, 4383 + 2922);
    }

    [Fact]
    public void No_price_passes_a_task_the_ceiling_the_evidence_or_the_safety_bound()
    {
        var (random, priced, atSafety) = (new Random(14), 0, 0);
        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        var curve = GrowthLaw.Starter.At(0.01);
        for (var round = 0; round < 400; round++)
        {
            var (thicknessMm, zone, day) = (Between(1, 8), Between(0.3, 8), random.Next(400, 8900));
            var law = Law with { RatePerExposure = Between(1e-6, 1), LongestExposure = Between(2, 100) };
            double? repeatYears = random.Next(2) == 0 ? Between(0.1, 20) : null;
            double? craterMm = random.Next(2) == 0 ? thicknessMm * Between(0.03, 0.4) : null;
            var rig = Priced(round % 3 == 0 ? 0 : Between(0.01, 1e6), law, round % 5 == 0 ? null : "V95pchT2").With(element =>
                element with { ThicknessMm = thicknessMm, ZoneFactor = zone, StressMpa = element.StressMpa * Between(1, 1.7) });
            TaskDefinition task = new() { Id = "T", Elements = [Cap], RepeatYears = repeatYears };
            rig = rig with { Tasks = repeatYears is null ? null : [task] };
            var tail = rig.Receive(Report(day, craterMm is { } mm ? Blended(0.9 * mm, mm) : None));
            var (element, _, judgement, schedule) = tail.Decisions.Working(Cap, tail.Of(Cap));
            if (schedule is not { CostOfDue: { } cost, Due.At.Day: var dueDay })
            {
                continue;
            }

            var years = (dueDay - On(day).DayNumber - 1e-4) / 365.25;
            Assert.InRange(years, 0, Math.Min(repeatYears ?? 8, 2 * law.LongestExposure / zone));
            Assert.InRange(curve.Deepen(0.1, zone * years, everBlended: false), 0, 0.9 * thicknessMm);
            Assert.InRange(curve.Deepen(craterMm ?? 0, zone * years, everBlended: true), 0, 0.9 * thicknessMm);
            Assert.InRange(schedule.Forecast.NewDamageMeasureAt(judgement.State, dueDay - 1e-4), 0, 5.4);
            if (element.Model.Risk is not null)
            {
                var crack = SafetyBound.CrackProbability(element.Model, judgement.State, schedule.Forecast, dueDay);
                Assert.InRange(crack, 0, 0.010001);
            }

            (priced, atSafety) = (priced + 1, atSafety + (cost.Choice.BoundBy == DateBound.Safety ? 1 : 0));
        }

        Assert.True(priced > 250 && atSafety > 30, $"{priced} were priced, and {atSafety} met the safety bound");
    }

    [Fact]
    public void Tails_of_one_age_and_climate_share_an_answer_and_others_do_not()
    {
        var (rig, catalogue) = (Priced(), Priced().Catalogue);
        DateChoice ChoiceOf(AircraftDefinition aircraft) =>
            new TailDecisions(catalogue, [new(aircraft, On(0))], 0).Working(Cap, []).Schedule.Cost!.Choice;
        var first = ChoiceOf(rig.Aircraft);

        Assert.Same(first, ChoiceOf(rig.Aircraft with { InServiceDate = On(777) }));
        Assert.NotEqual(first, ChoiceOf(rig.Aircraft with { Base = "coast" }));
        Assert.NotEqual(first, ChoiceOf(rig.Aircraft with { CyclesPerYear = 2000 }));
        Assert.NotEqual(first, ChoiceOf(rig.Aircraft with { Moves = [new() { Date = On(3000), Base = "coast" }] }));
    }

    [Fact]
    public void The_best_task_beats_its_neighbours_and_cannot_beat_the_free_path()
    {
        var rig = Priced() with { Policy = Priced().Policy! with { InternalCeilingYears = 100 } };
        LeastCostOutlook[] elements = [OutlookOf(rig)];
        var (threshold, repeat, hours) = LeastCostTask.Best(elements)!.Value;

        Assert.True(threshold > repeat);
        Assert.Equal(hours, LeastCostTask.HoursOf(elements, threshold, repeat), 1e-9);
        Assert.InRange(hours / elements[0].Choice().Best.Hours, 1, 1.15);
        Assert.All([0.7, 1.4], times => Assert.True(LeastCostTask.HoursOf(elements, threshold, times * repeat) > hours));
    }
}
