using Testcontainers.RabbitMq;

namespace FleetCorrosion.Support;

internal sealed class ContainerRabbitMq : RabbitMqServer
{
    private readonly RabbitMqContainer container;

    public ContainerRabbitMq() => container = new RabbitMqBuilder("rabbitmq:4.1")
        .WithUsername(User)
        .WithPassword(Password)
        .WithPortBinding(Port, RabbitMqBuilder.RabbitMqPort)
        .WithCreateParameterModifier(DockerEngine.BindToLoopback)
        .Build();

    public override async Task StartAsync()
    {
        await container.StartAsync();
        await Patience.UntilAsync(AnswersAsync, () => "RabbitMQ's container did not take connections.");
    }

    public override Task StopAsync() => container.StopAsync();

    public override Task KillAsync() => DockerEngine.KillAsync(container);

    protected override async Task EvaluateAsync(string expression)
    {
        var result = await container.ExecAsync(["rabbitmqctl", "eval", expression]);
        if (result.ExitCode != 0)
        {
            throw new InvalidOperationException($"RabbitMQ answered {result.Stderr} to {expression}");
        }
    }

    protected override Task RemoveAsync() => container.DisposeAsync().AsTask();
}
