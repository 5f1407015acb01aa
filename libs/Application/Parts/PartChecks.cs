using FleetCorrosion.Engineering;
using FleetCorrosion.Engineering.Cracks;
using FleetCorrosion.Engineering.Damping;
using FleetCorrosion.Engineering.Fatigue;
using FleetCorrosion.Engineering.Fretting;
using FleetCorrosion.Engineering.Thermal;

namespace FleetCorrosion.Application;

/// <summary>Checks what the calculators add to a plan. Whatever is outside a method's tested range is refused here.</summary>
internal static class PartChecks
{
    public static void Check(ElementDefinition element, NamedAlloy? alloy, Checker check)
    {
        var before = check.Count;
        check.Require(
            element.StressMpa is not null || element is { Spectrum: null, Cracks: null },
            "stressMpa",
            "is required with a spectrum or crack data.");
        if (check.Count == before && element.Spectrum is not null)
        {
            check.Require(
                element.LoadCyclesPerFlight is null, "loadCyclesPerFlight", "comes from the spectrum; leave one of them out.");
            Try(check.In("spectrum"), () => check.Positive("spectrum", PartModels.LoadCyclesPerFlight(element)));
        }

        CheckCrackSources(element, alloy, check);
        if (check.Count == before && element.Cracks is { } cracks)
        {
            Check(cracks, element, alloy, check.In("cracks"));
        }

        CheckCriticalLocation(element, check.In("criticalLocation"));
        if (element.Thermal is { } thermal)
        {
            check.In("thermal").Positive("cyclesPerFlight", thermal.CyclesPerFlight);
            Try(check.In("thermal"), () => check.In("thermal").Require(
                ThermalCalculations.Life(thermal).WithinTestedRange,
                "amplitudeC",
                $"is outside the tested range, which ends at {ThermalMaterial.Amg6ComparedAmplitudeC}; give curves of "
                + "your own."));
        }

        if (element.Damping is { } damping)
        {
            check.In("damping").Range("exponent", damping.Exponent, DampingLaw.LowestExponent, 100);
            Try(check.In("damping"), () => DampingCalculations.LawOf(damping));
        }
    }

    /// <summary>Crack data must state whatever the element's named alloy, if it has one, does not supply.</summary>
    public static void CheckCrackSources(ElementDefinition element, NamedAlloy? alloy, Checker check)
    {
        if (element.Cracks is not { } cracks)
        {
            return;
        }

        check.In("cracks").Require(
            PartModels.YieldMpa(cracks, alloy) is not null,
            "yieldMpa",
            $"is required, because no yield stress is built in for {element.Material ?? "an element with no material"}.");
        check.In("cracks").Require(
            (PartModels.AirLaw(cracks, alloy) ?? cracks.Corrosive) is not null,
            "air",
            "give a growth law for air, for a corrosive medium, or both. Only a named alloy, such as 2024-T3, has its own.");
    }

    /// <summary>No cycle of a spectrum may be more severe than the material's highest tested stress.</summary>
    public static void CheckSpectrumIsTested(ElementDefinition element, FatigueMaterial material, Checker check)
    {
        if (element is { Spectrum: not null, StressMpa: not null })
        {
            // A spectrum that cannot be summed has already been reported.
            Try(new Checker([]), () => check.Require(
                PartModels.Spectrum(element)!.LargestEquivalentStressMpa is var largest
                    && largest <= material.MaxStressMpa * (1 + 1e-12),
                "spectrum",
                $"has a cycle equal to {largest:0.#} MPa, above the highest tested stress of {material.Id}, "
                + $"{material.MaxStressMpa} MPa; use a material that covers it, or leave the material out."));
        }
    }

    private static void CheckCriticalLocation(ElementDefinition element, Checker check)
    {
        var (hole, fretting) = (PartModels.Hole(element), PartModels.Fretting(element));
        object?[] sources = [element.CriticalLocation?.LogMean, hole, fretting];
        check.Require(sources.Count(source => source is not null) <= 1, "", "takes only one of logMean, hole and fretting.");
        if (hole is not null)
        {
            check.In("hole").Positive("baseLifeCycles", hole.BaseLifeCycles, max: 1e12, min: 1);
            Try(check.In("hole"), () => DetailCalculations.Holes(hole));
        }

        if (fretting is not null)
        {
            Try(check.In("fretting"), () => check.In("fretting").Require(
                DetailCalculations.Fretting(fretting).WithinTestedRange,
                "pressureMpa",
                $"is outside the tested range, which ends at {FrettingLife.HighestTestedPressureMpa}; state a logMean "
                + "from your own tests."));
        }
    }

    private static void Check(CrackData cracks, ElementDefinition element, NamedAlloy? alloy, Checker check)
    {
        var before = check.Count;
        check.Positive("widthMm", cracks.WidthMm, min: 0.1);
        check.Positive("toughnessMpaSqrtM", cracks.ToughnessMpaSqrtM, max: 1000, min: 0.01);
        check.Positive("yieldMpa", PartModels.YieldMpa(cracks, alloy), max: 10_000, min: 1);
        check.Positive("inspectionShare", cracks.InspectionShare, max: 1);
        check.In("corrosive").Require(
            cracks.Corrosive?.Alloy is null, "alloy", "has a law for air only; give Paris constants or a table of rates.");
        foreach (var (field, rate) in new[] { ("air", cracks.Air), ("corrosive", cracks.Corrosive) }.Where(
            law => law.Item2 is not null))
        {
            check.In(field).Range("parisM", rate!.ParisM, 0.1, 12);
            check.In(field).Require(
                rate.ParisC is null or (>= 1e-30 and <= 1e-3),
                "parisC",
                "must be from 1e-30 to 1e-3, in metres a cycle and MPa√m.");
            Try(check.In(field), () => CrackCalculations.LawOf(rate));
        }

        if (check.Count == before)
        {
            Try(check, () => PartModels.Cracks(element, alloy));
        }
    }

    public static void Try(Checker check, Action calculate)
    {
        try
        {
            calculate();
        }
        catch (UnusableInputException refusal)
        {
            check.Add(refusal.ParamName!, refusal.Reason);
        }
    }
}
