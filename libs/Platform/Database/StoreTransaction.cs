using Marten;
using Marten.Services;
using Npgsql;

namespace FleetCorrosion.Platform;

/// <summary>One transaction over events and tables. Disposing it without a commit rolls it back.</summary>
internal sealed class StoreTransaction(IDocumentStore store, NpgsqlConnection connection, NpgsqlTransaction transaction)
    : SqlSession, IAsyncDisposable
{
    /// <summary>The event header that carries a trace across the relay.</summary>
    public const string TraceHeader = "traceparent";

    private const int EventsPerRoundTrip = 2000;

    private readonly List<(string Stream, object Data, string? TraceParent)> appended = [];

    /// <summary>Adds an event at the commit. The caller must hold the lock that makes it the stream's one writer.</summary>
    public void Append(string stream, object data, string? traceParent) => appended.Add((stream, data, traceParent));

    /// <summary>
    /// For work that computes at length between statements, which PostgreSQL would take for a client that has frozen.
    /// </summary>
    public Task AllowLongPausesAsync(CancellationToken cancellation) =>
        ExecuteAsync("set local idle_in_transaction_session_timeout = '30min'", [], cancellation);

    public async Task CommitAsync(CancellationToken cancellation)
    {
        // Events go in last, and once begun they are not cancelled: a rollback would leave a gap that stalls every relay.
        cancellation.ThrowIfCancellationRequested();
        await FlushEventsAsync();
        await transaction.CommitAsync(CancellationToken.None);
    }

    /// <summary>Writes the events appended so far, so that a very long transaction need not hold them all in memory.</summary>
    public async Task FlushEventsAsync()
    {
        foreach (var chunk in appended.Chunk(EventsPerRoundTrip))
        {
            await using var session = store.LightweightSession(SessionOptions.ForTransaction(transaction));
            foreach (var (stream, data, traceParent) in chunk)
            {
                var added = session.Events.Append(stream, data).Events[^1];
                if (traceParent is not null)
                {
                    added.SetHeader(TraceHeader, traceParent);
                }
            }

            session.QueueSqlCommand(RelayWakeup.NotifySql(chunk.Select(item => item.Data.GetType()).Distinct()));
            await session.SaveChangesAsync(CancellationToken.None);
        }

        appended.Clear();
    }

    public async ValueTask DisposeAsync()
    {
        try
        {
            await transaction.DisposeAsync();
        }
        finally
        {
            await connection.DisposeAsync();
        }
    }

    protected override NpgsqlCommand NewCommand(string sql) => new(sql, connection, transaction);
}
