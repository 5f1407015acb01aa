using FleetCorrosion.Support;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests.Connecting;

public sealed class PoolerTests(TestServers servers) : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly TestAuthority authority = new();

    [Fact]
    public async Task It_works_through_PgBouncer_in_session_mode_and_refuses_transaction_mode()
    {
        var database = await servers.NewDatabaseAsync();
        await using var pooler = await PgBouncer.StartAsync(database, authority);
        var query = $"sslmode=verify-full&sslrootcert={folder.Write("own.pem", authority.Pem)}&connect_timeout=30"
            + "&application_name=hangar&target_session_attrs=read-write";

        var refusal = await Assert.ThrowsAsync<BadInputException>(() => ConnectAsync(pooler.UriOf("transaction", query)));
        Assert.Contains("Use session mode", refusal.Message);

        await using var installation = new Installation(servers) { Postgres = Parsed(pooler.UriOf("session", query)) };
        await installation.StartAsync();
        var tail = await RegisteredAsync(installation.Api);
        await installation.Api.ReportAsync(tail.Report("2025-03-01", 18_750, Pit(0.8, 5)));
        Assert.Equal(Verdict.Admissible, (await installation.Api.PlanAsync(tail.Tail, SparCap)).Verdict);
        await installation.Api.WaitUntilHealthyAsync();

        var settings = await installation.Services.GetRequiredService<Database>().ScalarAsync<string>(
            "select current_setting('idle_in_transaction_session_timeout') || ' ' || current_setting('synchronous_commit')",
            [], default);
        Assert.Equal("1min on", settings);

        // Hangfire makes this connection itself, by copying one of ours.
        const string JobsListen = """
            select count(*) > 0 from pg_stat_activity
            where datname = current_database() and application_name = 'hangar' and query = 'LISTEN new_job'
            """;
        await Patience.UntilAsync(async () => await Sql.ScalarAsync(database, JobsListen) is true, () => "Jobs are not heard.");
    }

    [Fact]
    public async Task A_URI_gets_no_weaker_a_connection_than_it_asks_for()
    {
        await using var pooler = await PgBouncer.StartAsync(await servers.NewDatabaseAsync(), authority);
        using var stranger = new TestAuthority();
        var (own, other) = (folder.Write("own.pem", authority.Pem), folder.Write("other.pem", stranger.Pem));

        await ConnectAsync(pooler.UriOf("session", "sslmode=require"));
        await ConnectAsync(pooler.UriOf("session", $"sslmode=require&sslrootcert={own}", host: "127.0.0.1"));
        (string Uri, string Cause)[] refused =
        [
            (pooler.UriOf("session", $"sslmode=require&sslrootcert={other}"), "SSL handshake"),
            (pooler.UriOf("session", $"sslmode=verify-full&sslrootcert={own}", host: "127.0.0.1"), "SSL handshake"),
            (pooler.UriOf("session", "sslrootcert=system"), "SSL handshake"),

            // This pooler asks for an MD5 password, to which no channel can be bound.
            (pooler.UriOf("session", "sslmode=require&channel_binding=require"), "MD5"),
        ];
        foreach (var (uri, cause) in refused)
        {
            Assert.Contains(cause, (await Assert.ThrowsAsync<NpgsqlException>(() => ConnectAsync(uri))).Message);
        }
    }

    public void Dispose()
    {
        authority.Dispose();
        folder.Dispose();
    }

    private static string Parsed(string uri) => ServiceSettings.ParsePostgres(uri, "--postgres");

    private static Task ConnectAsync(string uri) => Connections.ProbeAsync(Parsed(uri));
}
