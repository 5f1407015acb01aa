using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

/// <summary>The rig flies 4 cycles a day, and four years are 1,461 days.</summary>
public class TaskTests
{
    private static readonly TaskDefinition Detailed =
        new() { Id = "DET", Elements = [Cap], Reference = "53-100-02", ThresholdYears = 12, RepeatYears = 8 };

    private static readonly TaskDefinition Visual = new() { Id = "GVI", Elements = [Cap], ThresholdYears = 8, RepeatYears = 4 };

    // A thin skin at a coastal base, which the starter law alone would inspect every few days.
    private static readonly Rig Skin = new Rig { Tasks = [Visual] }
        .With(element => element with { Material = null, StressMpa = null, ThicknessMm = 1.2, ZoneFactor = 4 });

    [Fact]
    public void A_clean_element_is_due_by_its_task_and_the_forecast_is_advice()
    {
        var (never, inspected) = (Skin.Plan(), Skin.Plan(Report(3000, None)));
        var byForecast = (Skin with { Tasks = null }).Plan(Report(3000, None)).NextInspection!;

        Assert.Equal((2922, "GVI"), (never.NextInspection.Day(), never.NextInspection!.Task));
        Assert.Equal(DueDriver.Task, never.NextInspection.Driver);
        Assert.Equal((ElementStatus.Inspect, 4461), (inspected.Status, inspected.NextInspection.Day()));
        Assert.Equal(byForecast, inspected.Advice);
        Assert.InRange(byForecast.Day(), 3001, 3030);
    }

    [Fact]
    public void A_task_takes_the_ceilings_place_and_protects_what_no_forecast_could()
    {
        var lapJoint = Skin.With(element => element with { ThicknessMm = 0.9, Access = Access.External });

        Assert.Equal(ElementStatus.Review, (lapJoint with { Tasks = null }).Plan(Report(3000, None)).Status);
        Assert.Equal(4461, lapJoint.Plan(Report(3000, None)).NextInspection.Day());
    }

    [Fact]
    public void A_light_blend_out_follows_the_task_and_corrosion_that_is_left_keeps_its_own_date()
    {
        var left = Report(3000, Pit(0.05, 1));

        Assert.Equal(4461, Skin.Plan(Report(3000, Blended(0.08, craterMm: 0.11))).NextInspection.Day());
        Assert.Equal((Skin with { Tasks = null }).Plan(left).NextInspection, Skin.Plan(left).NextInspection);
        Assert.True(Skin.Plan(Report(3000, Blended(0.1, craterMm: 0.05))).NextInspection.Day() < 3100);
    }

    [Fact]
    public void A_crater_in_a_material_with_fatigue_data_keeps_the_safety_bound()
    {
        var wet = new Rig { Tasks = [Detailed] }.With(element => element with { ZoneFactor = 4 });
        var (light, heavy) = (Report(5000, Blended(0.2, craterMm: 0.3)), Report(5000, Blended(0.4, craterMm: 0.5)));

        var plan = wet.Plan(light);

        Assert.Equal((DueDriver.SiteGrowth, plan.SafeUntil.Day()), (plan.NextInspection!.Driver, plan.NextInspection.Day()));
        Assert.InRange(plan.SafeUntil.Day(), plan.Advice.Day() + 1, 5000 + 2921);
        Assert.Equal((wet with { Tasks = null }).Plan(heavy).NextInspection, wet.Plan(heavy).NextInspection);
    }

    [Fact]
    public void Under_the_quantile_rule_a_task_only_brings_a_date_forward()
    {
        var quantile = new Policy { Intervals = IntervalRule.Quantile };
        var dry = new Rig { Tasks = [Visual], Policy = quantile }.With(element => element with { ZoneFactor = 0.1 });

        Assert.Equal(DueDriver.NewDamage, (Skin with { Policy = quantile }).Plan(Report(3000, None)).NextInspection!.Driver);
        Assert.Equal(4461, dry.Plan(Report(3000, None)).NextInspection.Day());
    }

