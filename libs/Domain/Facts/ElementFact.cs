namespace FleetCorrosion.Domain;

/// <summary>Something that happened to one element of one tail.</summary>
internal abstract record ElementFact(Counters At)
{
    /// <summary>The damage that it records.</summary>
    public IReadOnlyList<Observation> Damage { get; init; } = [];

    /// <summary>Whether a new part was fitted, which closes every site.</summary>
    public bool FitsNewPart => this is Inspection { Replaced: true } or Replacement;

    /// <summary>For a fitting: when its part was new, on the tail's scales.</summary>
    public virtual Moment PartOrigin => new(At.Day, At.Cycles);

    /// <summary>The order of facts with the same date and cycles: what was seen comes before what was decided.</summary>
    protected abstract int Rank { get; }

    /// <summary>The facts in the order in which they happened, with all inspections of one date joined into one.</summary>
    public static List<ElementFact> InOrder(IEnumerable<ElementFact> facts)
    {
        var ordered = new List<ElementFact>(facts);
        ordered.Sort(static (a, b) => (a.At.Day, a.Rank).CompareTo((b.At.Day, b.Rank)));
        var kept = 0;
        for (var next = 0; next < ordered.Count; next++)
        {
            var fact = ordered[next];
            if (kept > 0 && ordered[kept - 1].At.Date == fact.At.Date && ordered[kept - 1].Join(fact) is { } joined)
            {
                ordered[kept - 1] = joined;
            }
            else
            {
                ordered[kept++] = fact;
            }
        }

        ordered.RemoveRange(kept, ordered.Count - kept);
        ordered.Sort(static (a, b) => (a.At, a.Rank).CompareTo((b.At, b.Rank)) is not 0 and var order
            ? order
            : string.CompareOrdinal((a as Approval)?.Id, (b as Approval)?.Id));
        return ordered;
    }

    /// <summary>This fact and another of its kind and date as one, whichever came first; null for another kind.</summary>
    protected abstract ElementFact? Join(ElementFact other);
}

/// <summary>A look at the element. With no damage, it found nothing new.</summary>
internal sealed record Inspection(Counters At) : ElementFact(At)
{
    /// <summary>Whether all of the element was looked at. Any other look measures its own findings, and earns no more.</summary>
    public bool IsWhole { get; init; } = true;

    /// <summary>The ids of the tasks that were done in full. Null stands for a look that named none.</summary>
    public IReadOnlyList<string?> TasksDone { get; init; } = [null];

    /// <summary>The tail's total flight hours, if a report states them.</summary>
    public double? Hours { get; init; }

    /// <summary>Whether every finding says that the part was replaced.</summary>
    public bool Replaced { get; init; }

    /// <summary>Whether some findings say so and others do not, which closes nothing.</summary>
    public bool PartlyReplaced { get; init; }

    /// <summary>The methods that its findings name.</summary>
    public IReadOnlyList<Search> Searches { get; init; } = [];

    /// <summary>Where one day's reports differ, the lowest count: the earlier onset is the safer one.</summary>
    public int FewestCycles { get; private init; } = At.Cycles;

    protected override int Rank => 0;

    protected override ElementFact? Join(ElementFact other) => other is not Inspection same ? null : this with
    {
        At = Counters.Later(At, same.At),
        FewestCycles = Math.Min(FewestCycles, same.FewestCycles),
        Damage = [.. Damage, .. same.Damage],
        Searches = [.. Searches, .. same.Searches],
        IsWhole = IsWhole || same.IsWhole,
        TasksDone = [.. TasksDone.Union(same.TasksDone)],
        Hours = new[] { Hours, same.Hours }.Min(),
        Replaced = Replaced && same.Replaced,
        PartlyReplaced = PartlyReplaced || same.PartlyReplaced || Replaced != same.Replaced,
    };
}

/// <summary>The damage in a fact whose date or counters are impossible. It earns no credit as an inspection.</summary>
/// <param name="At">As stated, until <see cref="HeldDamage"/> puts credible values in their place.</param>
/// <param name="ReceivedOn">The day on which it arrived, and so the latest on which it can have been seen.</param>
internal sealed record Sighting(Counters At, DateOnly ReceivedOn) : ElementFact(At)
{
    protected override int Rank => 1;

    protected override ElementFact? Join(ElementFact other) =>
        other is Sighting same ? this with { At = Counters.Later(At, same.At), Damage = [.. Damage, .. same.Damage] } : null;
}

/// <summary>An engineer's new kinds and sizes for some sites. <see cref="Overruling"/> says what they may undo.</summary>
internal sealed record Remeasurement(Counters At) : ElementFact(At)
{
    /// <summary>The sites at which it found nothing.</summary>
    public IReadOnlyList<string> Cleared { get; init; } = [];

    protected override int Rank => 2;

    protected override ElementFact? Join(ElementFact other) => other is not Remeasurement same ? null : this with
    {
        At = Counters.Later(At, same.At),
        Damage = [.. Damage, .. same.Damage],
        Cleared = [.. Cleared, .. same.Cleared],
    };
}

/// <summary>An engineer's record that the part was replaced.</summary>
internal sealed record Replacement(Counters At) : ElementFact(At)
{
    /// <summary>The sites that its engineer knew of. Null stands for all.</summary>
    public IReadOnlyList<string>? KnownSites { get; init; }

    public double PartAgeYears { get; init; }

    public int PartCycles { get; init; }

    public override Moment PartOrigin => new(At.Day - (PartAgeYears * Moment.DaysPerYear), At.Cycles - PartCycles);

    protected override int Rank => 4;

    protected override ElementFact? Join(ElementFact other) => other is not Replacement same ? null : this with
    {
        At = At.Cycles <= same.At.Cycles ? At : same.At,
        PartAgeYears = Math.Max(PartAgeYears, same.PartAgeYears),
        PartCycles = Math.Max(PartCycles, same.PartCycles),
        KnownSites = KnownSites is null || same.KnownSites is null ? null : [.. KnownSites, .. same.KnownSites],
    };
}
