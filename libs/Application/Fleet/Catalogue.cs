using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Text.Json;
using FleetCorrosion.Engineering.Fatigue;

namespace FleetCorrosion.Application;

/// <summary>The bases, types, materials and policy at one revision. It is immutable, and safe to share between threads.</summary>
internal sealed class Catalogue
{
    private readonly ConcurrentDictionary<string, ResolvedType> resolved = new();
    private readonly Definitions all;

    private Catalogue(Definitions all) => this.all = all;

    public static Catalogue Empty { get; } = new(new Definitions(0, [], [], [], new(new Policy(), 0), [], new([], 0), []));

    public long Revision => all.Revision;

    public IReadOnlyDictionary<string, Revised<BaseDefinition>> Bases => all.Bases;

    public IReadOnlyDictionary<string, Revised<TypeDefinition>> Types => all.Types;

    /// <summary>The operator's own materials. The built-in ones are not listed.</summary>
    public IReadOnlyDictionary<string, Revised<MaterialDefinition>> Materials => all.Materials;

    public Revised<Policy> Policy => all.Policy;

    public Revised<IReadOnlyList<GrowthLawDefinition>> GrowthLaws => all.GrowthLaws;

    public IReadOnlyDictionary<string, Revised<DetectionMethod>> DetectionMethods => all.DetectionMethods;

    /// <summary>Whether these are the laws in force.</summary>
    public bool HasLaws(IReadOnlyList<GrowthLawDefinition> laws) => GrowthLaws.Value.ToHashSet().SetEquals(laws);

    /// <summary>What a file adds or replaces, or null if nothing. What the file leaves out stays as it is.</summary>
    public CatalogueChange? Difference(FleetFile file)
    {
        var methods = file.DetectionMethods?.Where(item => !Same(item, DetectionMethods.GetValueOrDefault(item.Id))).ToList();
        var policy = file.Policy is null ? null : WithUnitsKept(file.Policy);
        var newPolicy = Same(policy ?? Policy.Value, Policy) ? null : policy;
        var change = new CatalogueChange
        {
            Bases = [.. file.Bases.Where(item => !Same(item, Bases.GetValueOrDefault(item.Id)))],
            Types = [.. file.Types.Where(item => !Same(item, Types.GetValueOrDefault(item.Id)))],
            Materials = [.. (file.Materials ?? []).Where(item => !Same(item, Materials.GetValueOrDefault(item.Id)))],
            Policy = newPolicy,
            OnlyDisplayUnits = newPolicy is not null && DiffersOnlyInUnits(newPolicy) ? true : null,
            GrowthLaws = file.GrowthLaws is { } laws && !HasLaws(laws) ? laws : null,
            DetectionMethods = methods is [_, ..] ? methods : null,
        };
        return change is { Bases: [], Types: [], Materials: [], Policy: null, GrowthLaws: null, DetectionMethods: null }
            ? null
            : change;
    }

    /// <summary>The next revision.</summary>
    public Catalogue With(CatalogueChange change)
    {
        var revision = Revision + 1;
        ImmutableDictionary<string, Revised<T>> Put<T>(
            ImmutableDictionary<string, Revised<T>> known, IEnumerable<T> items, Func<T, string> id) =>
            known.SetItems(items.Select(item => KeyValuePair.Create(id(item), new Revised<T>(item, revision))));

        return new Catalogue(new Definitions(
            revision,
            Put(all.Bases, change.Bases, item => item.Id),
            Put(all.Types, change.Types, item => item.Id),
            Put(all.Materials, change.Materials, item => item.Id),
            change.Policy is null ? Policy : new(change.Policy, change.OnlyDisplayUnits is true ? Policy.Revision : revision),
            all.ElementsEver.Union(change.Types.SelectMany(type => type.Elements).Select(element => element.Id)),
            change.GrowthLaws is null ? GrowthLaws : new(change.GrowthLaws, revision),
            Put(all.DetectionMethods, change.DetectionMethods ?? [], item => item.Id)));
    }

    /// <summary>This catalogue with a file that has passed <see cref="FleetChecks"/>.</summary>
    public Catalogue With(FleetFile file) => Difference(file) is { } change ? With(change) : this;

    /// <summary>A file whose tables were in inches. If they are the fleet's first and no unit is stated, it says so.</summary>
    public FleetFile ShownInInchesIfFirst(FleetFile file) =>
        Types.Count == 0 && (file.Policy?.DisplayLength ?? Policy.Value.DisplayLength) is null
            ? file with { Policy = (file.Policy ?? Policy.Value) with { DisplayLength = LengthUnit.In } }
            : file;

    /// <summary>Whether a change can alter a tail's results. The catalogue may be the one before or after it.</summary>
    public bool Affects(CatalogueChange change, AircraftDefinition aircraft, IEnumerable<BaseMove> moves)
    {
        HashSet<string> bases =
            [aircraft.Base, .. (aircraft.Moves ?? []).Select(move => move.Base), .. moves.Select(move => move.Base)];
        var elements = Types.GetValueOrDefault(aircraft.Type)?.Value.Elements ?? [];
        return change is { Policy: not null, OnlyDisplayUnits: not true }
            || change.DetectionMethods is not null
            || (change.GrowthLaws is not null && elements.Any(LearnedModels.Learns))
            || change.Types.Any(type => type.Id == aircraft.Type)
            || change.Bases.Any(changed => bases.Contains(changed.Id))
            || change.Materials.Any(material => elements.Any(element => element.Material == material.Id));
    }

    /// <summary>A registered type with its elements resolved to numbers, which is done once.</summary>
    public ResolvedType Resolve(string type) =>
        resolved.GetOrAdd(type, static (id, catalogue) => new ResolvedType(catalogue.Types[id], catalogue), this);

    /// <summary>Whether any revision of any type has had this element, so that a tail may still have damage on it.</summary>
    public bool EverDefined(string element) => all.ElementsEver.Contains(element);

    /// <summary>A registered or built-in material.</summary>
    public Revised<FatigueMaterial>? FindMaterial(string id) =>
        Materials.TryGetValue(id, out var own) ? new(ElementModels.Material(own.Value), own.Revision)
        : BuiltInMaterials.Find(id) is { } builtIn ? new(builtIn, 0)
        : null;

    // A file that revises the risks must not take the pages out of inches by saying nothing of them.
    private Policy WithUnitsKept(Policy stated) => stated with
    {
        DisplayLength = stated.DisplayLength ?? Policy.Value.DisplayLength,
        DisplayStress = stated.DisplayStress ?? Policy.Value.DisplayStress,
    };

    private bool DiffersOnlyInUnits(Policy other) =>
        Same(other with { DisplayLength = Policy.Value.DisplayLength, DisplayStress = Policy.Value.DisplayStress }, Policy);

    // Records compare their lists by reference, so definitions are compared as they would be stored.
    private static bool Same<T>(T definition, Revised<T>? known) =>
        known is not null && Stored(definition) == Stored(known.Value);

    private static string Stored<T>(T definition) => JsonSerializer.Serialize(definition, ContractJson.Compact);

    private sealed record Definitions(
        long Revision,
        ImmutableDictionary<string, Revised<BaseDefinition>> Bases,
        ImmutableDictionary<string, Revised<TypeDefinition>> Types,
        ImmutableDictionary<string, Revised<MaterialDefinition>> Materials,
        Revised<Policy> Policy,
        ImmutableHashSet<string> ElementsEver,
        Revised<IReadOnlyList<GrowthLawDefinition>> GrowthLaws,
        ImmutableDictionary<string, Revised<DetectionMethod>> DetectionMethods);
}
