namespace FleetCorrosion.Contracts;

/// <summary>A planned hangar check. There is one for a tail and date. It moves no due date: only a report does.</summary>
public sealed record HangarCheck : Fact
{
    /// <summary>The day on which its inspections are done.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>The kinds of access that it opens.</summary>
    public required IReadOnlyList<Access> Access { get; init; }

    /// <summary>The labour hours that it has for corrosion inspections.</summary>
    public required double LabourHours { get; init; }

    /// <summary>The only zones that it opens. Default: all.</summary>
    public IReadOnlyList<string>? Zones { get; init; }

    /// <summary>What people call it, such as <c>C check</c>.</summary>
    public string? Name { get; init; }

    internal override FactKey Key => KeyOf($"{Tail}@{Date:O}");
}
