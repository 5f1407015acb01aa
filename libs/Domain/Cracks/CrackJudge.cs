using FleetCorrosion.Engineering.Cracks;
using FleetCorrosion.Engineering.Damage;
using FleetCorrosion.Engineering.Fatigue;

namespace FleetCorrosion.Domain;

/// <summary>Why an element's crack data cannot give a crack-like site a life.</summary>
internal enum CrackGap
{
    NoWidth,
    NotMeasuredAsCrack,
    AreaOnly,
    TooMuchMetalLost,
    HoleEdge,
    NoCorrosiveLaw,
}

/// <summary>An element's crack-like sites, taken as one through crack.</summary>
/// <param name="Sites">Their names.</param>
/// <param name="Crack">Their widths together, as if they had linked up.</param>
/// <param name="Life">Its growth life in load cycles.</param>
/// <param name="Pace">How many times faster than the forecast one of them has been seen to grow; at least 1.</param>
/// <param name="CyclesFlown">The total flight cycles when the element was last seen.</param>
internal sealed record CrackJudgement(IReadOnlyList<string> Sites, Crack Crack, CrackLife Life, double Pace, int CyclesFlown)
{
    /// <summary>The total flight cycles at which it reaches its limit.</summary>
    public required double LimitCycles { get; init; }

    /// <summary>The total flight cycles at which it must be measured again.</summary>
    public required double RepeatCycles { get; init; }

    public bool IsSpent => Math.Floor(LimitCycles) <= CyclesFlown;
}

/// <summary>Gives crack-like sites a growth life, where the element has crack data.</summary>
internal static class CrackJudge
{
    private const double MaxFlights = 1e12;

    /// <summary>The life of every crack whose length was ever measured. Null with no such crack, or no crack data.</summary>
    public static CrackJudgement? Life(ElementModel model, ElementState state)
    {
        if (model.Cracks is not { } data || state.Sites.Where(site => Measurements(site).Any()).ToList() is not [_, ..] cracks)
        {
            return null;
        }

        var joined = new Crack(cracks.Exists(site => Largest(site).AtEdge), cracks.Sum(site => Largest(site).WidthMm));
        var (life, pace) = (data.Life(joined), cracks.Max(site => Pace(model, data, site)));
        var flights = Math.Min(model.Flights(new LoadCycles(life.Cycles)) / pace, MaxFlights);
        var measuredAt = cracks.Min(site => Measurements(site).First().Last.At.Cycles);
        return new CrackJudgement(cracks.ConvertAll(site => site.Id), joined, life, pace, state.CyclesFlown)
        {
            LimitCycles = measuredAt + flights,
            RepeatCycles = measuredAt + (data.InspectionShare * flights),
        };
    }

    /// <summary>Whether that life may be relied on. If not, it is only the most that can be hoped for.</summary>
    public static bool IsInScope(ElementModel model, ElementState state) =>
        state.Sites.All(site => !site.Kind.IsCrackLike() || Gap(model, site) is null)
        && !Limits.Exceeds(Corrosion(state).Sum(site => site.Measure), model.Section.StaticMeasureLimit);

    /// <summary>
    /// The flights that corrosion would last from its last measurement, were it a lone through crack of the same width.
    /// It informs an engineer, and no verdict rests on it. Null where the crack data or the site's sizes cannot say.
    /// </summary>
    public static long? FlightsAsThroughCrack(ElementModel model, Site site)
    {
        var hasWidth = site is { IsSized: true, Sizes.WidthMm: > 0 } && !site.History.Any(then => then.Last.AreaOnly);
        var stressIsKnown = site.Position != DamagePosition.HoleEdge || model.StressIsLocal;
        return model.Cracks is { } data && site.Kind.IsPlainCorrosion() && hasWidth && stressIsKnown
            ? (long)Math.Min(model.Flights(new LoadCycles(data.Life(Largest(site)).Cycles)), MaxFlights)
            : null;
    }

    /// <summary>The sites that are no cracks, and the lost metal at those that are.</summary>
    public static List<Site> Corrosion(ElementState state) =>
        [.. state.Sites.Select(site => site.Kind.IsCrackLike() ? site.LostMetal : site).OfType<Site>()];

    public static CrackGap? Gap(ElementModel model, Site site)
    {
        // Crack growth says nothing of the strength of what corrosion and blending have left.
        var tooMuchMetalLost = Limits.Exceeds(site.LostMetal?.DepthMm, model.Section.DepthLimitMm)
            || Limits.Exceeds(site.LostMetal?.Measure, model.Section.MaxMeasure);
        var growsInCorrosion = site.History.SelectMany(then => then.Last.Findings)
            .Any(found => found.Kind is FindingKind.Intergranular or FindingKind.StressCorrosion);
        return site switch
        {
            _ when !site.Last.Kind.IsCrackLike() => CrackGap.NotMeasuredAsCrack,
            { Last.UnsizedCrack: true } => CrackGap.NoWidth,
            _ when site.History.Any(then => then.Last.AreaOnly) => CrackGap.AreaOnly,
            _ when tooMuchMetalLost => CrackGap.TooMuchMetalLost,
            { Position: DamagePosition.HoleEdge } when !model.StressIsLocal => CrackGap.HoleEdge,
            _ when growsInCorrosion && !model.Cracks!.Media.Any(medium => medium.IsCorrosive) => CrackGap.NoCorrosiveLaw,
            _ => null,
        };
    }

    /// <summary>The site as it was at each measurement of a crack there, the latest first.</summary>
    private static IEnumerable<Site> Measurements(Site site) => site.History.Where(then => then.Last.MeasuresCrack);

    // A crack that starts in a pit or a crater is as wide as that was.
    private static Crack Largest(Site site) => new(site.Position != DamagePosition.Surface, site.Sizes.WidthMm ?? 0);

    private static double Pace(ElementModel model, CrackModel data, Site site)
    {
        // Of several readings with no flight between them, the last holds the largest length.
        var atEdge = Largest(site).AtEdge;
        var lives = Measurements(site).DistinctBy(then => then.Last.At.Cycles)
            .Select(then => (then.Last.At.Cycles, Left: data.Life(Largest(then) with { AtEdge = atEdge }).Cycles))
            .ToList();
        return lives.Zip(
            lives.Skip(1), (later, earlier) => (Used: earlier.Left - later.Left, Flown: later.Cycles - earlier.Cycles))
            .Where(step => step.Flown > 0)
            .Select(step => step.Used / model.Load(step.Flown).Count)
            .Append(1)
            .Max();
    }
}
