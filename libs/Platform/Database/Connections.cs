using Npgsql;

namespace FleetCorrosion.Platform;

internal static class Connections
{
    public const string ReadOnlyCause = "The database is read-only.";

    // A client that vanished or froze would otherwise keep its locks, and hold up every relay, for hours or for ever.
    private static readonly string[] SessionGuards =
    [
        "idle_in_transaction_session_timeout=60s",
        "tcp_keepalives_idle=10", "tcp_keepalives_interval=5", "tcp_keepalives_count=3",
    ];

    /// <summary>A guarded pool, whose sessions also have the given <c>name=value</c> settings.</summary>
    public static NpgsqlDataSource Pool(string connectionString, params string[] sessionSettings)
    {
        var guarded = Guarded(connectionString);
        var setup = new SessionSetup(guarded, [.. SessionGuards, .. sessionSettings]);
        return new NpgsqlDataSourceBuilder(guarded).UsePhysicalConnectionInitializer(setup.Apply, setup.ApplyAsync).Build();
    }

    /// <summary>Whether the session is on a standby, or on a primary that has been told to take no writes.</summary>
    public static async Task<bool> IsReadOnlyAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        await using var command = new NpgsqlCommand("select current_setting('transaction_read_only')::bool", connection);
        return await command.ExecuteScalarAsync(cancellation) is true;
    }

    /// <summary>For a session that is kept open, and would otherwise stay with a primary that has been replaced.</summary>
    public static async Task RequireWritableAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        if (await IsReadOnlyAsync(connection, cancellation))
        {
            throw new NpgsqlException(ReadOnlyCause);
        }
    }

    /// <summary>Fails as any use of the database would, and costs far less than a host that cannot start.</summary>
    public static async Task ProbeAsync(string connectionString)
    {
        await using var source = Pool(connectionString);
        await using var connection = await source.OpenConnectionAsync();
    }

    /// <summary>Makes the client find the primary, and give up on a silent server. What the string sets, it keeps.</summary>
    public static string Guarded(string connectionString)
    {
        var given = new NpgsqlConnectionStringBuilder(connectionString);
        var guarded = new NpgsqlConnectionStringBuilder
        {
            TcpKeepAlive = true,
            TcpKeepAliveTime = 10,
            TcpKeepAliveInterval = 2,
            GssEncryptionMode = GssEncryptionMode.Disable,
        };
        if (given.Host?.Contains(',', StringComparison.Ordinal) == true)
        {
            // Npgsql would take the first host that answers, and shun one for ten seconds after a single lost connection.
            guarded.TargetSessionAttributes = "read-write";
            guarded.HostRecheckSeconds = 1;
        }

        foreach (var key in given.Keys)
        {
            guarded[key] = given[key];
        }

        // A reset would undo the session's settings, and is seven more statements for each use.
        guarded.NoResetOnClose = true;
        return guarded.ConnectionString;
    }
}
