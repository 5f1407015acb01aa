using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

/// <summary>A check on day 5200 takes three panels, which were clean on day 4900 and are due on day 5265.</summary>
public class CheckWorkTests
{
    private const int Begins = 5200;

    private static readonly HangarCheck Check =
        new() { Tail = Tail, Date = On(Begins), Access = [Access.External], LabourHours = 3 };

    private static readonly string[] Panels = ["c", "a", "b"];

    private static readonly TypeDefinition Type = new Rig().File.Types[0] with
    {
        Elements =
        [
            .. Panels.Select(id => new ElementDefinition { Id = id, ThicknessMm = 20, Access = Access.External }),
            new Rig().Element with { InspectionHours = 2 },
        ],
    };

    private static readonly TypeDefinition WithTasks = Type with
    {
        Tasks =
        [
            new() { Id = "often", Elements = ["a"], RepeatYears = 1 },
            new() { Id = "seldom", Elements = ["a"], RepeatYears = 20 },
        ],
    };

    [Fact]
    public void The_list_stays_as_it_was_while_results_come_in_and_days_pass()
    {
        Fact[] results = [Report(Begins, Clean("a")), Report(Begins + 2, Pit(0.2, 2) with { Element = "c" }, None)];

        var (planned, open) = (Work(Check, 5000), Work(Check, Begins + 70, results));

        Assert.Equal((CheckStage.Planned, CheckStage.Open), (planned.Stage, open.Stage));
        Assert.Equal(Panels.Select(id => (id, (DateOnly?)On(5265))), planned.Items.Select(Listed));
        Assert.Equal(planned.Items.Select(Listed), open.Items.Select(Listed));
        Assert.Equal(
            [CheckResult.Findings, CheckResult.NothingNew, CheckResult.NoResult], open.Items.Select(item => item.Result));
        Assert.Equal((0.2, On(Begins + 2)), open.Items[0].Sites.Select(site => (site.Sizes.DepthMm, site.MeasuredOn)).Single());
        Assert.Equal(Cap, Assert.Single(open.AlsoReported).Element.Id);
    }

    [Fact]
    public void Only_a_sound_look_at_the_whole_element_within_the_checks_days_is_done()
    {
        CheckResult Of(InspectionReport report, HangarCheck? check = null) =>
            Work(check ?? Check, Begins + 200, report).Items.Single(item => item.Element.Id == "a").Result;

        Assert.Equal(CheckResult.NotAccessed, Of(Report(Begins, Clean("a") with { Coverage = Coverage.NotAccessed })));
        Assert.Equal(CheckResult.PartlyDone, Of(Report(Begins, Clean("a") with { Coverage = Coverage.Part })));
        Assert.Equal(CheckResult.PartlyDone, Of(Report(Begins, Clean("a") with { Note = "No access" })));
        Assert.Equal(CheckResult.Held, Of(Report(Begins, Clean("a")) with { FlightCycles = 5_000_000 }));
        Assert.Equal(CheckResult.NothingNew, Of(Report(Begins + CheckSpan.LongestDays, Clean("a"))));
        Assert.Equal(CheckResult.NoResult, Of(Report(Begins + CheckSpan.LongestDays + 1, Clean("a"))));
        Assert.Equal(CheckResult.NoResult, Of(Report(Begins + 3, Clean("a")), Check with { ClosedOn = On(Begins + 2) }));
    }

    [Fact]
    public void An_element_is_not_done_until_each_of_its_tasks_is()
    {
        var check = Check with { AddedWork = [new() { Element = "A", Task = "SELDOM" }] };
        CheckItem With(params Finding[] findings) => Work(WithTasks, check, Begins, Report(Begins, findings)).Items[1];

        var unnamed = With(Clean("a"));

        Assert.Equal(["often", "seldom"], unnamed.Tasks.Select(task => task.Id));
        Assert.Equal((CheckResult.PartlyDone, "seldom"), (unnamed.Result, unnamed.TasksLeft.Single().Id));
        Assert.True(With(Clean("a"), Clean("a") with { Task = "seldom" }).IsDone);

        // Added with no task, it shows the task that its result would credit.
        var early = Check with { Date = On(Begins - 100), AddedWork = [new() { Element = "a" }] };
        var added = Work(WithTasks, early, Begins - 110, Check).Items.Single(item => item.Element.Id == "a");
        Assert.Equal((null, "often"), (added.DueDate, added.Tasks.Single().Id));
    }

