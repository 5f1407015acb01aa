using FleetCorrosion.Planner;
using FleetCorrosion.Support;
using Hangfire;
using Microsoft.Extensions.DependencyInjection;
using MimeKit;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

[Collection(nameof(Morning))]
public class MailTests(Morning morning)
{
    private IServiceProvider Services => morning.Installation.Services;

    private MovableClock Clock => morning.Installation.Clock;

    [Fact]
    public async Task The_digest_waits_for_its_hour_is_tried_again_after_a_failure_and_is_sent_once()
    {
        await SendUntilAsync(() => Digests(Clock.Today()).Count > 0);
        var (mail, day) = (morning.Mail, Clock.Today().AddDays(1));

        Clock.MoveTo(day, new TimeOnly(5, 0));
        await SendFromNewCopiesAsync();
        Assert.Empty(Digests(day));

        mail.IsBusy = true;
        Clock.MoveTo(day);
        await SendUntilAsync(() => !mail.Deferred.IsEmpty);
        mail.IsBusy = false;
        await SendUntilAsync(() => Digests(day).Count > 0);
        await SendFromNewCopiesAsync();

        var digest = Assert.Single(Digests(day));
        var overdue = (await morning.Admin.GetAsync<DueList>("due?urgency=overdue")).Total;
        Assert.StartsWith($"FleetCorrosion {day:O}: Grounded 1, Awaiting review 1, Overdue {overdue}, ", digest.Subject);
        Assert.Contains($"Resolve: https://fleet.example.test/reviews/disposition?tail={morning.Damaged.Tail}&", digest.TextBody);
        Assert.Contains("Site A (pit) is 2.2 mm deep; the manual allows 0.4 mm. Do not fly", digest.TextBody);
        Assert.Contains($"The inbox has {overdue - 5} more.", digest.HtmlBody);
        Assert.Contains("Cap <i data-injected>Ж</i> Bcc: thief@example.test", digest.TextBody);
        Assert.Contains("Cap &lt;i data-injected&gt;Ж", digest.HtmlBody);
        Assert.DoesNotContain(digest.Headers, header => header.Value.Contains("thief") || header.Value.Contains("ZZ-"));
        Assert.DoesNotContain(mail.Commands, command => command.Contains("thief"));
    }

    [Fact]
    public async Task A_clock_that_runs_out_is_announced_once_on_the_broker_to_webhooks_that_ask_and_by_mail()
    {
        var (api, tail, sweep) = (morning.Admin, morning.Damaged.Tail, Services.GetRequiredService<ClockSweep>());
        await using var outside = await OutsideSystem.ConnectAsync(morning.Installation.RabbitMq!, nameof(ReportingClockOverdue));
        await using var receiver = await WebhookReceiver.StartAsync();
        Webhook[] hooks =
            [await receiver.RegisterAsync(api, "/old"), await receiver.RegisterAsync(api, "/new", nameof(ReportingClockOverdue))];
        var running = await api.GetAsync<List<ReportingClock>>($"clocks?tail={tail}");
        async Task<int> SweepAsync()
        {
            await Task.WhenAll(sweep.RunAsync(default), sweep.RunAsync(default));
            return (await api.GetAsync($"archive?tail={tail}")).Body.Split("\"clocks_ran_out\"").Length - 1;
        }

        Assert.Equal([ClockState.Running], running.Select(clock => clock.State).Distinct());
        Assert.Equal(0, await SweepAsync());

        Clock.MoveTo(Day("2025-03-13"));
        Assert.Equal((1, 1), (await SweepAsync(), await SweepAsync()));

        var heard = await outside.WaitForAsync<ReportingClockOverdue>(message => message.Clock.Element == Skin);
        Assert.Equal(running.Single(clock => clock.Element == Skin) with { State = ClockState.Overdue }, heard.Clock);
        await receiver.WaitForAsync(delivery => (string?)delivery.Data["clock"]?["element"] == Skin);
        Assert.DoesNotContain(nameof(ReportingClockOverdue), hooks[0].Messages);
        List<MimeMessage> Letters() => [.. morning.Mail.Accepted.Where(letter =>
            letter.Subject!.EndsWith(" ran out", StringComparison.Ordinal) && letter.TextBody!.Contains($"* {tail} skin"))];
        await SendUntilAsync(() => Letters().Count > 0);
        await SendFromNewCopiesAsync();
        Assert.Contains("(Ran out 2025-03-13 00:00 UTC)", Assert.Single(Letters()).TextBody);

        // More time makes it run again. Its second end comes through Hangfire's recurring job.
        await api.RegisterAsync(new() { Bases = [], Types = [], Aircraft = [], Policy = new() { DefectReportHours = 120 } });
        await api.SettleAsync();
        Assert.Equal(1, await SweepAsync());
        Clock.MoveTo(Day("2025-03-14"));
        var jobs = (IRecurringJobManagerV2)Services.GetRequiredService<IRecurringJobManager>();
        await Patience.UntilAsync(
            () => Task.FromResult(jobs.TriggerJob("clock-sweep") is not null), () => "It is not scheduled.");
        await outside.WaitForAsync<ReportingClockOverdue>(message => message.Clock.DueAt == heard.Clock.DueAt.AddDays(1));
        await Task.WhenAll(hooks.Select(hook => api.SendAsync(HttpMethod.Delete, $"webhooks/{hook.Id}")));
    }

    private List<MimeMessage> Digests(DateOnly day) =>
        [.. morning.Mail.Accepted.Where(letter => letter.Subject!.Contains($"{day:O}:"))];

    // A new dispatcher knows only what is stored, as after a restart or in another copy of the gateway.
    private Task SendFromNewCopiesAsync() => Task.WhenAll(Enumerable.Range(0, 3).Select(async _ =>
    {
        using var copy = ActivatorUtilities.CreateInstance<MailDispatcher>(Services);
        await copy.SendDueAsync(default);
    }));

    private Task SendUntilAsync(Func<bool> isDone) => Patience.UntilAsync(
        async () =>
        {
            await SendFromNewCopiesAsync();
            return isDone();
        },
        () => "No such e-mail came.");
}
