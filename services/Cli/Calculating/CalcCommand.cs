using System.CommandLine;

namespace FleetCorrosion.Cli.Calculating;

/// <summary><c>calc</c>: one method at a time, with no fleet and no server.</summary>
internal static class CalcCommand
{
    public static Command Create() => new("calc", "Calculate a life or a stress by one method.")
    {
        DetailCalculators.Holes(),
        DetailCalculators.Fretting(),
        DetailCalculators.Pit(),
        CrackCalculators.Life(),
        CrackCalculators.Rates(),
        LoadCalculators.Rainflow(),
        LoadCalculators.Spectrum(),
        LifeCalculators.Damping(),
        LifeCalculators.Thermal(),
    };
}
