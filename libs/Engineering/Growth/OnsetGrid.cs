using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>Steps of a site's age, a part's age and the detectable depth, on which the expected counts are summed.</summary>
/// <remarks>It grows as looks are placed on it. After that, clean looks cost the same however many there are.</remarks>
internal sealed class OnsetGrid
{
    private const double YoungestSite = 0.01;
    private const double SiteAgeRatio = 1.15;
    private const double ShortestPartStepYears = 0.5;
    private const double PartAgeRatio = 1.2;
    private const double DepthStepsPerDecade = 40;

    private readonly List<double> siteAges = [0, YoungestSite];
    private readonly List<double> mediansMm = [];
    private readonly List<double> partAges = [0, ShortestPartStepYears];

    /// <summary>The depth that a look is assumed to find half of the time, to within 3%.</summary>
    public static double MedianMm(Look look) => Math.Pow(
        10,
        Math.Round(DepthStepsPerDecade * Math.Log10(DetectionCurve.Of(Math.Max(look.DetectableMm, 1e-3)).MedianMm))
            / DepthStepsPerDecade);

    /// <summary>The ages that a site can have at a look, cut at some rising ages and at each step of the part's age.</summary>
    /// <remarks>The rate is constant in a span, for sightings and counts alike. A fit would exploit any difference.</remarks>
    public IEnumerable<Span> Spans(Look look, IReadOnlyList<double> cuts)
    {
        while (partAges[^1] < look.AgeYears)
        {
            partAges.Add(Math.Max(partAges[^1] + ShortestPartStepYears, partAges[^1] * PartAgeRatio));
        }

        var (from, cut) = (0.0, 0);
        for (var step = Math.Max(0, partAges.FindLastIndex(age => age < look.AgeYears)); step >= 0; step--)
        {
            var end = look.Exposure - look.ExposureAt(partAges[step]);
            while (from < end)
            {
                while (cut < cuts.Count && cuts[cut] <= from)
                {
                    cut++;
                }

                var to = cut < cuts.Count ? Math.Min(end, cuts[cut]) : end;
                yield return new(from, to, cut - 1, step);
                from = to;
            }
        }
    }

    public Point? Place(Look? look)
    {
        if (look is null)
        {
            return null;
        }

        while (siteAges[^1] <= look.Exposure)
        {
            siteAges.Add(siteAges[^1] * SiteAgeRatio);
        }

        var medianMm = MedianMm(look);
        if (!mediansMm.Contains(medianMm))
        {
            mediansMm.Add(medianMm);
        }

        var found = siteAges.BinarySearch(look.Exposure);
        var step = found >= 0 ? found : ~found - 1;
        return new(mediansMm.IndexOf(medianMm), step, (look.Exposure - siteAges[step]) / (siteAges[step + 1] - siteAges[step]));
    }

    /// <summary>All the exposure before some looks, by the ages that a site starting in it and its part would have.</summary>
    public List<(Cell Cell, double Exposure)> Onsets(IEnumerable<(Look Look, int Weight)> looks)
    {
        Dictionary<Cell, double> cells = [];
        foreach (var (look, weight) in looks)
        {
            var method = Place(look)!.Method;
            foreach (var span in Spans(look, siteAges))
            {
                var cell = new Cell(method, span.LastCut, span.PartAge);
                cells[cell] = cells.GetValueOrDefault(cell) + (weight * (span.To - span.From));
            }
        }

        return [.. cells.Select(each => (each.Key, each.Value))];
    }

    /// <summary>The onset rate in each step of a part's age.</summary>
    public double[] Rates(OnsetLaw law) => [.. partAges.Zip(partAges.Skip(1), (from, to) => law.Rate((from + to) / 2))];

    /// <summary>V = Φ(lg(A·a^n / h50) / √(σ² + s²)), for each method and each step of a site's age a.</summary>
    public double[][] Showing(OnsetParameters parameters)
    {
        var spread = double.Hypot(parameters.Law.PaceLogSd, parameters.DetectionLogSd);
        var depthsMm = siteAges.Zip(siteAges.Skip(1), (from, to) => parameters.Law.MedianDepthMm((from + to) / 2)).ToArray();
        return
        [
            .. mediansMm.Select(medianMm => Array.ConvertAll(
                depthsMm, depthMm => Gauss.Phi(Math.Log10(depthMm / (parameters.DetectionFactor * medianMm)) / spread))),
        ];
    }

    /// <summary>The share of craters that show corrosion at each E since blend-out: ∫ (q/m)·e^(−(E − a)/m)·V(a) da.</summary>
    public double[] Recurred(OnsetLaw law, double[] showing)
    {
        var shares = new double[siteAges.Count];
        for (var step = 0; step < showing.Length; step++)
        {
            var kept = Math.Exp((siteAges[step] - siteAges[step + 1]) / law.RecurrenceMeanExposure);
            shares[step + 1] = (kept * shares[step]) + ((1 - kept) * law.RecurrenceShare * showing[step]);
        }

        return shares;
    }

    internal readonly record struct Cell(int Method, int SiteAge, int PartAge);

    /// <summary>A range of a site's age, the last cut before it, and the step of the part's age at such an onset.</summary>
    internal readonly record struct Span(double From, double To, int LastCut, int PartAge);

    /// <summary>A look's method, and its exposure as a step and a share of the next.</summary>
    internal sealed record Point(int Method, int Step, double Share)
    {
        public double In(double[][] table) => double.Lerp(table[Method][Step], table[Method][Step + 1], Share);
    }
}
