using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

public class TaskTableTests
{
    private static readonly TypeDefinition Jet = new()
    {
        Id = "jet",
        AssignedLifeCycles = 75_000,
        ServiceLifeYears = 40,
        FailureProbability = 0.001,
        Elements =
            [.. "keel|lap-joint|frame 12, left".Split('|').Select(id => new ElementDefinition { Id = id, ThicknessMm = 2 })],
    };

    [Theory]
    [InlineData("id,elements,thresholdYears,thresholdCycles,repeatYears,repeatHours\nT1,keel,8,24000,1.5,6000")]
    [InlineData("Task,Element,Threshold (YR),Threshold (FC),Repeat (MO),Interval FH\nT1,keel,8,\"24,000\",18,\"6,000\"")]
    [InlineData("Task No.;Elements;Threshold, months;FC threshold;Interval, years;Interval, hrs\nT1;keel;96;24.000;1,5;6 000")]
    [InlineData("Task,Elements,Threshold (YR),Threshold FC (x1000),Repeat\nT1,keel,8,24,6k FH / 18 MO")]
    [InlineData("Task,Elements,Threshold,Repeat\nT1,keel,\"8 YR / 24,000 FC\",6000FH or 18 MO (whichever comes first)")]
    [InlineData("Task,Elements,Threshold,Repeat (YR),Repeat (MO),Repeat (FH)\nT1,keel,8 YR 24000 FC,2,18,6000")]
    [InlineData("""[{"id":"T1","elements":["keel"],"threshold":"8 y; 24000 fc","repeatYears":1.5,"repeatHours":6000}]""")]
    public void Limits_read_the_same_however_a_planner_writes_them(string table)
    {
        TaskDefinition expected = new()
        {
            Id = "T1",
            Elements = ["keel"],
            ThresholdYears = 8,
            ThresholdCycles = 24_000,
            RepeatYears = 1.5,
            RepeatHours = 6000,
        };

        Assert.Equal(Json(new[] { expected }), Json(Revised(Jet, table).Tasks));
    }

    [Theory]
    [InlineData("Repeat (weeks)", "8")]
    [InlineData("Repeat (YR/MO)", "8")]
    [InlineData("Repeat FC (remaining)", "8")]
    [InlineData("Sampling interval FC", "8000")]
    [InlineData("Interval unit", "MO")]
    [InlineData("Interval (YR)", "1")]
    [InlineData("Excluded elements", "keel")]
    [InlineData("Threshold", "8")]
    [InlineData("Threshold", "8 YR or 24000 FC whichever comes later")]
    [InlineData("Threshold (FC)", "2.5")]
    public void A_word_that_may_change_a_limit_is_never_passed_over(string header, string cell) => Assert.Equal(
        header, Assert.Single(Refusal(() => Revised(Jet, $"Task,Elements,Repeat (YR),{header}\nT1,keel,2,{cell}\n"))).Field);

    [Fact]
    public void Elements_come_as_a_list_or_a_row_each()
    {
        var tasks = Revised(Jet, """
            Task,Element,Repeat (YR)
            T1,KEEL; Lap joint,2
            T2,keel,4
            T2,"frame 12, left",
            t2,lap-joint,4

            """).Tasks!;

        Assert.Equal([["keel", "lap-joint"], ["keel", "frame 12, left", "lap-joint"]], tasks.Select(task => task.Elements));
        Assert.Equal([2, 4], tasks.Select(task => task.RepeatYears));
    }

    [Fact]
    public void Rows_that_disagree_and_unknown_elements_are_located() => Assert.Equal(
        [(3, "Task"), (4, "Element")],
        Refusal(() => Revised(Jet, "Task,Element,Repeat (YR)\nT1,keel,2\nT1,lap-joint,4\nT2,kele,4\n"))
            .Select(problem => (problem.Row!.Value, problem.Field)));

