using Npgsql;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace FleetCorrosion.Store;

/// <summary>Takes an archive in, or the store's own events again. Each is one transaction, during which facts wait.</summary>
internal sealed class ArchiveImport(Database database, CatalogueStore catalogues, TimeProvider clock)
{
    public async Task<ArchiveReceipt> ImportAsync(
        ArchiveReader archive, Caller caller, bool acceptDifferences, CancellationToken cancellation)
    {
        await using var transaction = await database.BeginAsync(cancellation);
        await transaction.AllowLongPausesAsync(cancellation);
        await CatalogueLock.TakeAsync(transaction, cancellation);
        var receipt = new ArchiveReceipt { Events = archive.Count };
        try
        {
            if (archive.Header.Tail is { } tail)
            {
                var arrival = new TailArrival(transaction, tail, await catalogues.CurrentAsync(transaction, cancellation));
                await arrival.RequireAbsentAsync(cancellation);
                await StoreAsync(transaction, archive, arrival, cancellation);
                receipt = await arrival.CompleteAsync(receipt, caller, clock.GetUtcNow(), acceptDifferences, cancellation);
            }
            else if (await RawEvents.StreamsAsync(transaction, cancellation) is [])
            {
                await StoreAsync(transaction, archive, arrival: null, cancellation);
            }
            else
            {
                throw new RefusedException(
                    Status409Conflict,
                    "archive",
                    "holds a whole installation, and needs an empty store. Export single tails to add them here.");
            }
        }
        catch (PostgresException refusal) when (refusal.SqlState[..2] is "22" or "23")
        {
            throw new BadInputException("archive", $"holds events that no release can have stored: {refusal.MessageText}");
        }

        await transaction.CommitAsync(cancellation);
        await UnreviewedCounters.ReviewAsync(database, clock, cancellation);
        return receipt;
    }

    /// <summary>Makes every derived table anew from the events. Readers see the old rows until it commits.</summary>
    public async Task<ArchiveReceipt> RebuildAsync(CancellationToken cancellation)
    {
        var tables = Projections.All.SelectMany(projection => projection.Tables).Distinct().ToList();
        await using var transaction = await database.BeginAsync(cancellation);
        await transaction.AllowLongPausesAsync(cancellation);

        // These are the locks that the writers take first, so they finish or wait and none deadlocks.
        await CatalogueLock.TakeAsync(transaction, cancellation);
        await transaction.ExecuteAsync($"lock table progress, {string.Join(", ", tables)} in exclusive mode", [], cancellation);
        foreach (var table in tables)
        {
            await transaction.ExecuteAsync($"delete from {table}", [], cancellation);
        }

        var count = 0L;
        await foreach (var batch in RawEvents.ReadAsync(database, streams: null, cancellation).InBatches())
        {
            await Projections.WriteAsync(transaction, batch.ConvertAll(StoredFormat.Open), cancellation);
            count += batch.Count;
        }

        await transaction.CommitAsync(cancellation);
        return new() { Events = count };
    }

    private static async Task StoreAsync(
        StoreTransaction transaction, ArchiveReader archive, TailArrival? arrival, CancellationToken cancellation)
    {
        await foreach (var part in archive.FilePartsAsync(cancellation))
        {
            await FileParts.StoreAsync(transaction, part, cancellation);
        }

        await foreach (var batch in archive.EventsAsync(cancellation).InBatches())
        {
            var own = arrival?.WithoutCatalogue(batch) ?? batch;
            var events = own.ConvertAll(StoredFormat.Open);
            await (arrival?.RequireFreeIdsAsync(events, cancellation) ?? Task.CompletedTask);
            await RequireFilesAsync(transaction, events, cancellation);
            await RawEvents.WriteAsync(transaction, own, IsPublished, cancellation);
            await Projections.WriteAsync(transaction, events, cancellation);
        }
    }

    private static async Task RequireFilesAsync(SqlSession sql, List<StoredEvent> events, CancellationToken cancellation)
    {
        foreach (var added in events.Select(stored => stored.Data).OfType<AttachmentAdded>())
        {
            if (!await FileParts.AreWholeAsync(sql, added.Attachment, cancellation))
            {
                throw new BadInputException(
                    "archive", $"does not hold the bytes of the attachment '{added.Attachment.FileName}'. Export it again.");
            }
        }
    }

    // Results carry a version, so subscribers end with the present plan. An old notice or report would pass for news.
    private static bool IsPublished(RawEvent raw) =>
        StoredFormat.EventTypes[raw.Type] is var type && (type == typeof(TailAssessed) || type == typeof(TailScheduled));
}
