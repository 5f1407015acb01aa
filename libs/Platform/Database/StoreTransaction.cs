using Npgsql;

namespace FleetCorrosion.Platform;

/// <summary>One transaction over events and tables. Disposing it without a commit rolls it back.</summary>
internal sealed class StoreTransaction(EventAppends appends, NpgsqlConnection connection, NpgsqlTransaction transaction)
    : SqlSession, IAsyncDisposable
{
    /// <summary>The event header that carries a trace across the relay.</summary>
    public const string TraceHeader = "traceparent";

    private readonly List<NewEvent> appended = [];

    /// <summary>Adds an event at the commit. The caller must hold the lock that makes it the stream's one writer.</summary>
    public void Append(string stream, object data, string? traceParent) => appended.Add(new(stream, data, traceParent));

    /// <summary>
    /// For work that computes at length between statements, which PostgreSQL would take for a client that has frozen.
    /// </summary>
    public Task AllowLongPausesAsync(CancellationToken cancellation) =>
        ExecuteAsync("set local idle_in_transaction_session_timeout = '30min'", [], cancellation);

    /// <summary>
    /// For work that finds all of its rows by key. PostgreSQL would plan a statement anew for each short array that it is given,
    /// which costs more than running it. A kept plan must not scan a table just because it was small at the time.
    /// </summary>
    public Task KeepPlansAsync(CancellationToken cancellation) => ExecuteAsync(
        "select set_config('plan_cache_mode', 'force_generic_plan', true), set_config('enable_seqscan', 'off', true)",
        [], cancellation);

    public async Task CommitAsync(CancellationToken cancellation)
    {
        // Events go in last, and once begun they are not cancelled: a rollback would leave a gap that stalls every relay.
        cancellation.ThrowIfCancellationRequested();
        await appends.WriteAsync(this, appended);
        await transaction.CommitAsync(CancellationToken.None);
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
