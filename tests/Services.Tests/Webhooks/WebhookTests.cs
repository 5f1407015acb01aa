using System.Net;
using FleetCorrosion.Support;
using StandardWebhooks.Diagnostics;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

public class WebhookTests(Installation installation) : IClassFixture<Installation>
{
    private ApiClient Api => installation.Api;

    [Fact]
    public async Task Wanted_messages_come_signed_while_another_receiver_hangs()
    {
        await using var receiver = await WebhookReceiver.StartAsync();
        var silent = await receiver.RegisterAsync(Api, "/silent");
        var scenario = await RegisteredAsync(Api);
        await receiver.WaitForAsync(delivery => delivery.Path == "/silent");
        var webhook = await receiver.RegisterAsync(Api, "/hook", nameof(InspectionReported), nameof(InspectionScheduled));

        await Api.ReportAsync(scenario.Report("2025-03-01", 18_750, Pit(0.8, 5) with { Note = "Язва у заклёпки" }));

        var scheduled = await receiver.WaitForAsync(
            delivery => delivery.Status == 200 && delivery.Body.Contains("\"verdict\":\"admissible\""));
        Assert.Equal((nameof(InspectionScheduled), scenario.Tail), (scheduled.Type, (string?)scheduled.Data["tail"]));
        Assert.Equal(
            [nameof(InspectionReported), nameof(InspectionScheduled)],
            receiver.Accepted.Select(one => one.Type).Distinct().Order());
        receiver.Accepted.ForEach(delivery => delivery.Verify(webhook.Secret!));
        Assert.Throws<WebhookVerificationException>(() => scheduled.Verify(silent.Secret!));
        Assert.Single(receiver.Attempts.Where(attempt => attempt.Path == "/silent").DistinctBy(attempt => attempt.Id));

        Assert.DoesNotContain("whsec_", (await Api.GetAsync("webhooks")).Body);
        Assert.Equal(0L, await Sql.ScalarAsync(
            installation.Postgres, "select count(*) from fleetcorrosion.mt_events where data::text like '%whsec%'"));
        await RemoveAsync(silent, webhook);
    }

    [Fact]
    public async Task A_failed_delivery_shows_and_is_repeated_under_its_id_after_a_restart()
    {
        await using var receiver = await WebhookReceiver.StartAsync();
        receiver.Status = 503;
        var scenario = await RegisteredAsync(Api);
        var webhook = await receiver.RegisterAsync(Api, "/hook", nameof(InspectionReported));
        await Api.ReportAsync(scenario.Report("2024-03-01", 17_500, Clean()), scenario.Report("2025-03-01", 18_750, Clean()));

        var failing = await WhenAsync(webhook, state => state.Failures >= 2);
        await installation.StopAsync();
        receiver.Status = 200;
        await installation.StartAsync();
        (await Api.PostAsync($"webhooks/{webhook.Id}/retry", null)).As<Webhook>();
        await receiver.WaitForAsync(delivery => delivery.Body.Contains($"{scenario.Tail}-2025-03-01"));

        Assert.Equal("The receiver answered 503.", failing.LastError);
        var accepted = receiver.Accepted.FindAll(delivery => delivery.Body.Contains(scenario.Tail));
        Assert.Equal([17_500, 18_750], accepted.Select(delivery => (int)delivery.Data["report"]!["flightCycles"]!));
        Assert.Equal(
            (failing.FailingDelivery, receiver.Attempts.First().Body), (receiver.Accepted[0].Id, receiver.Accepted[0].Body));
        Assert.NotEqual(accepted[0].Id, accepted[1].Id);

        // A restore gives a sequence out again, but never an event's id.
        Assert.Equal(1L, await Sql.ScalarAsync(
            installation.Postgres,
            $"select count(*) from fleetcorrosion.mt_events where strpos('{accepted[0].Id}', replace(id::text, '-', '')) > 0"));
        Assert.NotNull((await WhenAsync(webhook, state => state.Failures == 0)).LastDeliveredAt);
        await RemoveAsync(webhook);
    }

