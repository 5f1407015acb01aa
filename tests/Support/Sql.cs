using Npgsql;

namespace FleetCorrosion.Support;

public static class Sql
{
    /// <summary>Runs a statement on a connection of its own, and returns the first value, if there is one.</summary>
    public static async Task<object?> ScalarAsync(string connectionString, string statement)
    {
        await using var source = NpgsqlDataSource.Create(connectionString);
        await using var command = source.CreateCommand(statement);
        return await command.ExecuteScalarAsync();
    }
}
