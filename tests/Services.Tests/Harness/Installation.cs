using FleetCorrosion.Cli;
using FleetCorrosion.Support;
using Hangfire.Logging;
using Hangfire.Logging.LogProviders;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace FleetCorrosion.Services.Tests;

/// <summary>A clock that runs, and that a test can set.</summary>
public sealed class MovableClock : TimeProvider
{
    private TimeSpan offset;

    public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + offset;

    public void MoveTo(DateOnly day, TimeOnly? time = null) =>
        offset = new DateTimeOffset(day, time ?? new TimeOnly(12, 0), TimeSpan.Zero) - base.GetUtcNow();
}

/// <summary>
/// All three services in this process, on a database of their own. Take it as a class fixture; tests that share one use
/// tails of their own, from <see cref="Scenario"/>.
/// </summary>
public class Installation(TestServers servers) : IAsyncLifetime
{
    public const string AdminKey = "admin-key-of-the-tests";

    private WebApplication? app;

    public string Postgres { get; set; } = "";

    public ApiClient Api { get; private set; } = null!;

    public MovableClock Clock { get; } = new();

    public IServiceProvider Services => app!.Services;

    /// <summary>The broker, or null for the in-memory transport.</summary>
    public Uri? RabbitMq { get; init; }

    public Action<WebApplicationBuilder>? Configure { get; init; }

    public async ValueTask InitializeAsync()
    {
        Postgres = await servers.NewDatabaseAsync();
        await StartAsync();
    }

    /// <summary>Starts the services, again if they were stopped, on the same database and a new port.</summary>
    public async Task StartAsync()
    {
        app = AllInOneHost.Build(new(Postgres, RabbitMq, "http://127.0.0.1:0", AdminKey), builder =>
        {
            builder.Configuration["Logging:LogLevel:Microsoft.Hosting.Lifetime"] = "Warning";
            builder.Services.AddSingleton<TimeProvider>(Clock);
            Configure?.Invoke(builder);
        });
        DetachHangfireLog();
        await app.StartAsync();
        DetachHangfireLog();
        Api = new(new Uri(app.Urls.Single()), AdminKey);
    }

    public async Task StopAsync()
    {
        if (Interlocked.Exchange(ref app, null) is { } running)
        {
            await running.StopAsync();
            await running.DisposeAsync();
        }
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        GC.SuppressFinalize(this);
    }

    // Hangfire's log is static. Once the host that set it is disposed, no other host could start or run a job.
    private static void DetachHangfireLog() => LogProvider.SetCurrentLogProvider(new ColouredConsoleLogProvider(LogLevel.Warn));
}