    [Fact]
    public async Task A_redirect_is_a_failure_and_an_admin_can_skip_the_message()
    {
        await using var receiver = await WebhookReceiver.StartAsync();
        receiver.Status = 307;
        var scenario = await RegisteredAsync(Api);
        var webhook = await receiver.RegisterAsync(Api, "/hook", nameof(InspectionReported));
        Assert.Equal(HttpStatusCode.NotFound, (await Api.PostAsync($"webhooks/{webhook.Id}/skip", null)).Status);
        await Api.ReportAsync(scenario.Report("2024-03-01", 17_500, Clean()), scenario.Report("2025-03-01", 18_750, Clean()));

        var failing = await WhenAsync(webhook, state => state.Failures > 0);
        (await Api.PostAsync($"webhooks/{webhook.Id}/skip", null)).As<Webhook>();

        await receiver.WaitForAsync(delivery => delivery.Id != failing.FailingDelivery);
        Assert.Contains("Redirects are not followed", failing.LastError);
        Assert.All(receiver.Attempts, attempt => Assert.Equal("/hook", attempt.Path));
        await RemoveAsync(webhook);
    }

    [Fact]
    public async Task A_receiver_may_ask_for_a_pause_or_for_no_more_and_loses_nothing_by_it()
    {
        await using var receiver = await WebhookReceiver.StartAsync();
        (receiver.Status, receiver.RetryAfter) = (429, "1800");
        var scenario = await RegisteredAsync(Api);
        var webhook = await receiver.RegisterAsync(Api, "/hook", nameof(InspectionReported));
        async Task<Webhook> RetriedAsync(int status, string? retryAfter, int failures)
        {
            (receiver.Status, receiver.RetryAfter) = (status, retryAfter);
            (await Api.PostAsync($"webhooks/{webhook.Id}/retry", null)).As<Webhook>();
            return await WhenAsync(webhook, state => state.Failures == failures);
        }

        await Api.ReportAsync(scenario.Report("2025-03-01", 18_750, Clean()));

        var paused = await WhenAsync(webhook, state => state.Failures == 1);
        Assert.Equal(TimeSpan.FromMinutes(30), paused.NextAttemptAt - paused.FailingSince);
        var capped = await RetriedAsync(503, $"{DateTimeOffset.UtcNow.AddDays(3):R}", failures: 2);
        Assert.InRange((capped.NextAttemptAt - capped.FailingSince)!.Value.TotalMinutes, 60, 70);
        var gone = await RetriedAsync(410, null, failures: 3);
        Assert.Null(gone.NextAttemptAt);
        Assert.Contains("nothing more is sent", gone.LastError);
        await RetriedAsync(200, null, failures: 0);
        Assert.Equal([429, 503, 410, 200], receiver.Attempts.Take(4).Select(attempt => attempt.Status));
        Assert.Equal(paused.FailingDelivery, receiver.Accepted[0].Id);
        await RemoveAsync(webhook);
    }

    [Fact]
    public async Task Only_an_admin_registers_and_a_wrong_request_names_its_field()
    {
        var engineer = Api.WithKey(
            (string)(await Api.PostAsync("keys", """{"name": "eve", "role": "engineer"}""")).Json["secret"]!);

        Assert.Equal(HttpStatusCode.Forbidden, (await engineer.GetAsync("webhooks")).Status);
        Assert.Equal(["url"], (await Api.PostAsync("webhooks", new WebhookRequest { Url = "not an address" })).Fields);
        Assert.Equal(["messages[0]"], (await Api.PostAsync(
            "webhooks", new WebhookRequest { Url = $"{Api.Address}", Messages = ["Overdue"] })).Fields);
    }

    private async Task<Webhook> WhenAsync(Webhook webhook, Predicate<Webhook> condition)
    {
        await Patience.UntilAsync(
            async () => condition(
                webhook = (await Api.GetAsync<List<Webhook>>("webhooks")).Single(state => state.Id == webhook.Id)),
            () => $"It stayed {webhook}.");
        return webhook;
    }

    private async Task RemoveAsync(params Webhook[] webhooks)
    {
        foreach (var webhook in webhooks)
        {
            (await Api.SendAsync(HttpMethod.Delete, $"webhooks/{webhook.Id}")).As<Webhook>();
        }

        Assert.Empty(await Api.GetAsync<List<Webhook>>("webhooks"));
    }
}
