using FleetCorrosion.Support;

namespace FleetCorrosion.Faults;

/// <summary>Makes faults happen. They overlap, except that each server and each copy suffers one at a time.</summary>
internal sealed class Injector(Cluster cluster, BrokerClient broker, Journal journal)
{
    private const string Database = "the database";
    private const string Broker = "the broker";

    private readonly Dictionary<object, Task> latest = [];
    private int begun;

    public object TargetOf(Fault fault) => Prepare(fault).Target;

    public bool CanBegin(Fault fault) => Predecessors(TargetOf(fault)).IsCompleted;

    /// <summary>Begins the fault once its target is over the last one, and gives the task that ends with it.</summary>
    public async Task<Task> BeginAsync(Fault fault)
    {
        var (target, happen) = Prepare(fault);
        await Predecessors(target);
        journal.Say($"{DateTime.Now:HH:mm:ss} fault {++begun}: {fault.Kind} {(target as ServiceCopy)?.Name}".TrimEnd());
        journal.Count("faults");
        journal.Count($"faults: {fault.Kind}");
        return latest[target] = Task.Run(() => journal.ExcuseAsync(happen));
    }

    public Task FinishAsync() => Task.WhenAll(latest.Values);

    private Task Predecessors(object target) =>
        Task.WhenAll(latest.GetValueOrDefault(target, Task.CompletedTask), latest.GetValueOrDefault(cluster, Task.CompletedTask));

    // The primary is looked up only when the fault happens, since a failover may be under way now.
    private (object Target, Func<Task> Happen) Prepare(Fault fault)
    {
        var (servers, any) = (cluster.Servers, fault.Among(cluster.Copies));
        var node = fault.Among(servers.Brokers);
        return fault.Kind switch
        {
            FaultKind.KillGateway => Crash(Service.Gateway),
            FaultKind.KillAssessment => Crash(Service.Assessment),
            FaultKind.KillPlanner => Crash(Service.Planner),
            FaultKind.FreezeService => (any, () => any.FreezeAsync(fault.Seconds(5, 25))),
            FaultKind.RestartDatabase => (Database, () => OutageAsync(servers.Primary, server => server.StopAsync())),
            FaultKind.KillDatabase => (Database, () => OutageAsync(servers.Primary, server => server.KillAsync())),
            FaultKind.EndDatabaseSessions => (Database, () => servers.Primary.CutConnectionsAsync()),
            FaultKind.HalfOpenDatabase => (any, () => PartitionAsync(any.ToDatabases)),
            FaultKind.ReadOnlyDatabase => (Database, ReadOnlyAsync),
            FaultKind.FullDisk => (Database, FillDiskAsync),
            FaultKind.FailOver => (Database, () => servers.FailOverAsync(fault.Seconds(0, 2), journal.Stopping)),
            FaultKind.RestartBroker => (Broker, () => OutageAsync(node, server => server.StopAsync())),
            FaultKind.KillBroker or FaultKind.LoseBrokerNode => (Broker, () => OutageAsync(node, server => server.KillAsync())),
            FaultKind.CutBrokerConnections => (Broker, CutEveryPathToBroker),
            FaultKind.HalfOpenBroker => (any, () => PartitionAsync([any.ToBroker])),
            FaultKind.Upgrade => (cluster, () => cluster.UpgradeAsync(broker)),
            _ => throw new ArgumentOutOfRangeException(nameof(fault)),
        };

        (object, Func<Task>) Crash(Service service)
        {
            var copy = fault.Among(cluster.CopiesOf(service));
            return (copy, () => copy.CrashAsync(fault.Seconds(0, 3)));
        }

        async Task OutageAsync(TestServer server, Func<TestServer, Task> end)
        {
            await end(server);
            await Task.Delay(fault.Seconds(0, 4), journal.Stopping);
            await server.StartAsync();
        }

        async Task PartitionAsync(List<LoopbackProxy> paths)
        {
            paths.ForEach(path => path.FallSilent());
            await Task.Delay(fault.Seconds(1, 12), journal.Stopping);
            paths.ForEach(path => path.LeaveHalfOpen());
            paths.ForEach(path => path.Restore());
        }

        async Task ReadOnlyAsync()
        {
            await servers.Primary.MakeReadOnlyAsync(servers.ConnectionString);
            await Task.Delay(fault.Seconds(2, 5), journal.Stopping);
            await servers.Primary.MakeWritableAsync(servers.ConnectionString);
        }

        async Task FillDiskAsync()
        {
            if (await ((PrivatePostgres)servers.Primary).FillDiskAsync(fault.Seconds(3, 8), journal.Stopping))
            {
                journal.Count("full disks at which PostgreSQL failed to write");
            }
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
