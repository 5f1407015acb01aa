using FleetCorrosion.Engineering.Cracks;
using FleetCorrosion.Engineering.Damage;
using FleetCorrosion.Engineering.Fatigue;

namespace FleetCorrosion.Fleet;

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
/// <param name="Rest">The judgement of the element's other sites.</param>
internal sealed record CrackJudgement(IReadOnlyList<string> Sites, Crack Crack, CrackLife Life, double Pace, Judgement Rest)
{
    /// <summary>The total flight cycles at which it reaches its limit.</summary>
    public required double LimitCycles { get; init; }

    /// <summary>The total flight cycles at which it must be measured again.</summary>
    public required double RepeatCycles { get; init; }

    public bool IsSpent => Math.Floor(LimitCycles) <= Math.Max(Rest.State.Start.Cycles, Rest.State.LastSeen.Cycles);
}

/// <summary>Gives crack-like sites a growth life where the element has crack data, and leaves the rest to the judge.</summary>
internal static class CrackJudge
{
    private const double MaxFlights = 1e12;

    /// <summary>Null where no crack has a life, so that any crack stays out of scope.</summary>
    public static Judgement? Assess(ElementModel model, ElementState state)
    {
        if (model.Cracks is not { } data
            || state.Sites.Where(IsCrackLike).ToList() is not [_, ..] cracks
            || cracks.Exists(site => Gap(model, site) is not null)
            || Limits.Exceeds(state.Sites.Sum(LostMeasure), model.Section.StaticMeasureLimit))
        {
            return null;
        }

        var rest = Judge.Assess(model, state with { Sites = [.. state.Sites.Where(site => !IsCrackLike(site))] });
        var joined = new Crack(cracks.Exists(site => Largest(site).AtEdge), cracks.Sum(site => Largest(site).WidthMm));
        var (life, pace) = (data.Life(joined), cracks.Max(site => Pace(model, data, site)));
        var flights = Math.Min(model.Flights(new LoadCycles(life.Cycles)) / pace, MaxFlights);
        var measuredAt = cracks.Min(site => site.Last.At.Cycles);
        var crack = new CrackJudgement(cracks.ConvertAll(site => site.Id), joined, life, pace, rest)
        {
            LimitCycles = measuredAt + flights,
            RepeatCycles = measuredAt + (data.InspectionShare * flights),
        };
        var verdict = crack.IsSpent ? VerdictKind.Inadmissible : VerdictKind.LifeLimited;
        return rest with
        {
            Verdict = rest.Verdict < verdict ? rest.Verdict : verdict,
            State = state,
            Sites = [.. rest.Sites.Concat(cracks.Select(site => new JudgedSite(site, null, ScopeBreach.None)))
                .OrderBy(judged => judged.Site.Id, StringComparer.Ordinal)],
            LimitCycles = rest.Verdict == VerdictKind.OutOfScope
                ? null
                : Math.Min((long)crack.LimitCycles, rest.LimitCycles ?? long.MaxValue),
            Crack = crack,
        };
    }

    public static bool IsCrackLike(Site site) => site.Kind > DamageKind.Unspecified;

    public static CrackGap? Gap(ElementModel model, Site site) =>
        site.Last.FoundWidthMm is null ? CrackGap.NoWidth
        : site.Last.Kind <= DamageKind.Unspecified ? CrackGap.NotMeasuredAsCrack
        : site.History.Any(then => then.Last.AreaOnly) ? CrackGap.AreaOnly
        : Limits.Exceeds(LostDepthMm(site), model.Section.DepthLimitMm)
            || Limits.Exceeds(LostMeasure(site), model.Section.MaxMeasure) ? CrackGap.TooMuchMetalLost
        : site.AtHoleEdge && !model.StressIsLocal ? CrackGap.HoleEdge
        : site.History.Any(then => then.Last.Kind is DamageKind.Intergranular or DamageKind.StressCorrosion)
            && !model.Cracks!.Media.Any(medium => medium.IsCorrosive) ? CrackGap.NoCorrosiveLaw
        : null;

    // Crack growth says nothing of the strength of what corrosion and blending have left.
    private static double? LostDepthMm(Site site) =>
        site.History.Max(then => SiteReading.Larger(then.Last.CorrodedDepthMm, then.Last.CraterDepthMm));

    private static double? LostMeasure(Site site) => IsCrackLike(site)
        ? site.History.Max(then => SiteReading.Larger(then.Last.CorrodedMeasure, then.Last.CraterMeasure))
        : site.Measure;

    // A crack that starts in a pit or a crater is as wide as that was.
    private static Crack Largest(Site site) => new(
        site.EverAtEdge,
        site.History.Max(then => SiteReading.Larger(then.Last.FoundWidthMm, then.Last.CraterWidthMm)) ?? 0);

    private static double Pace(ElementModel model, CrackModel data, Site site)
    {
        var atEdge = Largest(site).AtEdge;
        var lives = site.History.Where(then => IsCrackLike(then) && then.Last.FoundWidthMm is not null)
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
