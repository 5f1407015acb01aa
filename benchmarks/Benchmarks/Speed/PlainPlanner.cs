using FleetCorrosion.Engineering.Fatigue;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace FleetCorrosion.Benchmarks.Speed;

/// <summary>The limits of one element that the two planners must agree on. Days are day numbers.</summary>
internal readonly record struct Limits(double? AdmissibleMeasure, double? LimitCycles, double? SafeDay, double? DueDay);

/// <summary>
/// The baseline for offline planning: the method as one would first write it, with MathNet's root finder on its normal
/// distribution for each limit. It shares the product's fold and growth curve, and covers what the synthetic fleet uses.
/// </summary>
internal sealed class PlainPlanner(ElementModel model, CrackRisk risk, Airframe airframe, ElementState state)
{
    private const double HorizonDays = 400 * Moment.DaysPerYear;

    private readonly Forecast forecast = new(model, airframe, CycleTrack.Through(state.Start, [], airframe.CyclesPerDay));
    private readonly double maxMeasure = model.Section.MaxMeasure;

    public Limits Plan()
    {
        var horizon = risk.Horizon.Count;
        var admissible = AdmissibleMeasure(horizon, state.Start.Cycles);
        var unseenMm = state.LastInspection is null ? 0 : model.DetectableDepthMm;
        var due = Math.Min(state.Start.Day + (model.CeilingYears * Moment.DaysPerYear), FirstDay(day =>
        {
            var exposure = forecast.ExposureAt(day) - forecast.ExposureAt(state.Start.Day);
            var depthMm = model.Growth.Deepen(unseenMm, exposure, everBlended: false);
            var measure = Math.PI / 4 * model.Growth.WidthToDepth * Math.Pow(depthMm / model.Section.MeasureThicknessMm, 2);
            return Excess((depthMm, measure), admissible);
        }));
        if (state.Sites.Count == 0)
        {
            return new(admissible, null, null, due);
        }

        var limitCycles =
            Root(cycles => ElementProbability(cycles, site => site.Growing.Measure) - risk.Permitted, 1, 2 * horizon);
        var safe = state.Sites.Select(site => FirstDay(day => Excess(forecast.SizeAt(site, day), maxMeasure)))
            .Append(FirstDay(day =>
                ElementProbability(forecast.At(day).Cycles, site => forecast.SizeAt(site, day).Measure) - risk.Permitted))
            .Min();
        var costsNoLife = DamageProbability(horizon, site => site.Growing.Measure) <= risk.CorrosionAllowance;
        var siteDue = !costsNoLife ? (state.Start.Day + safe) / 2 : state.Sites
            .Select(site => (Site: site, Limit: AdmissibleMeasure(horizon, site.OnsetCycles)))
            .Select(judged => FirstDay(day => Excess(forecast.SizeAt(judged.Site, day), judged.Limit)))
            .Append(safe).Min();
        return new(admissible, Math.Floor(limitCycles), safe, Math.Min(due, siteDue));
    }

    private static double Root(Func<double, double> rising, double lower, double upper) =>
        rising(lower) >= 0 ? lower : rising(upper) <= 0 ? upper
        : Brent.FindRoot(rising, lower, upper, accuracy: 1e-12, maxIterations: 200);

    private double FirstDay(Func<double, double> excess) =>
        state.Start.Day + Root(days => excess(state.Start.Day + days), 0, HorizonDays);

    private double Excess((double DepthMm, double Measure) size, double measureLimit) =>
        Math.Max(size.DepthMm / model.Section.DepthLimitMm, size.Measure / measureLimit) - 1;

    private double AdmissibleMeasure(double horizon, int onsetCycles) => Root(
        measure => (SiteProbability(measure, horizon - onsetCycles) / risk.CorrosionAllowance) - 1,
        risk.Damaged.MinMeasure, maxMeasure);

    private double SiteProbability(double measure, double cycles) =>
        cycles <= 0 ? 0 : Normal.CDF(risk.Damaged.LogMean(measure), risk.Damaged.LogSd, Math.Log10(cycles));

    private double DamageProbability(double cycles, Func<Site, double> measure)
    {
        var probability = 0.0;
        foreach (var site in state.Sites)
        {
            probability += (1 - probability) * SiteProbability(measure(site), cycles - site.OnsetCycles);
        }

        return probability;
    }

    private double ElementProbability(double cycles, Func<Site, double> measure)
    {
        var critical = Normal.CDF(risk.Critical.LogMean, risk.Critical.LogSd, Math.Log10(Math.Max(cycles, 1)));
        return critical + ((1 - critical) * DamageProbability(cycles, measure));
    }
}
