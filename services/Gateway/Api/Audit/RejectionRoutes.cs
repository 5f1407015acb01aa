namespace FleetCorrosion.Gateway;

internal static class RejectionRoutes
{
    private const int PageSize = 50;

    public static void MapRejections(this RouteGroupBuilder api)
    {
        var group = api.MapGroup("/rejections").WithTags("Rejections").Allow(Permission.Engineer, wholeFleet: true);
        group.MapGet("", ListAsync).WithSummary($"The newest {PageSize} refused messages, or those before a number.");
        group.MapGet("/{number:long}/body", BodyAsync).WithSummary("A refused message's bytes, as they came.");
        group.MapPost("/{number:long}/replay", ReplayAsync)
            .WithSummary(
                "Send a refused JSON message again, as it came. Repeating this is harmless, and keeps no further rejection.");
    }

    private static async Task<List<KeptMessage>> ListAsync(long? before, Database database, CancellationToken cancellation)
    {
        var last = Math.Min(before - 1 ?? long.MaxValue, await database.StreamVersionAsync(Streams.Rejections, cancellation));
        var page = last < 1
            ? []
            : await database.ReadStreamAsync(Streams.Rejections, Math.Max(1, last - PageSize + 1), last, cancellation);
        return
        [
            .. from stored in page.Reverse()
               let kept = (MessageRejected)stored.Data
               select new KeptMessage
               {
                   Number = stored.Version, Rejection = kept.Rejection, Channel = kept.Channel, BodyBytes = kept.BodyBytes,
               },
        ];
    }

    // Served as a download, since a browser must never run what a stranger sent.
    private static async Task<IResult> BodyAsync(long number, Database database, CancellationToken cancellation) =>
        TypedResults.File(
            (await FindAsync(number, database, cancellation)).Body, "application/octet-stream", $"rejected-{number}.bin");

    // Only JSON: a table's meaning depends on options that were not kept, and its sender still has the file.
    private static async Task<Receipt> ReplayAsync(
        long number, Caller caller, Database database, FactIntake intake, BrokerSenders senders, CancellationToken cancellation,
        bool dryRun = false)
    {
        var kept = await FindAsync(number, database, cancellation);
        try
        {
            // The broker's rejections are replayed in bulk and unread, so they must not borrow the engineer's rights.
            var rights = kept.Channel == RejectionLog.RabbitMq
                ? await senders.AdmitAsync(BrokerSenders.LoginOf(kept.Rejection.By), cancellation)
                : caller;
            var sender = rights with { Name = $"{caller.Name}, replaying rejection {number} from {kept.Rejection.By}" };
            return await intake.SubmitJsonAsync<InspectionReport>(sender, kept.Body, cancellation, dryRun);
        }
        catch (RefusedException lack) when (lack.Status == StatusCodes.Status403Forbidden)
        {
            // The message is at fault, and not the caller, who may go on to the next.
            throw new BadInputException(lack.Problems);
        }
    }

    private static async Task<MessageRejected> FindAsync(long number, Database database, CancellationToken cancellation) =>
        number > 0
        && await database.ReadStreamAsync(Streams.Rejections, number, number, cancellation) is [{ Data: MessageRejected kept }]
            ? kept
            : throw new RefusedException(StatusCodes.Status404NotFound, "number", $"There is no rejection {number}.");
}