    [Fact]
    public void No_table_drops_what_another_gave()
    {
        var type = Revised(Jet, "Task,Elements,Repeat (YR),Repeat (FC)\nT1,keel lap-joint,2,4000\nT2,keel,8,\n");
        type = Revised(type, "Element,Thickness (in),SRM limit (in)\nkeel,0.25,0.05\n");
        type = Revised(type, "Type,LOV (FC)\njet,100000\n");
        type = Revised(type, "Task,Elements,Repeat (MO)\nT1,keel,18\n");

        Assert.Equal([("T1", 2, 1.5, 4000), ("T2", 1, 8, null)], type.Tasks!.Select(
            task => (task.Id, task.Elements.Count, task.RepeatYears!.Value, task.RepeatCycles)));
        Assert.Equal([6.35, 2, 2], type.Elements.Select(element => element.ThicknessMm));
        Assert.Equal(0.2, type.Elements[0].ManualLimitRatio!.Value, 12);
        Assert.Equal((100_000, 40), (type.AssignedLifeCycles, type.ServiceLifeYears));
    }

    [Fact]
    public void A_type_needs_only_its_life_in_cycles()
    {
        var type = Revised(Jet, "Type,Limit of validity\nother,100000\n");

        Assert.Equal((100, 0.001), (type.ServiceLifeYears, type.FailureProbability));
    }

    [Theory]
    [InlineData("Service life (FH)")]
    [InlineData("Calendar life")]
    [InlineData("Prob. of failure")]
    public void A_default_never_stands_in_for_a_column_that_was_not_understood(string header) =>
        Assert.Equal(header, Assert.Single(Refusal(() => Revised(Jet, $"Type,LOV,{header}\njet,75000,240\n"))).Field);

    [Theory]
    [InlineData("tail,task,date,flightCycles,flightHours\nN1,T1,2024-03-05,20000,41000.5")]
    [InlineData("Reg,Task No,Last done (MM/DD/YYYY),Last done (FC),Last done FH,Next due\nN1,T1,03/05/2024,20000,41000:30,soon")]
    [InlineData("""{"tail":"N1","task":"T1","date":"2024-03-05","flightCycles":20000,"flightHours":41000.5}""")]
    [InlineData("""
        {"factType":"taskRecord","tail":"N1","task":"T1","date":"2024-03-05","flightCycles":20000,"flightHours":41000.5}
        """)]
    public void A_last_done_table_gives_task_records(string table) => Assert.Equal(
        [new TaskRecord { Tail = "N1", Task = "T1", Date = new(2024, 3, 5), FlightCycles = 20_000, FlightHours = 41_000.5 }],
        Facts<TaskRecord>(Text(table)).Facts);

    [Theory]
    [InlineData("Date (next due),Cycles")]
    [InlineData("Due date,Cycles")]
    [InlineData("Date,Cycles (remaining)")]
    [InlineData("Date,Status")]
    [InlineData("Date,Extension granted to")]
    public void A_list_of_other_work_credits_no_task(string headers) =>
        Assert.NotEmpty(Refusal(() => Facts<Fact>(Text($"Tail,Task,{headers}\nN1,T1,2024-03-05,1\n"))));

    [Theory]
    [InlineData("tail,task,date,reference,untilDate,untilCycles")]
    [InlineData("Tail,Task,Granted on,Approval,Extended to,Extended to (FC)")]
    public void An_extensions_table_gives_extensions(string header)
    {
        var read = Assert.Single(Facts<TaskExtension>(Text($"{header}\nN1,T1,2024-03-05,EA-7,2024-05-01,21000\n")).Facts);

        Assert.Equal(
            ("T1", new DateOnly(2024, 3, 5), "EA-7", new DateOnly(2024, 5, 1), 21_000),
            (read.Task, read.Date, read.Reference, read.UntilDate!.Value, read.UntilCycles!.Value));
    }

    [Theory]
    [InlineData(true, "T1")]
    [InlineData(false, null)]
    public void A_finding_names_its_task_where_the_type_has_tasks(bool hasTasks, string? task)
    {
        var table = Text("reportId,tail,element,date,flightCycles,kind,Task\nR1,N1,keel,2024-03-05,20000,none,T1\n");

        var (reports, notes) = Facts<InspectionReport>(table, fleet: FleetLookup.None with { HasTasks = _ => hasTasks });

        Assert.Equal((task, hasTasks), (reports[0].Findings[0].Task, notes.Length == 0));
    }

    private static TypeDefinition Revised(TypeDefinition type, string table)
    {
        var set = new FileSet([Text(table)], ReadOptions.Default);
        set.Log.ThrowIfAnyProblem();
        var fleet = set.AssembleFleet(new([type], [], []));
        set.Log.ThrowIfAnyProblem();
        return Assert.Single(fleet.File.Types);
    }
}
