using System.Collections.Concurrent;
using System.Data;
using System.Net;
using FleetCorrosion.Support;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Npgsql;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests.Outages;

public class RelayTests(TestServers servers)
{
    private const string MakeEverythingOld = """
        update fleetcorrosion.mt_events set timestamp = now() - interval '1 hour';
        update fleetcorrosion.mt_event_progression set last_updated = now() - interval '1 hour'
        """;

    private const string IsAnyoneWaiting =
        "select true from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";

    [Fact]
    public async Task A_publish_that_is_cancelled_or_fails_skips_nothing_and_leaves_every_copy_in_service()
    {
        var postgres = await servers.NewDatabaseAsync();
        await using var leader = await Copy.StartAsync(postgres);
        var scenario = await RegisteredAsync(leader.Api);
        await leader.ReportAndHearAsync(scenario, 2020);
        await using var standby = await Copy.StartAsync(postgres);

        leader.Failure = standby.Failure = new OperationCanceledException();
        await leader.Api.ReportAsync(ReportOf(scenario, 2021));
        await Patience.UntilAsync(
            () => Task.FromResult(leader.Failures + standby.Failures > 0), () => "It did not try to publish.");
        await leader.Api.ReportAsync(ReportOf(scenario, 2022));
        await Sql.ScalarAsync(postgres, MakeEverythingOld);

        await standby.WaitForRelayAsync("degraded", HttpStatusCode.OK);
        leader.Failure = standby.Failure = null;
        await Patience.UntilAsync(
            () => Task.FromResult(leader.Years.Union(standby.Years).Order().SequenceEqual([2020, 2021, 2022])),
            () => "A report was skipped.");
    }

    [Fact]
    public async Task An_unreadable_event_halts_the_relay_and_fails_readiness_until_it_is_mended()
    {
        var postgres = await servers.NewDatabaseAsync();
        await using var copy = await Copy.StartAsync(postgres);
        var scenario = await RegisteredAsync(copy.Api);
        await copy.ReportAndHearAsync(scenario, 2020);
        await Sql.ScalarAsync(postgres, """
            create function fleetcorrosion.spoil() returns trigger language plpgsql as
                $$ begin new.data = replace(new.data::text, '2021-03-01', 'spoilt'); return new; end $$;
            create trigger spoil before insert on fleetcorrosion.mt_events for each row execute function fleetcorrosion.spoil()
            """);

        await copy.Api.ReportAsync(ReportOf(scenario, 2021));
        await copy.Api.ReportAsync(ReportOf(scenario, 2022));

        // Time for the relay to start again, and meet the event again.
        await Task.Delay(TimeSpan.FromSeconds(4));
        await Sql.ScalarAsync(postgres, MakeEverythingOld);
        await copy.WaitForRelayAsync("unhealthy", HttpStatusCode.ServiceUnavailable);
        Assert.Equal([2020], copy.Years.Distinct());

        await Sql.ScalarAsync(
            postgres, "update fleetcorrosion.mt_events set data = replace(data::text, 'spoilt', '2021-03-01')::jsonb");
        await copy.WaitForRelayAsync("healthy", HttpStatusCode.OK);
        Assert.Equal([2020, 2021, 2022], copy.Years.Distinct().Order());
    }

    [Fact]
    public async Task Another_copy_takes_over_from_a_leader_that_is_half_open_and_passes_a_gap_in_the_sequence()
    {
        var postgres = await servers.NewDatabaseAsync();
        using var path = new LoopbackProxy((await servers.PostgresAsync()).Port);
        await using var leader = await Copy.StartAsync(path.Through(postgres));
        var scenario = await RegisteredAsync(leader.Api);
        await leader.ReportAndHearAsync(scenario, 2020);
        await using var standby = await Copy.StartAsync(postgres);

        path.LeaveHalfOpen();
        path.Refuse();
        await Sql.ScalarAsync(postgres, "select nextval('fleetcorrosion.mt_events_sequence')");
        await standby.ReportAndHearAsync(scenario, 2021);

        Assert.DoesNotContain(2021, leader.Years);
    }

