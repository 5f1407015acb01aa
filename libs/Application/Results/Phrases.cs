namespace FleetCorrosion.Application;

/// <summary>The pieces that explanations and flags share.</summary>
internal static class Phrases
{
    private const int MostNamed = 3;

    public static string Of(Moment moment) => $"{moment.Date:O} or {moment.WholeCycles:N0} cycles";

    public static string Of(FindingKind kind) => kind switch
    {
        FindingKind.Intergranular => "intergranular corrosion",
        FindingKind.StressCorrosion => "stress corrosion",
        FindingKind.Crack => "a crack",
        _ => "corrosion of no stated kind",
    };

    public static string Of(ElementStatus status) => status switch
    {
        ElementStatus.Ground => "ground",
        ElementStatus.Repair => "repair",
        _ => "review",
    };

    /// <summary>The first few items, and how many more there are.</summary>
    public static string Several(IReadOnlyList<string> items, string separator) =>
        string.Join(separator, items.Take(MostNamed))
        + (items.Count > MostNamed ? $"{separator}and {items.Count - MostNamed} more" : "");
}
