using FleetCorrosion.Support;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

public class RecoveryTests(TestServers servers)
{
    [Fact]
    public async Task Facts_whose_messages_were_lost_stay_pending_and_are_planned_at_the_next_start()
    {
        await using var installation = new Installation(servers);
        await installation.InitializeAsync();
        await installation.StopAsync();

        // A gateway alone on the in-memory transport: its relay moves on, and nobody hears it.
        var builder = ServiceHost.CreateBuilder([]);
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        await using var gateway = ServiceHost.Build(
            builder, new(installation.Postgres, null, Installation.AdminKey), StoredFormat.Definition, new GatewayModule());
        await gateway.StartAsync();
        var api = new ApiClient(new Uri(gateway.Urls.Single()), Installation.AdminKey);
        var scenario = await RegisteredAsync(api);
        await api.ReportAsync(scenario.Report("2025-03-01", 18_750, Pit(0.8, 5)));
        await Patience.UntilAsync(
            () => gateway.Services.GetRequiredService<Database>().ScalarAsync<bool>(
                "select exists (select from mt_event_progression "
                + "where name = 'gateway-relay:All' and last_seq_id = (select max(seq_id) from mt_events))",
                [], default),
            () => "The relay did not move on.");
        Assert.Equal(1, (await api.GetAsync<Plan>("plan")).Pending);
        await gateway.StopAsync();

        await installation.StartAsync();

        Assert.Equal(Verdict.Admissible, (await installation.Api.PlanAsync(scenario.Tail, SparCap)).Verdict);
    }

    [Fact]
    public async Task A_database_of_a_later_format_is_refused()
    {
        await using var installation = new Installation(servers);
        await installation.InitializeAsync();
        await installation.Services.GetRequiredService<Database>()
            .ExecuteAsync("insert into migrations values ('from-a-later-release', $1)", [StoredFormat.Version + 1], default);
        await installation.StopAsync();

        var refusal = await Assert.ThrowsAsync<InvalidOperationException>(installation.StartAsync);

        Assert.Contains($"stored format {StoredFormat.Version + 1}", refusal.Message);
    }
}
