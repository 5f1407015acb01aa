using System.Collections.Concurrent;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;

namespace FleetCorrosion.Platform;

/// <summary>
/// Looks keys up, and slows guessing. An address that has failed too often gets answers only for keys that have worked
/// before, so one sender with a stale key does not lock out the others behind the same proxy.
/// </summary>
internal sealed class SignIns(KeyStore keys, RequestLimits limits) : IDisposable
{
    private readonly ConcurrentDictionary<Guid, bool> workedBefore = new();

    private readonly PartitionedRateLimiter<string> failures = PartitionedRateLimiter.Create<string, string>(address =>
        RateLimitPartition.GetFixedWindowLimiter(
            address, _ => new() { PermitLimit = limits.FailedSignInsPerMinute, Window = TimeSpan.FromMinutes(1) }));

    /// <summary>The key's holder, or null if it is unknown or revoked.</summary>
    /// <exception cref="RefusedException">With status 429, after too many failures.</exception>
    public async Task<Caller?> FindAsync(HttpContext http, string secret)
    {
        var (address, digest) = ($"{http.Connection.RemoteIpAddress}", StoredJson.Digest(secret));
        if (!workedBefore.ContainsKey(digest) && !Take(address, permits: 0))
        {
            throw new RefusedException(
                StatusCodes.Status429TooManyRequests, "", "Too many wrong keys came from this address. Try again in a minute.");
        }

        var caller = await keys.FindAsync(secret, http.RequestAborted);
        if (caller is null)
        {
            workedBefore.TryRemove(digest, out _);
            Take(address, permits: 1);
        }
        else
        {
            workedBefore.TryAdd(digest, true);
        }

        return caller;
    }

    public void Dispose() => failures.Dispose();

    private bool Take(string address, int permits)
    {
        using var lease = failures.AttemptAcquire(address, permits);
        return lease.IsAcquired;
    }
}
