namespace FleetCorrosion.Analysis;

/// <summary>One element flown under one policy. The policy says when to inspect; the rules for repair are here.</summary>
/// <param name="fate">What awaits it.</param>
/// <param name="byManualLimit">Whether the manual's limit decides on a heavy repair, and not the verdict.</param>
internal sealed class ElementLife(Fate fate, bool byManualLimit = false)
{
    private readonly List<TrueSite> sites = [];
    private int started;
    private int inspections;
    private int blends;
    private int heavyRepairs;
    private double? firstRepairDay;
    private double? firstCrackDay;

    public Fate Fate => fate;

    /// <summary>All that the product is told.</summary>
    public List<ElementFact> Facts { get; } = [];

    /// <summary>The day of the last inspection, or of entry into service.</summary>
    public int Day { get; private set; } = fate.FirstDay;

    /// <summary>A whole life at one interval.</summary>
    public static Tally AtInterval(Fate fate, double years, bool byManualLimit)
    {
        var life = fate.Sites.Count > 0 ? InspectedEvery(fate, years, byManualLimit) : new ElementLife(fate);
        return life.Retire() with { Inspections = InspectionsAt(fate, years) };
    }

    /// <summary>A life at one interval, up to its last inspection.</summary>
    public static ElementLife InspectedEvery(Fate fate, double years, bool byManualLimit = false)
    {
        var (life, days) = (new ElementLife(fate, byManualLimit), years * Moment.DaysPerYear);
        foreach (var next in Enumerable.Range(1, InspectionsAt(fate, years)))
        {
            life.Inspect(fate.FirstDay + (int)(next * days));
        }

        return life;
    }

    /// <summary>Whatever is found is blended out. If the element is then not admissible, the part is replaced.</summary>
    public void Inspect(int day)
    {
        inspections++;
        var found = Look(day);
        blends += found.Count;
        if (found.Count > 0 && NeedsHeavyRepair(found))
        {
            blends -= found.Count;
            Replace();
        }
    }

    /// <summary>A heavy repair at the last inspection. It removes every site that has started, seen or not.</summary>
    public void Replace()
    {
        heavyRepairs++;
        firstRepairDay ??= Day;
        sites.Clear();
        Facts[^1] = (Inspection)Facts[^1] with { Replaced = true };
    }

    /// <summary>A last look, free for every policy, so that none gains by leaving damage unfound at retirement.</summary>
    public Tally Retire()
    {
        if (fate.Sites.Count > 0 && Look(fate.LastDay) is { Count: > 0 } found && NeedsHeavyRepair(found))
        {
            Replace();
        }

        var crackDay = Earlier(firstCrackDay, fate.CriticalCrackDay);
        var achieved = ((Earlier(crackDay, firstRepairDay) ?? fate.LastDay) - fate.FirstDay) / (fate.LastDay - fate.FirstDay);
        return new Tally(
            1, inspections, blends, heavyRepairs, crackDay is null ? 0 : 1, firstCrackDay is null ? 0 : 1, achieved);
    }

    // As in the plan, an inspection within a day of retirement is not made.
    private static int InspectionsAt(Fate fate, double years) =>
        (int)Math.Max(0, Math.Ceiling((fate.LastDay - 1 - fate.FirstDay) / (years * Moment.DaysPerYear)) - 1);

    private static double? Earlier(double? first, double? second) => first is null || second < first ? second : first;

    private IReadOnlyList<Observation> Look(int day)
    {
        var exposure = fate.ExposureAt(day);
        while (started < fate.Sites.Count && fate.Sites[started].OnsetExposure < exposure)
        {
            sites.Add(new TrueSite(fate, fate.Sites[started++]));
        }

        List<Observation>? found = null;
        foreach (var site in sites)
        {
            site.Age(Day, day, exposure);
            firstCrackDay = Earlier(firstCrackDay, site.CrackDay);
            if (site.Inspect(exposure) is { } seen)
            {
                (found ??= []).Add(seen);
            }
        }

        Day = day;
        var clean = new Inspection(new Counters(DateOnly.FromDayNumber(day), (int)fate.CyclesAt(day)));
        clean = fate.Model.Tasks is [] ? clean : clean with { TasksDone = [.. fate.Model.Tasks.Select(task => task.Id)] };
        Facts.Add(found is null ? clean : clean with { Damage = found });
        return Facts[^1].Damage;
    }

    private bool NeedsHeavyRepair(IReadOnlyList<Observation> found) =>
        found.Any(site => site.Kind == FindingKind.Crack)
        || (byManualLimit
            ? found.Any(site => fate.Model.Section.BeyondManualLimit(SiteReading.Larger(site.Size.DepthMm, site.Crater?.DepthMm)))
            : Decisions.Assess(fate.Model, fate.Tail.Airframe, Facts).Verdict != Verdict.Admissible);
}
