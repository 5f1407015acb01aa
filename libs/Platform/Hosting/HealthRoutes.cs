using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace FleetCorrosion.Platform;

internal static class HealthRoutes
{
    public static void MapHealth(this WebApplication app)
    {
        // Answered before authentication, which needs the database if a probe happens to send a key.
        app.MapHealthChecks("/health/live", new() { Predicate = _ => false, ResponseWriter = WriteAsync })
            .AllowAnonymous().ShortCircuit();
        app.MapHealthChecks("/health/ready", new() { ResponseWriter = WriteAsync }).AllowAnonymous().ShortCircuit();
    }

    // These routes need no key, so they name each check's state and leave the cause to the log.
    private static Task WriteAsync(HttpContext http, HealthReport report) => http.Response.WriteAsJsonAsync(new
    {
        report.Status,
        Checks = report.Entries.ToDictionary(entry => entry.Key, entry => entry.Value.Status),
    });
}

internal sealed class DatabaseHealth(Database database) : IHealthCheck
{
    /// <summary>A database that says nothing is as good as down, and a probe must not wait as long as a query may.</summary>
    public static readonly TimeSpan Timeout = TimeSpan.FromSeconds(5);

    public async Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        // Npgsql cancels a query by asking the server, and so waits for a silent one all the same.
        return await database.IsReadOnlyAsync(cancellationToken).WaitAsync(cancellationToken)
            ? HealthCheckResult.Unhealthy(Connections.ReadOnlyCause)
            : HealthCheckResult.Healthy();
    }
}
