using System.Net.Http.Headers;
using FleetCorrosion.Planner;
using FleetCorrosion.Services.Tests.Files;
using FleetCorrosion.Support;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using UglyToad.PdfPig;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests.Units;

/// <summary>An installation of its own, whose first import was in inches.</summary>
public sealed class InchDesk(TestServers servers) : IAsyncLifetime
{
    public Desk Desk { get; } = new(servers);

    public async ValueTask InitializeAsync()
    {
        await Desk.InitializeAsync();
        using var folder = new TemporaryFolder();
        PrintedUnitsTests.WriteFleetInInches(folder);
        var run = await CommandRun.OfAsync("import", folder.Root, "--url", $"{Desk.Admin.Address}", "--key", Desk.Admin.Key!);
        Assert.True(run.ExitCode == 0, run.Error);
    }

    public ValueTask DisposeAsync() => Desk.DisposeAsync();
}

public class PagesInInchesTests(InchDesk inches) : IClassFixture<InchDesk>
{
    private const string Site = "pit 3 mm aft";
    private const string Note = "Gauge read 0.7 mm at 90 MPa";
    private const string CheckDay = "2025-03-01";
    private const string Reference = "EO for 2 mm";

    private static readonly string[] UsersOwn = [Site, Note, Reference];

    private readonly Desk desk = inches.Desk;

    private ApiClient Admin => desk.Admin;

    [Fact]
    public async Task No_page_and_no_passport_has_a_metric_unit_but_in_what_people_wrote()
    {
        var sample = await desk.LoadSampleAsync();
        var own = await StockAsync();
        var change = (await Admin.GetAsync<ReviewQueue>($"reviews?tail={own.Tail}")).Open.Single(item => item.Change is not null);
        var damaged = (await Admin.PlanAsync()).Elements
            .DistinctBy(plan => (plan.Verdict, plan.Status, string.Join(' ', plan.Flags.Select(flag => flag.Code).Distinct())));
        var query = $"?tail={own.Tail}&element={SparCap}&factType=inspection&factId={own.Tail}-2025-03-01";
        var file = await Admin.AttachAsync($"inspections/{own.Tail}-2025-03-01", Pictures.Jpeg(8, 8), "a.jpg", ("caption", Note));
        await desk.Installation.Services.GetRequiredService<AlertJob>().RunAsync(default);
        var alert = (await Admin.GetAsync<List<FleetAlert>>("alerts"))[0];
        string Subject(string page) => page switch
        {
            Links.Change => $"&number={change.Change!.Number}",
            Links.Record or Links.Correction => $"&type={file.FactType}&id={file.FactId}",
            Links.FileWithdrawal => $"&file={file.Id}",
            Links.Level => $"&reportId={file.FactId}&site={Uri.EscapeDataString(Site)}",
            Links.Check or Links.Checklist => $"&check={CheckDay}",
            Links.Alert => $"&id={Uri.EscapeDataString(alert.Id)}",
            SetupLinks.Structure or SetupLinks.Task => $"&type={own.Type.Id}",
            SetupLinks.Element => $"&type={own.Type.Id}&{SetupLinks.Edit}={SparCap}",
            _ => "",
        };
        string[] paths =
        [
            .. Pages().Except([SetupLinks.Template, SetupLinks.Workbook]).Select(page => page + query + Subject(page)),
            Links.ToRecord(new(FactTypes.Of<Disposition>(), $"D-{own.Tail}")),
            Links.Fleet, Links.Due, Links.Reviews, Links.Element.For(own.Tail, Skin),
            Links.WhatIf.With(("tails", own.Tail), ("base", own.Coast), ("run", "true")),
            .. damaged.Select(plan => Links.Element.For(plan.Tail, plan.Element)),
        ];
        await using var visit = await desk.SignInAsync(Admin);

        var all = "";
        foreach (var path in paths)
        {
            Assert.Equal((path, 200), (path, (await visit.Page.GotoAsync(path))!.Status));

            // The upload page lists the units that a file may be in.
            await visit.Page.EvaluateAsync("document.querySelectorAll('#settings select').forEach(list => list.remove())");
            var markup = await visit.Page.Locator("main").InnerHTMLAsync();
            Assert.DoesNotMatch(PrintedUnitsTests.Metric, Without(UsersOwn, markup));
            all += markup;
        }

        Assert.All([.. UsersOwn, $"Site {Site} is 0.0315 in deep; the manual allows 0.0157 in.", "14.21 ksi"], words =>
            Assert.Contains(words, all));
        Assert.DoesNotMatch("pit [0-9.]+ in aft|read [0-9.]+ in|EO for [0-9.]+ in", all);
        foreach (var tail in sample.Fleet.Aircraft.Select(aircraft => aircraft.Tail).Append(own.Tail))
        {
            Assert.DoesNotMatch(PrintedUnitsTests.Metric, Without(UsersOwn, await PassportAsync(tail)));
        }

        var passport = await PassportAsync(own.Tail);
        Assert.All([.. UsersOwn, "0.0315 in deep"], words => Assert.Contains(words, passport));
        Assert.Contains("0.8 mm deep", await PassportAsync(own.Tail, "?units=mm"));
        Assert.Equal(["units"], (await Admin.GetAsync($"aircraft/{own.Tail}/passport.pdf?units=feet")).Fields);
        Assert.Contains("0.8 mm deep", (await Admin.PlanAsync(own.Tail, SparCap)).Referrals![0].Why);
    }

