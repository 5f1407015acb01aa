namespace FleetCorrosion.Contracts;

/// <summary>What must be done, most urgent first.</summary>
public sealed record DueList
{
    /// <summary>The day from which days left are counted, in UTC.</summary>
    public required DateOnly Today { get; init; }

    /// <summary>The number of tails with accepted facts that are not yet in the list.</summary>
    public required int Pending { get; init; }

    /// <summary>The number of entries that match the filters, on all pages together.</summary>
    public int Total { get; init; }

    /// <summary>The entries.</summary>
    public required IReadOnlyList<DueItem> Items { get; init; }
}

/// <summary>One element on the due list. One that needs action now whatever the date has none.</summary>
public sealed record DueItem
{
    /// <summary>The aircraft's registration.</summary>
    public required string Tail { get; init; }

    /// <summary>The element's id.</summary>
    public required string Element { get; init; }

    /// <summary>How pressing it is today.</summary>
    public required Urgency Urgency { get; init; }

    /// <summary>The plan's status.</summary>
    public required ElementStatus Status { get; init; }

    /// <summary>The verdict.</summary>
    public required Verdict Verdict { get; init; }

    /// <summary>
    /// The last day of its first limit: the plan's date, or the day on which the tail is expected to reach the limit's cycles
    /// from its latest counter, if that is earlier.
    /// </summary>
    public DateOnly? DueDate { get; init; }

    /// <summary>The last total of flight cycles for it.</summary>
    public long? DueCycles { get; init; }

    /// <summary>What sets the date, if it is that of an inspection.</summary>
    public DueDriver? Driver { get; init; }

    /// <summary>What sets the date, if it is a deadline that no inspection puts off.</summary>
    public DeadlineCause? Cause { get; init; }

    /// <summary>The approved task that sets the date, if one does.</summary>
    public string? Task { get; init; }

    /// <summary>Days from today to the date; negative once it has passed.</summary>
    public int? DaysLeft { get; init; }

    /// <summary>Cycles from the tail's latest known counter to the limit.</summary>
    public long? CyclesLeft { get; init; }

    /// <summary>What is due and what drives its date, in plain words. Notices leave out this and the fields below.</summary>
    public string? Reason { get; init; }

    /// <summary>The day of the element's last inspection. Null if it was never inspected.</summary>
    public DateOnly? LastInspectionDate { get; init; }

    /// <summary>The element's name, if its type gives one.</summary>
    public string? ElementName { get; init; }

    /// <summary>The element's airframe zone.</summary>
    public string? Zone { get; init; }

    /// <summary>The aircraft's type.</summary>
    public string? Type { get; init; }

    /// <summary>The aircraft's base today.</summary>
    public string? Base { get; init; }
}

/// <summary>How pressing an entry of the due list is, most pressing first.</summary>
public enum Urgency
{
    /// <summary>The aircraft must not fly.</summary>
    Ground,

    /// <summary>An engineer must decide now.</summary>
    Review,

    /// <summary>An inspection's date or cycle limit has passed.</summary>
    Overdue,

    /// <summary>The date is within the policy's notice.</summary>
    DueSoon,

    /// <summary>There is time.</summary>
    Later,
}
