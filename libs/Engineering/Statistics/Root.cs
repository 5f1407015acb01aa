namespace FleetCorrosion.Engineering.Statistics;

/// <summary>Bisection to the last bit. Unlike MathNet's solvers it needs no tolerance and bears jumps and poles.</summary>
internal static class Root
{
    /// <summary>Where a function turns from negative to not negative. The two ends are never evaluated.</summary>
    public static double OfRising(Func<double, double> function, double low, double high)
    {
        for (var middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2)
        {
            (low, high) = function(middle) < 0 ? (middle, high) : (low, middle);
        }

        return high;
    }
}
