namespace FleetCorrosion.Intake;

/// <summary>
/// Puts the rows of element tables into their types. A table adds or revises elements and never removes one,
/// so a partial spreadsheet cannot drop an element from the plan.
/// </summary>
internal sealed class ElementJoin(Sourced<TypeDefinition> stated, IReadOnlyList<TypeDefinition> known, ReadLog log)
{
    /// <summary>The types that the files state or add to. Their origins are added under their paths.</summary>
    public List<TypeDefinition> Join(Sourced<(string? Type, ElementDefinition Element)> rows, Dictionary<string, Origin> origins)
    {
        List<string> ids = [.. stated.Concat(known).Select(type => type.Id).Distinct()];
        var names = new Spellings(ids);
        var rowsOfType = Enumerable.Range(0, rows.Count)
            .ToLookup(row => rows[row].Type is { } type ? names.Of(type) : ids is [var only] ? only : "");
        foreach (var orphans in rowsOfType.Where(group => !ids.Contains(group.Key)))
        {
            log.StopAt(rows.Locate(orphans.First(), new InputProblem
            {
                Field = ElementTable.Type.Name,
                Message = ids.Count == 0
                    ? "No type is defined. Add a table of types, as `init` writes it."
                    : $"This is not a known type. {Names.Suggest(orphans.Key, ids)} Or add it to the table of types.",
            }));
        }

        var extended = known.Where(type => rowsOfType.Contains(type.Id) && stated.All(other => other.Id != type.Id));
        var joined = new List<TypeDefinition>();
        var revised = stated.Select((type, index) =>
            type.Over(known.FirstOrDefault(other => other.Id == type.Id), stated.OriginOf(index)));
        foreach (var (index, type) in revised.Concat(extended).Index())
        {
            if (index < stated.Count)
            {
                origins[$"types[{index}]"] = stated.OriginOf(index);
            }

            var elements = type.Elements.ToList();
            foreach (var row in rowsOfType[type.Id])
            {
                // A second row for an element is kept apart, so that the fleet's checks refuse it.
                var element = rows[row].Element;
                var place = elements.FindIndex(other => other.Id.Equals(element.Id, StringComparison.OrdinalIgnoreCase));
                if (place < 0 || !origins.TryAdd($"types[{index}].elements[{place}]", rows.OriginOf(row)))
                {
                    origins[$"types[{index}].elements[{elements.Count}]"] = rows.OriginOf(row);
                    elements.Add(element);
                }
                else
                {
                    elements[place] = element.Over(elements[place], rows.OriginOf(row)) with { Id = elements[place].Id };
                }
            }

            joined.Add(type with { Elements = elements });
        }

        return joined;
    }
}
