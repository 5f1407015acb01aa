using FleetCorrosion.Support;
using Npgsql;

namespace FleetCorrosion.Faults;

/// <summary>A PostgreSQL and a RabbitMQ of the trial's own, and two copies of each service.</summary>
internal sealed class Cluster(PostgresServer database, RabbitMqServer broker, Uri brokerAddress) : IAsyncDisposable
{
    public const int CopiesOfEach = 2;

    // The product waits a minute. A trial that did so after each half-open transaction would spend its time on little else.
    private const string ShorterWait = "idle_in_transaction_session_timeout=10s";

    private readonly List<ServiceCopy> copies = [];

    public PostgresServer Database => database;

    public RabbitMqServer Broker => broker;

    public Uri BrokerAddress => brokerAddress;

    public IReadOnlyList<ServiceCopy> Copies => copies;

    public static async Task<Cluster> StartAsync(TestServers servers, TrialSettings settings, Journal journal)
    {
        var (newDatabase, newHost) = (servers.NewDatabaseAsync(), servers.NewVirtualHostAsync());
        var cluster = new Cluster(await servers.PostgresAsync(), await servers.RabbitMqAsync(), await newHost);
        var postgres = new NpgsqlConnectionStringBuilder(await newDatabase)
        {
            Options = string.Join(' ', settings.PostgresSettings.Prepend(ShorterWait).Select(setting => $"-c {setting}")),
        };
        cluster.copies.AddRange(
            from service in Enum.GetValues<Service>()
            from number in Enumerable.Range(1, CopiesOfEach)
            select new ServiceCopy(service, number, postgres.ConnectionString, cluster, settings.Logs, journal));
        return cluster;
    }

    public IReadOnlyList<ServiceCopy> CopiesOf(Service service) => copies.FindAll(copy => copy.Service == service);

    public Task WaitUntilReadyAsync() => Task.WhenAll(copies.Select(copy => copy.WaitUntilReadyAsync()));

    public async ValueTask DisposeAsync() => await Task.WhenAll(copies.Select(copy => copy.DisposeAsync().AsTask()));
}
