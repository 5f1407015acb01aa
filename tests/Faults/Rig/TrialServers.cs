using FleetCorrosion.Support;
using Npgsql;

namespace FleetCorrosion.Faults;

/// <summary>
/// The trial's own PostgreSQL and RabbitMQ. A standby, a small disk or two more nodes are added for faults that need them.
/// </summary>
internal sealed class TrialServers : IAsyncDisposable
{
    private const int ClusterNodes = 3;

    private readonly TestServers ordinary = new();
    private readonly List<PrivatePostgres> ownDatabases = [];
    private readonly List<PrivateRabbitMq> ownBrokers = [];
    private LoopbackProxy? balancer;

    public IReadOnlyList<PostgresServer> Databases { get; private set; } = [];

    public PostgresServer Primary { get; private set; } = null!;

    public string ConnectionString { get; private set; } = "";

    public IReadOnlyList<RabbitMqServer> Brokers { get; private set; } = [];

    /// <summary>The broker, or the load balancer before its nodes.</summary>
    public Uri BrokerAddress { get; private set; } = null!;

    public Task StartAsync(IReadOnlyList<FaultKind> kinds) => Task.WhenAll(
        StartDatabasesAsync(withStandby: kinds.Contains(FaultKind.FailOver), onSmallDisk: kinds.Contains(FaultKind.FullDisk)),
        StartBrokersAsync(asCluster: kinds.Contains(FaultKind.LoseBrokerNode)));

    /// <summary>Names every database server, each behind the proxy at its place.</summary>
    public string Through(IReadOnlyList<LoopbackProxy> paths) => new NpgsqlConnectionStringBuilder(ConnectionString)
    {
        Host = string.Join(',', paths.Select(path => $"127.0.0.1:{path.Port}")),
    }.ConnectionString;

    /// <summary>Kills the primary and promotes the standby. The old primary is then made anew, as the standby.</summary>
    public async Task FailOverAsync(TimeSpan noticedAfter, CancellationToken cancellation)
    {
        var (old, next) = ((PrivatePostgres)Primary, ownDatabases.Single(server => server != Primary));
        await old.WaitForStandbyAsync();
        await old.KillAsync();
        await Task.Delay(noticedAfter, cancellation);
        await next.PromoteAsync();
        Primary = next;
        await old.FollowAsync(next);
    }

    public Task RequireWholeClusterAsync() =>
        ownBrokers is [var first, ..] ? first.RequireClusterAsync(ClusterNodes) : Task.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        balancer?.Dispose();
        await Task.WhenAll(
            ownDatabases.Concat<IAsyncDisposable>(ownBrokers).Append(ordinary).Select(server => server.DisposeAsync().AsTask()));
    }

    private async Task StartDatabasesAsync(bool withStandby, bool onSmallDisk)
    {
        if (withStandby || onSmallDisk)
        {
            ownDatabases.AddRange(
                Enumerable.Range(0, withStandby ? 2 : 1).Select(_ => new PrivatePostgres(flushesToDisk: false, onSmallDisk)));
            await ownDatabases[0].StartAsync();
            await Task.WhenAll(ownDatabases.Skip(1).Select(standby => standby.FollowAsync(ownDatabases[0])));
        }

        Databases = ownDatabases is [] ? [await ordinary.PostgresAsync()] : ownDatabases;
        Primary = Databases[0];
        ConnectionString = await Primary.NewDatabaseAsync();
    }

    private async Task StartBrokersAsync(bool asCluster)
    {
        while (asCluster && ownBrokers.Count < ClusterNodes)
        {
            ownBrokers.Add(new(firstNode: ownBrokers.FirstOrDefault()));
            await ownBrokers[^1].StartAsync();
        }

        Brokers = asCluster ? ownBrokers : [await ordinary.RabbitMqAsync()];
        balancer = asCluster ? new([.. Brokers.Select(node => node.Port)]) : null;
        var address = await Brokers[0].NewVirtualHostAsync();
        BrokerAddress = balancer?.Through(address) ?? address;
    }
}
