using Npgsql;

namespace FleetCorrosion.Platform;

/// <summary>A query's present row. It is read only by name, so a changed statement cannot swap two columns unseen.</summary>
internal readonly struct SqlRow(NpgsqlDataReader reader)
{
    /// <summary>A column's value. Only a nullable value type, such as <c>DateOnly?</c>, accepts null.</summary>
    public T Get<T>(string column) => reader.GetFieldValue<T>(reader.GetOrdinal(column));

    public T Only<T>() =>
        reader.FieldCount == 1 ? reader.GetFieldValue<T>(0) : throw new InvalidOperationException("The row has several columns.");

    public bool IsNull(string column) => reader.IsDBNull(reader.GetOrdinal(column));

    public string Text(string column) => Get<string>(column);

    public string? TextOrNull(string column) => IsNull(column) ? null : Text(column);

    /// <summary>An enum that is stored by its name.</summary>
    public T Named<T>(string column)
        where T : struct, Enum => Enum.Parse<T>(Text(column));
}
