using Npgsql;

namespace FleetCorrosion.Support;

public abstract class PostgresServer(bool flushesToDisk) : TestServer
{
    private int databases;

    protected string[] Settings { get; } = ["-c", "max_connections=800", "-c", $"fsync={(flushesToDisk ? "on" : "off")}"];

    /// <summary>The Npgsql connection string of a new, empty database.</summary>
    public async Task<string> NewDatabaseAsync()
    {
        var name = $"test_{Interlocked.Increment(ref databases)}";
        await ExecuteAsync($"create database {name} template template0");
        return ConnectionString(name);
    }

    /// <summary>Ends every client's session while the server goes on.</summary>
    public Task CutConnectionsAsync() => ExecuteAsync(
        "select pg_terminate_backend(pid) from pg_stat_activity "
        + "where backend_type = 'client backend' and pid <> pg_backend_pid()");

    /// <summary>
    /// Ends a database's sessions, and makes new ones read-only, as when its name leads to a standby during a failover.
    /// </summary>
    public async Task MakeReadOnlyAsync(string connectionString)
    {
        var name = new NpgsqlConnectionStringBuilder(connectionString).Database;
        await ExecuteAsync($"alter database {name} set default_transaction_read_only = on");
        await ExecuteAsync($"select pg_terminate_backend(pid) from pg_stat_activity where datname = '{name}'");
    }

    /// <summary>Only for new sessions. Those that are open stay read-only, as those on the standby would.</summary>
    public Task MakeWritableAsync(string connectionString) => ExecuteAsync(
        $"alter database {new NpgsqlConnectionStringBuilder(connectionString).Database} reset default_transaction_read_only");

    protected async Task<bool> AnswersAsync()
    {
        try
        {
            await ExecuteAsync("select 1");
            return true;
        }
        catch (NpgsqlException)
        {
            return false;
        }
    }

    protected async Task<object?> ExecuteAsync(string sql)
    {
        await using var connection = new NpgsqlConnection(ConnectionString("postgres") + ";Pooling=false;Command Timeout=120");
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        return await command.ExecuteScalarAsync();
    }

    private string ConnectionString(string database) =>
        $"Host=127.0.0.1;Port={Port};Database={database};Username={User};Password={Password};GSS Encryption Mode=Disable";
}