    [Fact]
    public void A_finding_that_names_no_task_credits_only_the_most_frequent()
    {
        var both = Skin with { Tasks = [Detailed, Visual] };
        (string?, int) After(params Finding[] findings) =>
            both.Plan(Report(4000, findings)).NextInspection is { } next ? (next.Task, next.Day()) : default;

        Assert.Equal(("DET", 4383), After(None));
        Assert.Equal(("GVI", 2922), After(None with { Task = "det" }));
        Assert.Equal(("GVI", 5461), After(None with { Task = "DET" }, None with { Task = "GVI" }));
        Assert.Equal(
            ("DET", 4383), After(None with { Task = "DET", Coverage = Coverage.NotAccessed }, None with { Task = "GVI" }));
    }

    [Fact]
    public void The_first_of_years_cycles_and_hours_binds()
    {
        NextInspection With(TaskDefinition task, params Fact[] more) =>
            (Skin with { Tasks = [task] }).Plan([Report(3000, None) with { FlightHours = 24_000 }, .. more]).NextInspection!;

        var (byCycles, byHours) = (With(Visual with { RepeatCycles = 2000 }), With(Visual with { RepeatHours = 2000 }));
        var longHaul = With(Visual with { RepeatHours = 2000 }, Reading(3100, 12_400) with { FlightHours = 25_800 });

        Assert.Equal((3500, 14_000), (byCycles.Day(), byCycles.DueCycles));
        Assert.Equal((3250, 13_000), (byHours.Day(), byHours.DueCycles));
        Assert.Equal((3125, 12_500), (longHaul.Day(), longHaul.DueCycles));
    }

    [Fact]
    public void A_tail_with_no_known_hours_is_taken_to_fly_all_day()
    {
        var hourly = Skin with { Tasks = [Visual with { RepeatHours = 2400 }] };
        var planned = hourly with { Aircraft = hourly.Aircraft with { HoursPerYear = 2922 } };

        Assert.Equal(3100, hourly.Plan(Report(3000, None)).NextInspection.Day());
        Assert.Contains("hoursUnknown", hourly.Plan(Report(3000, None)).FlagCodes());
        Assert.Equal(3300, planned.Plan(Report(3000, None)).NextInspection.Day());
    }

    [Fact]
    public void An_overrun_is_recorded_and_an_extension_holds_once()
    {
        TaskExtension extension =
            new() { Tail = Tail, Task = "GVI", Date = On(4300), Reference = "EO-9", UntilDate = On(4550) };
        Fact[] first = [Report(2900, None)];

        var (extended, late) = (Skin.Plan([.. first, extension]), Skin.Plan([.. first, extension, Report(4560, None)]));

        Assert.Equal((4550, "EO-9"), (extended.NextInspection.Day(), extended.Tasks![0].ExtendedBy));
        Assert.Equal(new TaskOverrun { DoneOn = On(4560), Days = 10 }, Assert.Single(late.Tasks![0].Overruns!));
        Assert.Equal((6021, null), (late.NextInspection.Day(), late.Tasks[0].ExtendedBy));
        Assert.Equal(199, Skin.Plan([.. first, Report(4560, None)]).Tasks![0].Overruns![0].Days);
    }

    [Fact]
    public void A_second_hand_aircraft_enters_with_its_last_done_dates_and_no_invented_history()
    {
        var done = new TaskRecord { Tail = Tail, Task = "GVI", Date = On(8000) };

        var plan = Skin.Plan(done, Reading(8500, 34_000));
        var future = Skin.Plan(done with { Date = On(Today + 400) });

        Assert.Equal((9461, null, null), (plan.NextInspection.Day(), plan.LastInspectionDate, plan.Tasks![0].Overruns));
        Assert.Equal(0, (new Rig { Tasks = [Visual] }).Plan(done, Report(8600, Pit(0.2, 1))).Sites[0].OnsetCycles);
        Assert.Equal(2922, future.NextInspection.Day());
        Assert.Contains("taskFactFromFuture", future.FlagCodes());
    }

