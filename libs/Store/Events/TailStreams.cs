namespace FleetCorrosion.Store;

internal static class TailStreams
{
    /// <summary>A tail's streams, merged in the order in which their events were stored.</summary>
    public static async Task<List<StoredEvent>> ReadAsync(Database database, string tail, CancellationToken cancellation)
    {
        // Results first, so that every result that is read has its facts among those read after it.
        List<StoredEvent> events = [];
        string[] streams = [Streams.Schedules(tail), Streams.Assessments(tail), Streams.Attachments(tail), Streams.Facts(tail)];
        foreach (var stream in streams)
        {
            events.AddRange(await database.ReadStreamAsync(stream, fromVersion: 1, cancellation));
        }

        return [.. events.OrderBy(stored => stored.Sequence)];
    }
}
