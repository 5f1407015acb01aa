using System.Runtime.CompilerServices;
using Npgsql;

namespace FleetCorrosion.Platform;

/// <summary>Runs SQL with positional parameters (<c>$1</c>, <c>$2</c>), so that users' text never enters a statement.</summary>
internal abstract class SqlSession
{
    public async Task<int> ExecuteAsync(string sql, object?[] parameters, CancellationToken cancellation)
    {
        await using var command = Command(sql, parameters);
        return await command.ExecuteNonQueryAsync(cancellation);
    }

    public async Task<List<T>> QueryAsync<T>(
        string sql, object?[] parameters, Func<SqlRow, T> map, CancellationToken cancellation)
    {
        List<T> rows = [];
        await foreach (var row in StreamAsync(sql, parameters, map, cancellation))
        {
            rows.Add(row);
        }

        return rows;
    }

    public async IAsyncEnumerable<T> StreamAsync<T>(
        string sql, object?[] parameters, Func<SqlRow, T> map, [EnumeratorCancellation] CancellationToken cancellation)
    {
        await using var command = Command(sql, parameters);
        await using var reader = await command.ExecuteReaderAsync(cancellation);
        var row = new SqlRow(reader);
        while (await reader.ReadAsync(cancellation))
        {
            yield return map(row);
        }
    }

    /// <summary>The only column of the only row.</summary>
    public async Task<T> ScalarAsync<T>(string sql, object?[] parameters, CancellationToken cancellation) =>
        (await QueryAsync(sql, parameters, row => row.Only<T>(), cancellation)).Single();

    /// <summary>The number of events in a stream.</summary>
    public Task<long> StreamVersionAsync(string stream, CancellationToken cancellation) =>
        ScalarAsync<long>("select coalesce(max(version), 0) from mt_streams where id = $1", [stream], cancellation);

    protected abstract NpgsqlCommand NewCommand(string sql);

    private NpgsqlCommand Command(string sql, object?[] parameters)
    {
        var command = NewCommand(sql);
        foreach (var value in parameters)
        {
            command.Parameters.Add(value as NpgsqlParameter ?? new() { Value = value ?? DBNull.Value });
        }

        return command;
    }
}

internal static class SqlArrays
{
    /// <summary>One column of many rows, as an array for <c>unnest</c>: one statement then writes them all.</summary>
    public static TValue[] Column<TRow, TValue>(this IEnumerable<TRow> rows, Func<TRow, TValue> value) => [.. rows.Select(value)];

    /// <summary>A <c>jsonb[]</c> from JSON that is in UTF-8 already, which spares a copy of twice the size.</summary>
    public static NpgsqlParameter AsJsonb(this byte[][] values) => new() { Value = values, DataTypeName = "jsonb[]" };
}
