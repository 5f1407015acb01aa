using FleetCorrosion.Gateway;
using Microsoft.AspNetCore.Connections;

namespace FleetCorrosion.Cli.Serve;

/// <summary>The three services, started for a person at a terminal. Disposing it lets them finish their work and stop.</summary>
internal sealed class RunningHost : IAsyncDisposable
{
    private readonly WebApplication app;
    private bool started;

    private RunningHost(HostSettings settings, Action<WebApplicationBuilder>? configure) =>
        app = AllInOneHost.Build(settings, builder =>
        {
            // The commands print the addresses, and a failure to start, in their own words.
            builder.Logging.AddFilter("Microsoft.Hosting.Lifetime", LogLevel.Warning);
            builder.Logging.AddFilter("Microsoft.Extensions.Hosting", level => started && level >= LogLevel.Warning);
            builder.Logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
            configure?.Invoke(builder);
        });

    public string Address => app.Urls.First();

    public static async Task<RunningHost> StartAsync(
        HostSettings settings, Action<WebApplicationBuilder>? configure, CancellationToken cancellation)
    {
        var host = new RunningHost(settings, configure);
        try
        {
            await host.app.StartAsync(cancellation);
            host.started = true;
            return host;
        }
        catch (Exception failure)
        {
            await host.DisposeAsync();
            if (failure.InnerException is AddressInUseException)
            {
                throw new IOException($"{failure.Message} Stop what listens there, or choose another with --urls.", failure);
            }

            throw;
        }
    }

    public void WriteAddresses(TextWriter output)
    {
        foreach (var address in app.Urls)
        {
            output.WriteLine($"Dashboard:      {address}/");
            output.WriteLine($"API:            {address}{GatewayModule.ApiPrefix}");
            output.WriteLine($"API reference:  {address}{ApiReference.PagePath}");
        }
    }

    public async Task<string> NewSignInLinkAsync(string key, CancellationToken cancellation) =>
        Address + await SignInPage.NewLinkAsync(app.Services, key, cancellation);

    /// <summary>A link that signs a newcomer in. Null once there are aircraft, or if no admin key is known.</summary>
    public async Task<string?> NewcomersLinkAsync(CancellationToken cancellation)
    {
        // A key that was configured has been kept out of the output, so nothing that stands for it goes to a log either.
        var services = app.Services;
        var key = services.GetServices<IHostedService>().OfType<FirstKey>().Single().Generated
            ?? (Console.IsOutputRedirected ? null : services.GetRequiredService<ServiceSettings>().AdminKey);
        return !string.IsNullOrWhiteSpace(key)
            && await services.GetRequiredService<KeyStore>().FindAsync(key, cancellation) is not null
            && await TailRows.AllAsync(services.GetRequiredService<Database>(), cancellation) is []
                ? await NewSignInLinkAsync(key, cancellation)
                : null;
    }

    /// <summary>Returns on Ctrl-C or SIGTERM, and fails if the services end by themselves.</summary>
    public async Task WaitForStopAsync(CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, app.Lifetime.ApplicationStopping);
        await Task.Delay(Timeout.Infinite, stop.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        var services = app.Services.GetServices<IHostedService>().OfType<BackgroundService>();
        var failures = services.Select(service => service.ExecuteTask?.Exception?.InnerException).OfType<Exception>();
        if (failures.FirstOrDefault() is { } failure)
        {
            throw new InvalidOperationException($"A service failed: {failure.Message}", failure);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await using (app)
        {
            // After a failed start some services have nothing to stop, and their complaints would hide the cause.
            await app.StopAsync().ConfigureAwait(started ? ConfigureAwaitOptions.None : ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
