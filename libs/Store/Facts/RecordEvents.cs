namespace FleetCorrosion.Store;

/// <summary>All that happened to one fact on one tail, without reading the tail's whole history.</summary>
internal static class RecordEvents
{
    /// <summary>Its events in order, with those from before a correction of its date gave it another key.</summary>
    public static async Task<List<VersionedFactEvent>> ReadAsync(
        Database database, string tail, FactKey key, CancellationToken cancellation)
    {
        var events = await OwnAsync(database, tail, key, cancellation);
        while (events is [{ Event: FactCorrected corrected, Version: > 1 and var version }, ..]
            && (await database.ReadStreamAsync(Streams.Facts(tail), version - 1, version - 1, cancellation))[0].Data
                is FactWithdrawn earlier
            && (earlier.Key.Type, earlier.At, earlier.Reason) == (key.Type, corrected.At, corrected.Reason))
        {
            var before = await OwnAsync(database, tail, earlier.Key, cancellation);
            events.InsertRange(0, before.Where(item => item.Version < version - 1));
        }

        return events;
    }

    // An event that states a fact holds no key, so the index says which those are. The others name the key.
    private static async Task<List<VersionedFactEvent>> OwnAsync(
        Database database, string tail, FactKey key, CancellationToken cancellation)
    {
        var stated = await database.QueryAsync(
            "select distinct version from tail_index where tail = $1 and fact_type = $2 and fact_id = $3",
            [tail, key.Type, key.Id], row => row.Get<long>("version"), cancellation);
        var raw = await RawEvents.SelectAsync(
            database, Streams.Facts(tail), [.. stated], containing: StoredJson.Write(new { key }), cancellation);
        return raw.ConvertAll(one => new VersionedFactEvent(one.Version, (FactEvent)StoredFormat.Open(one).Data));
    }
}
