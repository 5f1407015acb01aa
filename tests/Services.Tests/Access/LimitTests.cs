using System.Net;
using System.Net.Http.Json;
using System.Text;
using FleetCorrosion.Support;
using RabbitMQ.Client.Exceptions;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

public class LimitTests(TestServers servers)
{
    [Fact]
    public async Task Too_large_too_many_and_too_deep_are_refused_clearly_and_store_nothing()
    {
        await using var installation =
            await StartedAsync(null, (RequestLimits.BodyVariable, "1"), (RequestLimits.RowsVariable, "10"));
        var api = installation.Api;
        var tail = await RegisteredAsync(api);
        InspectionReport Report(int findings) =>
            tail.Report("2025-03-01", 18_750, [.. Enumerable.Range(0, findings).Select(site => Pit(0.1, 1, site: $"{site}"))]);
        var table = "reportId,tail,element,date,flightCycles,kind\n"
            + string.Concat(Enumerable.Range(0, 11).Select(row => $"R{row},{tail.Tail},skin,2025-03-01,18750,none\n"));

        Refused(await api.PostAsync("inspections", new string(' ', 1 << 20) + "[]"), 413, "1 MB");
        Refused(await api.PostAsync("inspections", JsonContent.Create(new string('x', 1 << 20))), 413, "1048576 bytes");

        // These are far more than a socket holds, so the sender is still writing when it is refused.
        Refused(await api.PostAsync("inspections", new string(' ', 16 << 20)), 413, "1 MB");
        Refused(await api.PostAsync("inspections", JsonContent.Create(new string('x', 16 << 20))), 413, "1048576 bytes");
        Refused(await api.PostAsync("inspections", Report(11)), 413, "up to 10 findings");
        Refused(await api.PostAsync("legs", $"[{string.Join(',', Enumerable.Repeat("{}", 5000))}]"), 413, "up to 10 findings");
        Refused(
            await api.PostAsync("inspections", new StringContent(table, Encoding.UTF8, "text/csv")), 413, "up to 10 findings");
        Refused(await api.PostAsync("imports", new StringContent(table, Encoding.UTF8, "text/csv")), 413, "up to 10 findings");
        Refused(await api.PostAsync("inspections", new string('[', 100_000)), 422, "32 deep");

        Assert.Equal(1, (await api.ReportAsync(Report(10))).Stored);
    }

    [Fact]
    public async Task By_default_a_body_beyond_the_web_servers_own_30_MB_is_taken()
    {
        await using var installation = await StartedAsync(null);

        Assert.Equal(0, (await installation.Api.StoreAsync("inspections", $"[{new string(' ', 40 << 20)}]")).Stored);

        // But no one report may be too large for the broker to take.
        var wordy = Enumerable.Repeat(Clean() with { Note = new string('x', 1000) }, 16_000);
        var report = (await RegisteredAsync(installation.Api)).Report("2025-03-01", 18_750, [.. wordy]);
        Refused(await installation.Api.PostAsync("inspections", report), 413, "over 15 MB");
    }

    [Fact]
    public async Task A_flood_and_guessing_are_slowed_while_other_senders_go_on()
    {
        await using var installation =
            await StartedAsync(null, (RequestLimits.RateVariable, "1"), (RequestLimits.SignInVariable, "3"));
        var (admin, flooder) = (installation.Api, await installation.Api.AsAsync("flooder", Role.Viewer));

        Refused(await FirstRefusalAsync(() => flooder.GetAsync("me")), 429, "1 requests a second");
        Refused(await FirstRefusalAsync(() => admin.WithKey($"{Guid.NewGuid()}").GetAsync("me")), 429, "wrong keys");

        Assert.Equal(HttpStatusCode.OK, (await admin.GetAsync("me")).Status);
        Assert.Equal(HttpStatusCode.OK, (await admin.WithKey(null).GetAsync("/health/live")).Status);

        static async Task<Answer> FirstRefusalAsync(Func<Task<Answer>> call) =>
            (await Task.WhenAll(Enumerable.Range(0, 100).Select(_ => call()))).Append(await call())
                .MaxBy(answer => answer.Status)!;
    }

