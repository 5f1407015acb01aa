using Npgsql;

namespace FleetCorrosion.Platform;

/// <summary>
/// Moves the relays past numbers in the event sequence that a rolled-back transaction took. Marten waits there until every older
/// transaction has ended, even a backup that only reads. This waits only for those that took a number.
/// </summary>
/// <remarks>
/// Taking a number locks the sequence until the transaction ends. So once those that held that lock at some moment have ended,
/// every number given out before that moment is either stored or never will be.
/// </remarks>
internal sealed class GapCloser(NpgsqlConnection session)
{
    private const string Progress = $"{Database.Schema}.mt_event_progression";
    private const string Sequence = $"{Database.Schema}.mt_events_sequence";

    private const string UnsettledSql = $"""
        select last_value from {Sequence}
        where is_called and last_value > coalesce((select last_seq_id from {Progress} where name = 'HighWaterMark'), 0)
        """;

    private const string WritersSql = $"""
        select array(
            select virtualtransaction from pg_locks
            where relation = '{Sequence}'::regclass and mode = 'RowExclusiveLock'
                and database = (select oid from pg_database where datname = current_database()))
        """;

    private const string SettleSql = $"""
        insert into {Progress} as mark (name, last_seq_id, last_updated) values ('HighWaterMark', $1, now())
        on conflict (name) do update set last_seq_id = $1, last_updated = now() where mark.last_seq_id < $1
        """;

    // Only for a relay that has published all that it may: one that has halted must not look alive.
    private const string MarkWaitingSql = $"""
        select {Database.Schema}.mt_mark_event_progression($2, 0)
        where coalesce((select last_seq_id from {Progress} where name = $1), 0)
            >= coalesce((select last_seq_id from {Progress} where name = 'HighWaterMark'), 0)
        """;

    private (long UpTo, string[] Writers)? awaited;

    /// <summary>One step, to be repeated every second or so by the copy that runs these relays.</summary>
    public async Task StepAsync(IEnumerable<RelayDefinition> relays, CancellationToken cancellation)
    {
        // The number is read before the writers, so that whoever took it is among them or has ended.
        if (await ScalarAsync(UnsettledSql, [], cancellation) is not long lastNumber)
        {
            awaited = null;
            return;
        }

        var writers = (string[])(await ScalarAsync(WritersSql, [], cancellation))!;
        if (awaited is var (upTo, earlierWriters))
        {
            if (earlierWriters.Intersect(writers).Any())
            {
                foreach (var relay in relays)
                {
                    await ScalarAsync(MarkWaitingSql, [relay.ProgressName, relay.WaitingName], cancellation);
                }

                return;
            }

            await ScalarAsync(SettleSql, [upTo], cancellation);
        }

        awaited = (lastNumber, writers);
    }

    private async Task<object?> ScalarAsync(string sql, object[] parameters, CancellationToken cancellation)
    {
        await using var command = new NpgsqlCommand(sql, session);
        command.Parameters.AddRange(parameters.Column(value => new NpgsqlParameter { Value = value }));
        return await command.ExecuteScalarAsync(cancellation);
    }
}
