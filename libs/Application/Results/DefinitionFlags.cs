using FleetCorrosion.Engineering.Climate;
using FleetCorrosion.Engineering.Cracks;
using FleetCorrosion.Engineering.Fatigue;

namespace FleetCorrosion.Application;

/// <summary>The assumptions that follow from the catalogue alone, whatever was found.</summary>
internal static class DefinitionFlags
{
    public static List<ResultFlag> Of(ElementDefinition element, FatigueMaterial? material, NamedAlloy? alloy, Policy policy)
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

        if (element.Cracks is { } cracks && PartModels.AirLaw(cracks, alloy)?.Alloy is { } lawOf)
        {
            Add("meanCrackCurve", CrackWording.MeanCurve(lawOf));
        }

        if (material is null)
        {
            var why = (alloy?.Id ?? element.Alloy) is { } name
                ? $"There are no fatigue data for corroded {name}"
                : "No material is stated";
            Add("manualLimitOnly", $"{why}, so the manual limit alone judges the element, and no fatigue life.");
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
           let outside = Extrapolations(place)
           where outside.Count > 0
           select new ResultFlag
           {
               Code = "climateOutOfRange",
               Message = $"The severity of base '{place.Id}' extrapolates ISO 9223: {string.Join("; ", outside)}.",
           },
    ];

    private static IReadOnlyList<string> Extrapolations(BaseDefinition place) =>
        SiteClimate.IsExtreme(place.Category)
            ? ["category CX has no upper limit, so the site may be worse than the harshest climate that the standard covers"]
            : Airframes.Climate(place)?.OutsideFittedRange() ?? [];
}
