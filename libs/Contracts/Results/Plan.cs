namespace FleetCorrosion.Contracts;

/// <summary>The inspection plan. It depends on the facts alone, not on today's date.</summary>
public sealed record Plan
{
    /// <summary>One entry for each tail and element.</summary>
    public required IReadOnlyList<ElementPlan> Elements { get; init; }

    /// <summary>The number of tails with accepted facts that are not yet in the plan.</summary>
    public int Pending { get; init; }
}

/// <summary>An element's verdict, and what must happen to it next. What does not apply is null.</summary>
public sealed record ElementPlan : ElementAssessment
{
    /// <summary>What the planner must do.</summary>
    public required ElementStatus Status { get; init; }

    /// <summary>The calendar life of a damaged element.</summary>
    public DuePoint? SafeUntil { get; init; }

    /// <summary>The next inspection.</summary>
    public NextInspection? NextInspection { get; init; }

    /// <summary>The inspection that retirement makes needless. It binds if the tail is still in service then.</summary>
    public NextInspection? IfStillInService { get; init; }

    /// <summary>The element's approved tasks, the one that is due first at the top. Null if it has none.</summary>
    public IReadOnlyList<PlannedTask>? Tasks { get; init; }

    /// <summary>Where the programme sets the date: when the growth forecast would inspect. It binds nobody.</summary>
    public NextInspection? Advice { get; init; }

    /// <summary>Where the rule of least cost sets the date: its chances, its neighbours' costs, and what bound it.</summary>
    public DateCost? LeastCost { get; init; }

    /// <summary>The limit past which the aircraft must not fly. Any status but <c>ground</c> may have one.</summary>
    public Deadline? GroundAfter { get; init; }

    /// <summary>The limit past which an engineer must decide again.</summary>
    public Deadline? ReviewAfter { get; init; }

    /// <summary>The repair register: one entry for each approval on the fitted part and each of its sites.</summary>
    public IReadOnlyList<RegisterEntry>? Approvals { get; init; }

    /// <summary>The damage that waits for an engineer's decision, whatever the status.</summary>
    public IReadOnlyList<Referral>? Referrals { get; init; }
}

/// <summary>A limit that is reached on a date or at a cycle count, whichever comes first.</summary>
public record DuePoint
{
    /// <summary>The last day.</summary>
    public required DateOnly DueDate { get; init; }

    /// <summary>The last total of flight cycles.</summary>
    public required long DueCycles { get; init; }
}

/// <summary>When an element is next inspected, and why then.</summary>
public sealed record NextInspection : DuePoint
{
    /// <summary>What sets the date.</summary>
    public required DueDriver Driver { get; init; }

    /// <summary>The id of the task that sets it, if one does.</summary>
    public string? Task { get; init; }

    /// <summary>Set where nothing but the approved tasks binds. The due cycles are then a forecast, and no limit.</summary>
    public TaskLimit? TasksAlone { get; init; }
}

/// <summary>What the approved tasks allow, besides their date.</summary>
public sealed record TaskLimit
{
    /// <summary>The last total of flight cycles, with any limit in hours allowed for. Null if they go by the calendar.</summary>
    public long? Cycles { get; init; }
}

/// <summary>What the planner must do about an element.</summary>
public enum ElementStatus
{
    /// <summary>The method cannot clear it: an engineer must decide now.</summary>
    Review,

    /// <summary>The damage is inadmissible: do not fly.</summary>
    Ground,

    /// <summary>The tail had reached retirement.</summary>
    Expired,

    /// <summary>Reinforce or replace it by the end of its calendar life.</summary>
    Repair,

    /// <summary>Inspect it by the due date.</summary>
    Inspect,

    /// <summary>No inspection is needed before retirement.</summary>
    RunOut,
}

/// <summary>What sets an inspection's date.</summary>
public enum DueDriver
{
    /// <summary>New damage could reach the admissible size.</summary>
    NewDamage,

    /// <summary>A known site could reach its limit.</summary>
    SiteGrowth,

    /// <summary>The longest interval for the element's access.</summary>
    Ceiling,

    /// <summary>The interval of an engineer's disposition.</summary>
    Approval,

    /// <summary>A crack has used the set share of its growth life.</summary>
    CrackGrowth,

    /// <summary>A task of the approved programme.</summary>
    Task,

    /// <summary>The least labour in inspections and heavy repairs, within the safety bound and the law's evidence.</summary>
    LeastCost,
}
