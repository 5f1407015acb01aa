namespace FleetCorrosion.Platform;

/// <summary>An event as the store holds it: under its stored name, and as JSON that no class has reshaped.</summary>
internal sealed record RawEvent(string Stream, long Version, string Type, string Json);

/// <summary>
/// Reads and writes events in bulk, in Marten's own tables. Its sessions group appends by stream, which would change the
/// order of a history that spans several.
/// </summary>
internal static class RawEvents
{
    /// <summary>The header of an event that the relays pass over, because it was published where it first happened.</summary>
    public const string QuietHeader = "quiet";

    private const string Select = "select stream_id, version::int8, type, data::text from mt_events";

    /// <summary>
    /// The events of some streams, or with null of all, in the order in which they were stored, from one snapshot.
    /// </summary>
    public static IAsyncEnumerable<RawEvent> ReadAsync(
        SqlSession sql, string[]? streams, CancellationToken cancellation) => sql.StreamAsync(
        streams is null ? $"{Select} order by seq_id" : $"{Select} where stream_id = any($1::varchar[]) order by seq_id",
        streams is null ? [] : [streams],
        row => new RawEvent(row.GetString(0), row.GetInt64(1), row.GetString(2), row.GetString(3)),
        cancellation);

    public static Task<List<string>> StreamsAsync(SqlSession sql, CancellationToken cancellation) =>
        sql.QueryAsync("select id from mt_streams", [], row => row.GetString(0), cancellation);

    /// <summary>
    /// Stores events in the given order. Each must be the next of its stream, which nobody else may be writing.
    /// </summary>
    public static async Task WriteAsync(
        StoreTransaction transaction,
        IReadOnlyList<RawEvent> events,
        Func<RawEvent, bool> isPublished,
        CancellationToken cancellation)
    {
        var streams = events.GroupBy(raw => raw.Stream).ToList();
        await transaction.ExecuteAsync(
            """
            insert into mt_streams (id, version) select * from unnest($1::text[], $2::int8[])
            on conflict (id) do update set version = excluded.version
            """,
            [streams.Column(stream => stream.Key), streams.Column(stream => stream.Last().Version)], cancellation);
        await transaction.ExecuteAsync(
            $$"""
            insert into mt_events (seq_id, id, stream_id, version, type, data, timestamp, headers)
            select nextval('mt_events_sequence'), gen_random_uuid(), stream, version, type, data::jsonb, clock_timestamp(),
                   case when not published then '{"{{QuietHeader}}": "true"}'::jsonb end
            from unnest($1::text[], $2::int8[], $3::text[], $4::text[], $5::bool[])
                with ordinality as e (stream, version, type, data, published, place)
            order by place
            """,
            [
                events.Column(raw => raw.Stream), events.Column(raw => raw.Version), events.Column(raw => raw.Type),
                events.Column(raw => raw.Json), events.Column(isPublished),
            ],
            cancellation);
    }

    /// <summary>Batches that are small both in number and in size, since one event can be a whole heavy check.</summary>
    public static async IAsyncEnumerable<List<RawEvent>> InBatches(this IAsyncEnumerable<RawEvent> events)
    {
        const int MostEvents = 5000, MostCharacters = 8 << 20;
        var (batch, characters) = (new List<RawEvent>(), 0L);
        await foreach (var raw in events)
        {
            batch.Add(raw);
            characters += raw.Json.Length;
            if (batch.Count == MostEvents || characters > MostCharacters)
            {
                yield return batch;
                (batch, characters) = ([], 0);
            }
        }

        if (batch.Count > 0)
        {
            yield return batch;
        }
    }
}
