using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Domain;

/// <summary>Spots readings that look like a slipped decimal point, or like inches and millimetres confused.</summary>
internal static class OddSizes
{
    // A true change of size blurs the factor, so 8 to 16 looks like 10, and more looks like 25.4.
    private const double LooksLikeTen = 8;
    private const double LooksLikeInches = 16;
    private const double SmallestCredibleDepthMm = 0.04;
    private const double SteepestCredibleDepthToWidth = 3;

    public static SiteMarks Of(SiteReading reading, Site? known, ElementModel model)
    {
        var marks = Jump(reading.FoundDepthMm / known?.Last.FoundDepthMm)
            | Jump(reading.FoundWidthMm / known?.Last.FoundWidthMm)
            | Jump(reading.CraterDepthMm / reading.FoundDepthMm);

        if (Limits.Exceeds(known?.DepthMm, reading.FoundDepthMm)
            || Limits.Exceeds(known?.Last.FoundMeasure, reading.FoundMeasure))
        {
            marks |= SiteMarks.Shrank;
        }

        if (Limits.Exceeds(reading.FoundDepthMm, reading.CraterDepthMm))
        {
            marks |= SiteMarks.BlendTooShallow;
        }

        if ((model.IsDefined && reading.DepthMm > model.Section.ThicknessMm)
            || reading.FoundDepthMm > SteepestCredibleDepthToWidth * reading.FoundWidthMm)
        {
            marks |= SiteMarks.TenTimesOff;
        }

        if (reading.FoundDepthMm < Math.Min(SmallestCredibleDepthMm, model.DetectableDepthMm))
        {
            marks |= SiteMarks.InchesOff;
        }

        return marks;
    }

    private static SiteMarks Jump(double? ratio) => (ratio < 1 ? 1 / ratio : ratio) switch
    {
        >= LooksLikeInches => SiteMarks.InchesOff,
        >= LooksLikeTen => SiteMarks.TenTimesOff,
        _ => SiteMarks.None,
    };
}