    [Theory]
    [InlineData("0.012", 0.3048)]
    [InlineData("0.012 in", 0.3048)]
    [InlineData(".012\"", 0.3048)]
    [InlineData("12 thou", 0.3048)]
    [InlineData("12mil", 0.3048)]
    [InlineData("0.3 mm", 0.3)]
    public async Task A_size_is_read_as_its_label_said_though_another_tab_has_switched(string typed, double storedMm)
    {
        var own = await RegisteredAsync(Admin);
        await using var visit = await desk.SignInAsync(Admin, Links.Report.For(own.Tail, SparCap));
        var other = await visit.Context.NewPageAsync();
        await other.GotoAsync(Links.Due);
        await other.Locator(".units button:has-text('mm')").ClickAsync();
        await other.Locator(".units [aria-pressed=true]:has-text('mm')").WaitForAsync();
        Assert.EndsWith(Links.Due, other.Url);

        await visit.FillAsync(("Flight cycles", "18750"), ("Found", "pit"), ("Depth, in", typed), ("Width, in", "0.1"));
        await visit.SeeAsync("Depth, in", "[aria-label='Largest blend-outs']");
        Assert.DoesNotMatch(PrintedUnitsTests.Metric, await visit.TextAsync("#preview"));
        await visit.PressAsync("Save the report");

        await visit.SeeAsync($"{storedMm} mm deep, 2.54 mm wide");
        Assert.Equal(storedMm, (await Admin.PlanAsync(own.Tail, SparCap)).Sites.Single().DepthMm);
    }

    [Fact]
    public async Task A_size_that_comes_back_under_another_label_keeps_its_unit_and_a_bad_one_is_refused()
    {
        var own = await RegisteredAsync(Admin);
        await using var visit = await desk.SignInAsync(Admin, Links.Report.For(own.Tail, SparCap) + "&depthMm=0.3217&widthMm=2");
        Assert.Equal("0.3217 mm", await visit.Page.GetByLabel("Depth, in", new() { Exact = true }).InputValueAsync());

        await visit.FillAsync(("Flight cycles", "18750"), ("Found", "pit"), ("Length, in", "2 spans"));
        await visit.SeeAsync("Length, in: must be one number, with or without its unit");
        await visit.FillAsync(("Length, in", ""));
        await visit.PressAsync("Save the report");

        await visit.SeeAsync("0.0127 in deep");
        Assert.Equal(0.3217, (await Admin.PlanAsync(own.Tail, SparCap)).Sites.Single().DepthMm);
    }

