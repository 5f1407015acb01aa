using CsCheck;
using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

/// <summary>Nothing puts an inspection after its task. The limits are worked out here by plain arithmetic.</summary>
public class TaskProperties
{
    // The rig flies 4 cycles and 8 hours a day.
    private static readonly Gen<TaskDefinition[]> Tasks = Gen.Select(
            Gen.Double[1, 9], Gen.Double[1, 14], Gen.Int[800, 20_000].Nullable(), Gen.Double[2000, 30_000].Nullable(),
            (repeat, threshold, cycles, hours) => new TaskDefinition
            {
                Id = "",
                Elements = [Cap],
                ThresholdYears = threshold,
                RepeatYears = repeat,
                RepeatCycles = cycles,
                RepeatHours = hours,
            })
        .Array[1, 3].Select(tasks => tasks.Select((task, index) => task with { Id = $"T{index}" }).ToArray());

    private static readonly Gen<Rig> Rigs = Gen.Select(
        Histories.Rigs, Tasks, Gen.Enum<IntervalRule>(),
        (rig, tasks, rule) => rig with
        {
            Tasks = tasks,
            Policy = new() { Intervals = rule },
            Aircraft = rig.Aircraft with { HoursPerYear = 2922 },
        });

    private static readonly Gen<Fact[]> Past = Gen.Select(Histories.Facts, Gen.Int[0, 3], (fact, task) => (fact, task))
        .Array[0, 7].Select(facts => facts.Where(each => each.fact is not CounterReading).Select(each => each.fact switch
        {
            InspectionReport report => report with
            {
                FlightCycles = 4 * DayOf(report.Date),
                Findings = [.. report.Findings.Select(finding => finding with { Task = each.task == 0 ? "T0" : null })],
            },
            Disposition { IntervalDays: not null } approval =>
                approval with { FlightCycles = 4 * DayOf(approval.Date), IntervalDays = 9000 },
            Disposition other => other with { FlightCycles = 4 * DayOf(other.Date) },
            var other => other,
        }).ToArray());

    [Fact]
    public void No_rule_and_no_approval_puts_an_inspection_after_its_task()
    {
        var (dated, approved) = (0, 0);
        Gen.Select(Rigs, Past).ForAll(sample =>
        {
            var (rig, facts) = sample;
            var plan = rig.Plan(facts);
            if (!plan.Status.NeedsEngineer())
            {
                (dated, approved) = (dated + 1, approved + (plan.Approvals is null ? 0 : 1));
                var due = (plan.NextInspection ?? plan.IfStillInService)!;
                var last = rig.Tasks!.Min(task => LastDay(task, rig, facts));
                Assert.InRange(due.Day(), 0, last);
                Assert.InRange(due.DueCycles, 0, 4 * last);
            }
        });
        Assert.InRange(dated, 300, 1000);
        Assert.InRange(approved, 30, 1000);
    }

    [Fact]
    public void No_work_package_puts_an_inspection_after_its_task()
    {
        const int Start = 6100;
        var repeats = 0;
        Gen.Select(Rigs, Past, Gen.Int[Start, 9000].ArrayUnique[0, 8]).ForAll(
            sample =>
            {
                var (rig, facts, days) = sample;
                var checks = days.Select(
                    day => new HangarCheck { Tail = Tail, Date = On(day), Access = [Access.Internal], LabourHours = 9 });
                var known = TailFacts.Received(rig.Admit([.. facts, .. checks]), On(Start));
                var work = WorkPackages.For(rig.Catalogue, known, On(Start), noticeDays: 30, daysAhead: 3000);

                var lastDays = rig.Tasks!.ToDictionary(task => task.Id, task => LastDay(task, rig, facts));
                var planned = work.Packages.SelectMany(each => each.Inspections).Concat(work.OwnVisits);
                foreach (var done in planned.OrderBy(each => each.Date))
                {
                    // What is overdue on the first day is done at once.
                    Assert.InRange(DayOf(done.Date), Start, Math.Max(Start, lastDays.Values.Min()));
                    foreach (var task in rig.Tasks!.Where(task => done.Tasks?.Contains(task.Id) ?? task == MostFrequent(rig)))
                    {
                        lastDays[task.Id] = DayOf(done.Date) + RepeatDays(task);
                        repeats++;
                    }
                }

                Assert.True(work.OpenItems.Count > 0 || lastDays.Values.Min() >= Start + 3000);
            },
            count: 150);
        Assert.InRange(repeats, 300, int.MaxValue);
    }

    private static int DayOf(DateOnly date) => date.DayNumber - On(0).DayNumber;

    private static double RepeatDays(TaskDefinition task) =>
        new[] { task.RepeatYears * 365.25, task.RepeatCycles / 4.0, task.RepeatHours / 8 }.Min()!.Value + 1e-6;

    private static TaskDefinition MostFrequent(Rig rig) => rig.Tasks!.MinBy(RepeatDays)!;

    private static double LastDay(TaskDefinition task, Rig rig, Fact[] facts) => facts.OfType<InspectionReport>()
        .Where(report => (report.Findings[0].Task ?? MostFrequent(rig).Id) == task.Id)
        .Max(report => (double?)DayOf(report.Date) + RepeatDays(task)) ?? (task.ThresholdYears!.Value * 365.25) + 1e-6;
}
