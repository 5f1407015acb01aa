using FleetCorrosion.Engineering.Thermal;
using static FleetCorrosion.Application.Refusals;

namespace FleetCorrosion.Application;

/// <summary>Thermal cycling in the contracts' terms.</summary>
internal static class ThermalCalculations
{
    public static ThermalResult Life(ThermalDefinition thermal, double? toughnessMpaSqrtM = null)
    {
        var life = MaterialOf(thermal.Curves).Life(thermal.AmplitudeC);
        var beyond = thermal.Curves is null && thermal.AmplitudeC > ThermalMaterial.Amg6ComparedAmplitudeC;

        ThermalStateResult Of(ThermalState state) => new()
        {
            StressMpa = state.StressMpa,
            Cycles = state.Cycles,
            LowCycles = thermal.Curves is null ? Math.Pow(state.Cycles, 1 - ThermalMaterial.Amg6LogLifeError) : null,
            HighCycles = thermal.Curves is null ? Math.Pow(state.Cycles, 1 + ThermalMaterial.Amg6LogLifeError) : null,
            CriticalCrackMm = toughnessMpaSqrtM is { } toughness
                ? Finite(state.CriticalCrackMm(toughness), "toughnessMpaSqrtM")
                : null,
        };

        return new ThermalResult
        {
            Cycles = life.Cycles,
            Surface = Of(life.Surface),
            Volume = Of(life.Volume),
            WithinTestedRange = !beyond,
            Notes = Notes(
                (true, "This is a rough estimate: the method has been compared with one structure in service."),
                (thermal.Curves is null, "The built-in curves are for work-hardened AMg6. Annealed metal needs its own."),
                (beyond,
                    $"The amplitude is outside the tested range, which ends at {ThermalMaterial.Amg6ComparedAmplitudeC} °C.")),
        };
    }

    private static ThermalMaterial MaterialOf(ThermalCurves? curves) => curves is null
        ? ThermalMaterial.Amg6
        : ThermalMaterial.FromCurves(
            curves.ExpansionPerC,
            [.. curves.Tensile.Select(point => (point.StressMpa, point.ModulusMpa, point.PoissonRatio))],
            [.. curves.Fatigue.Select(point => (point.StressMpa, point.Cycles))]);
}
