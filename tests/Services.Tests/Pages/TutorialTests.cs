using FleetCorrosion.Support;
using Microsoft.Playwright;
using UglyToad.PdfPig;

namespace FleetCorrosion.Services.Tests;

/// <summary>
/// Follows docs/tutorial.md on a tablet, from an empty <c>serve</c>, using only its commands and the pages.
/// <c>infra/track.sh pictures</c> keeps what it sees as the tutorial's pictures.
/// </summary>
[Collection(nameof(Desk))]
public sealed class TutorialTests(Desk desk) : IDisposable
{
    private const string Launcher = "./fleetcorrosion ";

    private static readonly string Docs = Path.Combine(RepositoryPaths.Root, "docs");

    private readonly TemporaryFolder work = new();
    private readonly DateOnly today = TimeProvider.System.Today();

    [Fact]
    public async Task A_newcomer_goes_from_an_empty_installation_to_a_closed_review_and_a_level_2_report()
    {
        var commands = Commands();
        await using var serve = await ServiceProcess.StartAsync("Cli", commands[0]);
        await serve.Process.WaitUntilAsync(() => Task.FromResult(serve.Output.Contains("Ready.")), "say that it is ready");
        await using (var visit = await desk.OpenAsync(serve.Address))
        {
            await visit.Page.GotoAsync(serve.Output.Split().Single(word => word.Contains("/sign-in?", StringComparison.Ordinal)));
            await DescribeTheAircraftAsync(visit);
            var check = await PlanTheCheckAsync(visit);
            await RecordTheFindingAsync(visit);
            await CorrectItAsync(visit);
            await DecideAsync(visit);
            await ReportItAsync(visit);
            await CloseAsync(visit, check);
        }

        Assert.Equal(["backup", "restore"], commands.Skip(1).Select(command => command[0]));
        foreach (var command in commands.Skip(1))
        {
            await using var run = ServiceProcess.Start("Cli", command);
            Assert.True(await run.Process.WaitForExitAsync() == 0, run.Output);
        }

        Assert.Equal(0, await serve.StopAsync());
    }

    public void Dispose() => work.Dispose();

    private static async Task RecordTheFindingAsync(Visit visit)
    {
        await visit.FollowAsync("Tablet checklist");
        await visit.FillAsync(("Flight cycles", "18,000"), ("Inspector", "Inspector 7"), ("Authorisation", "B1-0007"));
        var keelBeam = visit.Within("Keel beam");
        await keelBeam.ChooseAsync("Damage found");
        await keelBeam.FillAsync(("Found", "Pit"), ("Depth, mm", "1.8"), ("Width, mm", "6"));
        await keelBeam.AttachAsync("Photograph", "pit.jpg", Pictures.Pit(640, 480));
        await visit.PressAsync("Mark the rest clean");
        await visit.SeeAsync("is 1.8 mm deep; the manual allows 0.7 mm.", "[aria-busy=false] .verdict");
        await PictureAsync(visit, "checklist");
        await visit.PressAsync("Sign and save");
        await visit.SeeAsync("2 of 2", ".facts");
    }

    private static async Task CorrectItAsync(Visit visit)
    {
        await visit.FollowAsync("Open the report");
        await visit.FollowAsync("Correct");
        await visit.Page.Locator("input[value='1.8']").FillAsync("1.3");
        await visit.FillAsync(("Reason for the change", "The gauge was misread."));
        await visit.PressAsync("Save the correction");
        await visit.SeeAsync("The gauge was misread.", "table");
        await visit.UntilAsync("document.querySelector('main img').naturalWidth === 640");
        await PictureAsync(visit, "record");
    }

    private static async Task DecideAsync(Visit visit)
    {
        await visit.FollowAsync("Inbox");
        await visit.SeeAsync("1.3 mm");
        await visit.SeeAsync("level 2");
        await PictureAsync(visit, "inbox");
        await visit.FollowAsync("Resolve");
        await visit.FillAsync(
            ("Decision", "Reinforced under approved data"), ("Flight cycles", "18,000"), ("Approved data", "EO-17"),
            ("Interval, days", "730"), ("Reason", "A doubler was fitted."));
        await visit.PressAsync("Save the disposition");
        await visit.SeeAsync("Approved interval", ".verdict");
    }

    private static async Task ReportItAsync(Visit visit)
    {
        await visit.FollowAsync("Inbox");
        await visit.FollowAsync("Clocks");
        using var report = await DownloadAsync(visit, "Damage report");
        Assert.All(["Keel beam", "level 2", "1.3 mm", "0.7 mm", "EO-17"], words => Assert.Contains(words, TextOf(report)));
        Assert.Single(report.GetPages().SelectMany(page => page.GetImages()));

        await visit.FollowAsync("Record it");
        await visit.FillAsync(("Its reference", "SDR-1"));
        await visit.PressAsync("Stop the clock");
        await visit.SeeAsync("Met", "tr:has-text('SDR-1')");
    }

