using System.Data;
using Npgsql;

namespace FleetCorrosion.Platform;

/// <summary>Reads the columns of a query's row by name.</summary>
internal static class SqlRow
{
    /// <summary>A column's value. Only a nullable value type, such as <c>DateOnly?</c>, accepts null.</summary>
    public static T Get<T>(this NpgsqlDataReader row, string column) => row.GetFieldValue<T>(column);

    public static bool IsNull(this NpgsqlDataReader row, string column) => row.IsDBNull(column);

    public static string Text(this NpgsqlDataReader row, string column) => row.GetString(column);

    public static string? TextOrNull(this NpgsqlDataReader row, string column) => row.IsNull(column) ? null : row.Text(column);

    /// <summary>An enum that is stored by its name.</summary>
    public static T Named<T>(this NpgsqlDataReader row, string column)
        where T : struct, Enum => Enum.Parse<T>(row.Text(column));
}
