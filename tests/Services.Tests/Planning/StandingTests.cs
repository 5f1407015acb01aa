using System.Text;
using System.Text.Json;
using FleetCorrosion.Planner;
using FleetCorrosion.Services.Tests.Files;
using FleetCorrosion.Support;
using Microsoft.Extensions.DependencyInjection;
using UglyToad.PdfPig;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

/// <summary>Each case is stored, and then read through every view, which must all give the same standing.</summary>
[Collection(nameof(PlanningDesk))]
public class StandingTests(PlanningDesk desk)
{
    private static readonly ElementDefinition Cap = new()
    {
        Id = SparCap,
        Material = "V95pchT2-pooled",
        ThicknessMm = 4,
        StressMpa = 98,
        Cracks = JsonSerializer.Deserialize<ElementDefinition>(
            """
            {"id": "", "thicknessMm": 4,
             "cracks": {"widthMm": 200, "toughnessMpaSqrtM": 35, "yieldMpa": 450, "air": {"parisC": 1e-10, "parisM": 3}}}
            """,
            ContractJson.Options)!.Cracks,
    };

    private readonly Scenario tail = new();
    private readonly List<Fact> facts = [];
    private FleetFile fleet = new() { Bases = [], Types = [], Aircraft = [] };

    private static DateOnly Today => PlanningDesk.Today;

    private ApiClient Api => desk.Api;

    [Fact]
    public async Task A_counter_in_another_elements_report_makes_a_crack_overdue_everywhere()
    {
        await StoreAsync(tail.Report("2026-03-01", 20_000, Crack(45)));
        var plan = await Api.PlanAsync(tail.Tail, SparCap);
        var next = plan.NextInspection!;
        Assert.True(next.DueDate > Today);

        await StoreAsync(tail.Report("2026-12-20", (int)next.DueCycles + 100, Clean(Skin)));

        var item = await AgreedAsync();
        Assert.Equal((Urgency.Overdue, DueDriver.CrackGrowth, -100), (item.Urgency, item.Driver, item.CyclesLeft));
        Assert.Equal(Day("2026-12-20").AddDays(-30), item.DueDate);
        Assert.EndsWith("a crack is growing towards its critical length.", item.Reason);
        Assert.Equal(next, (await Api.PlanAsync(tail.Tail, SparCap)).NextInspection);
        Assert.Contains($"Overdue:{SparCap}", await PassportAsync());
    }

    [Fact]
    public async Task A_tail_that_flies_ahead_of_its_plan_has_an_earlier_date_everywhere()
    {
        await StoreAsync(tail.Report("2026-03-01", 20_000, Crack(45)));
        var next = (await Api.PlanAsync(tail.Tail, SparCap)).NextInspection!;

        await StoreAsync(tail.Report("2026-12-31", (int)next.DueCycles - 250, Clean(Skin)));

        // 250 cycles are 73 days at 1,250 a year.
        var item = await AgreedAsync();
        Assert.Equal((Urgency.Later, 72, 250), (item.Urgency, item.DaysLeft, item.CyclesLeft));
    }

    [Fact]
    public async Task A_contested_counter_counts_if_it_is_higher()
    {
        await StoreAsync(tail.Report("2026-03-01", 20_000, Crack(45)));
        var next = (await Api.PlanAsync(tail.Tail, SparCap)).NextInspection!;

        await StoreAsync(
            tail.Report("2026-12-01", (int)next.DueCycles + 1, Clean(Skin)), tail.Report("2026-12-10", 21_000, Clean(Skin)));

        var item = await AgreedAsync();
        Assert.Equal((Urgency.Overdue, -1), (item.Urgency, item.CyclesLeft));
    }

