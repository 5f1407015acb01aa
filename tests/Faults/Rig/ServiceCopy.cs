using FleetCorrosion.Support;
using Npgsql;

namespace FleetCorrosion.Faults;

internal enum Service
{
    Gateway,
    Assessment,
    Planner,
}

/// <summary>One copy of a service, with a network path of its own to each server.</summary>
internal sealed class ServiceCopy : IAsyncDisposable
{
    // The product waits a minute. A trial that did so after each half-open transaction would spend its time on little else.
    private const string ShorterWait = "idle_in_transaction_session_timeout=10s";

    private readonly Dictionary<string, string?> environment;
    private readonly Journal journal;
    private readonly string log;
    private ServiceProcess process;

    public ServiceCopy(Service service, int number, TrialServers servers, TrialSettings settings, Journal journal)
    {
        (Service, Name, this.journal) = (service, $"{service}-{number}".ToLowerInvariant(), journal);
        ToDatabases = [.. servers.Databases.Select(server => new LoopbackProxy(server.Port))];
        ToBroker = new([.. servers.Brokers.Select(node => node.Port)]);
        log = Path.Combine(settings.Logs, Name + ".log");
        File.Delete(log);
        var postgres = new NpgsqlConnectionStringBuilder(servers.Through(ToDatabases))
        {
            Options = string.Join(' ', settings.PostgresSettings.Prepend(ShorterWait).Select(setting => $"-c {setting}")),
        };
        environment = new()
        {
            ["ASPNETCORE_URLS"] = $"http://127.0.0.1:{Loopback.FreePort()}",
            ["FLEETCORROSION_POSTGRES"] = postgres.ConnectionString,
            ["FLEETCORROSION_RABBITMQ"] = ToBroker.Through(servers.BrokerAddress).AbsoluteUri,
            ["FLEETCORROSION_ADMIN_KEY"] = GatewayApi.Key,
            ["Logging__Console__FormatterName"] = "simple",
            ["Logging__Console__FormatterOptions__TimestampFormat"] = "HH:mm:ss ",
        };
        process = settings.UpgradeFrom is { } earlier
            ? ServiceProcess.StartAssembly(Path.Combine(earlier, $"FleetCorrosion.{service}.dll"), environment: environment)
            : ServiceProcess.Start($"{service}", environment: environment);
    }

    public Service Service { get; }

    public string Name { get; }

    public Uri Address => process.Address;

    public string Output => process.Output;

    public List<LoopbackProxy> ToDatabases { get; }

    public LoopbackProxy ToBroker { get; }

    public Task WaitUntilReadyAsync() => process.WaitUntilReadyAsync();

    /// <summary>
    /// Kills it, starts it again after a pause, and returns once it has started, whatever else is down by then.
    /// </summary>
    public async Task CrashAsync(TimeSpan downFor)
    {
        RequireRunning();
        await process.KillAsync();
        await File.AppendAllTextAsync(log, $"{Output}--- killed ---\n");
        await Task.Delay(downFor, journal.Stopping);
        process.StartAgain();
        await process.Process.WaitUntilAsync(
            () => Task.FromResult(
                journal.Stopping.IsCancellationRequested || Output.Contains("Application started", StringComparison.Ordinal)),
            "start again");
    }

    /// <summary>
    /// Suspends it with its connections open, as a paused machine would. It wakes believing that it still has its locks.
    /// </summary>
    public async Task FreezeAsync(TimeSpan length)
    {
        await process.Process.SignalAsync("STOP");
        await Task.Delay(length, journal.Stopping);
        await process.Process.SignalAsync("CONT");
    }

    public async Task StopAsync()
    {
        RequireRunning();
        await process.StopAsync();
        await File.AppendAllTextAsync(log, $"{Output}--- stopped ---\n");
    }

    public void StartTodaysVersion() => process = ServiceProcess.Start($"{Service}", environment: environment);

    public void RequireRunning()
    {
        if (process.Process.HasExited)
        {
            journal.Breach("no service stops by itself", $"{Name}: see {log}");
        }
    }

    public async ValueTask DisposeAsync()
    {
        await process.DisposeAsync();
        await File.AppendAllTextAsync(log, Output);
        ToDatabases.ForEach(path => path.Dispose());
        ToBroker.Dispose();
    }
}
