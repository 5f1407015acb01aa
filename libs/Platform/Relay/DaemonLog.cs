using Microsoft.Extensions.Logging;

namespace FleetCorrosion.Platform;

/// <summary>The log for Marten's daemon, which calls it an error when it is stopped in the middle of reading a page.</summary>
internal sealed class DaemonLog(ILogger log) : ILogger
{
    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => log.BeginScope(state);

    public bool IsEnabled(LogLevel logLevel) => log.IsEnabled(logLevel);

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (!IsStop(exception))
        {
            log.Log(logLevel, eventId, state, exception, formatter);
        }
    }

    private static bool IsStop(Exception? failure) =>
        failure is OperationCanceledException || (failure is not null && IsStop(failure.InnerException));
}
