using FleetCorrosion.Support;
using Npgsql;

namespace FleetCorrosion.Services.Tests.Outages;

public class FailedStartTests(TestServers servers)
{
    private const string EndTheWaitingSession = """
        select pg_terminate_backend(pid) from pg_stat_activity
        where datname = current_database() and wait_event_type = 'Lock' and query like '%api_keys%'
        """;

    [Fact]
    public async Task A_service_that_loses_its_database_late_in_its_start_starts_again()
    {
        string postgres;
        await using (var earlier = new Installation(servers))
        {
            await earlier.InitializeAsync();
            postgres = earlier.Postgres;
        }

        await using var blocker = new NpgsqlConnection(postgres);
        await blocker.OpenAsync(TestContext.Current.CancellationToken);
        await using var hold = new NpgsqlCommand("begin; lock table fleetcorrosion.api_keys", blocker);
        await hold.ExecuteNonQueryAsync(TestContext.Current.CancellationToken);
        await using var gateway = ServiceProcess.Start("Gateway", environment: new Dictionary<string, string?>
        {
            ["FLEETCORROSION_POSTGRES"] = postgres,
            ["FLEETCORROSION_RABBITMQ"] = (await servers.NewVirtualHostAsync()).AbsoluteUri,
            ["FLEETCORROSION_ADMIN_KEY"] = Installation.AdminKey,
        });

        await gateway.Process.WaitUntilAsync(
            async () => await Sql.ScalarAsync(postgres, EndTheWaitingSession) is true, "store its first key");
        await blocker.CloseAsync();

        await gateway.WaitUntilReadyAsync();
        Assert.Contains("Waiting for PostgreSQL", gateway.Output);
    }
}
