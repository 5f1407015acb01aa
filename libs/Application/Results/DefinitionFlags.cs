using FleetCorrosion.Engineering.Fatigue;

namespace FleetCorrosion.Application;

/// <summary>The assumptions that follow from the catalogue alone, whatever was found.</summary>
internal static class DefinitionFlags
{
    public static List<ResultFlag> Of(ElementDefinition element, FatigueMaterial? material, Policy policy)
    {
        List<ResultFlag> flags = [];
        void Add(string code, string message) => flags.Add(new ResultFlag { Code = code, Message = message });

        if (element.Growth is not { DepthAtOneYearMm: not null, Exponent: not null, LogSd: not null, WidthToDepth: not null })
        {
            Add("uncalibratedGrowth", "Growth rests on the starter law, which is not calibrated on this fleet.");
        }

        if (element.SectionAreaMm2 is null)
        {
            Add("staticStrengthUnchecked", "No sectionAreaMm2 is stated, so static strength is unchecked.");
        }

        if (material is null)
        {
            Add("manualLimitOnly", "No material is stated, so the manual limit alone judges the element, and no fatigue life.");
            return flags;
        }

        if (element.ThicknessMm > material.MaxThicknessMm)
        {
            Add("thicknessCapped", $"The measure uses {material.MaxThicknessMm:0.###} mm, the material's thickest specimen.");
        }

        if (element.StressMpa < material.Lines[0].StressMpa)
        {
            Add("stressBelowTested", $"The life at {material.Lines[0].StressMpa:0.#} MPa, the lowest tested stress, is used.");
        }

        if (ReferenceEquals(material, BuiltInMaterials.V95pchT2))
        {
            Add("singleBatchScatter", "V95pchT2 has the scatter of one batch of metal. Use V95pchT2-pooled for a real fleet.");
        }

        if (policy.Confidence is not null)
        {
            Add("confidenceBound", $"Lives of damaged metal are lower bounds at {100 * policy.Confidence:0.##}% confidence.");
        }

        return flags;
    }

    public static List<ResultFlag> Of(IEnumerable<BaseDefinition> bases) =>
    [
        .. from place in bases.Distinct().OrderBy(place => place.Id, StringComparer.Ordinal)
           let outside = place.Severity is null ? Airframes.Climate(place)!.OutsideFittedRange() : []
           where outside.Count > 0
           select new ResultFlag
           {
               Code = "climateOutOfRange",
               Message = $"The severity of base '{place.Id}' extrapolates ISO 9223: {string.Join("; ", outside)}.",
           },
    ];
}
