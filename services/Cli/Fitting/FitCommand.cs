using System.CommandLine;

namespace FleetCorrosion.Cli.Fitting;

/// <summary><c>fit</c>: laws from an operator's own data.</summary>
internal static class FitCommand
{
    public static Command Create() => new("fit", "Fit a law to your own data.")
    {
        FatigueFits.Material(),
        FatigueFits.Sn(),
        GrowthFitCommand.Create(),
    };
}
