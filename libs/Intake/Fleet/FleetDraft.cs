namespace FleetCorrosion.Intake;

/// <summary>What a fleet already has, which new files may refer to or add elements to.</summary>
internal sealed record KnownFleet(
    IReadOnlyList<TypeDefinition> Types, IReadOnlyList<string> Bases, IReadOnlyList<string> Materials)
{
    public Func<string, AircraftDefinition?> FindAircraft { get; init; } = _ => null;

    /// <summary>Whether a name is that of an alloy for which nothing is built in.</summary>
    public Predicate<string> IsOtherAlloy { get; init; } = _ => false;
}

/// <summary>A fleet file put together from several, which can tell where each of its parts came from.</summary>
internal sealed record AssembledFleet(FleetFile File, IReadOnlyDictionary<string, Origin> Origins)
{
    /// <summary>Whether most of the elements in its tables have their thickness in inches.</summary>
    public bool IsInInches { get; init; }

    /// <summary>Restates a problem at a path such as <c>types[0].elements[3].stressMpa</c> by file, row and column.</summary>
    public InputProblem Locate(InputProblem problem)
    {
        var path = problem.Field;
        for (var end = path.Length; end > 0; end = path.LastIndexOf('.', end - 1))
        {
            if (Origins.TryGetValue(path[..end], out var origin))
            {
                return origin.Locate(problem with { Field = path[end..].TrimStart('.') });
            }
        }

        return problem;
    }
}

/// <summary>Collects definitions from fleet files and tables, and joins them by name.</summary>
internal sealed class FleetDraft(ReadLog log)
{
    private readonly Sourced<BaseDefinition> bases = new();
    private readonly Sourced<TypeDefinition> types = new();
    private readonly Sourced<MaterialDefinition> materials = new();
    private readonly Sourced<AircraftDefinition> aircraft = new();
    private readonly Sourced<(string? Type, ElementDefinition Element)> elements = new();
    private readonly Sourced<(string? Type, TaskDefinition Task)> tasks = new();
    private readonly Sourced<Policy> policies = new();
    private readonly Sourced<GrowthLawDefinition> laws = new();
    private readonly Sourced<DetectionMethod> methods = new();
    private bool statesLaws;
    private int elementsInInches;

    public void Add(Table table)
    {
        foreach (var row in table.Rows())
        {
            if (table.Schema == FleetTables.Bases)
            {
                bases.Add(FleetTables.BaseIn(row), row.Origin);
            }
            else if (table.Schema == FleetTables.Types)
            {
                types.Add(FleetTables.TypeIn(row), row.Origin);
            }
            else if (table.Schema == FleetTables.Aircraft)
            {
                aircraft.Add(FleetTables.AircraftIn(row), row.Origin);
            }
            else if (table.Schema == TaskTable.Schema)
            {
                tasks.Add((row.Name(ElementTable.Type), TaskTable.TaskIn(row)), row.Origin);
            }
            else
            {
                var (type, element) = (row.Name(ElementTable.Type), ElementTable.ElementIn(row));
                elements.Add((type, element), row.Origin);
                elementsInInches += element.ThicknessMm > 0 && ElementTable.IsInInches(row) ? 1 : 0;
            }
        }
    }

    public void Add(AircraftDefinition definition, Origin origin) => aircraft.Add(definition, origin);

    public void Add(FleetFile file, string name)
    {
        Origin At(string path) => new(new JsonPart(name, path), 0);
        void AddAll<T>(Sourced<T> list, IEnumerable<T> items, string path)
        {
            foreach (var (index, item) in items.Index())
            {
                list.Add(item, At($"{path}[{index}]"));
            }
        }

        AddAll(bases, file.Bases, "bases");
        AddAll(types, file.Types, "types");
        AddAll(materials, file.Materials ?? [], "materials");
        AddAll(laws, file.GrowthLaws ?? [], "growthLaws");
        AddAll(methods, file.DetectionMethods ?? [], "detectionMethods");
        statesLaws |= file.GrowthLaws is not null;
        AddAll(aircraft, file.Aircraft, "aircraft");
        if (file.Policy is { } policy)
        {
            policies.Add(policy, At("policy"));
        }
    }

    public AssembledFleet Assemble(KnownFleet known)
    {
        if (policies.Count > 1)
        {
            log.StopAt(
                policies.Locate(1, new InputProblem { Field = "", Message = "Another file states a policy too. Keep one." }));
        }

        List<string> materialIds = [.. known.Materials, .. materials.Select(material => material.Id)];
        var materialNames = new Spellings(materialIds);
        bool IsAlloyLabel(string name) => known.IsOtherAlloy(name) && !materialIds.Contains(materialNames.Of(name));

        var origins = new Dictionary<string, Origin>();
        var joinedTypes = new TypeJoin(types, known.Types, IsAlloyLabel, log).Join(elements, tasks, origins);
        Remember(origins, bases, "bases");
        Remember(origins, materials, "materials");
        Remember(origins, laws, "growthLaws");
        Remember(origins, methods, "detectionMethods");
        Remember(origins, aircraft, "aircraft");
        if (policies.Count > 0)
        {
            origins["policy"] = policies.OriginOf(0);
        }

        var baseNames = new Spellings(known.Bases.Concat(bases.Select(place => place.Id)));
        var typeNames = new Spellings(known.Types.Concat(types).Select(type => type.Id));
        ElementDefinition Respell(ElementDefinition element) =>
            element.Material is null ? element : element with { Material = materialNames.Of(element.Material) };

        var file = new FleetFile
        {
            Bases = [.. bases],
            Types = [.. joinedTypes.Select(type => type with { Elements = [.. type.Elements.Select(Respell)] })],
            Aircraft =
            [
                .. aircraft.Select((tail, index) => tail.Over(known.FindAircraft(tail.Tail), aircraft.OriginOf(index)))
                    .Select(tail => tail with { Type = typeNames.Of(tail.Type), Base = baseNames.Of(tail.Base) }),
            ],
            Materials = materials.Count > 0 ? [.. materials] : null,
            GrowthLaws = statesLaws ? [.. laws] : null,
            DetectionMethods = methods.Count > 0 ? [.. methods] : null,
            Policy = policies.Count > 0 ? policies[0] : null,
        };
        return new AssembledFleet(file, origins) { IsInInches = 2 * elementsInInches > elements.Count };
    }

    private static void Remember<T>(Dictionary<string, Origin> origins, Sourced<T> items, string path)
    {
        for (var index = 0; index < items.Count; index++)
        {
            origins[$"{path}[{index}]"] = items.OriginOf(index);
        }
    }

    private sealed record JsonPart(string Name, string Path) : ISource
    {
        public string Label(string path) => path.Length == 0 ? Path : $"{Path}.{path}";
    }
}
