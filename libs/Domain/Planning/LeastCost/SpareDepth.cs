using FleetCorrosion.Engineering.Fatigue;
using FleetCorrosion.Engineering.Growth;
using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Domain;

/// <summary>How much new depth a blend-out can still remove, and leave a crater that is admissible beside the others.</summary>
internal sealed class SpareDepth(ElementModel model, OnsetLaw law, IReadOnlyList<Site> craters)
{
    /// <summary>A blend-out is taken to go this far below the damage, to be sure of sound metal (ours).</summary>
    public const double AllowanceMm = 0.05;

    private readonly GrowthCurve shape = new(law.DepthAtOneYearMm, law.Exponent, law.WidthToDepth);

    private readonly double[] crackRisks = model.Risk is not { } risk ? [] :
    [
        .. craters.Select(site => risk.OfDamage([new Notch(site.Growing.Measure, model.Load(site.OnsetCycles))], risk.Horizon)),
    ];

    /// <summary>For a site that the record will date from a look at these cycles.</summary>
    public double ForNewSiteMm(double onsetCycles)
    {
        var measure = LargestMeasure(onsetCycles, crackRisks.Sum(), craters.Sum(site => site.Growing.Measure));
        return Room(shape.NewDamageDepthMm(measure, model.Section), floorMm: 0);
    }

    public double InCraterMm(int index)
    {
        var site = craters[index];
        var measure = LargestMeasure(
            site.OnsetCycles,
            model.Risk is null ? 0 : crackRisks.Sum() - crackRisks[index],
            craters.Sum(other => other.Growing.Measure) - site.Growing.Measure);
        return measure > 0 ? Room(shape.DepthAtMeasure(site.Growing, measure, model.Section), site.Growing.DepthMm) : 0;
    }

    private double Room(double admissibleMm, double floorMm) =>
        Math.Max(0, Math.Min(admissibleMm, model.Section.DepthLimitMm) - floorMm - AllowanceMm);

    /// <summary>[f], from what the other craters leave of the section and of the risk that is allowed to corrosion.</summary>
    private double LargestMeasure(double onsetCycles, double othersRisk, double othersMeasure)
    {
        var sectionLeft = model.Section.StaticMeasureLimit - othersMeasure;
        var inScope = Math.Clamp(sectionLeft ?? double.MaxValue, 0, model.Section.MaxMeasure);
        if (model.Risk is not { } risk)
        {
            return inScope;
        }

        var riskLeft = risk.CorrosionAllowance - othersRisk;
        var measure = riskLeft > 0 ? risk.Damaged.MeasureAt(risk.Horizon - model.Load(onsetCycles), Gauss.Z(riskLeft)) : 0;

        // Smaller damage than was tested counts as the smallest tested, so then none is admissible.
        return measure < risk.Damaged.MinMeasure ? 0 : Math.Min(measure, inScope);
    }
}
