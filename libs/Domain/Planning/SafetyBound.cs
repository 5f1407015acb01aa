using FleetCorrosion.Engineering.Fatigue;
using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Domain;

/// <summary>The moment past which no task and no price may put an inspection.</summary>
/// <remarks>
/// Damage just under the detectable depth, and every crater corroding again at once, are grown at the policy's exceedance.
/// They must stay under 90% of the thickness and within f_max, and keep the crack probability within P.
/// </remarks>
internal static class SafetyBound
{
    /// <summary>Pits that go through the metal fall off Timofeev's line (figure 3.6). Shallower ones follow it.</summary>
    public const double DepthRatio = 0.9;

    /// <param name="model">The element.</param>
    /// <param name="state">Its sites must all be in scope.</param>
    /// <param name="forecast">The tail's flying and climates.</param>
    public static Moment Of(ElementModel model, ElementState state, Forecast forecast)
    {
        var (maxMeasure, maxDepthMm) = (model.Section.MaxMeasure, DepthRatio * model.Section.ThicknessMm);
        var lastDay = state.Sites.Select(site => forecast.DaySiteReaches(maxMeasure, site, maxDepthMm))
            .Append(forecast.DayNewDamageReaches(maxMeasure, state, maxDepthMm))
            .Min();
        if (model.Risk is not { } risk)
        {
            return forecast.At(lastDay);
        }

        double CrackProbability(double day)
        {
            var unseen = new Notch(forecast.NewDamageMeasureAt(state, day), model.Load(state.UnseenOnsetCycles));
            var byUnseen = risk.OfDamage([unseen], model.Load(forecast.At(day).Cycles));
            return Gauss.Either(forecast.CrackProbabilityAt(risk, state.Sites, day), byUnseen);
        }

        // Counted from the start, because the root finder's tolerance is relative and day numbers are large.
        var start = state.Start.Day;
        lastDay = Math.Min(lastDay, forecast.DayAtCycles(model.Flights(risk.SoundLife)));
        var days = Crossing.LastWithin(after => CrackProbability(start + after), risk.Permitted, 0, lastDay - start);
        return forecast.At(start + days);
    }
}
