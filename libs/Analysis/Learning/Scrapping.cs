using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Analysis;

/// <summary>A part that was scrapped for corrosion with no size was at least at its limit.</summary>
/// <remarks>Shops seldom measure what they throw away, so leaving such parts out would drop the fastest corrosion.</remarks>
internal static class Scrapping
{
    /// <summary>Whether the part was replaced at this fact, or before anyone measured it or looked at it again.</summary>
    public static bool Follows(List<ElementFact> facts, int index) =>
        facts[index] is Inspection { Replaced: true } or Inspection { PartlyReplaced: true }
        || (facts.Skip(index + 1).FirstOrDefault(next => next is Inspection or Replacement) is { FitsNewPart: true } fitting
            && fitting.Damage.All(found => found.Size.DepthMm is null));

    /// <summary>The depth at which new damage stops being admissible, for an onset at some cycles.</summary>
    public static double LimitMm(ElementModel model, int onsetCycles)
    {
        // The starter's width keeps the evidence the same whatever laws are in force.
        var byMeasureMm = model.AdmissibleMeasure(onsetCycles) is { } measure
            ? GrowthLaw.Starter.At(GrowthLaw.DefaultExceedance).NewDamageDepthMm(measure, model.Section)
            : double.PositiveInfinity;
        return Math.Min(model.Section.DepthLimitMm, Math.Max(byMeasureMm, model.Section.ManualLimitMm));
    }

    /// <summary>From the limit to right through. With no upper end, a few such parts would let the fit's tail run off.</summary>
    public static DepthReading Depth(ElementModel model, double limitMm) =>
        new(limitMm, AtMostMm: Math.Max(model.Section.ThicknessMm, 1.2 * limitMm));

    /// <summary>The one unsized site taken to have cost the part. Null if a crack or a measured site explains it.</summary>
    public static string? Cause(Dictionary<string, SiteReading> readings, double limitMm) =>
        readings.Values.Any(reading => reading.Kind.IsCrackLike() || reading.DepthMm >= limitMm)
            ? null
            : readings.Where(entry => entry.Value.DepthMm is null).Select(entry => entry.Key).Min(StringComparer.Ordinal);
}
