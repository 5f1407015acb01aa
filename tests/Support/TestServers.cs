namespace FleetCorrosion.Support;

/// <summary>
/// A real PostgreSQL and a real RabbitMQ, shared by a test assembly. Each starts when it is first asked for: in a container
/// where a Docker engine answers, otherwise as a private process. A test that stops or kills one needs its own instance.
/// </summary>
public sealed class TestServers : IAsyncDisposable
{
    private readonly Lazy<Task<PostgresServer>> postgres;
    private readonly Lazy<Task<RabbitMqServer>> rabbitMq;

    public TestServers()
    {
        postgres = new(async () => await StartedAsync<PostgresServer>(
            PrivatePostgres.Chosen is null && await DockerEngine.AnswersAsync()
                ? new ContainerPostgres(FlushesToDisk)
                : new PrivatePostgres(FlushesToDisk)));
        rabbitMq = new(async () => await StartedAsync<RabbitMqServer>(
            await DockerEngine.AnswersAsync() ? new ContainerRabbitMq(BrokerSettings) : new PrivateRabbitMq(BrokerSettings)));
    }

    /// <summary>
    /// Whether a commit waits for the disk. Benchmarks need that; tests do not, since a killed server loses nothing.
    /// </summary>
    public bool FlushesToDisk { get; init; }

    /// <summary>Further lines for the broker's configuration file.</summary>
    public string BrokerSettings { get; init; } = "";

    public Task<PostgresServer> PostgresAsync() => postgres.Value;

    public Task<RabbitMqServer> RabbitMqAsync() => rabbitMq.Value;

    /// <summary>The Npgsql connection string of a new, empty database.</summary>
    public async Task<string> NewDatabaseAsync() => await (await PostgresAsync()).NewDatabaseAsync();

    /// <summary>The AMQP address, with credentials, of a new, empty virtual host.</summary>
    public async Task<Uri> NewVirtualHostAsync() => await (await RabbitMqAsync()).NewVirtualHostAsync();

    public async ValueTask DisposeAsync() => await Task.WhenAll(RemoveAsync(postgres), RemoveAsync(rabbitMq));

    private static async Task<T> StartedAsync<T>(T server) where T : TestServer
    {
        try
        {
            await server.StartAsync();
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    private static async Task RemoveAsync<T>(Lazy<Task<T>> server) where T : TestServer
    {
        if (!server.IsValueCreated)
        {
            return;
        }

        await ((Task)server.Value).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (server.Value.IsCompletedSuccessfully)
        {
            await (await server.Value).DisposeAsync();
        }
    }
}
