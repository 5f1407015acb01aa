using System.Text.Json.Serialization;

namespace FleetCorrosion.Contracts;

/// <summary>Something stated about one aircraft. Facts are stored; everything else is computed from them.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "factType")]
[JsonDerivedType(typeof(AircraftDefinition), FactTypes.Aircraft)]
[JsonDerivedType(typeof(InspectionReport), FactTypes.Inspection)]
[JsonDerivedType(typeof(CounterReading), FactTypes.Reading)]
[JsonDerivedType(typeof(FlightLeg), FactTypes.Leg)]
[JsonDerivedType(typeof(BaseMove), FactTypes.Move)]
[JsonDerivedType(typeof(HangarCheck), FactTypes.Check)]
[JsonDerivedType(typeof(Retirement), FactTypes.Retirement)]
[JsonDerivedType(typeof(Disposition), FactTypes.Disposition)]
[JsonDerivedType(typeof(LevelDetermination), FactTypes.Level)]
[JsonDerivedType(typeof(Filing), FactTypes.Filing)]
[JsonDerivedType(typeof(DampingReading), FactTypes.Damping)]
[JsonDerivedType(typeof(HoleTreatment), FactTypes.Treatment)]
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
}

/// <summary>The stored names of the kinds of fact.</summary>
internal static class FactTypes
{
    public const string Aircraft = "aircraft";
    public const string Inspection = "inspection";
    public const string Reading = "reading";
    public const string Leg = "leg";
    public const string Move = "move";
    public const string Check = "check";
    public const string Retirement = "retirement";
    public const string Disposition = "disposition";
    public const string Level = "level";
    public const string Filing = "filing";
    public const string Damping = "damping";
    public const string Treatment = "treatment";
}

/// <summary>A fact's identity across the whole fleet.</summary>
internal readonly record struct FactKey(string Type, string Id)
{
    public override string ToString() => $"{Type} '{Id}'";
}

/// <summary>An aircraft's totals on a date.</summary>
internal readonly record struct StatedCounters(DateOnly Date, int FlightCycles, double? FlightHours);
