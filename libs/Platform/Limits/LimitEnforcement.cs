using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.DependencyInjection;

namespace FleetCorrosion.Platform;

/// <summary>Holds each request to the limits on rate and size, before its body is read.</summary>
internal static class LimitEnforcement
{
    private const int BurstSeconds = 5;
    private const long StrangersBodyBytes = 1 << 20;

    public static void AddLimits(this IServiceCollection services, RequestLimits limits)
    {
        var bucket = new TokenBucketRateLimiterOptions
        {
            TokenLimit = limits.RequestsPerSecond * BurstSeconds,
            TokensPerPeriod = limits.RequestsPerSecond,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1),
        };
        services.AddSingleton(limits);
        services.AddSingleton(_ => new LargeBodies(limits.LargeBodies, longestWait: TimeSpan.FromMinutes(1)));
        services.AddRateLimiter(options =>
        {
            options.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(http => Caller.Of(http.User) is { } caller
                ? RateLimitPartition.GetTokenBucketLimiter(caller.Name, _ => bucket)
                : RateLimitPartition.GetNoLimiter(""));
            options.OnRejected = (_, _) => throw new RefusedException(
                StatusCodes.Status429TooManyRequests,
                "",
                $"One sender may make {limits.RequestsPerSecond:N0} requests a second. Wait, and send several facts in one.");
        });
    }

    public static void UseLimits(this WebApplication app)
    {
        var limits = app.Services.GetRequiredService<RequestLimits>();
        var largeBodies = app.Services.GetRequiredService<LargeBodies>();
        app.UseRateLimiter();
        app.Use((http, next) =>
            LargestBody(http, limits) is { } mostBytes ? WithinAsync(mostBytes, largeBodies, http, next) : next(http));
    }

    private static async Task WithinAsync(long mostBytes, LargeBodies largeBodies, HttpContext http, RequestDelegate next)
    {
        if (http.Request.ContentLength > mostBytes)
        {
            throw new RefusedException(
                StatusCodes.Status413PayloadTooLarge,
                "",
                $"This route takes a body of up to {mostBytes / 1048576.0:0.##} MB. Split it, keeping each report whole.");
        }

        IDisposable? turn = null;
        http.Request.Body = new LimitedBody(
            http.Request.Body, mostBytes, async () => turn = await largeBodies.TakeTurnAsync(http.RequestAborted));
        try
        {
            await next(http);
        }
        finally
        {
            turn?.Dispose();
        }
    }

    // A route may ask for less than the limit, or for none because it does not hold its body in memory.
    private static long? LargestBody(HttpContext http, RequestLimits limits)
    {
        var general = Caller.Of(http.User) is null ? StrangersBodyBytes : (long)limits.BodyMb << 20;
        return http.GetEndpoint()?.Metadata.GetMetadata<IRequestSizeLimitMetadata>() switch
        {
            { MaxRequestBodySize: { } own } => Math.Min(own, general),
            null => general,
            _ => null,
        };
    }
}