    [Fact]
    public async Task A_gap_waits_for_its_writer_with_every_copy_in_service_and_not_for_a_reader_and_the_relay_stops_quietly()
    {
        var postgres = await servers.NewDatabaseAsync();
        var given = new NpgsqlConnectionStringBuilder(postgres);
        var copy = await Copy.StartAsync($"{postgres};Host=127.0.0.1:{Loopback.FreePort()},127.0.0.1:{given.Port}");
        await using var source = NpgsqlDataSource.Create(postgres);
        await using var blocker = await source.OpenConnectionAsync();
        await using (copy)
        {
            var scenario = await RegisteredAsync(copy.Api);
            await copy.ReportAndHearAsync(scenario, 2020);
            await using var writer = await BeginAsync(source, "select nextval('fleetcorrosion.mt_events_sequence')");
            await using var backup = await BeginAsync(source, "select count(*) from fleetcorrosion.mt_events");

            await copy.Api.ReportAsync(ReportOf(scenario, 2021));
            await Sql.ScalarAsync(postgres, MakeEverythingOld);
            await Patience.UntilAsync(
                async () => await Sql.ScalarAsync(
                    postgres, "select true from fleetcorrosion.mt_event_progression where name like '%:Retrying'") is true,
                () => "The relay does not say that it waits.");
            await copy.WaitForRelayAsync("degraded", HttpStatusCode.OK);
            Assert.Equal([2020], copy.Years);

            await writer.CloseAsync();
            await copy.WaitForRelayAsync("healthy", HttpStatusCode.OK);
            Assert.Equal([2020, 2021], copy.Years);

            // It is stopped in the middle of reading a page.
            await using var hold = new NpgsqlCommand("begin; lock table fleetcorrosion.mt_streams", blocker);
            await hold.ExecuteNonQueryAsync();
            await Sql.ScalarAsync(postgres, "select nextval('fleetcorrosion.mt_events_sequence')");
            await Patience.UntilAsync(
                async () => await Sql.ScalarAsync(postgres, IsAnyoneWaiting) is true, () => "The relay reads no page.");
        }

        Assert.True(copy.LoggedFailures.IsEmpty, string.Join('\n', copy.LoggedFailures));
    }

    private static async Task<NpgsqlConnection> BeginAsync(NpgsqlDataSource source, string statement)
    {
        var connection = await source.OpenConnectionAsync();
        await using var command =
            new NpgsqlCommand(statement, connection, await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead));
        await command.ExecuteNonQueryAsync();
        return connection;
    }

    private static InspectionReport ReportOf(Scenario scenario, int year) =>
        scenario.Report($"{year}-03-01", (year - 2010) * 1250, Clean());

    /// <summary>A gateway whose relay publishes to this object.</summary>
    private sealed class Copy : IServiceModule, IMessagePublisher, ILogger<RelayRunner>, IAsyncDisposable
    {
        private readonly GatewayModule gateway = new();
        private WebApplication app = null!;
        private int failures;

        public ApiClient Api => new(new Uri(app.Urls.Single()), Installation.AdminKey);

        /// <summary>The year of each report that was published.</summary>
        public ConcurrentQueue<int> Years { get; } = new();

        /// <summary>The exceptions that the relay's daemon has logged.</summary>
        public ConcurrentQueue<string> LoggedFailures { get; } = new();

        public Exception? Failure { get; set; }

        public int Failures => failures;

        public string Name => gateway.Name;

        public ServiceQueue? Queue => gateway.Queue;

        public RelayDefinition Relay => gateway.Relay;

        public static async Task<Copy> StartAsync(string postgres)
        {
            var (copy, builder) = (new Copy(), ServiceHost.CreateBuilder(["--Logging:LogLevel:Default=None"]));
            builder.WebHost.UseUrls("http://127.0.0.1:0");
            copy.app = ServiceHost.Build(builder, new(postgres, null, Installation.AdminKey), StoredFormat.Definition, copy);
            await copy.app.StartAsync();
            return copy;
        }

        public void AddServices(WebApplicationBuilder builder, ServiceSettings settings)
        {
            gateway.AddServices(builder, settings);
            builder.Services.AddSingleton<IMessagePublisher>(this);
            builder.Services.AddSingleton<ILogger<RelayRunner>>(this);
        }

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
        {
            if (exception is not null)
            {
                LoggedFailures.Enqueue($"{formatter(state, exception)}: {exception}");
            }
        }

        public void MapRoutes(WebApplication app) => gateway.MapRoutes(app);

        public Task PublishAsync(object message, CancellationToken cancellation)
        {
            if (Failure is { } failure)
            {
                Interlocked.Increment(ref failures);
                throw failure;
            }

            if (message is InspectionReported reported)
            {
                Years.Enqueue(reported.Report.Date.Year);
            }

            return Task.CompletedTask;
        }

        public async Task ReportAndHearAsync(Scenario scenario, int year)
        {
            await Api.ReportAsync(ReportOf(scenario, year));
            await Patience.UntilAsync(
                () => Task.FromResult(Years.Contains(year)), () => $"The report of {year} was not published.");
        }

        public Task WaitForRelayAsync(string state, HttpStatusCode status) => Patience.UntilAsync(
            async () => await Api.GetAsync("/health/ready") is var ready
                && ready.Status == status && (string?)ready.Json["checks"]!["relay"] == state,
            () => $"The relay is not {state}.");

        public async ValueTask DisposeAsync()
        {
            await app.StopAsync();
            await app.DisposeAsync();
        }
    }
}
