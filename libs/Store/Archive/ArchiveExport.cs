using System.Runtime.CompilerServices;

namespace FleetCorrosion.Store;

/// <summary>What goes into an archive, from one snapshot of a store that stays in use.</summary>
internal static class ArchiveExport
{
    /// <summary>Writes the tail that the header names, or the whole installation.</summary>
    public static async Task WriteAsync(
        Database database, ArchiveHeader header, Stream destination, CancellationToken cancellation)
    {
        await using var snapshot = await database.BeginAsync(cancellation);
        await snapshot.ExecuteAsync("set transaction isolation level repeatable read, read only", [], cancellation);
        await snapshot.AllowLongPausesAsync(cancellation);
        var events = header.Tail is { } tail
            ? OfTailAsync(snapshot, tail, cancellation)
            : RawEvents.ReadAsync(snapshot, streams: null, cancellation);
        await ArchiveWriter.WriteAsync(
            destination, header, FileParts.ReadAsync(snapshot, header.Tail, cancellation), events, cancellation);
    }

    private static async IAsyncEnumerable<RawEvent> OfTailAsync(
        StoreTransaction snapshot, string tail, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var everStated = await snapshot.QueryAsync(
            "select body from tail_index where tail = $1 and scope = $2",
            [tail, IndexScope.Aircraft], row => StoredJson.Read<Fact>(row.Text("body")), cancellation);
        var revisions = await RawEvents.ReadAsync(snapshot, [Streams.Catalogue], cancellation).ToListAsync(cancellation);
        var all = revisions.ConvertAll(raw => (CatalogueRevised)StoredFormat.Open(raw).Data);

        // Every revision goes along, so that the numbers hold. The new operator learns nothing of the other aircraft.
        var used = UsedDefinitions.Of(everStated, all.SelectMany(revised => revised.Change.Types));
        foreach (var (raw, revised) in revisions.Zip(all))
        {
            var own = revised with
            {
                Change = used.Among(revised.Change),
                AffectedTails = [.. revised.AffectedTails.Intersect([tail])],
            };
            yield return raw with { Json = StoredJson.Write(own) };
        }

        var streams = (await RawEvents.StreamsAsync(snapshot, cancellation)).Where(stream => Streams.TailOf(stream) == tail);
        await foreach (var raw in RawEvents.ReadAsync(snapshot, [.. streams], cancellation))
        {
            yield return raw;
        }
    }
}