    [Fact]
    public async Task A_crack_flown_past_its_critical_length_grounds_and_is_announced_once()
    {
        await StoreAsync(tail.Report("2025-09-01", 19_375, Crack(45)));
        var end = (await Api.PlanAsync(tail.Tail, SparCap)).SafeUntil!;

        await StoreAsync(tail.Report("2026-12-20", (int)end.DueCycles + 2800, Clean(Skin)));

        var item = await AgreedAsync();
        Assert.Equal((Urgency.Ground, DeadlineCause.CrackLife, -2800), (item.Urgency, item.Cause, item.CyclesLeft));
        Assert.Equal("Do not fly: the crack may have reached its critical length.", item.Reason);
        var sweep = desk.Services.GetRequiredService<DueSweep>();
        await sweep.RunAsync(default);
        await sweep.RunAsync(default);
        var notices = (await Api.HistoryAsync(tail.Tail)).SelectMany(entry => entry.Notices ?? []);
        Assert.Equal(Urgency.Ground, Assert.Single(notices, notice => notice.Element == SparCap).Urgency);
    }

    [Fact]
    public async Task Life_limited_damage_past_its_safe_date_grounds()
    {
        await StoreAsync(tail.Report("2012-03-01", 2500, Clean()), tail.Report("2014-03-01", 5000, Pit(1.5, 30)));
        var plan = await Api.PlanAsync(tail.Tail, SparCap);
        Assert.Equal((Verdict.LifeLimited, ElementStatus.Repair), (plan.Verdict, plan.Status));

        var item = await AgreedAsync();

        Assert.Equal((Urgency.Ground, DeadlineCause.DamageLife), (item.Urgency, item.Cause));
        Assert.Equal(plan.SafeUntil!.DueDate, item.DueDate);
        Assert.Equal((0, 0), ((await ElementAsync()).Life.Days, (await ElementAsync()).Life.Cycles));
    }

    [Fact]
    public async Task A_part_past_its_life_limit_grounds()
    {
        await RegisterAsync(tail.Aircraft with { UsageSeverity = 2.5 });
        await StoreAsync(tail.Report("2025-03-01", 18_750, Clean()));

        var item = await AgreedAsync();

        Assert.Equal((Urgency.Ground, DeadlineCause.PartLife, Verdict.Clean), (item.Urgency, item.Cause, item.Verdict));
    }

    [Fact]
    public async Task A_tail_that_flies_after_its_service_life_stays_listed_until_it_retires()
    {
        await RegisterAsync(tail.Aircraft, serviceLifeYears: 16);
        await StoreAsync(tail.Report("2026-12-20", 21_000, Crack(60), Clean(Skin)));

        var (cap, skin) = (await AgreedAsync(), await AgreedAsync(Skin));

        Assert.True(cap.Urgency is Urgency.Ground or Urgency.Review);
        Assert.Equal((Urgency.Review, ElementStatus.Expired), (skin.Urgency, skin.Status));
        Assert.Contains("past its life, with no retirement recorded", skin.Reason);

        await StoreAsync(new Retirement { Tail = tail.Tail, Date = Day("2026-12-21") });
        Assert.DoesNotContain((await DueAsync()).Items, item => item.Element == Skin);

        await StoreAsync(new FlightLeg { Tail = tail.Tail, Date = Day("2026-12-22"), Leg = "1" });
        Assert.Equal(Urgency.Review, (await AgreedAsync(Skin)).Urgency);
    }

    [Fact]
    public async Task What_runs_out_is_listed_once_a_leg_shows_the_tail_past_its_life()
    {
        await RegisterAsync(tail.Aircraft, serviceLifeYears: 16.5);
        await StoreAsync(tail.Report("2026-03-01", 20_000, Clean(), Clean(Skin)));
        Assert.Empty((await DueAsync()).Items);

        await StoreAsync(new FlightLeg { Tail = tail.Tail, Date = Day("2026-12-22"), Leg = "1" });

        var item = await AgreedAsync();
        Assert.Equal((Urgency.Later, ElementStatus.RunOut), (item.Urgency, item.Status));
    }

