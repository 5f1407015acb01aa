using System.Text.Json;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace FleetCorrosion.Platform;

internal static class BusRegistration
{
    /// <summary>
    /// Adds the bus: on RabbitMQ, or with no broker in memory, which serves only a process that hosts every service.
    /// </summary>
    public static void AddBus(
        this IServiceCollection services, Broker? broker, IReadOnlyList<ServiceQueue> queues, bool takesRequests)
    {
        // The variable overrides the code, so both say no.
        Environment.SetEnvironmentVariable("MASSTRANSIT_USAGE_TELEMETRY", "false");

        services.AddSingleton<IMessagePublisher, BusPublisher>();
        services.Configure<MassTransitHostOptions>(options =>
        {
            // In memory, a message published before its queue exists is dropped. With a broker, start-up must not depend on it.
            options.WaitUntilStarted = broker is null;
            options.StopTimeout = TimeSpan.FromSeconds(10);
            options.ConsumerStopTimeout = TimeSpan.FromSeconds(3);
        });
        services.AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            bus.ConfigureHealthCheckOptions(health =>
            {
                health.Name = "bus";

                // A gateway stays in service without the broker: facts wait in the store.
                health.MinimalFailureStatus = takesRequests ? HealthStatus.Degraded : HealthStatus.Unhealthy;
            });
            if (broker is null)
            {
                bus.AddSingleton(_ => new MemoryQueueLimit(queues));
                bus.AddPublishObserver(provider => provider.GetRequiredService<MemoryQueueLimit>());
                bus.AddReceiveObserver(provider => provider.GetRequiredService<MemoryQueueLimit>());
                bus.UsingInMemory((context, transport) => UseMemory(context, transport, queues));
            }
            else
            {
                bus.UsingRabbitMq((context, transport) => UseRabbitMq(context, transport, broker, queues));
            }
        });
    }

    private static JsonSerializerOptions ConfigureJson(JsonSerializerOptions options)
    {
        options.WriteIndented = false;
        return ContractJson.Configure(options);
    }

    private static void UseMemory(
        IServiceProvider services, IInMemoryBusFactoryConfigurator transport, IReadOnlyList<ServiceQueue> queues)
    {
        transport.ConfigureJsonSerializerOptions(ConfigureJson);
        foreach (var queue in queues)
        {
            transport.ReceiveEndpoint(queue.Name, endpoint => queue.Configure(endpoint, services));
        }
    }

    private static void UseRabbitMq(
        IServiceProvider services, IRabbitMqBusFactoryConfigurator transport, Broker broker, IReadOnlyList<ServiceQueue> queues)
    {
        var address = broker.Settings;
        transport.Host(address.HostName, (ushort)address.Endpoint.Port, address.VirtualHost, host =>
        {
            host.Username(address.UserName);
            host.Password(address.Password);
            host.Heartbeat(Broker.Heartbeat);
            host.MaxMessageSize(address.MaxInboundMessageBodySize);
            if (address.Ssl.Enabled)
            {
                host.UseSsl(tls =>
                {
                    tls.ServerName = address.HostName;
                    tls.Protocol = System.Security.Authentication.SslProtocols.None;
                    tls.CertificateValidationCallback = address.Ssl.CertificateValidationCallback;
                });
            }
        });
        transport.ConfigureJsonSerializerOptions(ConfigureJson);
        foreach (var queue in queues)
        {
            transport.ReceiveEndpoint(queue.Name, endpoint =>
            {
                endpoint.SetQuorumQueue();
                queue.Configure(endpoint, services);
            });
        }
    }
}
