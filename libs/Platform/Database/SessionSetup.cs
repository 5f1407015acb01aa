using Npgsql;

namespace FleetCorrosion.Platform;

/// <summary>
/// Gives each new connection its settings. They are set by a statement, since a pooler such as PgBouncer refuses them in the
/// start-up message.
/// </summary>
/// <param name="connectionString">The server.</param>
/// <param name="settings">Each as <c>name=value</c>.</param>
internal sealed class SessionSetup(string connectionString, string[] settings)
{
    // What the operator's own options set, they keep. But no query would find its tables on another search path.
    private const string SetAll = """
        select set_config(wanted.name, wanted.value, false)
        from (select split_part(pair, '=', 1) as name, split_part(pair, '=', 2) as value from unnest($1) as pair) as wanted
        where wanted.name = 'search_path' or wanted.name not in (select name from pg_settings where source = 'client')
        """;

    private volatile bool hasOwnSessions;

    public void Apply(NpgsqlConnection connection)
    {
        using var command = Command(connection);
        command.ExecuteNonQuery();
    }

    public async Task ApplyAsync(NpgsqlConnection connection)
    {
        await using var command = Command(connection);
        await command.ExecuteNonQueryAsync();
    }

    private static int ServerProcessOf(NpgsqlConnection connection)
    {
        // Never the same text twice, since Npgsql would prepare it in a session that may be shared.
        using var command = new NpgsqlCommand($"select pg_backend_pid() -- {Guid.NewGuid()}", connection);
        return (int)command.ExecuteScalar()!;
    }

    // In a shared session the relays' "do not wait for the disk" would come to apply to other clients, and to findings.
    private NpgsqlCommand Command(NpgsqlConnection connection)
    {
        hasOwnSessions = hasOwnSessions || HasOwnSession(connection);
        return hasOwnSessions
            ? new(SetAll, connection) { Parameters = { new() { Value = settings } } }
            : throw new BadInputException(
                ServiceSettings.PostgresVariable,
                "leads to a pooler that shares sessions between clients, as PgBouncer does in transaction mode. FleetCorrosion "
                + "needs LISTEN, session locks and session settings. Use session mode, or connect to PostgreSQL directly.");
    }

    private bool HasOwnSession(NpgsqlConnection connection)
    {
        // A pooler makes up the process id that it announces.
        var own = ServerProcessOf(connection);
        if (own == connection.ProcessID)
        {
            return true;
        }

        // One that shares sessions either gives two idle clients the same one, or moves a client from one to the next.
        using var other =
            new NpgsqlConnection(new NpgsqlConnectionStringBuilder(connectionString) { Pooling = false }.ConnectionString);
        other.Open();
        return Enumerable.Range(0, 5).All(
            _ => ServerProcessOf(connection) == own && ServerProcessOf(connection) == own && ServerProcessOf(other) != own);
    }
}
