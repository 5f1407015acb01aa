using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>The likelihood of a growth law, where onset is random and unseen, and most intervals end clean (ours).</summary>
/// <remarks>
/// A sample's log pace is x = ln((h^(1/n) − h0^(1/n)) / ΔE). For running damage it is normal, with mean μ = ln A / n and
/// deviation k = σ·ln 10 / n. For new damage θ·ln U is added. Sites start as a Poisson process, so the deepest is under h with
/// probability exp(−λ·ΔE·S(x)), where S is the survival function of x. Each stratum's λ is profiled out. A clean interval thus
/// counts as either no onset or slow growth, and a great many of them cannot pass for slow growth alone.
/// </remarks>
internal sealed class GrowthLikelihood
{
    private const double BinsPerLogUnit = 20;

    private readonly Term[] terms;
    private readonly int[] findingsByStratum;

    public GrowthLikelihood(IEnumerable<GrowthSample> samples)
    {
        // Clean intervals far outnumber findings, so those within 5% of each other are one term.
        Dictionary<int, int> strata = [];
        Dictionary<(int, int, int, int), (GrowthSample Sample, int Count, double Exposure)> clean = [];
        List<Term> terms = [];
        int IndexOf(int stratum) =>
            stratum == GrowthSample.Running ? stratum : strata.TryAdd(stratum, strata.Count) ? strata.Count - 1 : strata[stratum];

        foreach (var sample in samples)
        {
            if (!sample.Censored || sample.Stratum == GrowthSample.Running)
            {
                terms.Add(new Term(sample, IndexOf(sample.Stratum), sample.Exposure));
                continue;
            }

            var key = sample.ToMm <= sample.FromMm
                ? (sample.Stratum, 0, 0, int.MinValue)
                : (sample.Stratum, Bin(sample.FromMm), Bin(sample.ToMm), Bin(sample.Exposure));
            var (first, count, exposure) = clean.GetValueOrDefault(key, (sample, 0, 0));
            clean[key] = (first, count + 1, exposure + sample.Exposure);
        }

        terms.AddRange(clean.Values.Select(bin =>
            new Term(bin.Sample with { Exposure = bin.Exposure / bin.Count }, IndexOf(bin.Sample.Stratum), bin.Exposure)));
        findingsByStratum = new int[strata.Count];
        foreach (var term in terms.Where(term => !term.Censored && term.Stratum != GrowthSample.Running))
        {
            findingsByStratum[term.Stratum]++;
        }

        this.terms = [.. terms.Where(term => term.Stratum == GrowthSample.Running || findingsByStratum[term.Stratum] > 0)];
    }

    /// <summary>The log-likelihood, less a constant.</summary>
    public double At(GrowthParameters law)
    {
        var (power, theta) = (1 / law.Exponent, law.Lateness);
        var (mean, sd) = (law.LgDepth * Math.Log(10) * power, law.LogSd * Math.Log(10) * power);
        var (ratio, logTheta, logSd, logPower) = (sd / theta, Math.Log(theta), Math.Log(sd), Math.Log(power));
        var atRisk = new double[findingsByStratum.Length];
        var sum = 0.0;
        foreach (var term in terms)
        {
            if (term.LogFrom >= term.LogTo)
            {
                atRisk[term.Stratum] += term.TotalExposure;
                continue;
            }

            var logShare = Math.Log(1 - Math.Exp(power * (term.LogFrom - term.LogTo)));
            var t = ((power * term.LogTo) + logShare - term.LogExposure - mean) / sd;
            var logJacobian = logPower - logShare;
            if (term.Stratum == GrowthSample.Running)
            {
                sum += term.Censored ? Gauss.LogPhi(t) : logJacobian - logSd - (t * t / 2);
                continue;
            }

            var logDiscount = GrowthParameters.LogOnsetDiscount(t, ratio);
            atRisk[term.Stratum] += term.TotalExposure * Math.Max(Gauss.Phi(-t) - Math.Exp(logDiscount), 0);
            sum += term.Censored ? 0 : logJacobian - logTheta + logDiscount;
        }

        for (var stratum = 0; stratum < atRisk.Length; stratum++)
        {
            sum -= findingsByStratum[stratum] * Math.Log(atRisk[stratum] + 1e-12);
        }

        return sum;
    }

    private static int Bin(double value) => value > 0 ? (int)Math.Round(BinsPerLogUnit * Math.Log(value)) : int.MinValue;

    private readonly record struct Term(
        double LogFrom, double LogTo, double LogExposure, bool Censored, int Stratum, double TotalExposure)
    {
        public Term(GrowthSample sample, int stratum, double totalExposure)
            : this(Math.Log(sample.FromMm), Math.Log(sample.ToMm), Math.Log(sample.Exposure), sample.Censored, stratum,
                totalExposure)
        {
        }
    }
}