    [Fact]
    public void What_is_phased_in_has_one_interval_from_the_stated_day()
    {
        var newElement = new Rig().With(element => element with { PhaseInFrom = On(8000), Access = Access.External });
        var joined = Skin with { Aircraft = Skin.Aircraft with { PhaseInFrom = On(8000) } };

        Assert.Equal(9461, (Skin with { Tasks = [Visual with { PhaseInFrom = On(8000) }] }).Plan().NextInspection.Day());
        Assert.Equal(2922, (Skin with { Tasks = [Visual with { PhaseInFrom = On(100) }] }).Plan().NextInspection.Day());
        Assert.Equal(9461, joined.Plan().NextInspection.Day());
        Assert.Equal(8365, newElement.Plan().NextInspection.Day());
        Assert.Equal(7365, newElement.Plan(Report(7000, None)).NextInspection.Day());
    }

    [Fact]
    public void A_used_part_brings_its_age_and_its_cycles()
    {
        var used = Decided(1000, DispositionKind.Replaced) with { PartAgeYears = 4, PartCycles = 30_000 };

        var plan = new Rig().Plan(used);

        Assert.Equal(On(2461), Skin.Plan(used).Tasks![0].DueDate);
        Assert.Equal(24_000, Assert.Single(plan.LifeLimits!).Cycles, 1.0);
        Assert.Equal(-26_000, new Rig().Plan(used, Report(1010, Pit(1, 5))).Sites[0].OnsetCycles);
        Assert.Null(new Rig().Plan(used with { PartCycles = 3000 }).LifeLimits);
    }

    [Theory]
    [InlineData(Coverage.Part)]
    [InlineData(Coverage.NotAccessed)]
    public void A_row_with_no_task_does_not_credit_one_that_another_row_says_was_not_done(Coverage coverage)
    {
        var report = Report(2800, None with { Task = "GVI", Coverage = coverage }, Blended(0.08, craterMm: 0.11));

        Assert.Equal(On(2922), Skin.Plan(report).Tasks![0].DueDate);
    }

    [Fact]
    public void A_note_that_the_inspection_is_incomplete_credits_nothing() =>
        Assert.Null(Skin.Plan(Report(2800, None with { Note = "Partial inspection only" })).Tasks![0].LastDone);

    [Fact]
    public void A_finding_that_names_no_task_credits_none_that_is_done_once_or_that_is_in_doubt()
    {
        var (once, byHours) = (Visual with { RepeatYears = null }, Detailed with { RepeatYears = null, RepeatHours = 12_000 });
        var hoursUnknown = Skin with { Tasks = [Visual, byHours] };
        IEnumerable<string> Credited(Rig rig) =>
            rig.Plan(Report(400, None)).Tasks!.Where(task => task.LastDone is not null).Select(task => task.Task);

        Assert.Empty(Credited(Skin with { Tasks = [once] }));
        Assert.Empty(Credited(hoursUnknown));
        Assert.Equal(["GVI"], Credited(hoursUnknown with { Aircraft = Skin.Aircraft with { HoursPerYear = 2000 } }));
    }

    [Fact]
    public void A_phase_in_day_does_not_put_off_a_threshold_that_is_still_to_come() =>
        Assert.Equal(2922, (Skin with { Tasks = [Visual with { PhaseInFrom = On(2900) }] }).Plan().NextInspection.Day());

    [Fact]
    public void Doing_one_task_does_not_move_the_hours_at_which_another_was_done()
    {
        var rig = Skin with { Tasks = [Visual, Detailed with { RepeatHours = 9000 }] };
        Fact[] facts =
        [
            Report(1500, None with { Task = "DET" }), Reading(1500, 6000) with { FlightHours = 9000 },
            Report(1650, None with { Task = "GVI" }), Reading(2400, 9600) with { FlightHours = 19_800 },
        ];

        Assert.Equal(18_000, rig.Plan(facts).Tasks!.Single(task => task.Task == "DET").DueHours);
    }

