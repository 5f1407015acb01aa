namespace FleetCorrosion.Application;

/// <summary>The pieces that explanations and flags share.</summary>
internal static class Phrases
{
    private const int MostNamed = 3;

    public static string Of(Moment moment) => $"{moment.Date:O} or {moment.WholeCycles:N0} cycles";

    public static string Of(DamageKind kind) => kind switch
    {
        DamageKind.Intergranular => "intergranular corrosion",
        DamageKind.StressCorrosion => "stress corrosion",
        DamageKind.Crack => "a crack",
        _ => "corrosion of no stated kind",
    };

    public static string Of(PlanStatus status) => status switch
    {
        PlanStatus.Ground => "ground",
        PlanStatus.Repair => "repair",
        _ => "review",
    };

    public static string Of(LevelBasis basis, ElementModel model)
    {
        var limit = $"the manual limit of {model.Section.ManualLimitMm:0.###} mm";
        return basis switch
        {
            LevelBasis.WithinLimit => $"Local, and within {limit}.",
            LevelBasis.RepeatedLightBlends => $"Local, and beyond {limit} only through repeated light blend-outs.",
            LevelBasis.BeyondLimit => $"A single blend-out at this site exceeds {limit}.",
            LevelBasis.Widespread => "The corrosion is widespread.",
            LevelBasis.LimitUnknown => "Without a depth and a known element, it cannot be shown to be within the manual limit.",
            _ => "The level was stated in the finding.",
        };
    }

    /// <summary>The first few items, and how many more there are.</summary>
    public static string Several(IReadOnlyList<string> items, string separator) =>
        string.Join(separator, items.Take(MostNamed))
        + (items.Count > MostNamed ? $"{separator}and {items.Count - MostNamed} more" : "");
}
