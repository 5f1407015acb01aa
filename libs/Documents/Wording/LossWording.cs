namespace FleetCorrosion.Documents;

/// <summary>Expected losses in words, as pages and the terminal show them.</summary>
internal static class LossWording
{
    /// <summary>The figures that have a range. The inspections stand before them.</summary>
    public static IReadOnlyList<(string Title, Func<ExpectedLosses, LossRange> Of)> Columns { get; } =
    [
        ("Blend-outs", losses => losses.BlendOuts), ("Heavy repairs", losses => losses.HeavyRepairs),
        ("Labour hours", losses => losses.LabourHours),
    ];

    public static string Amount(double amount) => amount switch
    {
        0 => "0",
        < 0.005 => "under 0.01",
        < 1 => $"{amount:0.00}",
        < 10 => $"{amount:0.0}",
        _ => $"{amount:N0}",
    };

    /// <summary>With no onset law at all, no finding is forecast, and a count of 0 would read as a promise.</summary>
    public static string Amount(LossRange range, LossForecast forecast) =>
        range.Expected == 0 && !ForecastsFindings(forecast) ? Show.Nothing : Amount(range.Expected);

    public static bool ForecastsFindings(LossForecast forecast) => forecast.ElementsWithoutLaw < forecast.Elements;

    /// <summary>Null for an amount that is certain to the digits shown.</summary>
    public static string? Spread(LossRange range) =>
        Amount(range.Low) == Amount(range.High) ? null : $"{Amount(range.Low)} to {Amount(range.High)}";

    /// <summary>The futures that a what-if compares: the plan, any change, and each base, cheapest first.</summary>
    public static List<(string Name, LossForecast Forecast)> Cases(WhatIfRequest request, WhatIfResult result)
    {
        if (result.Losses is not var (baseline, scenario))
        {
            return [];
        }

        List<(string, LossForecast)> cases = [("As planned", baseline)];
        if (WhatIf.HasScenario(request))
        {
            cases.Add(("With the change", scenario));
        }

        var bases = (result.Bases ?? []).OrderBy(place => place.Losses.Total.LabourHours.Expected);
        return [.. cases, .. bases.Select(place => ($"At {place.Base}", place.Losses))];
    }

    /// <summary>Each caution once, with the cases that it concerns unless it concerns them all.</summary>
    public static IEnumerable<string> Cautions(IReadOnlyList<(string Name, LossForecast Forecast)> cases) =>
        from each in cases
        from caution in each.Forecast.Cautions
        group each.Name by caution into names
        select names.Count() == cases.Count ? names.Key : $"{string.Join(", ", names)}: {names.Key}";
}
