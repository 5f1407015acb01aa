using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Analysis;

/// <summary>So many inspections with level 2 or worse, out of so many.</summary>
internal readonly record struct Outcomes(int Count, int Of)
{
    public Outcomes Plus(bool isSerious) => new(Count + (isSerious ? 1 : 0), Of + 1);

    public Outcomes Plus(Outcomes other) => new(Count + other.Count, Of + other.Of);

    public ObservedRate Rate()
    {
        var (value, lower, upper) = Intervals.OfShare(Count, Of);
        return new() { Count = Count, Of = Of, Value = Of == 0 ? null : value, Lower = lower, Upper = upper };
    }
}

/// <summary>The sums for one task in one climate. Their size does not grow with the fleet.</summary>
internal sealed class TaskEvidence
{
    /// <summary>A clean inspection after less of the approved repeat says little about the rest of it.</summary>
    public const double LeastFullShare = 0.8;

    /// <summary>Corrosion after more of the approved repeat does not show that the repeat is too long.</summary>
    public const double MostKeptShare = 1.25;

    private readonly SortedDictionary<int, Outcomes> byYear = [];
    private (int Count, double Sum, double Least, double Most) flownYears = (0, 0, double.PositiveInfinity, 0);
    private (int Count, double Sum) flownShares;
    private string? lastTail;
    private string? lastFullTail;

    public int Inspections { get; private set; }

    public int Aircraft { get; private set; }

    public int Overruns { get; private set; }

    public bool HasOpenFollowUp { get; private set; }

    public FindingCounts Findings { get; private set; } = new();

    public Outcomes All { get; private set; }

    /// <summary>All but the intervals that ran far past the approved one. They can show that it is too long.</summary>
    public Outcomes Kept { get; private set; }

    /// <summary>Those of them that came near the approved one, undiluted by early looks.</summary>
    public Outcomes Near { get; private set; }

    /// <summary>The inspections of every element after most of the approved interval. Only they can show it is safe.</summary>
    public Outcomes Full { get; private set; }

    public int AircraftAtFull { get; private set; }

    /// <summary>Of the kept intervals that followed level 2 or worse, those that showed it again on the same element.</summary>
    public Outcomes Recurring { get; private set; }

    public int Recurrences { get; private set; }

    public IReadOnlyDictionary<int, Outcomes> ByYear => byYear;

    /// <summary>One aircraft's passes must come together.</summary>
    public void Add(string tail, TaskPass pass)
    {
        Aircraft += tail == lastTail ? 0 : 1;
        lastTail = tail;
        Inspections += pass.IsDone ? 1 : 0;
        Overruns += pass.IsOverrun ? 1 : 0;
        Recurrences += pass.Recurs ? 1 : 0;
        HasOpenFollowUp |= pass.Findings.Any(found => found.FollowUp is { Closure: null });
        Findings = pass.Findings.Aggregate(Findings, Counted);

        // An unfinished interval has an outcome only once it has shown level 2.
        if (pass.IsDone || pass.IsSerious)
        {
            AddOutcome(tail, pass);
        }

        if (pass.FlownYears is { } years)
        {
            var (count, sum, least, most) = flownYears;
            flownYears = (count + 1, sum + years, Math.Min(least, years), Math.Max(most, years));
            flownShares = pass.ShareOfRepeat is { } share ? (flownShares.Count + 1, flownShares.Sum + share) : flownShares;
        }
    }

    public FlownInterval? Flown() => flownYears.Count == 0 ? null : new()
    {
        Count = flownYears.Count,
        MeanYears = flownYears.Sum / flownYears.Count,
        ShortestYears = flownYears.Least,
        LongestYears = flownYears.Most,
        MeanShareOfApproved = flownShares.Count == 0 ? null : flownShares.Sum / flownShares.Count,
    };

    public static FindingCounts Counted(FindingCounts counts, ProgrammeLevel finding) => finding switch
    {
        { Untypical: true } => counts with { Untypical = counts.Untypical + 1 },
        { Level: 1 } => counts with { Level1 = counts.Level1 + 1 },
        { Level: 2 } => counts with { Level2 = counts.Level2 + 1 },
        _ => counts with { Level3 = counts.Level3 + 1 },
    };

    private void AddOutcome(string tail, TaskPass pass)
    {
        All = All.Plus(pass.IsSerious);
        byYear[pass.Date.Year] = byYear.GetValueOrDefault(pass.Date.Year).Plus(pass.IsSerious);
        if (pass.ShareOfRepeat is null or <= MostKeptShare)
        {
            Kept = Kept.Plus(pass.IsSerious);
            Recurring = pass.FollowsSerious ? Recurring.Plus(pass.Recurs) : Recurring;
        }

        if (pass.ShareOfRepeat is >= LeastFullShare and <= MostKeptShare)
        {
            Near = Near.Plus(pass.IsSerious);
        }

        if (pass is { ShareOfRepeat: >= LeastFullShare, CoversEveryElement: true })
        {
            Full = Full.Plus(pass.IsSerious);
            AircraftAtFull += tail == lastFullTail ? 0 : 1;
            lastFullTail = tail;
        }
    }
}
