namespace FleetCorrosion.Contracts;

/// <summary>A change to try on some tails. Nothing is stored. The three choices of tails narrow each other.</summary>
public sealed record WhatIfRequest
{
    /// <summary>Only these tails. Default: all.</summary>
    public IReadOnlyList<string>? Tails { get; init; }

    /// <summary>Only the tails of this type.</summary>
    public string? Type { get; init; }

    /// <summary>Only the tails that are at this base today.</summary>
    public string? AtBase { get; init; }

    /// <summary>The day from which the new base and rate apply: today, which is the default, or later.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The base to move to. It takes the place of any move that is planned from that day on.</summary>
    public string? Base { get; init; }

    /// <summary>Up to eight bases to compare by their expected losses, each in place of <see cref="Base"/>.</summary>
    public IReadOnlyList<string>? Bases { get; init; }

    /// <summary>The new flying rate.</summary>
    public double? CyclesPerYear { get; init; }

    /// <summary>The new age at retirement.</summary>
    public double? ServiceLifeYears { get; init; }

    /// <summary>The new total of flight cycles at retirement.</summary>
    public int? AssignedLifeCycles { get; init; }
}

/// <summary>The plan as it stands, which is the baseline, beside the plan under a change, which is the scenario.</summary>
public sealed record WhatIfResult
{
    /// <summary>The day from which workload is counted, in UTC.</summary>
    public required DateOnly Today { get; init; }

    /// <summary>What the figures rest on, in plain words.</summary>
    public required IReadOnlyList<string> Assumptions { get; init; }

    /// <summary>The work on all the chosen tails, to their retirement.</summary>
    public required SideBySide<Workload> Total { get; init; }

    /// <summary>The same for each calendar year, with no year left out.</summary>
    public required IReadOnlyList<YearComparison> Years { get; init; }

    /// <summary>The same for each tail, with its elements.</summary>
    public required IReadOnlyList<TailComparison> Tails { get; init; }

    /// <summary>Both sides with the expected findings. Null with no onset law, unless bases are compared.</summary>
    public SideBySide<LossForecast>? Losses { get; init; }

    /// <summary>The expected losses at each base that the request compares, in its order.</summary>
    public IReadOnlyList<BaseLosses>? Bases { get; init; }
}

/// <summary>One figure on both sides of a what-if.</summary>
/// <param name="Baseline">As the plan stands.</param>
/// <param name="Scenario">With the change.</param>
public sealed record SideBySide<T>(T Baseline, T Scenario);

/// <summary>Forecast work.</summary>
public sealed record Workload
{
    /// <summary>The number of inspections.</summary>
    public int Inspections { get; init; }

    /// <summary>Their labour hours.</summary>
    public double LabourHours { get; init; }

    /// <summary>The number of parts that are replaced because their life ends.</summary>
    public int Replacements { get; init; }

    /// <summary>The number of elements that come to need an engineer's decision. Their work after that is not counted.</summary>
    public int Undecided { get; init; }
}

/// <summary>A calendar year's work.</summary>
public sealed record YearComparison
{
    /// <summary>The year.</summary>
    public required int Year { get; init; }

    /// <summary>The work in it.</summary>
    public required SideBySide<Workload> Workload { get; init; }
}

/// <summary>A tail's future.</summary>
public sealed record TailComparison
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>When it reaches its age, its cycles or its recorded retirement, whichever comes first.</summary>
    public required SideBySide<DateOnly> Retirement { get; init; }

    /// <summary>Its work until then.</summary>
    public required SideBySide<Workload> Workload { get; init; }

    /// <summary>Its elements, in the type's order.</summary>
    public required IReadOnlyList<ElementComparison> Elements { get; init; }
}

/// <summary>An element's future.</summary>
public sealed record ElementComparison
{
    /// <summary>The element's id.</summary>
    public required string Element { get; init; }

    /// <summary>Its name.</summary>
    public string? ElementName { get; init; }

    /// <summary>The plan's status.</summary>
    public required SideBySide<ElementStatus> Status { get; init; }

    /// <summary>How pressing it is today. A side is null where it is not on the due list.</summary>
    public SideBySide<Urgency?> Urgency { get; init; } = new(null, null);

    /// <summary>The expected day of its first limit, as on the due list. Null where that gives none.</summary>
    public required SideBySide<DateOnly?> DueDate { get; init; }

    /// <summary>The same limit in total flight cycles.</summary>
    public required SideBySide<long?> DueCycles { get; init; }

    /// <summary>How many days later the scenario's date is; negative if it is earlier. Null unless both sides have one.</summary>
    public int? ShiftDays { get; init; }

    /// <summary>Its work until retirement.</summary>
    public required SideBySide<Workload> Workload { get; init; }
}
