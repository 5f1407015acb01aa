using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace FleetCorrosion.Platform;

/// <summary>One service. A process hosts one of them, or all three.</summary>
internal interface IServiceModule
{
    string Name { get; }

    /// <summary>The queue that it consumes, if it has one.</summary>
    ServiceQueue? Queue { get; }

    RelayDefinition Relay { get; }

    void AddServices(WebApplicationBuilder builder, ServiceSettings settings);

    void MapRoutes(WebApplication app);
}

internal static class PlatformRegistration
{
    /// <summary>
    /// Adds what every service needs. Hosted services start in this order: schema, bus, relays, and then the modules' own.
    /// </summary>
    public static void AddPlatform(
        this WebApplicationBuilder builder,
        ServiceSettings settings,
        StoreDefinition store,
        IReadOnlyList<IServiceModule> modules)
    {
        var services = builder.Services;
        var broker = settings.RabbitMq is null ? null : new Broker(settings.RabbitMq);
        builder.AddTelemetry(modules is [var only] ? $"fleetcorrosion-{only.Name}" : "fleetcorrosion");
        services.AddSingleton(settings);
        services.TryAddSingleton(TimeProvider.System);
        services.ConfigureHttpJsonOptions(json => ContractJson.Configure(json.SerializerOptions));
        services.AddHealthChecks().AddCheck<DatabaseHealth>("database", timeout: DatabaseHealth.Timeout);
        if (broker is not null)
        {
            services.AddSingleton(broker);
        }

        services.AddStore(settings.Postgres, store);
        services.AddBus(
            broker,
            [.. modules.Select(module => module.Queue).OfType<ServiceQueue>()],
            takesRequests: modules.Any(module => module.Queue is null));
        services.AddEventStreams(store, [.. modules.Select(module => module.Relay)]);
    }

    /// <summary>Consumes outside senders' reports with the registered handler of raw messages.</summary>
    public static void AddReportQueue(this IServiceCollection services)
    {
        services.AddSingleton<ReportQueue>();
        services.AddHostedService(provider => provider.GetRequiredService<ReportQueue>());
        services.AddHealthChecks().AddCheck<ReportQueue>("reports");
    }
}
