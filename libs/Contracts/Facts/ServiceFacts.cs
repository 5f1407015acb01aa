namespace FleetCorrosion.Contracts;

/// <summary>A past or planned change of base. It overrides a fleet file's move of the same date.</summary>
public sealed record BaseMove : Fact
{
    /// <summary>The first day at the new base.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>The new base.</summary>
    public required string Base { get; init; }

    internal override FactKey Key => KeyOf($"{Tail}@{Date:O}");
}

/// <summary>An aircraft's withdrawal from service. No inspection falls due after it.</summary>
public sealed record Retirement : Fact
{
    /// <summary>The day on which it left service.</summary>
    public required DateOnly Date { get; init; }

    internal override FactKey Key => KeyOf(Tail);
}
