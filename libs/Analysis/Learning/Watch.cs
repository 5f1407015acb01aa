using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Analysis;

/// <summary>An element's counters on some day, and its exposure since entry into service.</summary>
internal readonly record struct Visit(Counters At, double Exposure);

/// <summary>The looks at a part since it was fitted, or at a site since it was last read.</summary>
internal sealed record Watch(Visit Start)
{
    private static readonly GrowthCurve Starter = GrowthLaw.Starter.At(GrowthLaw.DefaultExceedance);

    /// <summary>The latest look, or the start.</summary>
    public Visit Last { get; private init; } = Start;

    /// <summary>The latest look as the likelihood sees it. Null before any exposure.</summary>
    public Look? Look { get; private init; }

    /// <summary>The deepest damage that the plan allows for having been unseen at the latest look.</summary>
    public double UnseenMm { get; init; }

    /// <summary>A part as it is fitted. A used one is taken to have aged at severity 1, and to have been found clean.</summary>
    public static Watch OfPart(Visit fitted, double ageYears, double detectableMm)
    {
        var made = new Counters(Moment.DateOf(fitted.At.Day - (ageYears * Moment.DaysPerYear)), fitted.At.Cycles);
        return ageYears > 0 ? new Watch(new Visit(made, fitted.Exposure - ageYears)).After(fitted, detectableMm) : new(fitted);
    }

    public Watch After(Visit now, double sureMm)
    {
        var exposure = now.Exposure - Start.Exposure;
        var gained = exposure - (Look?.Exposure ?? 0);

        // A coarse look does not undo a fine one: what has not been seen is no deeper than can have grown since.
        var detectableMm = Math.Min(sureMm, Starter.Deepen(Look?.DetectableMm ?? sureMm, gained, everBlended: false));
        var ageYears = (now.At.Day - Start.At.Day) / Moment.DaysPerYear;
        return this with { Last = now, Look = gained > 0 ? new Look(Look, exposure, ageYears, detectableMm) : Look };
    }
}
