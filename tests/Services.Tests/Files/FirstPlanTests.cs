using System.Globalization;
using FleetCorrosion.Cli.Files;
using FleetCorrosion.Support;

namespace FleetCorrosion.Services.Tests.Files;

/// <summary>A new operator's way from <c>init</c> to a plan that it can fly.</summary>
public sealed class FirstPlanTests : IDisposable
{
    // The example's programme, in years. Its limits in cycles and hours come later at its rate of flying.
    private static readonly Dictionary<string, (int Threshold, int Repeat)> Programme = new()
    {
        ["C32-01"] = (2, 2),
        ["C53-01"] = (4, 2),
        ["C53-02"] = (6, 4),
        ["C53-03"] = (6, 5),
        ["C53-04"] = (8, 8),
        ["C55-01"] = (8, 8),
        ["C57-01"] = (8, 6),
    };

    private readonly TemporaryFolder folder = new();

    [Theory]
    [InlineData("2026-01-01", false)]
    [InlineData("2028-02-29", true)]
    [InlineData("2055-12-31", false)]
    public async Task On_any_day_the_example_is_due_by_its_tasks_and_nothing_is_urgent(string day, bool semicolons)
    {
        var today = DateOnly.Parse(day, CultureInfo.InvariantCulture);
        Dictionary<string, int> ageDays = new() { ["ZZ-NEW"] = 400, ["ZZ-OWN"] = 2400, ["ZZ-USED"] = 6000 };
        InitCommand.Write(folder.Root, semicolons, today);

        var (plan, due) = await PlanAsync(day);

        Assert.Equal(Enumerable.Repeat(Urgency.Later, 36), due.Items.Select(item => item.Urgency));
        Assert.All(plan.Elements, entry => AssertDueByItsTask(entry, today.AddDays(-ageDays[entry.Tail])));
        Assert.All(plan.Elements, entry => Assert.Null(entry.Tasks![0].Overruns));
        Assert.All(
            plan.Elements.Where(entry => entry.Tail == "ZZ-USED"), entry => Assert.NotNull(entry.Tasks![0].LastDone));
    }

    [Fact]
    public async Task An_old_aircraft_at_Miami_with_a_blended_skin_and_a_clean_lap_joint_can_be_flown()
    {
        InitCommand.Write(folder.Root, semicolons: false, new(2026, 6, 1));
        Array.ForEach(
            ["extensions.csv", "last-done.csv", "legs.csv", "moves.csv", "readings.csv"], name => File.Delete(folder[name]));
        folder.Write(
            "aircraft.csv", "Reg,Type,Delivery date,Base,FC per year,FH per year\nN1ZZ,narrowbody,5/14/2008,MIA,1500,3000\n");
        var clean = File.ReadLines(folder["elements.csv"]).Skip(1).Select(row => row.Split(',')[1]).Except(["belly-skin"]);
        folder.Write("inspections.csv", $"""
            Work order,Reg,Date,CSN,TSN,Element,Finding,Site,Depth (in),Width (in),Action,Blend depth (in),Blend width (in)
            1,N1ZZ,3/16/2026,26500,53000,belly-skin,pitting,A,.004,.03,blended,.006,.5
            {string.Join('\n', clean.Select(element => $"1,N1ZZ,3/16/2026,26500,53000,{element},none,,,,,,"))}

            """);

        var (plan, due) = await PlanAsync("2026-06-01");

        Assert.Equal(Enumerable.Repeat(Urgency.Later, 12), due.Items.Select(item => item.Urgency));
        Assert.All(plan.Elements, entry => AssertDueByItsTask(entry, new(2008, 5, 14)));
        Assert.Equal(
            [("belly-skin", Verdict.Admissible, new(2028, 3, 15)), ("lap-joint", Verdict.Clean, new DateOnly(2028, 3, 15))],
            plan.Elements.Take(2).Select(entry => (entry.Element, entry.Verdict, entry.NextInspection!.DueDate)));
    }

    public void Dispose() => folder.Dispose();

    private static void AssertDueByItsTask(ElementPlan entry, DateOnly inService)
    {
        var task = Assert.Single(entry.Tasks!);
        var (threshold, repeat) = Programme[task.Task];
        var expected = task.LastDone?.AddYears(repeat) ?? inService.AddYears(threshold);

        Assert.Equal((ElementStatus.Inspect, DueDriver.Task), (entry.Status, entry.NextInspection!.Driver));
        Assert.InRange(entry.NextInspection.DueDate, expected.AddDays(-1), expected);
    }

    private async Task<(Plan Plan, DueList Due)> PlanAsync(string today)
    {
        var run = await CommandRun.OfAsync("plan", folder.Root, "--json", "--today", today);
        var due = await CommandRun.OfAsync("plan", folder.Root, "--json", "--due", "--today", today);
        Assert.Equal("", run.Error);
        return (run.Json<Plan>(), due.Json<DueList>());
    }
}
