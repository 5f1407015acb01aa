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
        var lastDay = LastDayBySize(model, state, forecast);
        if (model.Risk is not { } risk)
        {
            return forecast.At(lastDay);
        }

        // Counted from the start, because the root finder's tolerance is relative and day numbers are large.
        var start = state.Start.Day;
        lastDay = Math.Min(lastDay, forecast.DayAtCycles(model.Flights(risk.SoundLife)));
        var days = Crossing.LastWithin(
            after => CrackProbability(model, state, forecast, start + after), risk.Permitted, 0, lastDay - start);
        return forecast.At(start + days);
    }

    /// <summary>When the first of that damage reaches 90% of the thickness, or f_max.</summary>
    public static double LastDayBySize(ElementModel model, ElementState state, Forecast forecast)
    {
        var (maxMeasure, maxDepthMm) = (model.Section.MaxMeasure, DepthRatio * model.Section.ThicknessMm);
        return state.Sites.Select(site => forecast.DaySiteReaches(maxMeasure, site, maxDepthMm))
            .Append(forecast.DayNewDamageReaches(maxMeasure, state, maxDepthMm))
            .Min();
    }

    /// <summary>The chance of a crack by a day, with all of that damage. The element must have fatigue data.</summary>
    public static double CrackProbability(ElementModel model, ElementState state, Forecast forecast, double day)
    {
        var unseen = new Notch(forecast.NewDamageMeasureAt(state, day), model.Load(state.UnseenOnsetCycles));
        var byUnseen = model.Risk!.OfDamage([unseen], model.Load(forecast.At(day).Cycles));
        return Gauss.Either(forecast.CrackProbabilityAt(model.Risk, state.Sites, day), byUnseen);
    }
}
