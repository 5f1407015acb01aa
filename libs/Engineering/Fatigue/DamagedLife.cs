using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Fatigue;

/// <summary>The life of a damaged zone at one stress: lg N ~ Normal(Y(f), s).</summary>
/// <remarks>The admissibility conditions use only the three virtual members, so a confidence bound can stand in.</remarks>
/// <param name="Intercept">a − b·x̄, which is Y at f = 1.</param>
/// <param name="Slope">b, which is negative.</param>
/// <param name="LogSd">s.</param>
/// <param name="MinMeasure">The smallest tested measure. A smaller one enters every probability as this.</param>
internal record DamagedLife(double Intercept, double Slope, double LogSd, double MinMeasure)
{
    /// <summary>Y(f), Timofeev (3.1).</summary>
    public double LogMean(double measure) => Intercept + (Slope * Math.Log10(Math.Max(measure, MinMeasure)));

    /// <summary>PD = Φ((lg(N − N0) − Y(f)) / s), Timofeev (4.4), and 0 until the onset.</summary>
    public virtual double CrackProbability(double measure, LoadCycles sinceOnset) =>
        sinceOnset.Count <= 0 ? 0 : Gauss.Phi((sinceOnset.Lg - LogMean(measure)) / LogSd);

    /// <summary>The cycles after the onset at which PD is Φ(z).</summary>
    public virtual LoadCycles Quantile(double measure, double z) => LoadCycles.FromLg(LogMean(measure) + (LogSd * z));

    /// <summary>The measure at which PD is Φ(z): lg f = x̄ + (lg(N − N0) − s·z − a) / b, Timofeev (4.7).</summary>
    public virtual double MeasureAt(LoadCycles sinceOnset, double z) =>
        sinceOnset.Count <= 0 ? double.PositiveInfinity : Math.Pow(10, (sinceOnset.Lg - (LogSd * z) - Intercept) / Slope);
}
