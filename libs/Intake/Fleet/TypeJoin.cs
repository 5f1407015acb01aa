namespace FleetCorrosion.Intake;

/// <summary>
/// Puts the rows of element and task tables into their types. A table adds or revises elements and never removes one,
/// so a partial spreadsheet cannot drop an element from the plan.
/// </summary>
internal sealed class TypeJoin(
    Sourced<TypeDefinition> stated, IReadOnlyList<TypeDefinition> known, Predicate<string> isAlloyLabel, ReadLog log)
{
    /// <summary>The types that the files state or add to. Their origins are added under their paths.</summary>
    public List<TypeDefinition> Join(
        Sourced<(string? Type, ElementDefinition Element)> elements,
        Sourced<(string? Type, TaskDefinition Task)> tasks,
        Dictionary<string, Origin> origins)
    {
        var (elementRows, taskRows) = (ByType(elements), ByType(tasks));
        var extended = known.Where(type =>
            (elementRows.Contains(type.Id) || taskRows.Contains(type.Id)) && stated.All(other => other.Id != type.Id));
        var joined = new List<TypeDefinition>();
        var revised = stated.Select((type, index) =>
            type.Over(known.FirstOrDefault(other => other.Id == type.Id), stated.OriginOf(index)));
        foreach (var (index, type) in revised.Concat(extended).Index())
        {
            var path = $"types[{index}]";
            if (index < stated.Count)
            {
                origins[path] = stated.OriginOf(index);
            }

            var withElements = WithElements(type, elements, elementRows[type.Id], path, origins);
            joined.Add(new TaskJoin(tasks, log).Join(withElements, taskRows[type.Id], path, origins));
        }

        return joined;
    }

    private ILookup<string, int> ByType<T>(Sourced<(string? Type, T Item)> rows)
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

        return rowsOfType;
    }

    private TypeDefinition WithElements(
        TypeDefinition type,
        Sourced<(string? Type, ElementDefinition Element)> rows,
        IEnumerable<int> ownRows,
        string path,
        Dictionary<string, Origin> origins)
    {
        var elements = type.Elements.ToList();
        foreach (var row in ownRows)
        {
            // A second row for an element is kept apart, so that the fleet's checks refuse it.
            var element = rows[row].Element;
            var place = elements.FindIndex(other => other.Id.Equals(element.Id, StringComparison.OrdinalIgnoreCase));
            if (place < 0 || !origins.TryAdd($"{path}.elements[{place}]", rows.OriginOf(row)))
            {
                origins[$"{path}.elements[{elements.Count}]"] = rows.OriginOf(row);
                elements.Add(element.WithAlloyAsMaterial(rows.OriginOf(row), isAlloyLabel));
            }
            else
            {
                elements[place] = (element.Over(elements[place], rows.OriginOf(row)) with { Id = elements[place].Id })
                        .WithAlloyAsMaterial(rows.OriginOf(row), isAlloyLabel);
            }
        }

        return type with { Elements = elements };
    }
}
