using System.Reflection;
using System.Text.Json.Serialization;

namespace FleetCorrosion.Contracts;

/// <summary>Something stated about one aircraft. Facts are stored; everything else is computed from them.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "factType")]
[JsonDerivedType(typeof(AircraftDefinition), "aircraft")]
[JsonDerivedType(typeof(InspectionReport), "inspection")]
[JsonDerivedType(typeof(CounterReading), "reading")]
[JsonDerivedType(typeof(FlightLeg), "leg")]
[JsonDerivedType(typeof(BaseMove), "move")]
[JsonDerivedType(typeof(HangarCheck), "check")]
[JsonDerivedType(typeof(Retirement), "retirement")]
[JsonDerivedType(typeof(Disposition), "disposition")]
[JsonDerivedType(typeof(LevelDetermination), "level")]
[JsonDerivedType(typeof(Filing), "filing")]
[JsonDerivedType(typeof(FollowUpClosure), "followUpClosure")]
[JsonDerivedType(typeof(DampingReading), "damping")]
[JsonDerivedType(typeof(HoleTreatment), "treatment")]
[JsonDerivedType(typeof(TaskRecord), "taskRecord")]
[JsonDerivedType(typeof(TaskExtension), "taskExtension")]
public abstract record Fact
{
    private protected Fact()
    {
    }

    /// <summary>The aircraft's registration.</summary>
    [JsonPropertyOrder(-1)]
    public required string Tail { get; init; }

    /// <summary>What makes a resend harmless, and what a correction names.</summary>
    internal abstract FactKey Key { get; }

    /// <summary>The elements that the fact is about. None means the whole aircraft.</summary>
    internal virtual IEnumerable<string> Elements => [];

    /// <summary>The counters that the fact states, which must be plausible before it may extend a date.</summary>
    internal virtual StatedCounters? Counters => null;

    /// <summary>The fact cut into the parts that concern each of its elements.</summary>
    internal virtual IEnumerable<(string Element, Fact Part)> ByElement() => Elements.Select(element => (element, this));

    private protected FactKey KeyOf(string id) => new(FactTypes.Names[GetType()], id);
}

/// <summary>The stored names of the kinds of fact.</summary>
internal static class FactTypes
{
    public static IReadOnlyDictionary<Type, string> Names { get; } = typeof(Fact).GetCustomAttributes<JsonDerivedTypeAttribute>()
        .ToDictionary(derived => derived.DerivedType, derived => (string)derived.TypeDiscriminator!);

    public static string Of<T>()
        where T : Fact => Names[typeof(T)];
}

/// <summary>A fact's identity across the whole fleet.</summary>
internal readonly record struct FactKey(string Type, string Id)
{
    public bool Is<T>()
        where T : Fact => Type == FactTypes.Of<T>();

    public override string ToString() => $"{Type} '{Id}'";
}

/// <summary>An aircraft's totals on a date.</summary>
internal readonly record struct StatedCounters(DateOnly Date, int FlightCycles, double? FlightHours);
