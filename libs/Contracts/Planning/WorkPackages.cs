namespace FleetCorrosion.Contracts;

/// <summary>Inspections put into hangar checks. It is a proposal, worked out when asked and never stored.</summary>
public sealed record WorkPackageList
{
    /// <summary>The first day on which work can be done, in UTC.</summary>
    public required DateOnly Today { get; init; }

    /// <summary>One entry for each tail.</summary>
    public required IReadOnlyList<TailPackages> Tails { get; init; }
}

/// <summary>One tail's work up to a horizon.</summary>
public sealed record TailPackages
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>Inspections that fall due after this day are left for checks that are not planned yet.</summary>
    public required DateOnly Horizon { get; init; }

    /// <summary>Each check from today on that is not closed, by date, even if it gets no work.</summary>
    public required IReadOnlyList<WorkPackage> Packages { get; init; }

    /// <summary>The inspections that fit no check, by date.</summary>
    public required IReadOnlyList<PlannedInspection> OwnVisits { get; init; }

    /// <summary>The elements that need more than an inspection, which no package covers.</summary>
    public required IReadOnlyList<OpenItem> OpenItems { get; init; }
}

/// <summary>A hangar check and the inspections in it.</summary>
public sealed record WorkPackage
{
    /// <summary>The check.</summary>
    public required HangarCheck Check { get; init; }

    /// <summary>The labour hours of its inspections and of its added work together.</summary>
    public required double UsedHours { get; init; }

    /// <summary>Its inspections, the one that is due first at the top.</summary>
    public required IReadOnlyList<PlannedInspection> Inspections { get; init; }
}

/// <summary>One inspection, and the day for it.</summary>
public sealed record PlannedInspection
{
    /// <summary>The element's id.</summary>
    public required string Element { get; init; }

    /// <summary>Its name.</summary>
    public string? ElementName { get; init; }

    /// <summary>Its zone.</summary>
    public string? Zone { get; init; }

    /// <summary>The approved tasks to do. Null where only the element's own damage or forecast calls for it.</summary>
    public IReadOnlyList<string>? Tasks { get; init; }

    /// <summary>1 for the plan's next inspection. A later one is a forecast, which supposes that nothing new is found.</summary>
    public required int Occurrence { get; init; }

    /// <summary>The check's day, or the last day for its own visit, or today if it is overdue.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>The total flight cycles expected on that day.</summary>
    public required long ExpectedCycles { get; init; }

    /// <summary>Its last day: the plan's date, or the day on which its cycles are expected if that is earlier.</summary>
    public required DateOnly DueDate { get; init; }

    /// <summary>Its limit in total flight cycles.</summary>
    public required long DueCycles { get; init; }

    /// <summary>Its labour hours.</summary>
    public required double LabourHours { get; init; }

    /// <summary>Whether the element states no hours, so that the default stands in.</summary>
    public required bool HoursAssumed { get; init; }

    /// <summary>How many days before the first of its limits it is done.</summary>
    public required int DaysGivenUp { get; init; }

    /// <summary>Those days as a share of its whole interval, 0 to 1.</summary>
    public required double ShareGivenUp { get; init; }

    /// <summary>Why it fits no check. Null in a package.</summary>
    public OwnVisitReason? Reason { get; init; }
}

/// <summary>Why an inspection needs its own visit.</summary>
public enum OwnVisitReason
{
    /// <summary>A limit has already passed, so it cannot wait for any check.</summary>
    Overdue,

    /// <summary>No check comes in time.</summary>
    NoCheckInTime,

    /// <summary>No check that comes in time opens its access and zone.</summary>
    NoAccess,

    /// <summary>The suitable checks have too few hours left.</summary>
    NoHours,

    /// <summary>The check comes so soon after the previous inspection that repeating it there would save no visit.</summary>
    TooEarly,
}

/// <summary>An element that needs an engineer's decision or a repair. No inspection is forecast beyond that.</summary>
public sealed record OpenItem
{
    /// <summary>The element's id.</summary>
    public required string Element { get; init; }

    /// <summary>Its name.</summary>
    public string? ElementName { get; init; }

    /// <summary>Ground, review or repair. The first two follow its urgency on the due list.</summary>
    public required ElementStatus Status { get; init; }

    /// <summary>The last day for it. Null means now.</summary>
    public DateOnly? DueDate { get; init; }

    /// <summary>The last total of flight cycles for a repair.</summary>
    public long? DueCycles { get; init; }
}
