using System.Text.Json;

namespace FleetCorrosion.Platform;

/// <summary>An event that is to follow the last of its stream.</summary>
internal sealed record NewEvent(string Stream, object Data, string? TraceParent);

/// <summary>
/// Appends to many of Marten's streams with one statement. Its sessions call a function for each stream, and a batch of reports
/// has about as many streams as events, which made those calls a third of the database's work.
/// </summary>
internal sealed class EventAppends(StoreDefinition definition)
{
    private const int EventsPerStatement = 2000;
    private const int BytesPerStatement = 1 << 20;

    // The last line wakes the relays at the commit, with the last sequence number and the types that were appended.
    private const string Sql = $"""
        with heads as (
            insert into mt_streams as stream (id, version) select id, count(*) from unnest($1::text[]) as id group by id
            on conflict (id) do update set version = stream.version + excluded.version, timestamp = now()
            returning id, version),
        stored as (
            insert into mt_events (seq_id, id, stream_id, version, type, data, timestamp, headers)
            select nextval('mt_events_sequence'), gen_random_uuid(), e.stream, heads.version - e.later, e.type, e.data,
                   clock_timestamp(),
                   case when e.trace is not null then jsonb_build_object('{StoreTransaction.TraceHeader}', e.trace) end
            from unnest($1::text[], $2::int[], $3::text[], $4::jsonb[], $5::text[])
                with ordinality as e (stream, later, type, data, trace, place)
            join heads on heads.id = e.stream
            order by e.place
            returning seq_id)
        select pg_notify('{RelayWakeup.ChannelName}', max(seq_id) || ' ' || $6::text) from stored
        """;

    private readonly Dictionary<Type, string> storedNames =
        definition.EventTypes.ToDictionary(type => type.Value, type => type.Key);

    /// <summary>Stores the events in their order. The transaction must be the one writer of each stream.</summary>
    public async Task WriteAsync(StoreTransaction transaction, IEnumerable<NewEvent> events)
    {
        var (batch, bytes) = (new List<(NewEvent Event, byte[] Json)>(), 0);
        foreach (var added in events)
        {
            batch.Add((added, JsonSerializer.SerializeToUtf8Bytes(added.Data, added.Data.GetType(), ContractJson.Compact)));
            bytes += batch[^1].Json.Length;
            if (batch.Count == EventsPerStatement || bytes > BytesPerStatement)
            {
                await WriteAsync(transaction, batch);
                (batch, bytes) = ([], 0);
            }
        }

        if (batch.Count > 0)
        {
            await WriteAsync(transaction, batch);
        }
    }

    private Task<int> WriteAsync(StoreTransaction transaction, List<(NewEvent Event, byte[] Json)> batch)
    {
        // Counting back from the stream's new head gives each event its version.
        var left = batch.CountBy(item => item.Event.Stream).ToDictionary();
        var laterInStream = batch.Column(item => --left[item.Event.Stream]);
        var types = batch.Column(item => item.Event.Data.GetType());
        return transaction.ExecuteAsync(
            Sql,
            [
                batch.Column(item => item.Event.Stream), laterInStream, types.Column(type => storedNames[type]),
                batch.Column(item => item.Json).AsJsonb(), batch.Column(item => item.Event.TraceParent),
                string.Join(' ', types.Distinct().Select(type => type.Name)),
            ],
            CancellationToken.None);
    }
}
