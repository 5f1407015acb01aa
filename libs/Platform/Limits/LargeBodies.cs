using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;

namespace FleetCorrosion.Platform;

/// <summary>
/// Lets only a few requests at a time hold a large body, so that together they cannot exhaust the memory. The others wait their
/// turn, and small ones, such as a report that grounds an aircraft, never do.
/// </summary>
internal sealed class LargeBodies(int atOnce, TimeSpan longestWait) : IDisposable
{
    public const long FromBytes = 1 << 20;

    private readonly ConcurrencyLimiter turns = new(new() { PermitLimit = atOnce, QueueLimit = int.MaxValue });

    public long Waiting => turns.GetStatistics()!.CurrentQueuedCount;

    /// <summary>Waits for a turn, which lasts until it is disposed.</summary>
    public async Task<IDisposable> TakeTurnAsync(CancellationToken aborted)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(aborted);
        patience.CancelAfter(longestWait);
        try
        {
            return await turns.AcquireAsync(1, patience.Token);
        }
        catch (OperationCanceledException) when (!aborted.IsCancellationRequested)
        {
            throw new RefusedException(
                StatusCodes.Status503ServiceUnavailable, "",
                "The server is busy with other large requests. Nothing was stored: send it again later, "
                + $"or have {RequestLimits.LargeBodiesVariable} raised.");
        }
    }

    public void Dispose() => turns.Dispose();
}
