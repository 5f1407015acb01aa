using System.Net;
using FleetCorrosion.Planner;
using FleetCorrosion.Support;
using Hangfire;
using Microsoft.Extensions.DependencyInjection;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

public class LearningRouteTests(TestServers servers)
{
    private static readonly Justification Why = new() { Reason = "Review board 12" };

    private static async Task<ApiClient> WithKeyAsync(ApiClient api, Role role, params string[]? tails) =>
        api.WithKey(
            (await api.PostAsync("keys", new KeyHolder { Name = $"{role}", Role = role, Tails = tails })).As<IssuedKey>().Secret);

    [Fact]
    public async Task A_proposal_changes_nothing_until_it_is_approved_and_can_be_rolled_back()
    {
        await using var installation = new Installation(servers);
        await installation.InitializeAsync();
        var (api, job, fleet) =
            (installation.Api, installation.Services.GetRequiredService<CalibrationJob>(), new GrowingFleet(0.3, Tails: 8));
        Task<List<GrowthProposal>> ProposalsAsync() => api.GetAsync<List<GrowthProposal>>("growth/proposals");
        async Task<List<DateOnly?>> DatesAsync() =>
            [.. (await api.PlanAsync()).Elements.Select(entry => entry.NextInspection?.DueDate)];

        await api.RegisterAsync(fleet.File);
        await job.RunAsync(requested: true, default);
        Assert.Empty(await ProposalsAsync());
        Assert.StartsWith(
            "Nothing was fitted", (await api.GetAsync<GrowthFit>("growth/fit")).Warnings[0], StringComparison.Ordinal);

        await api.ReportAsync([.. fleet.Reports()]);
        var before = await DatesAsync();
        await Task.WhenAll(job.RunAsync(requested: false, default), job.RunAsync(requested: true, default));
        await job.RunAsync(requested: true, default);
        Assert.Equal(ProposalStatus.Pending, Assert.Single(await ProposalsAsync()).Status);
        Assert.Equal(before, await DatesAsync());

        // A revised fleet overtakes it, and Hangfire's daily job proposes again.
        await api.RegisterAsync(fleet.File with { Bases = [new() { Id = "desert", Severity = 0.5 }] });
        Assert.Equal(HttpStatusCode.Conflict, (await api.PostAsync("growth/proposals/1/approval", Why)).Status);
        installation.Services.GetRequiredService<IRecurringJobManager>().Trigger("calibration");
        await Patience.UntilAsync(async () => (await ProposalsAsync()).Count == 2, () => "No second proposal came.");

        var (planner, shop) = (await WithKeyAsync(api, Role.Planner, null), await WithKeyAsync(api, Role.Engineer, "ZZ-G01"));
        Assert.Equal(HttpStatusCode.Forbidden, (await planner.PostAsync("growth/proposals/2/approval", Why)).Status);
        Assert.Equal(HttpStatusCode.Forbidden, (await shop.PostAsync("growth/proposals/2/approval", Why)).Status);
        Assert.Equal(HttpStatusCode.Forbidden, (await shop.GetAsync("growth/proposals")).Status);
        Assert.Equal(["reason"], (await api.PostAsync("growth/proposals/2/approval", Why with { Reason = " " })).Fields);
        Assert.Equal(HttpStatusCode.NotFound, (await api.PostAsync("growth/proposals/3/approval", Why)).Status);
        Assert.Equal(HttpStatusCode.Conflict, (await api.PostAsync("growth/proposals/2/rollback", Why)).Status);

        await api.PostAsync("growth/proposals/2/approval", Why);
        var approved = (await api.PostAsync("growth/proposals/2/approval", Why)).As<GrowthProposal>();
        var plan = (await api.PlanAsync()).Elements.ToDictionary(entry => (entry.Tail, entry.Element));
        Assert.Null(approved.Decisions[0].OverrodeBackTest);
        Assert.Equal(16, approved.Fit.Moves.Earlier);
        Assert.All(
            approved.Fit.Moves.Largest, move => Assert.Equal(move.To, plan[(move.Tail, move.Element)].NextInspection!.DueDate));
        Assert.All(
            plan.Values, entry => Assert.Equal(Assert.Single(approved.Decisions).FleetRevision, entry.Inputs!.GrowthRevision));

        // The fleet file round-trips, and one that says nothing of laws leaves them be.
        var file = await api.GetAsync<FleetFile>("fleet");
        Assert.Equal(approved.Fit.Laws, file.GrowthLaws);
        Assert.Empty((await api.RegisterAsync(file)).AffectedTails);
        Assert.Empty((await api.RegisterAsync(fleet.File)).AffectedTails);

        Assert.Equal(
            ProposalStatus.RolledBack, (await api.PostAsync("growth/proposals/2/rollback", Why)).As<GrowthProposal>().Status);
        Assert.Equal(before, await DatesAsync());

        // The daily job does not nag, but an engineer may ask.
        await job.RunAsync(requested: false, default);
        Assert.Equal(2, (await ProposalsAsync()).Count);
        Assert.Equal(HttpStatusCode.Accepted, (await api.PostAsync("growth/proposals", null)).Status);
        await Patience.UntilAsync(async () => (await ProposalsAsync()).Count == 3, () => "The request brought no proposal.");
        await api.PostAsync("growth/proposals/3/rejection", Why);
        Assert.Equal(
            [ProposalStatus.Rejected, ProposalStatus.RolledBack, ProposalStatus.Superseded],
            (await ProposalsAsync()).Select(proposal => proposal.Status));
        Assert.Equal(before, await DatesAsync());

        // A withdrawn finding overtakes a proposal too.
        await job.RunAsync(requested: true, default);
        await api.WithdrawAsync($"inspections/{Uri.EscapeDataString(fleet.Reports().Last().ReportId)}");
        Assert.Equal(HttpStatusCode.Conflict, (await api.PostAsync("growth/proposals/4/approval", Why)).Status);
        await job.RunAsync(requested: false, default);
        Assert.Equal(ProposalStatus.Pending, (await api.GetAsync<GrowthProposal>("growth/proposals/5")).Status);
    }

