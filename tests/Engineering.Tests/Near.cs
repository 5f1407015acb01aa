namespace FleetCorrosion.Engineering.Tests;

internal static class Near
{
    /// <summary>Asserts agreement to a share of the expected value.</summary>
    public static void Relative(double expected, double actual, double share) =>
        Assert.Equal(expected, actual, Math.Abs(expected) * share);
}
