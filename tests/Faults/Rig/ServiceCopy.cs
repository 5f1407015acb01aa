using FleetCorrosion.Support;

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
    private readonly ServiceProcess process;
    private readonly Journal journal;
    private readonly string log;

    public ServiceCopy(Service service, int number, string postgres, Cluster cluster, string logs, Journal journal)
    {
        (Service, Name, this.journal) = (service, $"{service}-{number}".ToLowerInvariant(), journal);
        (ToDatabase, ToBroker) = (new(cluster.Database.Port), new(cluster.Broker.Port));
        log = Path.Combine(logs, Name + ".log");
        File.Delete(log);
        process = ServiceProcess.Start(service.ToString(), environment: new Dictionary<string, string?>
        {
            ["FLEETCORROSION_POSTGRES"] = ToDatabase.Through(postgres),
            ["FLEETCORROSION_RABBITMQ"] = ToBroker.Through(cluster.BrokerAddress).AbsoluteUri,
            ["FLEETCORROSION_ADMIN_KEY"] = GatewayApi.Key,
            ["Logging__Console__FormatterName"] = "simple",
            ["Logging__Console__FormatterOptions__TimestampFormat"] = "HH:mm:ss ",
        });
    }

    public Service Service { get; }

    public string Name { get; }

    public Uri Address => process.Address;

    public string Output => process.Output;

    public LoopbackProxy ToDatabase { get; }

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
        ToDatabase.Dispose();
        ToBroker.Dispose();
    }
}
