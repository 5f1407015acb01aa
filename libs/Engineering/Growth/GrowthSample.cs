namespace FleetCorrosion.Engineering.Growth;

/// <summary>One look at a part or a crater, chained to the looks before it. Each is itself, whatever its figures.</summary>
/// <param name="previous">Null for the first look since the part was fitted or the crater was made.</param>
/// <param name="exposure">E since then, which is more than that of the previous look.</param>
/// <param name="ageYears">The calendar years since then.</param>
/// <param name="detectableMm">The new depth that it finds nine times in ten.</param>
internal sealed class Look(Look? previous, double exposure, double ageYears, double detectableMm)
{
    public Look? Previous => previous;

    public double Exposure => exposure;

    public double AgeYears => ageYears;

    public double DetectableMm => detectableMm;

    /// <summary>The exposure at an earlier age. It is taken to have built up evenly between looks.</summary>
    public double ExposureAt(double earlierYears)
    {
        var after = this;
        while (after.Previous is { } before && before.AgeYears >= earlierYears)
        {
            after = before;
        }

        var (from, fromYears) = (after.Previous?.Exposure ?? 0, after.Previous?.AgeYears ?? 0);
        var share = (earlierYears - fromYears) / (after.AgeYears - fromYears);
        return earlierYears > 0 ? double.Lerp(from, after.Exposure, share) : 0;
    }
}

/// <summary>A depth as read or, where nobody measured it, the least and the most that it can have been.</summary>
internal readonly record struct DepthReading(double Mm, double? AtMostMm = null)
{
    public bool IsLowerBound => AtMostMm is not null;
}

/// <summary>What one inspection showed, as the likelihood sees it.</summary>
internal abstract record GrowthSample;

/// <summary>The sites that a look at a part saw for the first time. Most see none.</summary>
internal sealed record PartSample(Look Look, IReadOnlyList<DepthReading> Sightings) : GrowthSample
{
    /// <summary>Whether all of the part was searched. Any other look adds its sightings, and vouches for nothing.</summary>
    public bool IsWhole { get; init; } = true;
}

/// <summary>Whether a look at a crater found it corroding again.</summary>
internal sealed record CraterSample(Look Look, bool Recurred) : GrowthSample;

/// <summary>Two readings of a site that was left in place, some ΔE apart. The second may be the smaller.</summary>
internal sealed record RepeatSample(double FromMm, double Exposure, DepthReading To) : GrowthSample;
