namespace FleetCorrosion.Engineering.Numerics;

/// <summary>A smooth function that is costly to evaluate: sampled at equal steps, straight between them, level beyond.</summary>
internal sealed class Tabulated
{
    private readonly double[] values;
    private readonly double stepsPerUnit;

    /// <summary>Samples from 0 to <paramref name="end"/> in rising order, so the function may keep a running total.</summary>
    public Tabulated(double end, int steps, Func<double, double> function)
    {
        (values, stepsPerUnit) = (new double[steps + 1], steps / end);
        for (var step = 0; step <= steps; step++)
        {
            values[step] = function(end * step / steps);
        }
    }

    public double At(double x)
    {
        var position = Math.Clamp(x * stepsPerUnit, 0, values.Length - 1);
        var step = Math.Min((int)position, values.Length - 2);
        return values[step] + ((position - step) * (values[step + 1] - values[step]));
    }
}