    [Fact]
    public void Added_work_takes_hours_and_changes_no_other_placing()
    {
        var added = CheckChanges.Add(Work(Check, 5000), new() { Element = Cap }).Check;
        TailPackages Pack(HangarCheck check) =>
            WorkPackages.For(CatalogueOf(Type), Facts(Type, 5000, [check]), On(5000), noticeDays: 30);

        Assert.Equal((3, 5), (Pack(Check).Packages[0].UsedHours, Pack(added).Packages[0].UsedHours));
        Assert.Equal(Json(Pack(Check).Packages[0].Inspections), Json(Pack(added).Packages[0].Inspections));
        Assert.Equal(Json(Pack(Check).OwnVisits), Json(Pack(added).OwnVisits));
        Assert.Equal([.. Panels, Cap], Work(added, 5000).Items.Select(item => item.Element.Id));
        Assert.Null(Work(CheckChanges.Remove(Work(added, 5000), Cap).Check, 5000).Check.AddedWork);
    }

    [Fact]
    public void Work_that_a_move_makes_late_is_named_and_stays_on_the_list()
    {
        var work = Work(Check, 5000);
        var moved = CheckChanges.Move(work, On(5266)).Check;

        Assert.Equal((0, 3), (work.DueBefore(On(5265)).Count, work.DueBefore(On(5266)).Count));
        Assert.All([5000, 5266, 5270], today => Assert.Equal(3, Work(moved, today).DueBefore(moved.Date).Count));
    }

    [Fact]
    public void Closing_fixes_the_list_and_leaves_what_was_not_done_due()
    {
        var done = Report(Begins, Clean("a"));
        var closed = CheckChanges.Close(Work(Check, Begins, done)).Check;
        var next = Check with { Date = On(5260) };

        var after = Work(closed, Begins, done, next);

        Assert.Equal(Panels, after.Items.Select(item => item.Element.Id));
        Assert.Equal([On(5265), On(5565), On(5265)], after.Items.Select(item => item.Standing.Limit!.Date));
        Assert.Equal([On(5265), On(5565), On(5265)], Work(next, Begins, done, closed).Items.Select(item => item.DueDate));
        Assert.Throws<BadInputException>(() => CheckChanges.Move(after, On(5201)));
        Assert.Throws<BadInputException>(() => CheckChanges.Close(Work(Check, Begins - 1)));
        Assert.Equal(CheckStage.Open, Work(CheckChanges.Reopen(after).Check, Begins).Stage);
    }

    [Fact]
    public void Added_work_that_the_type_no_longer_has_does_not_block_a_change()
    {
        var work = Work(Check, Begins) with { Check = Check with { AddedWork = [new() { Element = "gone" }] } };

        Assert.Empty(CheckChanges.Close(work).Check.AddedWork!);
    }

    [Theory]
    [InlineData(DamagePosition.Surface, 5)]
    [InlineData(DamagePosition.Edge, 5)]
    [InlineData(DamagePosition.Surface, 20)]
    public void A_cards_limit_is_the_last_step_that_the_verdict_admits(DamagePosition position, double widthMm)
    {
        var tail = new TailFacts(CatalogueOf(Type), Facts(Type, 5000, [Check]));
        Verdict Of(double depthMm) => new TailFacts(
            CatalogueOf(Type), Facts(Type, Begins, [Report(Begins, Pit(depthMm, widthMm) with { Position = position })]))
            .Plan(Cap)!.Verdict;

        var deepestMm = new NewPitLimits(tail, Work(Check, 5000), Cap).DeepestMm(widthMm, position, stepMm: 0.01)!.Value;

        Assert.Equal(Verdict.Admissible, Of(deepestMm));
        Assert.NotEqual(Verdict.Admissible, Of(deepestMm + 0.01));
    }

    private static (string, DateOnly?) Listed(CheckItem item) => (item.Element.Id, item.DueDate);

    private static Finding Clean(string element) => None with { Element = element };

    private static Catalogue CatalogueOf(TypeDefinition type) => Catalogue.Empty.With(new Rig().File with { Types = [type] });

    private static CheckWork Work(HangarCheck check, int today, params Fact[] facts) => Work(Type, check, today, facts);

    private static CheckWork Work(TypeDefinition type, HangarCheck check, int today, params Fact[] facts)
    {
        var known = Facts(type, today, [check, .. facts]);
        return CheckProgress.Of(CatalogueOf(type), known, (HangarCheck)known[0].Fact, On(today));
    }

    private static List<KnownFact> Facts(TypeDefinition type, int today, Fact[] facts)
    {
        var (aircraft, problems) = (new Rig().Aircraft, new List<InputProblem>());
        Fact[] sent = [.. facts, Report(4900, [None, .. Panels.Select(Clean)]), aircraft];
        var admitted = Array.ConvertAll(sent, fact => FactKind.Admit(fact, aircraft, CatalogueOf(type), problems));
        Assert.Empty(problems);
        return TailFacts.Received(admitted, On(today));
    }
}
