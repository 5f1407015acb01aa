using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>Steps of a site's age, a part's age and the detectable depth, on which the expected counts are summed.</summary>
/// <remarks>It grows as looks are placed on it. After that, clean looks cost the same however many there are.</remarks>
internal sealed class OnsetGrid
{
    private const double YoungestSite = 0.01;
    private const double SiteAgeRatio = 1.15;
    private const double PartAgeStepYears = 0.5;
    private const double OldestPartYears = 200;
    private const double DepthStepsPerDecade = 40;

    private readonly List<double> siteAges = [0, YoungestSite];
    private readonly List<double> mediansMm = [];
    private int partAges;

    /// <summary>The depth that a look is assumed to find half of the time, to within 3%.</summary>
    public static double MedianMm(Look look) => Math.Pow(
        10,
        Math.Round(DepthStepsPerDecade * Math.Log10(DetectionCurve.Of(Math.Max(look.DetectableMm, 1e-3)).MedianMm))
            / DepthStepsPerDecade);

    /// <summary>The part's ages while a site that a look sees between two ages could have started.</summary>
    public PartAges OnsetAges(Look look, double youngestSite, double oldestSite)
    {
        double Steps(double siteAge) =>
            Math.Clamp(look.AgeYearsAt(look.Exposure - siteAge), 0, OldestPartYears) / PartAgeStepYears;

        var ages = new PartAges(Steps(oldestSite), Math.Max(Steps(youngestSite), Steps(oldestSite) + 1e-6));
        partAges = Math.Max(partAges, (int)ages.To + 1);
        return ages;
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
            var (method, oldest, _) = Place(look)!;
            for (var step = 0; step <= oldest; step++)
            {
                var span = Math.Min(siteAges[step + 1], look.Exposure) - siteAges[step];
                var (from, to) = OnsetAges(look, siteAges[step], siteAges[step] + span);
                for (var age = (int)from; age < to; age++)
                {
                    var (cell, share) = (new Cell(method, step, age), (Math.Min(age + 1, to) - Math.Max(age, from)) / (to - from));
                    cells[cell] = cells.GetValueOrDefault(cell) + (weight * span * share);
                }
            }
        }

        return [.. cells.Select(each => (each.Key, each.Value))];
    }

    /// <summary>The running sum of the onset rate over the steps of a part's age, from 0.</summary>
    public double[] SummedRates(OnsetLaw law)
    {
        var sums = new double[partAges + 1];
        for (var step = 0; step < partAges; step++)
        {
            sums[step + 1] = sums[step] + law.Rate((step + 0.5) * PartAgeStepYears);
        }

        return sums;
    }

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

    /// <summary>The share of craters that show corrosion at each E since their blend-out: ∫ (q/m)·e^(−(E − a)/m)·V(a) da.</summary>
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

    /// <summary>A range of a part's age, in steps.</summary>
    internal readonly record struct PartAges(double From, double To)
    {
        public double MeanRate(double[] summedRates) => (Sum(summedRates, To) - Sum(summedRates, From)) / (To - From);

        private static double Sum(double[] sums, double age) => double.Lerp(sums[(int)age], sums[(int)age + 1], age - (int)age);
    }

    /// <summary>A look's method, and its exposure as a step and a share of the next.</summary>
    internal sealed record Point(int Method, int Step, double Share)
    {
        public double In(double[][] table) => double.Lerp(table[Method][Step], table[Method][Step + 1], Share);
    }
}
