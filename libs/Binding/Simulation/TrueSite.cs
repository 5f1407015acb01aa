using FleetCorrosion.Engineering.Damage;
using FleetCorrosion.Fleet;

namespace FleetCorrosion.Binding;

/// <summary>A site as it really is under one policy: it grows, uses up fatigue life, and may be found and blended out.</summary>
internal sealed class TrueSite(Fate element, SiteFate fate)
{
    private const double LongestStepDays = 120;

    private double _startsAt = fate.OnsetExposure;
    private double _floorMm;
    private double _craterUsePerDay;
    private double _lifeUsed;
    private int _looks;
    private int _blends;

    /// <summary>When Miner's sum reached 1.</summary>
    public double? CrackDay { get; private set; }

    public double DepthMm(double exposure) => exposure <= _startsAt
        ? _floorMm
        : Math.Min(
            element.Model.Section.ThicknessMm, _floorMm + (fate.Pace * element.Truth.DepthMm(element.Law, exposure - _startsAt)));

    /// <summary>Flies from one day to another, at whose end the exposure is as given.</summary>
    public void Age(int from, int to, double exposure)
    {
        var grows = exposure > _startsAt;
        var steps = grows ? (int)Math.Ceiling((to - from) / LongestStepDays) : 1;
        var days = (double)(to - from) / steps;
        for (var step = 0; step < steps && CrackDay is null; step++)
        {
            var start = from + (step * days);
            var perDay = grows ? UsePerDay(DepthMm(element.ExposureAt(start + (days / 2)))) : _craterUsePerDay;
            CrackDay = _lifeUsed + (perDay * days) >= 1 ? start + ((1 - _lifeUsed) / perDay) : null;
            _lifeUsed += perDay * days;
        }
    }

    /// <summary>What an inspector reports, having blended out any corrosion; null if nothing new was seen.</summary>
    public Observation? Inspect(double exposure)
    {
        if (exposure <= _startsAt && CrackDay is null)
        {
            return null;
        }

        var (depthMm, look) = (DepthMm(exposure), fate.Dice[Draw.Look][_looks++]);
        if (look[Draw.Oversight].Uniform < Truth.OverlookedShare
            || (CrackDay is null && look.Uniform >= Truth.Detection(element.Model.DetectableDepthMm, depthMm - _floorMm)))
        {
            return null;
        }

        var measured = new DamageSize(
            depthMm * look[Draw.Depth].LogNormal(Truth.MeasurementLgSd),
            depthMm * fate.WidthToDepth * look[Draw.Width].LogNormal(Truth.MeasurementLgSd));
        var blend = fate.Dice[Draw.Blend][_blends++];
        _floorMm = depthMm + Truth.BlendAllowanceMm;
        _craterUsePerDay = UsePerDay(_floorMm);
        _startsAt = blend.Uniform < Truth.RecurringShare
            ? exposure + (Truth.MeanExposureToRecur * blend[Draw.Onset].Exponential)
            : double.PositiveInfinity;
        var kind = CrackDay is null ? DamageKind.Pit : DamageKind.Crack;
        return new Observation(fate.Id, kind, measured) { Crater = Size(_floorMm) };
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
            life.LogMean(element.Model.Section.Measure(Size(depthMm), Placement.Surface)!.Value) + (life.LogSd * fate.FatigueZ);
        return element.Model.Load(element.Tail.Airframe.CyclesPerDay).Count / Math.Pow(10, lgLife);
    }
}