    [Theory]
    [InlineData(3, 1, "has no back-test")]
    [InlineData(12, 4, "failed its back-test")]
    public async Task Laws_that_no_back_test_bears_out_need_an_override_which_is_recorded(int tails, int lateFactor, string why)
    {
        await using var installation = new Installation(servers);
        await installation.InitializeAsync();
        var (api, fleet) = (installation.Api, new GrowingFleet(0.14, tails) { LateFactor = lateFactor });
        await api.RegisterAsync(fleet.File);
        await api.ReportAsync([.. fleet.Reports()]);
        await installation.Services.GetRequiredService<CalibrationJob>().RunAsync(requested: true, default);

        var refusal = await api.PostAsync("growth/proposals/1/approval", Why);
        Assert.Equal((HttpStatusCode.Conflict, "overrideBackTest"), (refusal.Status, Assert.Single(refusal.Fields)));
        Assert.Contains(why, refusal.Body, StringComparison.Ordinal);
        Assert.Empty((await api.GetAsync<FleetFile>("fleet")).GrowthLaws ?? []);

        await api.PostAsync("growth/proposals/1/approval", new ProposalApproval { Reason = Why.Reason, OverrideBackTest = true });
        var approved = await api.GetAsync<GrowthProposal>("growth/proposals/1");
        Assert.True(approved is { Status: ProposalStatus.Approved, Decisions: [{ OverrodeBackTest: true }] });
        Assert.Equal(approved.Fit.Laws, (await api.GetAsync<FleetFile>("fleet")).GrowthLaws);
    }

    [Fact]
    public async Task Alerts_are_published_once_and_show_a_shop_only_its_own_tails()
    {
        await using var installation = new Installation(servers) { RabbitMq = await servers.NewVirtualHostAsync() };
        await installation.InitializeAsync();
        await using var outside =
            await OutsideSystem.ConnectAsync(installation.RabbitMq, nameof(AlertRaised), nameof(GrowthLawProposed));
        var (api, job, fleet) =
            (installation.Api, installation.Services.GetRequiredService<AlertJob>(), new GrowingFleet(0.4, Tails: 8));
        installation.Clock.MoveTo(Day("2027-01-01"));
        await api.RegisterAsync(fleet.File);
        await api.ReportAsync([.. fleet.Reports()]);
        var (cracked, sister) = (new Scenario(), new Scenario());
        await api.RegisterAsync(
            cracked.Fleet with { Aircraft = [cracked.Aircraft, cracked.Aircraft with { Tail = sister.Tail }] });
        await api.ReportAsync(cracked.Report("2026-12-01", 20_000, Pit(1, 4) with { Kind = FindingKind.Crack }));

        await api.PostAsync("growth/proposals", null);
        var message = await outside.WaitForAsync<AlertRaised>(raised => raised.Alert.Kind == AlertKind.SisterTails);
        await outside.WaitForAsync<GrowthLawProposed>(proposed => proposed.Number == 1);
        var alerts = await api.GetAsync<List<FleetAlert>>("alerts");
        installation.Clock.MoveTo(Day("2027-01-02"));
        await Task.WhenAll(job.RunAsync(default), job.RunAsync(default));

        Assert.Equal(sister.Tail, Assert.Single(message.Alert.SisterTails).Tail);
        Assert.Contains(alerts, alert => alert.Kind == AlertKind.ForecastExceeded);
        Assert.Equal(
            alerts.Select(alert => alert.Id), (await api.GetAsync<List<FleetAlert>>("alerts")).Select(alert => alert.Id));
        Assert.Single(await api.GetAsync<List<FleetAlert>>($"alerts?tail={sister.Tail}"));

        var seen = await (await WithKeyAsync(api, Role.Viewer, sister.Tail, "ZZ-G01")).GetAsync("alerts");
        Assert.Equal(sister.Tail, Assert.Single(seen.As<List<FleetAlert>>()).SisterTails[0].Tail);
        Assert.DoesNotContain($"\"{cracked.Tail}\"", seen.Body, StringComparison.Ordinal);

        await api.WithdrawAsync($"inspections/{cracked.Tail}-2026-12-01");
        Assert.Empty(await api.GetAsync<List<FleetAlert>>($"alerts?tail={sister.Tail}"));
    }
}
