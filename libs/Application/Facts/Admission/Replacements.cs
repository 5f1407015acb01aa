namespace FleetCorrosion.Application;

/// <summary>Says what an import replaced, so that nothing stored is overwritten unseen.</summary>
internal static class Replacements
{
    private const int MostNamed = 20;

    private const string KeepingBothLegs =
        "A leg is known by its tail, day and name. If these are further flights, keep both: give the later ones names of their "
        + "own in a column 'leg'. If the earlier ones were already replaced, import their file again as it was.";

    /// <summary>The registered definitions to which a change gives other values.</summary>
    public static IEnumerable<string> Of(CatalogueChange change, Catalogue before) =>
    [
        .. change.Bases.Where(place => before.Bases.ContainsKey(place.Id)).Select(place => $"base '{place.Id}'"),
        .. change.Materials.Where(each => before.Materials.ContainsKey(each.Id)).Select(each => $"material '{each.Id}'"),
        .. change.Types.Where(type => before.Types.ContainsKey(type.Id))
            .SelectMany(type => In(type, before.Types[type.Id].Value)),
        .. (change.DetectionMethods ?? []).Where(each => before.DetectionMethods.ContainsKey(each.Id))
            .Select(each => $"detection method '{each.Id}'"),
        .. new CatalogueChange { Policy = change.Policy, GrowthLaws = change.GrowthLaws }.Names().Where(_ => before.Revision > 0),
    ];

    public static IEnumerable<string> Notes(IReadOnlyList<ReplacedFact>? facts, IReadOnlyList<string>? definitions, bool isTrial)
    {
        var verb = isTrial ? "Would be replaced" : "Replaced";
        if (definitions is not null)
        {
            yield return $"{verb} by other values: {Listed(definitions)}";
        }

        foreach (var kind in (facts ?? []).GroupBy(fact => fact.FactType))
        {
            yield return $"{verb} by other values: {Listed([.. kind.Select(fact => $"{Plain.Words(kind.Key)} '{fact.FactId}'")])}"
                + (kind.Key == FactTypes.Of<FlightLeg>() ? $" {KeepingBothLegs}" : "");
        }
    }

    private static string Listed(IReadOnlyList<string> names) =>
        string.Join(", ", names.Take(MostNamed)) + (names.Count > MostNamed ? $" and {names.Count - MostNamed:N0} more." : ".");

    private static IEnumerable<string> In(TypeDefinition revised, TypeDefinition earlier)
    {
        static bool Differ<T>(T one, T other) => StoredJson.Write(one) != StoredJson.Write(other);
        IEnumerable<string> Changed<T>(string what, IEnumerable<T>? before, IEnumerable<T>? after, Func<T, string> id) =>
            from one in before ?? []
            join other in after ?? [] on id(one) equals id(other)
            where Differ(one, other)
            select $"{what} '{revised.Id}/{id(one)}'";

        var own = Differ(revised with { Elements = [], Tasks = null }, earlier with { Elements = [], Tasks = null });
        return
        [
            .. own ? [$"type '{revised.Id}'"] : Array.Empty<string>(),
            .. Changed("element", earlier.Elements, revised.Elements, element => element.Id),
            .. Changed("task", earlier.Tasks, revised.Tasks, task => task.Id),
        ];
    }
}
