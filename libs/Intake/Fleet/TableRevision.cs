using System.Text.Json;
using System.Text.Json.Nodes;

namespace FleetCorrosion.Intake;

/// <summary>
/// Revises a definition by a row. What the table has no column for stays as it is: a list of thicknesses must not take away
/// an element's material, nor a list of aircraft their moves.
/// </summary>
internal static class TableRevision
{
    /// <summary>
    /// The stated definition, filled from the earlier one if it came from a table. An empty cell clears its field.
    /// </summary>
    public static T Over<T>(this T stated, T? earlier, Origin origin)
        where T : class
    {
        if (earlier is null || origin.Source is not Table table)
        {
            return stated;
        }

        var (revised, row) = (Node(earlier), Node(stated));
        var known = ContractJson.Options.GetTypeInfo(typeof(T)).Properties.Select(property => property.Name).ToHashSet();
        var paths = table.Columns.SelectMany(column => column.Field.Fills).Select(path => path.Split('.'));
        foreach (var path in paths.Where(path => known.Contains(path[0])))
        {
            if (path is [var name])
            {
                revised[name] = row[name]?.DeepClone();
            }
            else if ((row[path[0]] ?? revised[path[0]]) is not null)
            {
                (revised[path[0]] ??= new JsonObject())[path[1]] = row[path[0]]?[path[1]]?.DeepClone();
            }
        }

        return revised.Deserialize<T>(ContractJson.Compact)!;
    }

    private static JsonNode Node<T>(T definition) => JsonSerializer.SerializeToNode(definition, ContractJson.Compact)!;
}
