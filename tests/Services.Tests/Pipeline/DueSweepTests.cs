using FleetCorrosion.Planner;
using FleetCorrosion.Support;
using Hangfire;
using Microsoft.Extensions.DependencyInjection;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

public class DueSweepTests(TestServers servers)
{
    [Fact]
    public async Task Due_soon_and_overdue_are_each_published_once_for_each_interval()
    {
        await using var installation = new Installation(servers) { RabbitMq = await servers.NewVirtualHostAsync() };
        await installation.InitializeAsync();
        await using var outside =
            await OutsideSystem.ConnectAsync(installation.RabbitMq, nameof(InspectionDueSoon), nameof(InspectionOverdue));
        var (api, sweep) = (installation.Api, installation.Services.GetRequiredService<DueSweep>());
        var scenario = await RegisteredAsync(api);
        await api.ReportAsync(scenario.Report("2025-03-01", 18_750, Clean(), Clean(Skin)));
        var due = (await api.PlanAsync(scenario.Tail, Skin)).NextInspection!.DueDate;

        async Task<IEnumerable<Urgency>> SweepAsync(DateOnly day)
        {
            installation.Clock.MoveTo(day);
            await Task.WhenAll(sweep.RunAsync(default), sweep.RunAsync(default));
            return (await api.HistoryAsync(scenario.Tail)).SelectMany(entry => entry.Notices ?? [])
                .Where(item => item.Element == Skin).Select(item => item.Urgency);
        }

        Assert.Empty(await SweepAsync(due.AddDays(-31)));
        Assert.Equal([Urgency.DueSoon], await SweepAsync(due.AddDays(-30)));
        Assert.Equal([Urgency.DueSoon], await SweepAsync(due));
        Assert.Equal([Urgency.DueSoon, Urgency.Overdue], await SweepAsync(due.AddDays(1)));
        Assert.Equal([Urgency.DueSoon, Urgency.Overdue], await SweepAsync(due.AddDays(2)));
        Assert.Equal(30, (await outside.WaitForAsync<InspectionDueSoon>(message => message.Item.Element == Skin)).Item.DaysLeft);
        Assert.Equal(-1, (await outside.WaitForAsync<InspectionOverdue>(message => message.Item.Element == Skin)).Item.DaysLeft);

        // The next interval has notices of its own. This one comes through Hangfire's recurring job.
        await api.ReportAsync(scenario.Report($"{due.AddDays(2):O}", 22_000, Clean(Skin)));
        var next = (await api.PlanAsync(scenario.Tail, Skin)).NextInspection!.DueDate;
        installation.Clock.MoveTo(next);
        var jobs = (IRecurringJobManagerV2)installation.Services.GetRequiredService<IRecurringJobManager>();
        await Patience.UntilAsync(
            () => Task.FromResult(jobs.TriggerJob("due-sweep") is not null), () => "The sweep is not scheduled.");
        await outside.WaitForAsync<InspectionDueSoon>(message => message.Item.Element == Skin && message.Item.DueDate == next);
    }

    [Fact]
    public async Task The_due_list_is_most_urgent_first_and_counts_cycles_from_any_report()
    {
        await using var installation = new Installation(servers);
        await installation.InitializeAsync();
        installation.Clock.MoveTo(Day("2027-01-01"));
        var api = installation.Api;
        var (calm, busy, cracked) = (await RegisteredAsync(api), await RegisteredAsync(api), await RegisteredAsync(api));
        await api.ReportAsync(
            calm.Report("2026-03-01", 20_000, Clean(), Clean(Skin)),
            busy.Report("2026-03-01", 20_000, Clean(Skin)),
            busy.Report("2026-12-31", 26_000, Clean()),
            cracked.Report("2026-03-01", 20_000, Pit(1, 4) with { Kind = FindingKind.Crack }, Clean(Skin)));
        await api.SettleAsync();

        var items = (await api.GetAsync<DueList>("due")).Items;

        Assert.Equal(6, items.Count);
        Assert.Equal((cracked.Tail, Urgency.Review), (items[0].Tail, items[0].Urgency));
        Assert.Equal((busy.Tail, Skin, Urgency.Overdue), (items[1].Tail, items[1].Element, items[1].Urgency));
        Assert.True(items[1] is { DaysLeft: < 0, CyclesLeft: < 0 });
        Assert.Equal(items.Skip(2).OrderBy(item => item.DueDate), items.Skip(2));
    }
}
