using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Analysis;

/// <summary>A site as it really is under one policy: it grows, uses up fatigue life, and may be found and blended out.</summary>
internal sealed class TrueSite(Fate element, SiteFate fate)
{
    private const double LongestStepDays = 120;

    private double startsAt = fate.OnsetExposure;
    private double floorMm;
    private double craterUsePerDay;
    private double lifeUsed;
    private int looks;
    private int blends;

    /// <summary>When Miner's sum reached 1.</summary>
    public double? CrackDay { get; private set; }

    public double DepthMm(double exposure) => exposure <= startsAt
        ? floorMm
        : Math.Min(
            element.Model.Section.ThicknessMm, floorMm + (fate.Pace * element.Truth.DepthMm(element.Law, exposure - startsAt)));

    /// <summary>Flies from one day to another, at whose end the exposure is as given.</summary>
    public void Age(int from, int to, double exposure)
    {
        var grows = exposure > startsAt;
        var steps = grows ? (int)Math.Ceiling((to - from) / LongestStepDays) : 1;
        var days = (double)(to - from) / steps;
        for (var step = 0; step < steps && CrackDay is null; step++)
        {
            var start = from + (step * days);
            var perDay = grows ? UsePerDay(DepthMm(element.ExposureAt(start + (days / 2)))) : craterUsePerDay;
            CrackDay = lifeUsed + (perDay * days) >= 1 ? start + ((1 - lifeUsed) / perDay) : null;
            lifeUsed += perDay * days;
        }
    }

    /// <summary>What an inspector reports, having blended out any corrosion; null if nothing new was seen.</summary>
    public Observation? Inspect(double exposure)
    {
        if (exposure <= startsAt && CrackDay is null)
        {
            return null;
        }

        var (depthMm, look) = (DepthMm(exposure), fate.Dice[Draw.Look][looks++]);
        if (look[Draw.Oversight].Uniform < Truth.OverlookedShare
            || (CrackDay is null && look.Uniform >= Truth.Detection(element.Model.DetectableDepthMm, depthMm - floorMm)))
        {
            return null;
        }

        var measured = new DamageSize(
            depthMm * look[Draw.Depth].LogNormal(Truth.MeasurementLgSd),
            depthMm * fate.WidthToDepth * look[Draw.Width].LogNormal(Truth.MeasurementLgSd));
        var blend = fate.Dice[Draw.Blend][blends++];
        floorMm = depthMm + Truth.BlendAllowanceMm;
        craterUsePerDay = UsePerDay(floorMm);
        startsAt = blend.Uniform < Truth.RecurringShare
            ? exposure + (Truth.MeanExposureToRecur * blend[Draw.Onset].Exponential)
            : double.PositiveInfinity;
        var kind = CrackDay is null ? FindingKind.Pit : FindingKind.Crack;
        return new Observation(fate.Id, kind, measured) { Crater = Size(floorMm) };
    }

    private DamageSize Size(double depthMm) => new(depthMm, depthMm * fate.WidthToDepth);

    // A confidence bound is the planner's caution and not the metal's life, so the truth uses the line itself.
    private double UsePerDay(double depthMm)
    {
        if (depthMm <= 0 || element.Model.Risk?.Damaged is not { } life)
        {
            return 0;
        }

        var lgLife =
            life.LogMean(element.Model.Section.Measure(Size(depthMm), atEdge: false)!.Value) + (life.LogSd * fate.FatigueZ);
        return element.Model.Load(element.Tail.Airframe.CyclesPerDay).Count / Math.Pow(10, lgLife);
    }
}
