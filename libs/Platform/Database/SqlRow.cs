using Npgsql;

namespace FleetCorrosion.Platform;

/// <summary>A query's present row. It is read only by name, so a changed statement cannot swap two columns unseen.</summary>
internal sealed class SqlRow(NpgsqlDataReader reader)
{
    private readonly string?[] askedAs = new string[reader.FieldCount];

    /// <summary>A column's value. Only a nullable value type, such as <c>DateOnly?</c>, accepts null.</summary>
    public T Get<T>(string column) => reader.GetFieldValue<T>(Place(column));

    public T Only<T>() =>
        reader.FieldCount == 1 ? reader.GetFieldValue<T>(0) : throw new InvalidOperationException("The row has several columns.");

    public bool IsNull(string column) => reader.IsDBNull(Place(column));

    public string Text(string column) => Get<string>(column);

    public string? TextOrNull(string column) => IsNull(column) ? null : Text(column);

    /// <summary>An enum that is stored by its name.</summary>
    public T Named<T>(string column)
        where T : struct, Enum => Enum.Parse<T>(Text(column));

    // Every row asks with the same literals, and comparing references is cheaper than hashing each name again.
    private int Place(string column)
    {
        for (var known = 0; known < askedAs.Length; known++)
        {
            if (ReferenceEquals(askedAs[known], column))
            {
                return known;
            }
        }

        var place = reader.GetOrdinal(column);
        askedAs[place] = column;
        return place;
    }
}