    [Fact]
    public async Task An_expired_approval_goes_to_an_engineer_and_stays_in_the_register()
    {
        await StoreAsync(tail.Report("2026-03-01", 20_000, Pit(0.5, 3, Skin) with { Kind = FindingKind.Crack }));
        await StoreAsync(new Disposition
        {
            Tail = tail.Tail,
            Element = Skin,
            DispositionId = $"{tail.Tail}-D",
            Date = Day("2026-03-02"),
            FlightCycles = 20_000,
            Kind = DispositionKind.Accepted,
            Reason = "Stop-drilled.",
            ApprovalReference = "EO-7",
            IntervalDays = 400,
            ExpiresOn = Day("2026-12-01"),
        });

        var item = await AgreedAsync(Skin);

        Assert.Equal((Urgency.Review, DeadlineCause.ApprovalExpiry, -31), (item.Urgency, item.Cause, item.DaysLeft));
        var (page, passport) = ((await Api.GetAsync(Links.Element.For(tail.Tail, Skin))).Body, await PassportAsync());
        foreach (var words in new[] { "EO-7", "0.5 mm deep, 3 mm wide", "400 days", "2026-12-01", "expired" })
        {
            Assert.Contains(words, page);
            Assert.Contains(words.Replace(" ", ""), passport);
        }
    }

    [Fact]
    public async Task What_if_replaces_a_cracked_part_and_its_life_counts_from_today()
    {
        await StoreAsync(tail.Report("2026-03-01", 20_000, Crack(45)));
        var end = (await Api.PlanAsync(tail.Tail, SparCap)).SafeUntil!;

        var (work, life) = ((await WhatIfAsync(SparCap)).Workload.Baseline, (await ElementAsync()).Life);

        Assert.Equal((1, 0), (work.Replacements, work.Undecided));

        // The 306 days since the inspection are 1,047 cycles.
        Assert.Equal((end.DueDate.DayNumber - Today.DayNumber, end.DueCycles - 21_047), (life.Days, life.Cycles));
        Assert.Contains($"{life.Days:N0}daysor{life.Cycles:N0}cycles", await PassportAsync());
    }

    [Fact]
    public async Task An_element_that_was_never_inspected_is_not_called_clean()
    {
        await RegisterAsync(tail.Aircraft);

        string[] shown =
        [
            (await Api.GetAsync(Links.Element.For(tail.Tail, SparCap))).Body,
            (await Api.GetAsync(Links.Aircraft.For(tail.Tail))).Body,
            (await Api.GetAsync($"due.csv?tail={tail.Tail}")).Body, await PassportAsync(), (await OfflineAsync()).Output,
        ];

        Assert.All(shown, text => Assert.Matches("Not ?inspected", text));
        Assert.All(shown, text => Assert.DoesNotContain("clean", text, StringComparison.OrdinalIgnoreCase));
        Assert.Equal(Verdict.Clean, (await AgreedAsync()).Verdict);
    }

    private static Finding Crack(double widthMm) =>
        new() { Element = SparCap, Kind = FindingKind.Crack, Site = "A", WidthMm = widthMm };