    [Fact]
    public void Long_legs_bring_a_task_in_hours_forward()
    {
        var planned = Skin.Aircraft with { HoursPerYear = 2922 };
        var rig = Skin with { Tasks = [Visual with { RepeatHours = 800 }], Aircraft = planned };
        var done = Report(3000, None) with { FlightHours = 24_000 };
        var legs = Enumerable.Range(3001, 10)
            .Select(day => new FlightLeg { Tail = Tail, Date = On(day), Leg = "ZZ1", FlightHours = 16 });

        // Ten days of 16 hours are 80 hours, or ten days, ahead of the planned 8 a day.
        Assert.Equal((3100, 3090), (rig.Plan(done).NextInspection.Day(), rig.Plan([done, .. legs]).NextInspection.Day()));
    }

    [Fact]
    public void A_used_part_past_a_threshold_is_due_at_once_whatever_was_done_on_the_old_one()
    {
        var used = Decided(2400, DispositionKind.Replaced) with { PartAgeYears = 20, PartCycles = 100 };
        var once = Skin with { Tasks = [Visual with { RepeatYears = null }] };

        var task = once.Plan(Report(2200, None with { Task = "GVI" }), used).Tasks![0];

        Assert.Equal((On(2400), null), (task.DueDate, task.Overruns));
        Assert.Equal(On(2400), (Skin with { Tasks = [Visual with { PhaseInFrom = On(2300) }] }).Plan(used).Tasks![0].DueDate);
        Assert.Equal(On(3862), Skin.Plan(used, Report(2401, None)).Tasks![0].DueDate);
    }

    [Fact]
    public void A_second_extension_does_not_count_and_a_late_one_leaves_the_overrun()
    {
        TaskExtension first = new() { Tail = Tail, Task = "GVI", Date = On(2900), Reference = "EO-9", UntilDate = On(3000) };

        var twice = Skin.Plan(first, first with { Date = On(2990), UntilDate = On(6000) });
        var late = Skin.Plan(first with { Date = On(2990) }, Report(2992, None));

        Assert.Equal(3000, twice.NextInspection.Day());
        Assert.Contains("taskExtendedAgain", twice.FlagCodes());
        Assert.Equal(70, Assert.Single(late.Tasks![0].Overruns!).Days);
    }

    [Fact]
    public void A_task_is_due_no_later_than_the_calendar_says_and_its_anniversary_is_in_time()
    {
        int DayOf(int year, int month) => new DateOnly(year, month, 1).DayNumber - On(0).DayNumber;
        PlannedTask After(double years, params int[] days) =>
            (Skin with { Tasks = [Visual with { ThresholdYears = 99, RepeatYears = years }] })
                .Plan([.. days.Select(day => Report(day, None))]).Tasks![0];

        Assert.Equal(new DateOnly(2015, 3, 1), After(0.5, DayOf(2014, 9)).DueDate);
        Assert.Null(After(2, DayOf(2014, 9), DayOf(2016, 9)).Overruns);
        Assert.Equal(1, After(2, DayOf(2012, 9), DayOf(2014, 9) + 1).Overruns![0].Days);
    }

    [Fact]
    public void A_forecast_that_gives_under_a_day_is_no_advice() =>
        Assert.Null(Skin.With(element => element with { ThicknessMm = 0.9 }).Plan(Report(3000, None)).Advice);

    [Fact]
    public void Bad_tasks_and_unknown_task_names_are_refused_by_their_field()
    {
        TaskDefinition[] bad = [new() { Id = "X", Elements = ["cup"] }, Visual with { RepeatYears = -1 }];
        List<InputProblem> problems = [];

        FactKind.Admit(Report(3000, None with { Task = "GV1" }), Skin.Aircraft, Skin.Catalogue, problems);

        Assert.Equal(
            ["types[0].tasks[0].elements[0]", "types[0].tasks[0].repeatYears", "types[0].tasks[1].repeatYears"],
            FleetChecks.Problems((Skin with { Tasks = bad }).File, Catalogue.Empty).Select(problem => problem.Field));
        Assert.Contains("use one of GVI", Assert.Single(problems).Message);
    }
}
