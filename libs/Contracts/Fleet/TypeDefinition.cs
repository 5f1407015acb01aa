namespace FleetCorrosion.Contracts;

/// <summary>An aircraft type.</summary>
public sealed record TypeDefinition
{
    /// <summary>The name that aircraft refer to.</summary>
    public required string Id { get; init; }

    /// <summary>The flight cycles at which a tail retires.</summary>
    public required int AssignedLifeCycles { get; init; }

    /// <summary>The age at which a tail retires, if that comes first.</summary>
    public required double ServiceLifeYears { get; init; }

    /// <summary>The permitted probability of a crack in one element in the whole life.</summary>
    public required double FailureProbability { get; init; }

    /// <summary>The structural elements that are inspected for corrosion.</summary>
    public required IReadOnlyList<ElementDefinition> Elements { get; init; }

    /// <summary>The tasks of the approved corrosion programme.</summary>
    public IReadOnlyList<TaskDefinition>? Tasks { get; init; }
}
