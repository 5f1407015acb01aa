using FleetCorrosion.Engineering.Cracks;

namespace FleetCorrosion.Domain;

/// <summary>A growth law, and how many of its cycles one of the element's load cycles is worth.</summary>
internal sealed record CrackMedium(CrackRateLaw Law, bool IsCorrosive, double CyclesPerLoadCycle);

/// <summary>A through crack as an inspector sees it: its full width, or its reach from an edge.</summary>
internal readonly record struct Crack(bool AtEdge, double WidthMm)
{
    public int Tips => AtEdge ? 1 : 2;
}

/// <summary>An element's crack data, resolved to numbers.</summary>
internal sealed record CrackModel(
    double WidthMm, double StressMpa, CrackLimits Limits, IReadOnlyList<CrackMedium> Media, double InspectionShare)
{
    public const double DefaultInspectionShare = 0.5;

    /// <summary>The life in the element's load cycles, and the full width at its end, in the worst of the media.</summary>
    public CrackLife Life(Crack crack)
    {
        var (strip, lengthMm) = Place(crack);
        return Media.Select(medium =>
        {
            var life = CrackGrowth.Life(strip, medium.Law, lengthMm, Limits);
            return life with { Cycles = life.Cycles / medium.CyclesPerLoadCycle, EndMm = crack.Tips * life.EndMm };
        }).MinBy(life => life.Cycles)!;
    }

    /// <summary>Whether a crack is so small that a table's first rate stands in for its own.</summary>
    public bool IsBelowTable(Crack crack)
    {
        var (strip, lengthMm) = Place(crack);
        return Media.Any(medium => strip.StressIntensity(lengthMm) < medium.Law.LowestIntensity);
    }

    // A crack beyond the formula's range stands at the end of it, where it has no life.
    private (CrackedStrip Strip, double LengthMm) Place(Crack crack)
    {
        var strip = new CrackedStrip(crack.AtEdge ? CrackPosition.Edge : CrackPosition.Centre, WidthMm, StressMpa);
        return (strip, Math.Min(crack.WidthMm / crack.Tips, strip.LongestMm));
    }
}
