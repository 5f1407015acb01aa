namespace FleetCorrosion.Engineering.Fretting;

/// <summary>VT6 titanium without fretting: <c>σ = 1993·N^−0.101</c>, for a zero-to-maximum stress in MPa (F).</summary>
internal static class SmoothVt6
{
    public const double FromCycles = 3e4;
    public const double ToCycles = 1.2e6;
    public const double FatigueLimitMpa = 472;

    /// <summary>The standard deviation of <c>lg N</c> among the 21 specimens.</summary>
    public static double LogSd { get; } = Math.Sqrt(0.0295);

    public static double StrengthMpa(double cycles) => 1993 * Math.Pow(cycles, -0.101);

    public static double Cycles(double stressMpa) => Math.Pow(1993 / stressMpa, 1 / 0.101);
}
