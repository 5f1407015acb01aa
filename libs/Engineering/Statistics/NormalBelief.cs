using MathNet.Numerics.LinearAlgebra;

namespace FleetCorrosion.Engineering.Statistics;

/// <summary>What is known of a few parameters, as a normal distribution. Data update it by Laplace's approximation.</summary>
internal sealed class NormalBelief
{
    private const int MostSteps = 60;
    private const double Probe = 1e-3;
    private const double LongestStep = 0.5;
    private const double Settled = 1e-3;

    private readonly Vector<double> mean;
    private readonly Matrix<double> covariance;

    public NormalBelief(double[] means, double[] deviations)
        : this(Vector<double>.Build.DenseOfArray(means), Variances(deviations))
    {
    }

    private NormalBelief(Vector<double> mean, Matrix<double> covariance) => (this.mean, this.covariance) = (mean, covariance);

    public double[] Mean => mean.ToArray();

    /// <summary>The variance of a weighted sum of the parameters.</summary>
    public double Variance(params double[] weights)
    {
        var vector = Vector<double>.Build.DenseOfArray(weights);
        return vector * (covariance * vector);
    }

    /// <summary>The belief about a member of a family whose members differ by these deviations.</summary>
    public NormalBelief Widened(double[] deviations) => new(mean, covariance + Variances(deviations));

    /// <summary>The posterior's mode, by Newton's method with step halving, and its curvature there.</summary>
    public NormalBelief Given(Func<double[], double> logLikelihood)
    {
        var precision = this.covariance.Inverse();
        double Cost(Vector<double> at) => ((at - mean) * (precision * (at - mean)) / 2) - logLikelihood(at.AsArray());

        var (point, cost, covariance) = (mean, Cost(mean), this.covariance);
        for (var count = 0; count < MostSteps; count++)
        {
            (var gradient, covariance) = Shape(Cost, point, cost);
            var step = -(covariance * gradient);
            if (-(gradient * step) < Settled)
            {
                break;
            }

            step *= Math.Min(1, LongestStep / step.AbsoluteMaximum());
            var next = Cost(point + step);
            for (var halvings = 0; !(next < cost) && halvings < 20; halvings++)
            {
                step /= 2;
                next = Cost(point + step);
            }

            if (!(next < cost))
            {
                break;
            }

            (point, cost) = (point + step, next);
        }

        return new NormalBelief(point, covariance);
    }

    private static Matrix<double> Variances(double[] deviations) =>
        Matrix<double>.Build.DenseOfDiagonalArray(Array.ConvertAll(deviations, deviation => deviation * deviation));

    private static (Vector<double> Gradient, Matrix<double> Covariance) Shape(
        Func<Vector<double>, double> cost, Vector<double> point, double here)
    {
        var size = point.Count;
        var probes = Enumerable.Range(0, size).Select(i => Vector<double>.Build.Dense(size, j => i == j ? Probe : 0)).ToArray();
        var up = Array.ConvertAll(probes, probe => cost(point + probe));
        var down = Array.ConvertAll(probes, probe => cost(point - probe));
        var curvature = Matrix<double>.Build.Dense(size, size);
        for (var i = 0; i < size; i++)
        {
            curvature[i, i] = (up[i] + down[i] - (2 * here)) / (Probe * Probe);
            for (var j = 0; j < i; j++)
            {
                curvature[i, j] = curvature[j, i] =
                    (cost(point + probes[i] + probes[j]) - up[i] - up[j] + here) / (Probe * Probe);
            }
        }

        // Far from the mode the surface may be flat or bend the wrong way. Positive curvatures keep each step downhill.
        var parts = curvature.Evd(Symmetricity.Symmetric);
        var inverse = Matrix<double>.Build.DenseDiagonal(size, size, i => 1 / Math.Max(Math.Abs(parts.D[i, i]), 1));
        return (
            Vector<double>.Build.Dense(size, i => (up[i] - down[i]) / (2 * Probe)),
            parts.EigenVectors * inverse.TransposeAndMultiply(parts.EigenVectors));
    }
}
