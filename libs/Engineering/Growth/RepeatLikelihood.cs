using FleetCorrosion.Engineering.Numerics;
using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>The likelihood of repeated readings of sites that were left in place (ours).</summary>
/// <remarks>
/// The second reading is h = (h0^(1/n) + (pace·A)^(1/n)·ΔE)^n plus the errors of both. Growth is never negative and an error
/// is as often so as not, which tells them apart: the sites that seem to shrink measure the error.
/// </remarks>
internal static class RepeatLikelihood
{
    private const int Nodes = 16;
    private const double Reach = 5;

    /// <summary>The log-likelihood, less a constant.</summary>
    public static LogLikelihood Of(IEnumerable<RepeatSample> samples, RepeatParameters parameters) =>
        new([.. samples.Select(sample => Math.Log(Math.Max(1e-300, Of(sample, parameters))))], Rest: 0);

    private static double Of(RepeatSample sample, RepeatParameters parameters)
    {
        var (growth, toMm) = (new Growth(sample, parameters.Growth), sample.To.Mm);
        if (sample.To.AtMostMm is { } mostMm)
        {
            // A site that was read as right through already tells nothing more.
            return sample.FromMm >= mostMm ? 1 : Gauss.Phi(-growth.PaceZ(toMm)) - Gauss.Phi(-growth.PaceZ(mostMm));
        }

        var errorMm = Math.Sqrt(2) * parameters.Ordinary.AtDepthMm((sample.FromMm + toMm) / 2);
        return ((1 - parameters.GrossShare) * Density(growth, toMm, errorMm))
            + (parameters.GrossShare * Density(growth, toMm, RepeatParameters.GrossFactor * errorMm));
    }

    /// <summary>∫ φ(z)·φ((reading − h(z)) / error) / error dz, over the paces z at which neither factor is negligible.</summary>
    private static double Density(Growth growth, double readingMm, double errorMm)
    {
        var slowest = Math.Max(growth.PaceZ(readingMm - (Reach * errorMm)), -Reach);
        var fastest = Math.Min(growth.PaceZ(readingMm + (Reach * errorMm)), Math.Max(Reach, growth.PaceZ(readingMm) + 1));
        var (step, sum) = (Math.Max(fastest - slowest, fastest < 1 - Reach ? 1 : 0) / Nodes, 0.0);
        for (var node = 0.5; node < Nodes; node++)
        {
            var z = slowest + (node * step);
            var error = (readingMm - growth.DepthMm(z)) / errorMm;
            sum += Math.Exp(-((z * z) + (error * error)) / 2);
        }

        return sum * step / errorMm;
    }

    /// <summary>A site's true depth against its pace, in standard deviations, and the reverse.</summary>
    private readonly struct Growth(RepeatSample sample, GrowthParameters law)
    {
        private readonly double start = Math.Pow(sample.FromMm, 1 / law.Exponent);
        private readonly double lnMedianGain = (Math.Log(10) * law.LgDepth / law.Exponent) + Math.Log(sample.Exposure);
        private readonly double spread = Math.Log(10) * law.LogSd / law.Exponent;

        public double DepthMm(double paceZ) => Math.Pow(start + Math.Exp(lnMedianGain + (spread * paceZ)), law.Exponent);

        public double PaceZ(double depthMm) =>
            (Math.Log(Math.Max(0, Math.Pow(Math.Max(0, depthMm), 1 / law.Exponent) - start)) - lnMedianGain) / spread;
    }
}
