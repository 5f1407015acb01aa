using FleetCorrosion.Engineering.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace FleetCorrosion.Engineering.Statistics;

/// <summary>What an observed response says of the true one.</summary>
internal enum Censoring
{
    /// <summary>It is the true one.</summary>
    None,

    /// <summary>The true one is larger, as for a run-out.</summary>
    Right,

    /// <summary>The true one is smaller, as for damage below the detectable depth.</summary>
    Left,
}

/// <summary>A response and its regressors. Include a constant 1 among them for an intercept.</summary>
internal sealed record Observation(double[] Regressors, double Response, Censoring Censoring = Censoring.None);

/// <summary>A maximum-likelihood fit. The covariance is of the coefficients followed by the standard deviation.</summary>
internal sealed record CensoredFit(
    IReadOnlyList<double> Coefficients, double Sd, Matrix<double> Covariance, double LogLikelihood);

/// <summary>Linear regression with normal errors and censored responses, by maximum likelihood.</summary>
/// <remarks>
/// It works in Olsen's parameters, <c>γ = β/σ</c> and <c>θ = 1/σ</c>. The log-likelihood is concave in them, so Newton's
/// method finds the one maximum from any start.
/// </remarks>
internal static class CensoredRegression
{
    private const int MaxIterations = 100;

    /// <summary>The fit, or null if the data do not determine one: too few exact responses, or no scatter among them.</summary>
    public static CensoredFit? Fit(IReadOnlyList<Observation> observations)
    {
        var exact = observations.Count(each => each.Censoring == Censoring.None);
        if (exact == 0 || exact <= observations[0].Regressors.Length)
        {
            return null;
        }

        var terms = observations[0].Regressors.Length;
        var point = Vector<double>.Build.Dense(terms + 1, index => index == terms ? 1 : 0);
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            var (value, gradient, information) = Evaluate(observations, point);
            if (!(information.ConditionNumber() < 1e14))
            {
                return null;
            }

            var step = information.Solve(gradient);
            var expectedGain = gradient * step;
            if (expectedGain < 1e-16)
            {
                return InNaturalParameters(point, information, value);
            }

            // Close to the maximum the gain drowns in rounding, and the full step is safe.
            while (expectedGain > 1e-6 && !(Evaluate(observations, point + step).Value >= value))
            {
                step /= 2;
                expectedGain /= 2;
            }

            point += step;
        }

        return null;
    }

    private static (double Value, Vector<double> Gradient, Matrix<double> Information) Evaluate(
        IReadOnlyList<Observation> observations, Vector<double> point)
    {
        var last = point.Count - 1;
        var theta = point[last];
        var (value, gradient, information) = (0.0, new double[last + 1], new double[last + 1, last + 1]);
        var slope = new double[last + 1];
        foreach (var (regressors, response, censoring) in observations)
        {
            // The standardised residual z = θy − γ·x, and its derivative by each parameter.
            var z = 0.0;
            for (var i = 0; i <= last; i++)
            {
                slope[i] = i == last ? response : -regressors[i];
                z += slope[i] * point[i];
            }

            var (term, first, second) = Contribution(z, censoring);
            value += term;
            for (var i = 0; i <= last; i++)
            {
                gradient[i] += first * slope[i];
                for (var j = 0; j <= last; j++)
                {
                    information[i, j] -= second * slope[i] * slope[j];
                }
            }

            if (censoring == Censoring.None)
            {
                value += Math.Log(theta);
                gradient[last] += 1 / theta;
                information[last, last] += 1 / (theta * theta);
            }
        }

        return (value, Vector<double>.Build.Dense(gradient), Matrix<double>.Build.DenseOfArray(information));
    }

    private static (double Value, double First, double Second) Contribution(double z, Censoring censoring)
    {
        if (censoring == Censoring.None)
        {
            return (Gauss.LogDensity(z), -z, -1);
        }

        var sign = censoring == Censoring.Left ? 1 : -1;
        var logProbability = Gauss.LogPhi(sign * z);
        var ratio = Math.Exp(Gauss.LogDensity(z) - logProbability);
        return (logProbability, sign * ratio, -ratio * ((sign * z) + ratio));
    }

    private static CensoredFit InNaturalParameters(Vector<double> point, Matrix<double> information, double logLikelihood)
    {
        var last = point.Count - 1;
        var sd = 1 / point[last];
        var jacobian = Matrix<double>.Build.Dense(last + 1, last + 1, (row, column) =>
            column == last ? -sd * sd * (row == last ? 1 : point[row]) : row == column ? sd : 0);
        return new CensoredFit(
            [.. point.Take(last).Select(gamma => gamma * sd)],
            sd,
            jacobian * information.Inverse() * jacobian.Transpose(),
            logLikelihood);
    }
}
