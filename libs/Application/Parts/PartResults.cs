using FleetCorrosion.Engineering.Damage;
using FleetCorrosion.Engineering.StressConcentration;

namespace FleetCorrosion.Application;

/// <summary>What life limits and pits add to an element's result.</summary>
internal static class PartResults
{
    public static LifeLimit[]? Limits(ElementModel model) => model.PartLimits.Count == 0 ? null :
    [
        .. model.PartLimits.Select(limit => new LifeLimit
        {
            Source = limit.Source,
            Cycles = new Moment(0, limit.Cycles).WholeCycles,
        }),
    ];

    /// <summary>What the planner must do about a limit that comes before retirement.</summary>
    public static string Explain(PartLimit limit, bool isSpent)
    {
        var what = limit.Source switch
        {
            LifeLimitSource.Thermal => "Its life in thermal cycles",
            LifeLimitSource.Damping => "The life that its damping forecasts",
            _ => "The fatigue life of its critical location",
        };
        var cycles = new Moment(0, limit.Cycles).WholeCycles;
        return isSpent
            ? $"{what} ended at {cycles:N0} cycles. Replace the part, or correct the data that the limit rests on."
            : $"{what} ends at {cycles:N0} cycles, before the tail retires.";
    }

    /// <summary>The peak factor of a pit as it was last left. Null for other damage, and outside the models.</summary>
    public static double? StressConcentration(ElementModel model, Site site, IEnumerable<LevelledFinding> findings) =>
        model.IsDefined && site.Kind is FindingKind.Pit or FindingKind.Cavity
            ? findings.Where(found => found.At == site.Last.At).Max(found => Peak(found.Finding, model.Section.ThicknessMm))
            : null;

    private static double? Peak(Observation found, double thicknessMm)
    {
        var size = found.Crater ?? found.Size;
        if (found.Position == DamagePosition.HoleEdge
            || size is not { DepthMm: { } depthMm, WidthMm: { } widthMm, Profile: not Profile.Rectangle })
        {
            return null;
        }

        // A finding has no length along the load, so it is taken to be round in plan.
        var atEdge = found.Position == DamagePosition.Edge;
        var shape = atEdge || size.Profile == Profile.Parabola ? PitShape.Paraboloid : PitShape.Spheroid;
        return PitConcentration.Of(shape, atEdge, depthMm / thicknessMm, widthMm / (atEdge ? 1 : 2) / thicknessMm)?.Peak;
    }
}
