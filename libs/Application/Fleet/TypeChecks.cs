using FleetCorrosion.Engineering.Cracks;
using FleetCorrosion.Engineering.Damage;
using FleetCorrosion.Engineering.Fatigue;
using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Application;

/// <summary>Checks types against the materials and the policy that would be in force.</summary>
/// <param name="materials">Every known id, with null for a material that has problems of its own.</param>
/// <param name="policy">The policy.</param>
internal sealed class TypeChecks(IReadOnlyDictionary<string, FatigueMaterial?> materials, Policy policy)
{
    public void Check(TypeDefinition type, Checker check)
    {
        var before = check.Count;
        check.Range("assignedLifeCycles", type.AssignedLifeCycles, 1, 1e8);
        check.Positive("serviceLifeYears", type.ServiceLifeYears, max: 1000);
        check.Between("failureProbability", type.FailureProbability, 1e-12, 1);
        check.Require(type.Elements is not [], "elements", "needs at least one element.");
        var typeIsSound = check.Count == before;
        foreach (var (element, elementCheck) in FleetChecks.Named(check.Each("elements", type.Elements), element => element.Id))
        {
            before = check.Count;
            CheckRanges(element, elementCheck);
            if (check.Count == before)
            {
                PartChecks.Check(element, AlloyOf(element), elementCheck);
            }

            if (typeIsSound && check.Count == before)
            {
                CheckCriticalLocation(element, type, elementCheck);
            }

            CheckMaterial(element, elementCheck);
        }

        TaskChecks.Check(type, check);
    }

    /// <summary>Blames a revised material or policy for each registered element that it would make invalid.</summary>
    public void CheckStillValid(TypeDefinition type, Checker root, IEnumerable<(string Id, Checker Check)> revisedMaterials)
    {
        foreach (var element in type.Elements)
        {
            List<InputProblem> found = [];
            PartChecks.CheckCrackSources(element, AlloyOf(element), new Checker(found));
            CheckMaterial(element, new Checker(found));
            var blamed = revisedMaterials.Where(material => material.Id == (AlloyOf(element)?.Id ?? element.Material))
                .Select(material => material.Check)
                .DefaultIfEmpty(root.In("policy").In("confidence"))
                .First();
            found.ForEach(problem => blamed.Add(
                "", $"would make element '{element.Id}' of the registered type '{type.Id}' invalid: {problem}"));
        }
    }

    private static void CheckRanges(ElementDefinition element, Checker check)
    {
        check.Require(
            !element.Id.StartsWith(Finding.UnmatchedPrefix, StringComparison.OrdinalIgnoreCase),
            "id",
            "must not begin with 'unmatched:', which names findings that match no element.");
        check.Positive("thicknessMm", element.ThicknessMm, max: 1000, min: 0.01);
        check.Positive("stressMpa", element.StressMpa, max: 10_000);
        check.Defined("access", element.Access);
        check.Positive("zoneFactor", element.ZoneFactor, max: 1000, min: 0.001);
        check.Range("exposurePerFlight", element.ExposurePerFlight, 0, 1);
        check.Positive("loadCyclesPerFlight", element.LoadCyclesPerFlight);
        check.Range("detectableDepthMm", element.DetectableDepthMm, 0, 1000);
        check.Positive("depthLimitRatio", element.DepthLimitRatio, max: 1);
        check.Positive("manualLimitRatio", element.ManualLimitRatio, max: 1);
        check.Positive("sectionAreaMm2", element.SectionAreaMm2, max: 1e8);
        check.In("criticalLocation").Range("logMean", element.CriticalLocation?.LogMean, 0, 12);
        check.In("criticalLocation").Positive("logSd", element.CriticalLocation?.LogSd, max: 2);
        check.In("growth").Positive("depthAtOneYearMm", element.Growth?.DepthAtOneYearMm, max: 100);
        check.In("growth").Range("exponent", element.Growth?.Exponent, 0.1, 5);
        check.In("growth").Range("logSd", element.Growth?.LogSd, 0, 2);
        check.In("growth").Positive("widthToDepth", element.Growth?.WidthToDepth, max: 1000, min: 0.01);
        check.Range("inspectionHours", element.InspectionHours, 0, 10_000);
        check.Range("heavyRepairHours", element.HeavyRepairHours, 0, 1e9);
        check.Date("phaseInFrom", element.PhaseInFrom);
        check.Text("alloy", element.Alloy);
        check.Text("name", element.Name);
        check.Text("ata", element.Ata);
        check.Text("zone", element.Zone);
        check.Text("location", element.Location);
    }

    private static void CheckCriticalLocation(ElementDefinition element, TypeDefinition type, Checker check)
    {
        if (element.CriticalLocation?.LogMean is null)
        {
            return;
        }

        var life = ElementModels.Critical(element, type).Quantile(Gauss.Z(type.FailureProbability));
        var assigned = ElementModels.AssignedLife(element, type);
        check.In("criticalLocation").Require(
            !Limits.Exceeds(assigned.Count, life.Count),
            "logMean",
            $"gives {life.Count:N0} load cycles at the type's failureProbability, which is below the assigned life of "
            + $"{assigned.Count:N0}; raise it, or lower assignedLifeCycles.");
    }

    private NamedAlloy? AlloyOf(ElementDefinition element) =>
        element.Material is { } name && !materials.ContainsKey(name) ? NamedAlloy.Find(name) : null;

    private void RefuseUnknown(string name, Checker check)
    {
        var known = materials.Keys.Union(NamedAlloy.All.Select(alloy => alloy.Id));
        var cure = NamedAlloy.IsOther(name)
            ? "leave material empty and give this name as alloy, a label: the manual limit then judges the element"
            : "define it in the fleet file";
        check.Unknown("material", "material", name, known, cure);
    }

    private void CheckMaterial(ElementDefinition element, Checker check)
    {
        if (element.Material is not { } name || !check.Id("material", name))
        {
            return;
        }

        if (AlloyOf(element) is { } alloy)
        {
            // A slip of spelling must not swap the operator's own fatigue data for none.
            check.Require(
                !materials.ContainsKey(alloy.Id),
                "material",
                $"'{name}' is another spelling of your own material '{alloy.Id}'; use that spelling.");
            return;
        }

        if (!materials.TryGetValue(name, out var material))
        {
            RefuseUnknown(name, check);
            return;
        }

        check.Require(element.StressMpa is not null, "stressMpa", "is required with a material.");
        if (material is null)
        {
            return;
        }

        check.Require(
            !(element.StressMpa > material.MaxStressMpa),
            "stressMpa",
            $"{element.StressMpa} MPa is above the highest tested stress of {material.Id}, {material.MaxStressMpa} MPa; "
            + "use a material that covers it, or leave the material out.");
        PartChecks.CheckSpectrumIsTested(element, material, check);
        check.Require(
            policy.Confidence is null || material.Lines.All(line => line is { Specimens: not null, Sxx: not null }),
            "material",
            $"{material.Id} has no sample sizes, so it cannot give the bounds that policy.confidence asks for; "
            + "use a material with specimens and sxx at every level, or leave confidence out.");
    }
}
