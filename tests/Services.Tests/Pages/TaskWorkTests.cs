using System.Text.Json;
using FleetCorrosion.Services.Tests.Files;
using FleetCorrosion.Support;
using UglyToad.PdfPig;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

/// <summary>Approved tasks through the services and their pages. Today is 2025-03-10.</summary>
[Collection(nameof(Desk))]
public class TaskWorkTests(Desk desk)
{
    private static readonly TaskDefinition Visual =
        new() { Id = "GVI", Elements = [Skin], Reference = "53-100", RepeatYears = 4 };
    private static readonly TaskDefinition Detailed = new() { Id = "DET", Elements = [Skin], RepeatYears = 8 };
    private static readonly TaskDefinition ByHours = new() { Id = "HRS", Elements = [Skin], RepeatHours = 6000 };

    private readonly Scenario own = new();

    private ApiClient Admin => desk.Admin;

    [Fact]
    public async Task An_engineer_bridges_a_task_and_extends_it_once()
    {
        await Admin.RegisterAsync(FleetWith(Visual));
        await using var visit = await desk.SignInAsync(Admin, $"/element?tail={own.Tail}&element={Skin}");

        await visit.FollowAsync("Extend or credit a task");
        await visit.FillAsync(("What to record", "lastDone"), ("Date", "2021-04-01"));
        await visit.PressAsync("Save");
        await visit.SeeAsync("2025-04-01", ".verdict");
        await visit.FollowAsync("Extend or credit a task");
        await visit.FillAsync(
            ("What to record", "extension"), ("Date", "2025-03-10"), ("Approval", "EO 25-014"), ("New last day", "2025-06-01"));
        await visit.PressAsync("Save");

        await visit.SeeAsync("Extended once, by EO 25-014.", "tr:has-text('53-100')");
        var plan = await Admin.PlanAsync(own.Tail, Skin);
        Assert.Equal((Day("2025-06-01"), "GVI"), (plan.NextInspection!.DueDate, plan.NextInspection.Task));
        Assert.Null(plan.LastInspectionDate);
        Assert.Contains(
            "its approved task falls due.,GVI", (await Admin.GetAsync($"due.csv?tail={own.Tail}")).Body);
    }

    [Fact]
    public async Task A_report_credits_the_task_that_it_names_and_the_passport_shows_the_overrun()
    {
        await Admin.RegisterAsync(FleetWith(Visual, Detailed));
        await Admin.StoreAsync("task-records", new TaskRecord { Tail = own.Tail, Task = "DET", Date = Day("2017-03-01") });
        await using var visit = await desk.SignInAsync(Admin, $"/report?tail={own.Tail}&element={Skin}");

        await visit.FillAsync(("Flight cycles", "18750"), ("Task done", "DET"), ("Found", "Nothing new"));
        await visit.PressAsync("Save the report");

        await visit.SeeAsync("Done 9 days late on 2025-03-10.");
        var tasks = (await Admin.PlanAsync(own.Tail, Skin)).Tasks!;
        Assert.Equal([("GVI", null), ("DET", Day("2025-03-10"))], tasks.Select(task => (task.Task, task.LastDone)));
        using var passport = PdfDocument.Open(
            await (await visit.Page.APIRequest.GetAsync($"/api/v1/aircraft/{own.Tail}/passport.pdf")).BodyAsync());
        Assert.Contains("Done9dayslate", string.Concat(passport.GetPages().Select(page => page.Text)).Replace(" ", ""));
    }

    [Fact]
    public async Task Hours_from_another_elements_report_move_a_task_as_they_do_offline()
    {
        var fleet = FleetWith(ByHours);
        await Admin.RegisterAsync(fleet);
        var done = own.Report("2024-03-01", 17_500, Clean(Skin)) with { FlightHours = 35_000 };
        var busier = own.Report("2025-03-01", 18_750, Clean()) with { FlightHours = 40_000 };

        await Admin.ReportAsync(done);
        var before = await Admin.PlanAsync(own.Tail, Skin);
        await Admin.ReportAsync(busier);
        var after = await Admin.PlanAsync(own.Tail, Skin);

        // At two hours a cycle, 6,000 hours are 3,000 cycles. Later 1,000 hours are left, at 40,000 / 18,750 a cycle.
        Assert.Equal((20_500, 19_218), (before.NextInspection!.DueCycles, after.NextInspection!.DueCycles));
        using var folder = new TemporaryFolder();
        folder.Write("fleet.json", JsonSerializer.Serialize(fleet, ContractJson.Options));
        folder.Write("facts.json", JsonSerializer.Serialize<Fact[]>([done, busier], ContractJson.Options));
        var offline = (await CommandRun.OfAsync(["plan", folder.Root, "--today", "2025-03-10", "--json"])).Json<Plan>();
        Assert.Equal(after.NextInspection, offline.Elements.Single(plan => plan.Element == Skin).NextInspection);
    }

    [Theory]
    [InlineData(null, "2028-03-01")]
    [InlineData(9000, "2028-03-01")]
    [InlineData(4000, "2026-05-13")]
    public async Task More_flying_brings_a_task_forward_only_by_its_own_limit_in_cycles(int? repeatCycles, string due)
    {
        await Admin.RegisterAsync(FleetWith(Visual with { RepeatCycles = repeatCycles }));

        // Twice the planned flying. Of 4,000 cycles 1,500 are left, which take 438 days.
        await Admin.ReportAsync(own.Report("2024-03-01", 17_500, Clean(Skin)), own.Report("2025-03-01", 20_000, Clean()));
        await Admin.SettleAsync(own.Tail);

        var item = (await Admin.GetAsync<DueList>($"due?tail={own.Tail}")).Items.Single(entry => entry.Element == Skin);
        Assert.Equal((Day(due), 17_500 + repeatCycles), (item.DueDate, item.DueCycles));
    }

    [Fact]
    public async Task A_used_part_brings_its_age_to_a_tasks_threshold()
    {
        await Admin.RegisterAsync(FleetWith(Detailed with { ThresholdYears = 20 }));
        await using var visit = await desk.SignInAsync(Admin, $"/element?tail={own.Tail}&element={Skin}");

        await visit.FollowAsync("Fit a used part");
        await visit.FillAsync(
            ("Flight cycles", "18750"), ("Age of the part, years", "16"), ("Cycles on the part", "9000"),
            ("Reason", "From a retired aircraft."));
        await visit.PressAsync("Save the disposition");

        await visit.SeeAsync("by a used part of 16 years and 9,000 cycles");
        Assert.Equal(Day("2029-03-10"), (await Admin.PlanAsync(own.Tail, Skin)).NextInspection!.DueDate);
    }

    private FleetFile FleetWith(params TaskDefinition[] tasks) => own.Fleet with { Types = [own.Type with { Tasks = tasks }] };
}
