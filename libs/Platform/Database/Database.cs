using System.Net.Sockets;
using JasperFx.Events;
using Marten;
using Npgsql;

namespace FleetCorrosion.Platform;

/// <summary>An event as it was stored.</summary>
/// <param name="Stream">The stream's key.</param>
/// <param name="Version">Its place in the stream, from 1.</param>
/// <param name="Sequence">Its place in the whole store.</param>
/// <param name="Data">The event.</param>
internal sealed record StoredEvent(string Stream, long Version, long Sequence, object Data)
{
    public static StoredEvent From(IEvent stored) => new(stored.StreamKey ?? "", stored.Version, stored.Sequence, stored.Data);
}

/// <summary>The PostgreSQL database: Marten's event streams, and the tables derived from them.</summary>
internal sealed class Database(NpgsqlDataSource source, IDocumentStore store, EventAppends appends) : SqlSession
{
    public const string Schema = "fleetcorrosion";

    private const string IdleInTransactionTimeout = "25P03";
    private const string ConnectionFailureClass = "08";

    /// <summary>
    /// Whether a failure lies with the database and not with the work, so that the same work may succeed later: it is down, full,
    /// read-only, or refuses the login.
    /// </summary>
    public static bool IsOutage(Exception failure) => failure switch
    {
        PostgresException refusal => refusal.IsTransient
            || refusal.SqlState is IdleInTransactionTimeout or PostgresErrorCodes.ReadOnlySqlTransaction
            || refusal.SqlState.StartsWith(ConnectionFailureClass, StringComparison.Ordinal)
            || RefusesLogin(refusal),
        NpgsqlException => true,

        // Npgsql lets a failed name look-up through as it is.
        SocketException { SocketErrorCode: SocketError.HostNotFound or SocketError.TryAgain or SocketError.NoData } => true,
        _ => failure.InnerException is { } cause && IsOutage(cause),
    };

    /// <summary>An outage that a start should wait out. A refused login is then more likely a wrong setting.</summary>
    public static bool DelaysStart(Exception failure) => IsOutage(failure) && !RefusesLogin(failure);

    public async Task<StoreTransaction> BeginAsync(CancellationToken cancellation)
    {
        var connection = await source.OpenConnectionAsync(cancellation);
        try
        {
            return new StoreTransaction(appends, connection, await connection.BeginTransactionAsync(cancellation));
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }

    public async Task<bool> IsReadOnlyAsync(CancellationToken cancellation)
    {
        await using var connection = await source.OpenConnectionAsync(cancellation);
        return await Connections.IsReadOnlyAsync(connection, cancellation);
    }

    /// <summary>A stream's events from a version to its end. A stream that does not exist has none.</summary>
    public Task<IReadOnlyList<StoredEvent>> ReadStreamAsync(string stream, long fromVersion, CancellationToken cancellation) =>
        ReadStreamAsync(stream, fromVersion, long.MaxValue, cancellation);

    public async Task<IReadOnlyList<StoredEvent>> ReadStreamAsync(
        string stream, long fromVersion, long toVersion, CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        var events = await session.Events.FetchStreamAsync(stream, toVersion, fromVersion: fromVersion, token: cancellation);
        return [.. events.Select(StoredEvent.From)];
    }

    protected override NpgsqlCommand NewCommand(string sql) => source.CreateCommand(sql);

    // While a service runs, these come from a password that is being changed, or a database that is being put back.
    private static bool RefusesLogin(Exception? failure) => failure is PostgresException refusal
        ? refusal.SqlState is PostgresErrorCodes.InvalidPassword or PostgresErrorCodes.InvalidAuthorizationSpecification
            or PostgresErrorCodes.InvalidCatalogName
        : failure is not null && RefusesLogin(failure.InnerException);
}
