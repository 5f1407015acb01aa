using MathNet.Numerics.Interpolation;
using MathNet.Numerics.LinearAlgebra;

namespace FleetCorrosion.Engineering.Statistics;

/// <summary>The cubic smoothing spline, with its stiffness chosen by generalised cross-validation.</summary>
internal static class SmoothingSpline
{
    // Plain cross-validation now and then follows the noise. Charging 1.4 for each degree of freedom is the usual cure.
    private const double FreedomCost = 1.4;

    /// <summary>Fits at least five points with strictly rising x. The cost grows as the cube of their number.</summary>
    public static CubicSpline Fit(double[] x, double[] y)
    {
        var modes = Roughness(x).Evd(Symmetricity.Symmetric);
        var amplitudes = modes.EigenVectors.TransposeThisAndMultiply(Vector<double>.Build.Dense(y));

        // The first two modes are the straight lines, which have no roughness but for rounding.
        var roughness = Vector<double>.Build.Dense(x.Length, i => i < 2 ? 0 : Math.Max(0, modes.EigenValues[i].Real));
        var kept = Enumerable.Range(-80, 161)
            .Select(step => roughness.Map(value => 1 / (1 + (Math.Pow(10, step / 8.0) * value)), Zeros.Include))
            .Where(shares => FreedomCost * shares.Sum() < x.Length)
            .MinBy(shares => (1 - shares).PointwiseMultiply(amplitudes).L2Norm() / (x.Length - (FreedomCost * shares.Sum())))!;
        return CubicSpline.InterpolateNaturalSorted(x, (modes.EigenVectors * kept.PointwiseMultiply(amplitudes)).ToArray());
    }

    // Reinsch's Q·R⁻¹·Qᵀ, whose quadratic form is the integral of the squared second derivative. The mean step is scaled to 1.
    private static Matrix<double> Roughness(double[] x)
    {
        var n = x.Length;
        var h = x.Zip(x.Skip(1), (from, to) => (to - from) * (n - 1) / (x[^1] - x[0])).ToArray();
        var (q, r) = (Matrix<double>.Build.Dense(n, n - 2), Matrix<double>.Build.Dense(n - 2, n - 2));
        for (var j = 0; j < n - 2; j++)
        {
            (q[j, j], q[j + 1, j], q[j + 2, j]) = (1 / h[j], (-1 / h[j]) - (1 / h[j + 1]), 1 / h[j + 1]);
            r[j, j] = (h[j] + h[j + 1]) / 3;
            if (j > 0)
            {
                r[j, j - 1] = r[j - 1, j] = h[j] / 6;
            }
        }

        return q * r.Cholesky().Solve(q.Transpose());
    }
}
