using FleetCorrosion.Contracts;
using FleetCorrosion.Platform;
using FleetCorrosion.Records;

namespace FleetCorrosion.Gateway;

internal static class RejectionRoutes
{
    private const int PageSize = 50;

    public static void MapRejections(this RouteGroupBuilder api)
    {
        var group = api.MapGroup("/rejections").WithTags("Rejections").Allow(Permission.Engineer, wholeFleet: true);
        group.MapGet("", ListAsync).WithSummary($"The newest {PageSize} refused messages, or those before a number.");
        group.MapGet("/{number:long}/body", BodyAsync).WithSummary("A refused message's bytes, as they came.");
    }

    private static async Task<List<KeptMessage>> ListAsync(long? before, Database database, CancellationToken cancellation)
    {
        var last = Math.Min(before - 1 ?? long.MaxValue, await database.StreamVersionAsync(Streams.Rejections, cancellation));
        var page = last < 1 ? [] : await database.ReadStreamAsync(Streams.Rejections, Math.Max(1, last - PageSize + 1), last, cancellation);
        return
        [
            .. from stored in page.Reverse()
               let kept = (MessageRejected)stored.Data
               select new KeptMessage { Number = stored.Version, Rejection = kept.Rejection, Channel = kept.Channel, BodyBytes = kept.BodyBytes },
        ];
    }

    // Served as a download, since a browser must never run what a stranger sent.
    private static async Task<IResult> BodyAsync(long number, Database database, CancellationToken cancellation) =>
        number > 0 && await database.ReadStreamAsync(Streams.Rejections, number, number, cancellation) is [{ Data: MessageRejected kept }]
            ? TypedResults.File(kept.Body, "application/octet-stream", $"rejected-{number}.bin")
            : throw new RefusedException(StatusCodes.Status404NotFound, "number", $"There is no rejection {number}.");
}