    /// <summary>An element's entry on the due list, once every other view is seen to say the same.</summary>
    private async Task<DueItem> AgreedAsync(string element = SparCap)
    {
        var due = await DueAsync();
        var item = Assert.Single(due.Items, entry => entry.Element == element);
        Assert.Equal(due.Items, (await OfflineAsync("--due", "--json")).Json<DueList>().Items);
        Assert.Equal(item, (await ElementAsync(element)).Due);
        var lines = (await Api.GetAsync<TailOverview>($"views/aircraft/{tail.Tail}")).Elements;
        Assert.Equal(item, lines.Single(line => line.Element == element).Due);
        Assert.Equal(item.DueDate, (await WhatIfAsync(element)).DueDate.Baseline);

        var calendar = Ical.Net.Calendar.Load(Encoding.UTF8.GetString(await desk.DownloadAsync($"due.ics?tail={tail.Tail}")))!;
        var entry = calendar.Events.Single(one => one.Summary!.EndsWith(element, StringComparison.Ordinal));
        Assert.Equal(item.DueDate ?? Today, entry.Start!.Date);

        var packages = (await Api.GetAsync<WorkPackageList>($"work-packages?tail={tail.Tail}&daysAhead=3650")).Tails.Single();
        var reviews = (await Api.GetAsync<ReviewQueue>($"reviews?tail={tail.Tail}")).Open;
        if (item.Urgency is Urgency.Ground or Urgency.Review)
        {
            var open = packages.OpenItems.Single(one => one.Element == element);
            Assert.Equal(($"{item.Urgency}", null), ($"{open.Status}", open.DueDate));
            Assert.Equal($"{item.Urgency}", $"{reviews.Single(one => one.Element == element).Kind}");
            var alarm = item.Urgency == Urgency.Ground ? "DONOTFLY" : "Anengineermustdecide";
            Assert.Matches($"{alarm}:[a-z,-]*{element}", await PassportAsync());
        }
        else
        {
            var visit = packages.OwnVisits.First(one => one.Element == element);
            Assert.Equal(item.DueDate, visit.DueDate);
            Assert.Equal(item.Urgency == Urgency.Overdue, visit.Reason == OwnVisitReason.Overdue);
            Assert.Contains($"{item.DueDate:O}", await PassportAsync());
        }

        return item;
    }

    private Task<DueList> DueAsync() => Api.GetAsync<DueList>($"due?tail={tail.Tail}");

    private Task<ElementOverview> ElementAsync(string element = SparCap) =>
        Api.GetAsync<ElementOverview>($"views/aircraft/{tail.Tail}/elements/{element}");

    private async Task<ElementComparison> WhatIfAsync(string element) =>
        (await Api.PostAsync("what-if", new WhatIfRequest { Tails = [tail.Tail], CyclesPerYear = 1000 })).As<WhatIfResult>()
            .Tails.Single().Elements.Single(one => one.Element == element);

    private async Task<string> PassportAsync()
    {
        using var pdf = PdfDocument.Open(await desk.DownloadAsync($"aircraft/{tail.Tail}/passport.pdf"));
        return string.Concat(pdf.GetPages().Select(page => page.Text)).Replace(" ", "");
    }

    private async Task<CommandRun> OfflineAsync(params string[] options)
    {
        using var folder = new TemporaryFolder();
        folder.Write("fleet.json", JsonSerializer.Serialize(fleet, ContractJson.Options));
        if (facts.Count > 0)
        {
            folder.Write("facts.json", JsonSerializer.Serialize(facts, ContractJson.Options));
        }

        return await CommandRun.OfAsync(["plan", folder.Root, "--today", $"{Today:O}", .. options]);
    }

    private async Task RegisterAsync(AircraftDefinition aircraft, double serviceLifeYears = 40)
    {
        var type = tail.Type with { Elements = [Cap, tail.Type.Elements[1]], ServiceLifeYears = serviceLifeYears };
        fleet = tail.Fleet with { Types = [type], Aircraft = [aircraft] };
        await Api.RegisterAsync(fleet);
        await Api.SettleAsync(tail.Tail);
    }

    private async Task StoreAsync(params Fact[] added)
    {
        if (fleet.Aircraft is [])
        {
            await RegisterAsync(tail.Aircraft);
        }

        foreach (var fact in added)
        {
            var route = fact switch
            {
                Retirement => "retirements",
                FlightLeg => "legs",
                Disposition => "dispositions",
                _ => "inspections",
            };
            (await Api.PostAsync(route, fact)).As<Receipt>();
            facts.Add(fact);
        }

        await Api.SettleAsync(tail.Tail);
    }
}