    [Fact]
    public async Task The_fleets_units_change_no_result_and_outlast_a_policy_that_omits_them()
    {
        Task<FleetReceipt> StateAsync(Policy policy) =>
            Admin.RegisterAsync(new() { Bases = [], Types = [], Aircraft = [], Policy = policy });
        var (policy, before) = ((await Admin.GetAsync<FleetFile>("fleet")).Policy!, await Admin.PlanAsync("N1", "lap"));

        var receipt = await StateAsync(policy with { DisplayLength = null, DisplayStress = StressUnit.Ksi });

        Assert.Empty(receipt.AffectedTails);
        Assert.Equal(StoredJson.Write(before), StoredJson.Write(await Admin.PlanAsync("N1", "lap")));
        Assert.Equal(
            policy with { DisplayLength = LengthUnit.In, DisplayStress = StressUnit.Ksi },
            (await Admin.GetAsync<FleetFile>("fleet")).Policy);
        Assert.Contains("N1", (await StateAsync(policy with { DueSoonDays = 31 })).AffectedTails);
    }

    private static string Without(string[] texts, string whole) => texts.Aggregate(whole, (rest, text) => rest.Replace(text, ""));

    private IEnumerable<string> Pages() =>
        from endpoint in desk.Installation.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
        where endpoint.Metadata.GetMetadata<PageRoute>() is not null && endpoint.Metadata.GetMetadata<IAllowAnonymous>() is null
        where endpoint.Metadata.GetMetadata<HttpMethodMetadata>()!.HttpMethods.Contains("GET")
        select endpoint.RoutePattern.RawText;

    // In the order of writing, so that a cell's lines follow each other.
    private async Task<string> PassportAsync(string tail, string query = "")
    {
        using var client = new HttpClient { BaseAddress = Admin.Address };
        client.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", Admin.Key);
        using var pdf = PdfDocument.Open(await client.GetByteArrayAsync(Links.AircraftApi(tail, "passport.pdf") + query));
        var lines = pdf.GetPages().SelectMany(page => page.Letters.GroupBy(letter => letter.TextSequence))
            .Select(line => string.Concat(line.Select(letter => letter.Value)).Trim());
        return string.Join(' ', lines);
    }

    private async Task<Scenario> StockAsync()
    {
        var own = await RegisteredAsync(Admin);
        var task = new TaskDefinition { Id = "GVI", Elements = [SparCap], RepeatYears = 8 };
        await Admin.RegisterAsync(own.Fleet with { Types = [own.Type with { Tasks = [task] }] });
        var unsized = new Finding { Element = Skin, Kind = FindingKind.Pit, Site = "B", Note = Note };
        var report = own.Report(
            "2025-03-01", 18_750, Pit(0.8, 5, site: Site) with { Note = Note }, Pit(2, 5, Skin, Site), unsized);
        var inspector = await Admin.AsAsync("inspector", Role.Reporter);
        await inspector.ReportAsync(own.Report("2018-03-01", 10_000, Clean(), Clean(Skin)), report);
        await Admin.StoreAsync("dispositions", new Disposition
        {
            DispositionId = $"D-{own.Tail}",
            Tail = own.Tail,
            Element = Skin,
            Date = report.Date,
            FlightCycles = report.FlightCycles,
            Kind = DispositionKind.Accepted,
            ApprovalReference = Reference,
            IntervalDays = 90,
            Reason = Note,
            Covers = [new() { Site = Site }],
        });
        await Admin.StoreAsync("levels", new LevelDetermination
        {
            Tail = own.Tail,
            ReportId = report.ReportId,
            Element = SparCap,
            Site = Site,
            Date = report.Date,
            Level = 2,
            Reason = Note,
        });
        await Admin.StoreAsync(
            "checks", new HangarCheck { Tail = own.Tail, Date = Day(CheckDay), Access = [Access.Internal], LabourHours = 8 });
        await inspector.CorrectAsync(report with { Findings = [Pit(0.1, 1)] });
        await Admin.SettleAsync();
        return own;
    }
}