    private static async Task CloseAsync(Visit visit, string check)
    {
        await visit.Page.GotoAsync(check);
        await visit.PressAsync("Close this check");
        await visit.PressAsync("Close the check");
        await visit.SeeAsync("Closed on");

        await visit.FollowAsync("Inbox");
        await visit.FollowAsync("Reviews");
        await visit.SeeAsync("Keel beam", "[aria-label^=Closed] tr");
        await PictureAsync(visit, "review");
    }

    private static async Task SaveAsync(Visit visit)
    {
        await visit.Page.GetByRole(AriaRole.Button, new() { Name = "Save", Exact = true }).ClickAsync();
        await visit.SeeAsync("Saved.");
    }

    private static async Task<PdfDocument> DownloadAsync(Visit visit, string link)
    {
        // Fetched in the browser's session and not clicked, since some browsers show a PDF and others save it.
        var address = await visit.Page.GetByRole(AriaRole.Link, new() { Name = link }).GetAttributeAsync("href");
        return PdfDocument.Open(await (await visit.Context.APIRequest.GetAsync(address!)).BodyAsync());
    }

    private static string TextOf(PdfDocument pdf) =>
        string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()).Select(word => word.Text));

    private static async Task PictureAsync(Visit visit, string name)
    {
        if (Environment.GetEnvironmentVariable("FLEETCORROSION_TRACK") == "pictures")
        {
            var height = await visit.Page.EvaluateAsync<float>("document.body.offsetHeight");
            var path = Path.Combine(Docs, "images", $"tutorial-{name}.png");
            await visit.Page.ScreenshotAsync(
                new() { Path = path, FullPage = true, Clip = new() { Width = 768, Height = height } });
        }
    }

    /// <summary>The tutorial's commands, with its files in a folder of the test's own.</summary>
    private List<string[]> Commands() =>
    [
        .. File.ReadLines(Path.Combine(Docs, "tutorial.md")).Where(line => line.StartsWith(Launcher, StringComparison.Ordinal))
            .Select(line => Array.ConvertAll(
                line[Launcher.Length..].Split(' '),
                word => word.StartsWith("tutorial", StringComparison.Ordinal) ? work[word] : word)),
    ];

    private async Task DescribeTheAircraftAsync(Visit visit)
    {
        await visit.SeeAsync("Steps to a first plan");
        await PictureAsync(visit, "welcome");
        await StepAsync("Add a base", ("Name", "Coast"), ("Corrosivity (ISO 9223)", "C4"));
        await StepAsync(
            "Add a type", ("Type name", "Narrowbody"), ("Life in flight cycles", "75,000"), ("Life in years", "40"),
            ("Short name", "keel-beam"), ("Name", "Keel beam"), ("Thickness, mm", "7"), ("Location", "STA 540-663, S-27L"));
        await StepAsync("Add an element", ("Short name", "bilge-skin"), ("Name", "Bilge skin"), ("Thickness, mm", "2"));

        await visit.FollowAsync("Set-up");
        await visit.FollowAsync("Add a task");
        await visit.FillAsync(("Task number", "C53-01"), ("Repeat, years", "4"));
        await visit.ChooseAsync("Keel beam");
        await visit.ChooseAsync("Bilge skin");
        await SaveAsync(visit);

        await StepAsync(
            "Add an aircraft", ("Tail", "ZZ-ONE"), ("Type", "Narrowbody"), ("Entered service", $"{today.AddYears(-12):O}"),
            ("First base", "Coast"), ("Flight cycles a year", "1500"));
        await StepAsync("Enter the dates", ("Last done", $"{today.AddDays(30 - 1461):O}"));
        await visit.FollowAsync("Due list");
        await visit.SeeAsync($"{today.AddDays(30):O}", "tr:has-text('Keel beam')");

        async Task StepAsync(string link, params (string, string)[] fields)
        {
            await visit.FollowAsync("Set-up");
            await visit.FollowAsync(link);
            await visit.FillAsync(fields);
            await SaveAsync(visit);
        }
    }

    /// <returns>The check's address.</returns>
    private async Task<string> PlanTheCheckAsync(Visit visit)
    {
        await visit.FollowAsync("Checks");
        await visit.FollowAsync("ZZ-ONE");
        await visit.FillAsync(("Date", $"{today:O}"), ("Name", "C check"), ("Work order", "WO-1"), ("Labour hours", "8"));
        await visit.ChooseAsync("Internal");
        await visit.PressAsync("Add the check");
        await visit.Page.GetByRole(AriaRole.Link, new() { Name = "C check" }).ClickAsync();
        await visit.SeeAsync("0 of 2", ".facts");
        await PictureAsync(visit, "check");

        using var cards = await DownloadAsync(visit, "Task cards");
        Assert.All(["Keel beam", "Bilge skin", "C53-01", "WO-1", "0.7 mm"], words => Assert.Contains(words, TextOf(cards)));
        return visit.Page.Url;
    }
}
