namespace FleetCorrosion.Platform;

/// <summary>An event as the store holds it: under its stored name, and as JSON that no class has reshaped.</summary>
internal sealed record RawEvent(string Stream, long Version, string Type, string Json);

/// <summary>Where an event lies in the store, and when it was stored.</summary>
internal sealed record EventHead(long Sequence, Guid Id, string Stream, long Version, DateTimeOffset At);

/// <summary>
/// Reads and writes events in bulk, in Marten's own tables. Its sessions group appends by stream, which would change the
/// order of a history that spans several.
/// </summary>
internal static class RawEvents
{
    /// <summary>The header of an event that the relays pass over, because it was published where it first happened.</summary>
    public const string QuietHeader = "quiet";

    /// <summary>
    /// The events of some streams, or with null of all, in the order in which they were stored, from one snapshot.
    /// </summary>
    public static IAsyncEnumerable<RawEvent> ReadAsync(
        SqlSession sql, string[]? streams, CancellationToken cancellation) => sql.StreamAsync(
        streams is null
            ? "select stream_id, version, type, data::text from mt_events order by seq_id"
            : "select stream_id, version, type, data::text from mt_events where stream_id = any($1::varchar[]) order by seq_id",
        streams is null ? [] : [streams],
        row => new RawEvent(row.Text("stream_id"), row.Get<long>("version"), row.Text("type"), row.Text("data")),
        cancellation);

    /// <summary>Those events of a stream that have one of some versions, or whose JSON contains the given JSON.</summary>
    public static Task<List<RawEvent>> SelectAsync(
        SqlSession sql, string stream, long[] versions, string containing, CancellationToken cancellation) => sql.QueryAsync(
        """
        select version, type, data::text from mt_events
        where stream_id = $1::varchar and (version = any($2) or data @> $3::jsonb) order by version
        """,
        [stream, versions, containing],
        row => new RawEvent(stream, row.Get<long>("version"), row.Text("type"), row.Text("data")), cancellation);

    public static Task<List<string>> StreamsAsync(SqlSession sql, CancellationToken cancellation) =>
        sql.QueryAsync("select id from mt_streams", [], row => row.Text("id"), cancellation);

    /// <summary>The version that a stream had at a moment, going by its events' own <c>at</c>.</summary>
    public static Task<long> VersionAtAsync(SqlSession sql, string stream, DateTimeOffset at, CancellationToken cancellation) =>
        sql.ScalarAsync<long>(
            """
            select coalesce(max(version), 0)::int8 from mt_events
            where stream_id = $1::varchar and (data ->> 'at')::timestamptz <= $2
            """,
            [stream, at], cancellation);

    /// <summary>The sequence up to which no event can still appear. Marten keeps it for the relays.</summary>
    public static Task<long> SettledSequenceAsync(SqlSession sql, CancellationToken cancellation) => sql.ScalarAsync<long>(
        "select coalesce(max(last_seq_id), 0) from mt_event_progression where name = 'HighWaterMark'", [], cancellation);

    /// <summary>The first events of some types between two sequences, both included, apart from the quiet ones.</summary>
    public static Task<List<EventHead>> PublishedAsync(
        SqlSession sql, long from, long to, string[] types, int most, CancellationToken cancellation) => sql.QueryAsync(
        """
        select seq_id, id, stream_id, version, timestamp from mt_events
        where seq_id between $1 and $2 and type = any($3) and headers -> $4::text is null order by seq_id limit $5
        """,
        [from, to, types, QuietHeader, most],
        row => new EventHead(
            row.Get<long>("seq_id"), row.Get<Guid>("id"), row.Text("stream_id"), row.Get<long>("version"),
            row.Get<DateTimeOffset>("timestamp")),
        cancellation);

    public static Task<Guid?> IdAtAsync(SqlSession sql, long sequence, CancellationToken cancellation) =>
        sql.ScalarAsync<Guid?>("select (select id from mt_events where seq_id = $1)", [sequence], cancellation);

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
            """
            insert into mt_events (seq_id, id, stream_id, version, type, data, timestamp, headers)
            select nextval('mt_events_sequence'), gen_random_uuid(), stream, version, type, data::jsonb, clock_timestamp(),
                   case when not published then jsonb_build_object($6::text, 'true') end
            from unnest($1::text[], $2::int8[], $3::text[], $4::text[], $5::bool[])
                with ordinality as e (stream, version, type, data, published, place)
            order by place
            """,
            [
                events.Column(raw => raw.Stream), events.Column(raw => raw.Version), events.Column(raw => raw.Type),
                events.Column(raw => raw.Json), events.Column(isPublished), QuietHeader,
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
