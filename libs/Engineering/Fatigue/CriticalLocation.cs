using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Fatigue;

/// <summary>The worst design detail, which sets an element's life: lg N ~ Normal(M0, sh).</summary>
internal readonly record struct CriticalLocation(double LogMean, double LogSd)
{
    public const double DefaultLogSd = 0.15;

    /// <summary>The detail's own age against the aircraft's load cycles, where replacement or treatment parts them.</summary>
    public Ramp? Ageing { get; init; }

    /// <summary>The detail that just meets an assigned life: M0 = lg N − z(P)·sh.</summary>
    public static CriticalLocation JustMeeting(LoadCycles life, double failureProbability, double logSd = DefaultLogSd) =>
        new(life.Lg - (Gauss.Z(failureProbability) * logSd), logSd);

    /// <summary>PK = Φ((lg N − M0) / sh).</summary>
    public double CrackProbability(LoadCycles cycles) =>
        (Ageing?.At(cycles.Count) ?? cycles.Count) is > 0 and var age ? Gauss.Phi((Math.Log10(age) - LogMean) / LogSd) : 0;

    /// <summary>The cycles at which PK is Φ(z).</summary>
    public LoadCycles Quantile(double z)
    {
        var age = LoadCycles.FromLg(LogMean + (LogSd * z));
        return Ageing is null ? age : new LoadCycles(Ageing.FirstReaching(age.Count));
    }
}
