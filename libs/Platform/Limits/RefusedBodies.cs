using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace FleetCorrosion.Platform;

/// <summary>
/// Sees that a refusal reaches a sender that is still writing. Most clients read no answer until they have sent the whole body,
/// so closing the connection before that gives them a broken pipe in its place.
/// </summary>
internal static class RefusedBodies
{
    private static readonly TimeSpan LongestDiscard = TimeSpan.FromMinutes(10);

    /// <summary>It must come before whatever may refuse a request.</summary>
    public static void UseRefusedBodyDiscard(this IApplicationBuilder app) => app.Use(async (http, next) =>
    {
        // The server's own limit cuts the connection. The product's limits take its place.
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } server)
        {
            server.MaxRequestBodySize = null;
        }

        var body = http.Request.Body;
        await next(http);

        // The server itself discards for five seconds, which is all that a stranger gets. HTTP/2 can end a request cleanly.
        if (http.Response.StatusCode >= StatusCodes.Status400BadRequest
            && Caller.Of(http.User) is not null
            && HttpProtocol.IsHttp11(http.Request.Protocol))
        {
            await http.Response.CompleteAsync();
            await DiscardAsync(body, http.RequestAborted);
        }
    });

    private static async Task DiscardAsync(Stream body, CancellationToken aborted)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(aborted);
        patience.CancelAfter(LongestDiscard);
        try
        {
            await body.CopyToAsync(Stream.Null, patience.Token);
        }
        catch (Exception ended) when (ended is IOException or OperationCanceledException)
        {
            // The sender has read its answer and gone, or will never finish.
        }
    }
}
