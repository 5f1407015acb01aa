using FleetCorrosion.Support;

namespace FleetCorrosion.Faults;

/// <summary>Makes faults happen. They overlap, except that each server and each copy suffers one at a time.</summary>
internal sealed class Injector(Cluster cluster, Journal journal)
{
    private readonly Dictionary<object, Task> latest = [];
    private int begun;

    /// <summary>Begins the fault once its target is over the last one, and gives the task that ends with it.</summary>
    public async Task<Task> BeginAsync(Fault fault)
    {
        var (target, happen) = Prepare(fault);
        await latest.GetValueOrDefault(target, Task.CompletedTask);
        journal.Say($"{DateTime.Now:HH:mm:ss} fault {++begun}: {fault.Kind} {(target as ServiceCopy)?.Name}".TrimEnd());
        journal.Count($"faults: {fault.Kind}");
        return latest[target] = Task.Run(() => journal.ExcuseAsync(happen));
    }

    public Task FinishAsync() => Task.WhenAll(latest.Values);

    private (object Target, Func<Task> Happen) Prepare(Fault fault)
    {
        var (database, broker, any) = (cluster.Database, cluster.Broker, fault.Among(cluster.Copies));
        return fault.Kind switch
        {
            FaultKind.KillGateway => Crash(Service.Gateway),
            FaultKind.KillAssessment => Crash(Service.Assessment),
            FaultKind.KillPlanner => Crash(Service.Planner),
            FaultKind.FreezeService => (any, () => any.FreezeAsync(fault.Seconds(5, 25))),
            FaultKind.RestartDatabase => (database, () => OutageAsync(database, database.StopAsync)),
            FaultKind.KillDatabase => (database, () => OutageAsync(database, database.KillAsync)),
            FaultKind.EndDatabaseSessions => (database, database.CutConnectionsAsync),
            FaultKind.HalfOpenDatabase => (any, () => PartitionAsync(any.ToDatabase)),
            FaultKind.RestartBroker => (broker, () => OutageAsync(broker, broker.StopAsync)),
            FaultKind.KillBroker => (broker, () => OutageAsync(broker, broker.KillAsync)),
            FaultKind.CutBrokerConnections => (broker, CutEveryPathToBroker),
            FaultKind.HalfOpenBroker => (any, () => PartitionAsync(any.ToBroker)),
            _ => throw new ArgumentOutOfRangeException(nameof(fault)),
        };

        (object, Func<Task>) Crash(Service service)
        {
            var copy = fault.Among(cluster.CopiesOf(service));
            return (copy, () => copy.CrashAsync(fault.Seconds(0, 3)));
        }

        async Task OutageAsync(TestServer server, Func<Task> end)
        {
            await end();
            await Task.Delay(fault.Seconds(0, 4), journal.Stopping);
            await server.StartAsync();
        }

        async Task PartitionAsync(LoopbackProxy path)
        {
            path.FallSilent();
            await Task.Delay(fault.Seconds(1, 12), journal.Stopping);
            path.LeaveHalfOpen();
            path.Restore();
        }
    }

    private Task CutEveryPathToBroker()
    {
        foreach (var copy in cluster.Copies)
        {
            copy.ToBroker.Cut();
        }

        return Task.CompletedTask;
    }
}
