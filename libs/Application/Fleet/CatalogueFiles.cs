namespace FleetCorrosion.Application;

internal static class CatalogueFiles
{
    /// <summary>The fleet file, without aircraft, that would put every definition of a catalogue in force.</summary>
    public static FleetFile ToFile(this Catalogue catalogue) => new()
    {
        Bases = Listed(catalogue.Bases),
        Types = Listed(catalogue.Types),
        Aircraft = [],
        Policy = catalogue.Policy.Value,
        Materials = Listed(catalogue.Materials),
        GrowthLaws = catalogue.GrowthLaws.Value,
        DetectionMethods = Listed(catalogue.DetectionMethods),
    };

    private static List<T> Listed<T>(IReadOnlyDictionary<string, Revised<T>> definitions) =>
        [.. definitions.OrderBy(entry => entry.Key, StringComparer.Ordinal).Select(entry => entry.Value.Value)];
}