    [Fact]
    public async Task A_broker_login_with_the_documented_permissions_is_held_to_its_keys_tails_and_to_the_limits()
    {
        var broker = await servers.NewVirtualHostAsync();
        await using var installation =
            await StartedAsync(broker, (BrokerSenders.NeedsKeyVariable, "true"), (RequestLimits.MessageVariable, "1"));
        var api = installation.Api;
        var (own, foreign) = (await RegisteredAsync(api), await RegisteredAsync(api));
        await api.AsAsync("shop", Role.Reporter, own.Tail);
        await Patience.UntilAsync(
            async () => (await api.GetAsync("/health/ready")).Status == HttpStatusCode.OK, () => "Never ready.");
        await using var planners =
            await OutsideSystem.ConnectAsync(broker, nameof(InspectionRejected), nameof(InspectionScheduled));
        var login = await (await servers.RabbitMqAsync()).NewLoginAsync(broker, "shop", "^$", "^fleetcorrosion-reports$", "^$");
        await using var shop = await OutsideSystem.ConnectAsync(login);
        var report = own.Report("2025-03-01", 18_750, Pit(3, 4));

        await shop.PublishAsync(
            foreign.Report("2025-03-01", 18_750, Clean()), new() { UserId = "shop", CorrelationId = "foreign" });
        await shop.PublishAsync(foreign.Report("2025-03-01", 18_750, Clean()), new() { CorrelationId = "nameless" });
        await shop.PublishAsync(new byte[2 << 20], new() { UserId = "shop", CorrelationId = "large" });
        await shop.PublishAsync(report, new() { UserId = "shop" });

        foreach (var (reference, cause) in new[] { ("foreign", "other tails"), ("nameless", "broker login"), ("large", "1 MB") })
        {
            Assert.Contains(
                cause,
                (await planners.WaitForAsync<InspectionRejected>(r => r.SenderReference == reference)).Problems[0].Message);
        }

        // A replay has the rights that its sender has by then, and never the engineer's.
        var kept = (await api.GetAsync<List<KeptMessage>>("rejections"))
            .ToDictionary(message => message.Rejection.SenderReference!, message => $"rejections/{message.Number}/replay");
        (await api.PostAsync(kept["foreign"], null)).IsRefusal(HttpStatusCode.UnprocessableEntity, "tail");
        (await api.PostAsync(kept["nameless"], null)).IsRefusal(HttpStatusCode.UnprocessableEntity, "user_id");
        await api.AsAsync("shop", Role.Reporter, own.Tail, foreign.Tail);
        Assert.Equal(1, (await api.PostAsync(kept["foreign"], null)).As<Receipt>().Stored);

        await HeardAsync(Verdict.OutOfScope);
        Assert.Equal("shop", (await api.GetAsync<FactState>($"inspections/{report.ReportId}")).SentBy);
        await Assert.ThrowsAsync<OperationInterruptedException>(
            () => OutsideSystem.ConnectAsync(login, nameof(InspectionScheduled)));

        // Subscribers hear of a correction as of any other change.
        await api.CorrectAsync(report with { Findings = [Pit(0.3, 2)] });
        await HeardAsync(Verdict.Admissible);

        Task HeardAsync(Verdict verdict) =>
            planners.WaitForAsync<InspectionScheduled>(message => message.Elements.Any(e => e.Verdict == verdict));
    }

    private static void Refused(Answer answer, int status, string cause)
    {
        Assert.Equal((status, "application/problem+json"), ((int)answer.Status, answer.MediaType));
        Assert.Contains(cause, answer.Body);
    }

    private async Task<Installation> StartedAsync(Uri? broker, params (string Name, string Value)[] settings)
    {
        var installation = new Installation(servers)
        {
            RabbitMq = broker,
            Configure = host => Array.ForEach(settings, setting => host.Configuration[setting.Name] = setting.Value),
        };
        await installation.InitializeAsync();
        return installation;
    }
}
