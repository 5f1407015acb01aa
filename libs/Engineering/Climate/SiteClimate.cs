namespace FleetCorrosion.Engineering.Climate;

/// <summary>A site's annual climate, and its corrosivity for aluminium by ISO 9223.</summary>
/// <remarks>The standard predicts uniform loss to within −50% and +100%, not pit depth, so it serves only as a ratio.</remarks>
/// <param name="TemperatureC">The mean temperature. The standard was fitted from −17.1 to 28.7 °C.</param>
/// <param name="RelativeHumidityPct">The mean relative humidity, fitted from 34 to 93%.</param>
/// <param name="So2MgM2Day">Sulphur dioxide deposition, not negative, fitted from 0.7 to 150.4 mg/(m²·day).</param>
/// <param name="ChlorideMgM2Day">Chloride deposition, not negative, fitted from 0.4 to 760.5 mg/(m²·day).</param>
public sealed record SiteClimate(double TemperatureC, double RelativeHumidityPct, double So2MgM2Day, double ChlorideMgM2Day)
{
    private const string ExtremeCategory = "CX";
    private const double MinSeverity = 0.5;
    private const double AluminiumGramsPerCm3 = 2.70;

    private static readonly double ReferenceLossUm = new SiteClimate(10, 75, 10, 10).FirstYearLossUm;

    private static readonly (string Name, double TopGramsPerM2)[] BoundedCategories =
        [("C2", 0.6), ("C3", 2), ("C4", 5), ("C5", 10)];

    private static readonly SiteClimate HarshestFitted = new(28.7, 93, 150.4, 760.5);

    /// <summary>The first-year loss of aluminium in µm: the standard's dose-response function.</summary>
    public double FirstYearLossUm
    {
        get
        {
            var g = (TemperatureC <= 10 ? 0.009 : -0.043) * (TemperatureC - 10);
            return (0.0042 * Math.Pow(So2MgM2Day, 0.73) * Math.Exp((0.025 * RelativeHumidityPct) + g))
                + (0.0018 * Math.Pow(ChlorideMgM2Day, 0.60) * Math.Exp((0.020 * RelativeHumidityPct) + (0.094 * TemperatureC)));
        }
    }

    /// <summary>The loss over that of a temperate inland site (10 °C, 75%, 10 and 10 mg/(m²·day)), and at least 0.5.</summary>
    public double Severity => Math.Max(MinSeverity, FirstYearLossUm / ReferenceLossUm);

    /// <summary>The corrosivity category by mass loss: C2 (which here includes C1) to C5, or CX.</summary>
    public string Category => CategoryOfLoss(FirstYearLossUm);

    /// <summary>The category of a site with this severity. One at the top of a range stays in it, despite rounding.</summary>
    internal static string CategoryOf(double severity) => CategoryOfLoss(severity * ReferenceLossUm * (1 - 1e-9));

    /// <summary>
    /// The severity at the top of a category's range, so that no site in it is worse. CX has no top, and takes the
    /// harshest climate to which the standard was fitted. Null if there is no such category.
    /// </summary>
    internal static double? SeverityOf(string category) => IsExtreme(category)
        ? HarshestFitted.Severity
        : BoundedCategories.Where(each => each.Name.Equals(category, StringComparison.OrdinalIgnoreCase))
            .Select(each => (double?)(each.TopGramsPerM2 / AluminiumGramsPerCm3 / ReferenceLossUm)).FirstOrDefault();

    internal static bool IsExtreme(string? category) => ExtremeCategory.Equals(category, StringComparison.OrdinalIgnoreCase);

    /// <summary>One phrase for each value that lies outside the range to which the standard was fitted.</summary>
    public IReadOnlyList<string> OutsideFittedRange()
    {
        (string Name, double Value, double Min, double Max, string Unit)[] ranges =
        [
            ("temperature", TemperatureC, -17.1, 28.7, "°C"),
            ("relative humidity", RelativeHumidityPct, 34, 93, "%"),
            ("SO2", So2MgM2Day, 0.7, 150.4, "mg/(m²·day)"),
            ("chloride", ChlorideMgM2Day, 0.4, 760.5, "mg/(m²·day)"),
        ];
        return
        [
            .. ranges.Where(range => range.Value < range.Min || range.Value > range.Max)
                .Select(range => FormattableString.Invariant(
                    $"{range.Name} {range.Value:0.##} is outside {range.Min} to {range.Max} {range.Unit}")),
        ];
    }

    private static string CategoryOfLoss(double firstYearUm) =>
        Array.Find(BoundedCategories, each => AluminiumGramsPerCm3 * firstYearUm <= each.TopGramsPerM2).Name ?? ExtremeCategory;
}
