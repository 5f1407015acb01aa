using MathNet.Numerics.LinearAlgebra;

namespace FleetCorrosion.Engineering.Statistics;

/// <summary>A log-likelihood in two parts.</summary>
/// <param name="Events">A term for each thing that was seen. Their slopes tell how well the parameters are known.</param>
/// <param name="Rest">The term for all that might have been seen and was not.</param>
internal readonly record struct LogLikelihood(double[] Events, double Rest)
{
    public double Total => Events.Sum() + Rest;
}

/// <summary>What is known of a few parameters, as a normal distribution. Data update it by Laplace's approximation.</summary>
internal sealed class NormalBelief
{
    private const int MostSteps = 80;
    private const int MostHalvings = 20;
    private const int StepsRemembered = 6;
    private const double Probe = 1e-5;
    private const double LongestStep = 0.7;
    private const double Settled = 5e-3;

    private readonly Vector<double> mean;
    private readonly Matrix<double> covariance;

    public NormalBelief(double[] means, double[] deviations)
        : this(Vector<double>.Build.DenseOfArray(means), Variances(deviations))
    {
    }

    private NormalBelief(Vector<double> mean, Matrix<double> covariance) => (this.mean, this.covariance) = (mean, covariance);

    public double[] Mean => mean.ToArray();

    /// <summary>The standard error of a function of the parameters, from its slopes.</summary>
    public double Error(Func<double[], double> function)
    {
        var here = function(Mean);
        var slopes = Vector<double>.Build.Dense(mean.Count, index => (function(Probed(mean, index)) - here) / Probe);
        return Math.Sqrt(slopes * (covariance * slopes));
    }

    /// <summary>The belief about a member of a family whose members differ by these deviations.</summary>
    public NormalBelief Widened(double[] deviations) => new(mean, covariance + Variances(deviations));

    /// <summary>The posterior's mode and its curvature there.</summary>
    /// <remarks>
    /// The curvature is the sum of the outer products of the events' slopes (Berndt, Hall, Hall and Hausman), which costs one
    /// evaluation for each parameter and always points downhill.
    /// </remarks>
    public NormalBelief Given(Func<double[], LogLikelihood> likelihood)
    {
        var precision = covariance.Inverse();
        Trial Try(Vector<double> point)
        {
            var terms = likelihood(point.ToArray());
            return new(point, terms, ((point - mean) * (precision * (point - mean)) / 2) - terms.Total);
        }

        (Vector<double> Gradient, Matrix<double> Covariance) Shape(Trial at)
        {
            var (gradient, events) = (precision * (at.Point - mean), at.Terms.Events);
            var slopes = new double[mean.Count][];
            for (var index = 0; index < mean.Count; index++)
            {
                var moved = likelihood(Probed(at.Point, index));
                slopes[index] = [.. moved.Events.Zip(events, (there, here) => (there - here) / Probe)];
                gradient[index] -= slopes[index].Sum() + ((moved.Rest - at.Terms.Rest) / Probe);
            }

            var scores = events.Length > 0 ? Matrix<double>.Build.DenseOfColumnArrays(slopes) : null;
            return (gradient, scores is null ? covariance : (precision + scores.TransposeThisAndMultiply(scores)).Inverse());
        }

        var best = Try(mean);
        var shape = Shape(best);
        List<(Vector<double> Step, Vector<double> Change)> taken = [];
        for (var count = 0; count < MostSteps; count++)
        {
            var step = -(Corrected(shape.Covariance, taken.TakeLast(StepsRemembered)) * shape.Gradient);
            if (-(shape.Gradient * step) < Settled)
            {
                break;
            }

            step *= Math.Min(1, LongestStep / step.AbsoluteMaximum());
            var next = Enumerable.Range(0, MostHalvings).Select(halvings => Try(best.Point + (step / (1 << halvings))))
                .FirstOrDefault(trial => trial.Cost < best.Cost);
            if (next is null)
            {
                break;
            }

            var there = Shape(next);
            taken.Add((next.Point - best.Point, there.Gradient - shape.Gradient));
            (best, shape) = (next, there);
        }

        return new NormalBelief(best.Point, shape.Covariance);
    }

    // Where the model fits badly the outer products misjudge the curvature. BFGS updates mend it along the latest steps.
    private static Matrix<double> Corrected(
        Matrix<double> inverse, IEnumerable<(Vector<double> Step, Vector<double> Change)> taken)
    {
        foreach (var (step, change) in taken.Where(each => each.Step * each.Change > 1e-9))
        {
            var turn = Matrix<double>.Build.DenseIdentity(step.Count) - (step.OuterProduct(change) / (step * change));
            inverse = (turn * inverse.TransposeAndMultiply(turn)) + (step.OuterProduct(step) / (step * change));
        }

        return inverse;
    }

    private static double[] Probed(Vector<double> point, int index)
    {
        var moved = point.ToArray();
        moved[index] += Probe;
        return moved;
    }

    private static Matrix<double> Variances(double[] deviations) =>
        Matrix<double>.Build.DenseOfDiagonalArray(Array.ConvertAll(deviations, deviation => deviation * deviation));

    private sealed record Trial(Vector<double> Point, LogLikelihood Terms, double Cost);
}
