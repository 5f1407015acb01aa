using Testcontainers.PostgreSql;

namespace FleetCorrosion.Support;

internal sealed class ContainerPostgres(bool flushesToDisk) : PostgresServer(flushesToDisk)
{
    private PostgreSqlContainer? container;

    public override async Task StartAsync()
    {
        container ??= new PostgreSqlBuilder("postgres:17")
            .WithUsername(User)
            .WithPassword(Password)
            .WithPortBinding(Port, PostgreSqlBuilder.PostgreSqlPort)
            .WithCreateParameterModifier(DockerEngine.BindToLoopback)

            // The module turns synchronous commits off, which loses acknowledged work in a kill.
            .WithCommand([.. Settings, "-c", "synchronous_commit=on"])
            .Build();
        await container.StartAsync();
        await Patience.UntilAsync(AnswersAsync, () => "PostgreSQL's container did not take connections.");
    }

    public override Task StopAsync() => container?.StopAsync() ?? Task.CompletedTask;

    public override Task KillAsync() => container is null ? Task.CompletedTask : DockerEngine.KillAsync(container);

    protected override Task RemoveAsync() => container?.DisposeAsync().AsTask() ?? Task.CompletedTask;
}
