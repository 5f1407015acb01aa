using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace FleetCorrosion.Platform;

/// <summary>
/// A logger factory that still answers once its host has ended. Libraries keep it in static state, and would otherwise crash
/// the host that is built after a failed start. The container disposes the providers themselves.
/// </summary>
internal sealed class LastingLoggerFactory(LoggerFactory inner) : ILoggerFactory
{
    public static void AddTo(IServiceCollection services) => services.AddSingleton<ILoggerFactory>(
        provider => new LastingLoggerFactory(new(
            provider.GetServices<ILoggerProvider>(),
            provider.GetRequiredService<IOptionsMonitor<LoggerFilterOptions>>(),
            provider.GetService<IOptions<LoggerFactoryOptions>>())));

    public ILogger CreateLogger(string categoryName) => inner.CreateLogger(categoryName);

    public void AddProvider(ILoggerProvider provider) => inner.AddProvider(provider);

    public void Dispose()
    {
    }
}
