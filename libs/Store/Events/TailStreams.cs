namespace FleetCorrosion.Store;

internal static class TailStreams
{
    /// <summary>A tail's three streams, merged in the order in which their events were stored.</summary>
    public static async Task<List<StoredEvent>> ReadAsync(Database database, string tail, CancellationToken cancellation)
    {
        // Results first, so that every result that is read has its facts among those read after it.
        List<StoredEvent> events = [];
        foreach (var stream in new[] { Streams.Schedules(tail), Streams.Assessments(tail), Streams.Facts(tail) })
        {
            events.AddRange(await database.ReadStreamAsync(stream, fromVersion: 1, cancellation));
        }

        return [.. events.OrderBy(stored => stored.Sequence)];
    }
}
