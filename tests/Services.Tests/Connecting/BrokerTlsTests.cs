using System.Security.Authentication;
using FleetCorrosion.Support;
using MassTransit.RabbitMqTransport;
using MassTransit.RabbitMqTransport.Configuration;
using MassTransit.Transports;
using Microsoft.Extensions.DependencyInjection;
using RabbitMQ.Client.Exceptions;

namespace FleetCorrosion.Services.Tests.Connecting;

public sealed class BrokerTlsTests(TestServers servers) : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly TestAuthority authority = new();

    [Fact]
    public async Task Both_clients_insist_on_the_brokers_name_and_on_a_trusted_authority()
    {
        var plain = await servers.NewVirtualHostAsync();
        using var certificate = authority.Issue("localhost");
        using var stranger = new TestAuthority();
        using var front = new TlsFront(plain.Port, certificate);
        var (own, other) = (folder.Write("own.pem", authority.Pem), folder.Write("other.pem", stranger.Pem));
        Broker At(string host, string query) => new(ServiceSettings.ParseRabbitMq(
            $"amqps://{plain.UserInfo}@{host}:{front.Port}{plain.AbsolutePath}{query}", "--rabbitmq"));

        Broker[] doubtful = [At("127.0.0.1", $"?cacertfile={own}"), At("localhost", $"?cacertfile={other}"), At("localhost", "")];
        foreach (var broker in doubtful)
        {
            var direct = await Assert.ThrowsAsync<BrokerUnreachableException>(() => broker.ConnectAsync("test", default));
            Assert.IsType<AuthenticationException>(direct.GetBaseException());
            Assert.IsType<AuthenticationException>((await BusFailureAsync(broker))?.GetBaseException());
        }

        Assert.Equal(0, front.Trusting);
        await At("localhost", $"?cacertfile={own}").DeclareServiceQueuesAsync();
        Assert.Null(await BusFailureAsync(At("localhost", $"?cacertfile={own}")));
        Assert.Equal(2, front.Trusting);
    }

    [Fact]
    public void An_authority_that_cannot_be_used_is_refused_at_the_start()
    {
        static string Refusal(string address) =>
            Assert.Throws<BadInputException>(() => ServiceSettings.ParseRabbitMq(address, "--rabbitmq")).Message;
        var query = $"?cacertfile={folder.Write("own.pem", authority.Pem)}";

        Assert.Equal($"/%2F{query}", ServiceSettings.ParseRabbitMq($"amqps://localhost{query}", "--rabbitmq").PathAndQuery);
        Assert.Contains("must begin with amqps://", Refusal($"amqp://localhost{query}"));
        Assert.Contains("cannot be read", Refusal($"amqps://localhost?cacertfile={folder["absent.pem"]}"));
        Assert.Contains("no PEM certificate", Refusal($"amqps://localhost?cacertfile={folder.Write("empty.pem", "")}"));
    }

    public void Dispose()
    {
        authority.Dispose();
        folder.Dispose();
    }

    // The bus itself would try again for ever, so this connects once, with the settings that it was given.
    private static async Task<Exception?> BusFailureAsync(Broker broker)
    {
        var services = new ServiceCollection().AddLogging();
        services.AddBus(broker, [], takesRequests: true);
        await using var provider = services.BuildServiceProvider();
        var host = (IRabbitMqHostConfiguration)provider.GetRequiredService<IBusInstance>().HostConfiguration;
        return await Record.ExceptionAsync(async () =>
        {
            await using var connection = await host.Settings.GetConnectionFactory().CreateConnectionAsync();
        });
    }
}
