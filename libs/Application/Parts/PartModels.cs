using FleetCorrosion.Engineering.Cracks;
using FleetCorrosion.Engineering.Fatigue;
using FleetCorrosion.Engineering.Fretting;

namespace FleetCorrosion.Application;

/// <summary>Turns an element's checked spectrum, detail, crack data, thermal cycling and damping into numbers.</summary>
internal static class PartModels
{
    // The slopes between which the rate tables of structural metals, and the named alloys' laws, lie.
    private static readonly double[] TableExponents = [2, 6];

    public static double LoadCyclesPerFlight(ElementDefinition element) =>
        Spectrum(element)?.LoadCyclesPerFlight ?? element.LoadCyclesPerFlight ?? 1;

    public static SpectrumResult? Spectrum(ElementDefinition element) =>
        element.Spectrum is { } spectrum ? SpectrumCalculations.Equivalent(spectrum, element.StressMpa!.Value) : null;

    public static HoleDefinition? Hole(ElementDefinition element) =>
        element.CriticalLocation?.Hole is { } hole ? hole with { StressMpa = hole.StressMpa ?? element.StressMpa } : null;

    public static FrettingDefinition? Fretting(ElementDefinition element) =>
        element.CriticalLocation?.Fretting is { } fretting
            ? fretting with { StressMpa = fretting.StressMpa ?? element.StressMpa }
            : null;

    /// <summary>The median life of the element's holes once they are treated.</summary>
    public static double TreatedCycles(HoleDefinition hole, HoleTreatment treatment) =>
        DetailCalculations.Holes(hole with { Detail = treatment.Detail, StrainEnergy = treatment.StrainEnergy }).Cycles;

    /// <summary>The critical location that tests of holes or of fretting give, if the element names one.</summary>
    public static CriticalLocation? TestedCritical(ElementDefinition element)
    {
        CriticalLocation Of(double cycles, double logSd) => new(Math.Log10(cycles), element.CriticalLocation!.LogSd ?? logSd);
        return Hole(element) is { } hole ? Of(DetailCalculations.Holes(hole).Cycles, CriticalLocation.DefaultLogSd)
            : Fretting(element) is { } fretting ? Of(DetailCalculations.Fretting(fretting).Cycles, SmoothVt6.LogSd)
            : null;
    }

    public static PartLife Life(ElementDefinition element, TypeDefinition type) => new(type.FailureProbability)
    {
        Critical = ElementModels.Critical(element, type),
        CriticalIsTested = element.CriticalLocation is { Hole: not null } or { Fretting: not null },
        ThermalLifeFlights = element.Thermal is { } thermal
            ? ThermalCalculations.Life(thermal).Cycles / (thermal.CyclesPerFlight ?? 1)
            : null,
        Damping = element.Damping is { } damping ? DampingCalculations.LawOf(damping) : null,
        DampingExponent = element.Damping?.Exponent,
    };

    public static double? YieldMpa(CrackData data, NamedAlloy? alloy) => data.YieldMpa == 0 ? alloy?.YieldMpa : data.YieldMpa;

    public static CrackRateDefinition? AirLaw(CrackData data, NamedAlloy? alloy) =>
        data.Air ?? (alloy is null ? null : new() { Alloy = alloy.Id });

    public static CrackModel? Cracks(ElementDefinition element, NamedAlloy? alloy)
    {
        if (element.Cracks is not { } data)
        {
            return null;
        }

        // The strip breaks at the spectrum's highest peak, not at the stress that its cycles are counted at.
        var stressMpa = element.StressMpa!.Value;
        var overload = Math.Max(1, Spectrum(element)?.PeakStressMpa / stressMpa ?? 1);
        return new CrackModel(
            data.WidthMm,
            stressMpa,
            new CrackLimits(ToughnessMpaSqrtM: data.ToughnessMpaSqrtM / overload, YieldMpa: YieldMpa(data, alloy) / overload),
            [.. Medium(element, AirLaw(data, alloy), isCorrosive: false), .. Medium(element, data.Corrosive, isCorrosive: true)],
            data.InspectionShare ?? CrackModel.DefaultInspectionShare);
    }

    // Small cycles do more to a crack than to sound metal, so a spectrum is summed again with the growth law's exponent.
    private static CrackMedium[] Medium(ElementDefinition element, CrackRateDefinition? rate, bool isCorrosive)
    {
        if (rate is null)
        {
            return [];
        }

        var perFlight = (rate.ParisM is { } parisM ? [parisM] : TableExponents).Max(exponent =>
            LoadCyclesPerFlight(
                element.Spectrum is { } spectrum ? element with { Spectrum = spectrum with { Exponent = exponent } } : element));
        return [new CrackMedium(CrackCalculations.LawOf(rate), isCorrosive, perFlight / LoadCyclesPerFlight(element))];
    }
}
