using FleetCorrosion.Engineering.Cracks;
using FleetCorrosion.Engineering.Damage;
using FleetCorrosion.Engineering.Fatigue;
using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Application;

/// <summary>Turns checked definitions into the method's numbers, with a default for all that they leave out.</summary>
internal static class ElementModels
{
    public static ElementModel Of(
        ElementDefinition element, TypeDefinition type, FatigueMaterial? material, NamedAlloy? alloy, Policy policy) => new()
        {
            Section = new Section(
            element.ThicknessMm,
            material,
            element.SectionAreaMm2,
            element.DepthLimitRatio ?? Section.DefaultDepthLimitRatio,
            element.ManualLimitRatio ?? Section.DefaultManualLimitRatio),
            Risk = material is null ? null : new CrackRisk(
            Critical(element, type),
            policy.Confidence is { } confidence
                ? new BoundedLife(material, element.StressMpa!.Value, confidence)
                : material.At(element.StressMpa!.Value),
            type.FailureProbability,
            policy.RiskShare ?? CrackRisk.DefaultRiskShare),
            Forecasts = GrowthForecasts.Of(Law(element.Growth).At(policy.GrowthExceedance ?? GrowthLaw.DefaultExceedance)),
            CeilingYears = element.Access switch
            {
                Access.External => policy.ExternalCeilingYears ?? 1,
                Access.InternalWet => policy.InternalWetCeilingYears ?? 4,
                _ => policy.InternalCeilingYears ?? 8,
            },
            Tasks = [.. (type.Tasks ?? []).Where(task => task.Elements.Contains(element.Id))],
            Intervals = policy.Intervals ?? IntervalRule.Programme,
            PhaseInFrom = element.PhaseInFrom,
            Prices = new(
                element.InspectionHours ?? Prices.DefaultInspectionHours,
                element.HeavyRepairHours ?? policy.HeavyRepairHours ?? Prices.DefaultHeavyRepairHours),
            ZoneFactor = element.ZoneFactor ?? 1,
            ExposurePerFlight = element.ExposurePerFlight ?? 0,
            LoadCyclesPerFlight = PartModels.LoadCyclesPerFlight(element),
            DetectableDepthMm = element.DetectableDepthMm ?? ElementModel.DefaultDetectableDepthMm,
            StressIsLocal = element.StressIsLocal ?? false,
            Cracks = PartModels.Cracks(element, alloy),
            Part = PartModels.Life(element, type),
            DeepBlendResetsOnset = policy.DeepBlendResetsOnset ?? false,
        };

    public static CriticalLocation Critical(ElementDefinition element, TypeDefinition type)
    {
        var logSd = element.CriticalLocation?.LogSd ?? CriticalLocation.DefaultLogSd;
        return element.CriticalLocation?.LogMean is { } logMean
            ? new CriticalLocation(logMean, logSd)
            : PartModels.TestedCritical(element)
                ?? CriticalLocation.JustMeeting(AssignedLife(element, type), type.FailureProbability, logSd);
    }

    public static LoadCycles AssignedLife(ElementDefinition element, TypeDefinition type) =>
        new(type.AssignedLifeCycles * PartModels.LoadCyclesPerFlight(element));

    public static GrowthLaw Law(GrowthDefinition? growth) => new(
        growth?.DepthAtOneYearMm ?? GrowthLaw.Starter.DepthAtOneYearMm,
        growth?.Exponent ?? GrowthLaw.Starter.Exponent,
        growth?.LogSd ?? GrowthLaw.Starter.LogSd,
        growth?.WidthToDepth ?? GrowthLaw.Starter.WidthToDepth);

    public static FatigueMaterial Material(MaterialDefinition material) => new(
        material.Id,
        [
            .. material.Levels.OrderBy(level => level.StressMpa).Select(level =>
                new LifeLine(level.StressMpa, level.A, level.B, level.Centre, level.LogSd)
                {
                    Specimens = level.Specimens,
                    Sxx = level.Sxx,
                }),
        ],
        material.MinMeasure,
        material.MaxMeasure,
        material.MaxThicknessMm);
}
