using System.Text;
using DotNet.Testcontainers.Builders;
using Testcontainers.RabbitMq;

namespace FleetCorrosion.Support;

internal sealed class ContainerRabbitMq : RabbitMqServer
{
    private readonly RabbitMqContainer container;

    public ContainerRabbitMq(string settings) => container = new RabbitMqBuilder("rabbitmq:4.1")
        .WithUsername(User)
        .WithPassword(Password)
        .WithResourceMapping(Encoding.UTF8.GetBytes($"{settings}\n"), FilePath.Of("/etc/rabbitmq/conf.d/90-tests.conf"))
        .WithEnvironment("RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS", PromptDeadLetters)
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
