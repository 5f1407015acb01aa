namespace FleetCorrosion.Domain;

/// <summary>When an inspection falls due, and why then.</summary>
internal readonly record struct Due(Moment At, DueDriver Driver, string? Task = null)
{
    /// <summary>Set where nothing but the approved tasks binds, so that the cycles of its moment are only a forecast.</summary>
    public TasksLimit? TasksAlone { get; init; }
}

/// <summary>The last total of cycles that an element's tasks allow. Null if they all go by the calendar.</summary>
internal sealed record TasksLimit(double? Cycles);

/// <summary>When each of the method's drivers would call for an inspection.</summary>
/// <param name="NewDamage">When undetected damage reaches [f] or the depth limit.</param>
/// <param name="SiteGrowth">When a known site calls for one. Null with no site.</param>
/// <param name="Ceiling">When the longest interval ends.</param>
/// <param name="LeadingSite">The site that reaches its own limit first, if that and not the calendar life sets its date.</param>
internal sealed record Drivers(Moment NewDamage, Moment? SiteGrowth, Moment Ceiling, string? LeadingSite)
{
    /// <summary>The drivers in the order in which they win a tie.</summary>
    public IEnumerable<Due> All => SiteGrowth is { } site
        ? [new(NewDamage, DueDriver.NewDamage), new(site, DueDriver.SiteGrowth), new(Ceiling, DueDriver.Ceiling)]
        : [new(NewDamage, DueDriver.NewDamage), new(Ceiling, DueDriver.Ceiling)];
}

/// <summary>A day that least cost chose, the day that it counted from, and its reasons.</summary>
internal sealed record CostedDay(double Day, double StartDay, DateChoice Choice);

/// <summary>The decision <i>plan</i>, with the values that led to it.</summary>
/// <param name="Status">What the planner must do.</param>
/// <param name="Calendar">The flying and the tasks that it rests on.</param>
internal sealed record Schedule(ElementStatus Status, TailCalendar Calendar)
{
    /// <summary>The cycles, exposure and growth that it rests on.</summary>
    public Forecast Forecast => Calendar.Forecast;

    /// <summary>The assigned life, the service life or the withdrawal, whichever comes first.</summary>
    public double RetirementDay => Calendar.RetirementDay;

    public Moment? SafeUntil { get; init; }

    /// <summary>The limit past which the aircraft must not fly, whatever the status.</summary>
    public LifeEnd? GroundAfter { get; init; }

    /// <summary>The limit past which an engineer must decide again.</summary>
    public LifeEnd? ReviewAfter { get; init; }

    /// <summary>The element's approved tasks, in its type's order.</summary>
    public IReadOnlyList<TaskStanding> Tasks { get; init; } = [];

    /// <summary>Where the programme sets the date: when the growth forecast would inspect.</summary>
    public Due? Advice { get; init; }

    /// <summary>What least cost chose. A crack or an approval may since have moved the date.</summary>
    public CostedDay? Cost { get; init; }

    /// <summary>The same, if it still sets the date.</summary>
    public CostedDay? CostOfDue => !IsUndated && Cost?.Day == Due?.At.Day ? Cost : null;

    /// <summary>The approval that sets the date, if one does.</summary>
    public RegisterLine? DueUnder { get; init; }

    /// <summary>Whether it has no dates, because somebody must act now or the tail has retired.</summary>
    public bool IsUndated => Status.NeedsEngineer() || Status == ElementStatus.Expired;

    /// <summary>The next inspection, whether or not retirement comes first.</summary>
    public Due? Due { get; init; }

    /// <summary>Whether retirement comes first, so that the inspection binds only a tail that is still in service.</summary>
    public bool RetiresFirst { get; init; }

    public Due? Next => RetiresFirst ? null : Due;

    public Due? IfStillInService => RetiresFirst ? Due : null;

    /// <summary>Null where the verdict or retirement decided before any driver was needed.</summary>
    public Drivers? Drivers { get; init; }

    /// <summary>The driver that left less than a day, if that is why the element is in review.</summary>
    public DueDriver? TooSoon { get; init; }

    /// <summary>The limit on the part's life, if it comes before retirement.</summary>
    public PartLimit? PartLimit { get; init; }

    /// <summary>What the method alone says, where an approval overrides it.</summary>
    public Schedule? Unapproved { get; init; }

    /// <summary>Whether the tail was seen to fly past an inspection that its retirement should have made needless.</summary>
    public bool FlownPastRetirement { get; init; }

    /// <summary>Whether the recorded withdrawal does not count, because a counter or a leg is dated after it.</summary>
    public bool WithdrawalContradicted { get; init; }

    /// <summary>Whether recorded flights put the cycles ahead of the planned rate.</summary>
    public bool AheadByLegs { get; init; }
}
