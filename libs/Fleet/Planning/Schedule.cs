namespace FleetCorrosion.Fleet;

/// <summary>What the planner must do, from the most pressing.</summary>
internal enum PlanStatus
{
    Review,
    Ground,
    Repair,
    Inspect,
    RunOut,
    Expired,
}

/// <summary>What sets an inspection's date. On a tie the first listed does.</summary>
internal enum Driver
{
    NewDamage,
    SiteGrowth,
    Ceiling,
    Approval,
    CrackGrowth,
}

/// <summary>When an inspection falls due, and why then.</summary>
internal readonly record struct Due(Moment At, Driver Driver);

/// <summary>When each of the method's drivers would call for an inspection.</summary>
/// <param name="NewDamage">When undetected damage reaches [f] or the depth limit.</param>
/// <param name="SiteGrowth">When a known site calls for one. Null with no site.</param>
/// <param name="Ceiling">When the longest interval ends.</param>
/// <param name="LeadingSite">The site that reaches its own limit first, if that and not the calendar life sets its date.</param>
internal sealed record Drivers(Moment NewDamage, Moment? SiteGrowth, Moment Ceiling, string? LeadingSite)
{
    public Due Earliest
    {
        get
        {
            var due = new Due(NewDamage, Driver.NewDamage);
            due = SiteGrowth is { } site && site.Day < due.At.Day ? new Due(site, Driver.SiteGrowth) : due;
            return Ceiling.Day < due.At.Day ? new Due(Ceiling, Driver.Ceiling) : due;
        }
    }
}

/// <summary>The decision <i>plan</i>, with the values that led to it.</summary>
/// <param name="Status">What the planner must do.</param>
/// <param name="Forecast">The cycles, exposure and growth that it rests on.</param>
/// <param name="RetirementDay">The assigned life, the service life or the withdrawal, whichever comes first.</param>
internal sealed record Schedule(PlanStatus Status, Forecast Forecast, double RetirementDay)
{
    public Moment? SafeUntil { get; init; }

    /// <summary>The next inspection, whether or not retirement comes first.</summary>
    public Due? Due { get; init; }

    /// <summary>Whether retirement comes first, so that the inspection binds only a tail that is still in service.</summary>
    public bool RetiresFirst { get; init; }

    public Due? Next => RetiresFirst ? null : Due;

    public Due? IfStillInService => RetiresFirst ? Due : null;

    /// <summary>Null where the verdict or retirement decided before any driver was needed.</summary>
    public Drivers? Drivers { get; init; }

    /// <summary>The driver that left less than a day, if that is why the element is in review.</summary>
    public Driver? TooSoon { get; init; }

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

    /// <summary>This schedule, with nothing in it later or laxer than in another.</summary>
    public Schedule NoLaxerThan(Schedule other)
    {
        var (worse, better) = other.Status < Status ? (other, this) : (this, other);
        if (worse.Status is PlanStatus.Review or PlanStatus.Ground or PlanStatus.Expired)
        {
            return worse;
        }

        var earlier = other.Due?.At.Day < Due?.At.Day || Due is null ? other : this;
        return earlier with
        {
            Status = worse.Status,
            PartLimit = worse.PartLimit ?? better.PartLimit,
            SafeUntil = better.SafeUntil?.Day < worse.SafeUntil?.Day ? better.SafeUntil : worse.SafeUntil ?? better.SafeUntil,
            RetiresFirst = Next is null && other.Next is null,
        };
    }
}
