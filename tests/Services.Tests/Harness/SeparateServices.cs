using FleetCorrosion.Support;

namespace FleetCorrosion.Services.Tests;

/// <summary>
/// The three services as separate processes, on real PostgreSQL and RabbitMQ, sending telemetry to a collector.
/// </summary>
public sealed class SeparateServices(TestServers servers) : IAsyncLifetime
{
    private readonly List<ServiceProcess> processes = [];

    public Uri RabbitMq { get; private set; } = null!;

    public TelemetryCollector Collector { get; private set; } = null!;

    public ApiClient Api { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        RabbitMq = await servers.NewVirtualHostAsync();
        Collector = await TelemetryCollector.StartAsync();
        var environment = new Dictionary<string, string?>
        {
            ["FLEETCORROSION_POSTGRES"] = await servers.NewDatabaseAsync(),
            ["FLEETCORROSION_RABBITMQ"] = RabbitMq.AbsoluteUri,
            ["FLEETCORROSION_ADMIN_KEY"] = Installation.AdminKey,
            ["OTEL_EXPORTER_OTLP_ENDPOINT"] = Collector.Endpoint,
            ["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf",
            ["OTEL_BSP_SCHEDULE_DELAY"] = "300",
            ["OTEL_METRIC_EXPORT_INTERVAL"] = "1000",
        };

        // All at once on an empty database, as docker compose starts them.
        processes.AddRange(new[] { "Gateway", "Assessment", "Planner" }
            .Select(name => ServiceProcess.Start(name, environment: environment)));
        await Task.WhenAll(processes.Select(process => process.WaitUntilReadyAsync()));
        Api = new(processes[0].Address, Installation.AdminKey);
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var process in processes)
        {
            await process.DisposeAsync();
        }

        await Collector.DisposeAsync();
    }
}
