using FleetCorrosion.Assessment;
using FleetCorrosion.Gateway;
using FleetCorrosion.Planner;

namespace FleetCorrosion.Cli;

/// <summary>What the one process that hosts all three services works with.</summary>
/// <param name="Postgres">An Npgsql connection string.</param>
/// <param name="RabbitMq">The broker, or null for the in-memory transport.</param>
/// <param name="Urls">Where to listen, separated by semicolons.</param>
/// <param name="AdminKey">
/// The administrator's key. Null takes it from the environment, or generates one at the first start.
/// </param>
internal sealed record HostSettings(string Postgres, Uri? RabbitMq, string Urls, string? AdminKey = null);

internal static class AllInOneHost
{
    /// <param name="settings">Its servers and addresses.</param>
    /// <param name="configure">Adjusts logging, configuration or the clock before the services are added.</param>
    public static WebApplication Build(HostSettings settings, Action<WebApplicationBuilder>? configure = null)
    {
        var builder = ServiceHost.CreateBuilder([]);
        builder.WebHost.UseUrls(settings.Urls);
        configure?.Invoke(builder);
        var adminKey = settings.AdminKey ?? builder.Configuration[ServiceSettings.AdminKeyVariable];
        return ServiceHost.Build(
            builder,
            new(settings.Postgres, settings.RabbitMq, adminKey),
            StoredFormat.Definition,
            new GatewayModule(),
            new AssessmentModule(),
            new PlannerModule());
    }
}
