using FleetCorrosion.Cli.Output;
using FleetCorrosion.Engineering.Climate;

namespace FleetCorrosion.Cli.Files;

/// <summary>What <c>climate</c> prints. Its properties are the fields of the JSON.</summary>
internal sealed class ClimateReport(
    WeatherSummary weather, double so2MgM2Day, double chlorideMgM2Day, IReadOnlyList<string> fileNotes)
{
    private readonly SiteClimate site = new(weather.TemperatureC, weather.RelativeHumidityPct, so2MgM2Day, chlorideMgM2Day);

    public string? Station => weather.Station;

    public int Observations => weather.Observations;

    public int Gaps => weather.Gaps;

    public int? Months => weather.Months;

    public double TemperatureC => site.TemperatureC;

    public double RelativeHumidityPct => site.RelativeHumidityPct;

    public double TimeOfWetnessHours => weather.TimeOfWetnessHours;

    public double So2MgM2Day => site.So2MgM2Day;

    public double ChlorideMgM2Day => site.ChlorideMgM2Day;

    public double FirstYearLossUm => site.FirstYearLossUm;

    public string Category => site.Category;

    public double Severity => site.Severity;

    public IReadOnlyList<string> Notes =>
        [.. fileNotes, .. site.OutsideFittedRange().Select(phrase => $"ISO 9223 is extrapolated: {phrase}.")];

    public BaseDefinition AsBase(string id) => new()
    {
        Id = id,
        TemperatureC = TemperatureC,
        RelativeHumidityPct = RelativeHumidityPct,
        So2MgM2Day = So2MgM2Day,
        ChlorideMgM2Day = ChlorideMgM2Day,
    };

    public string AsText() => string.Join('\n', TerminalText.Columns(
    [
        ["Observations", $"{Observations:N0}{(Station is null ? "" : $" at {Station}")}, and {Show.Several(Gaps, "gap")}"],
        ["Mean temperature", $"{TemperatureC:0.00} °C"],
        ["Mean humidity", $"{RelativeHumidityPct:0.00}%"],
        ["Time of wetness", $"{TimeOfWetnessHours:N0} hours a year"],
        ["Sulphur dioxide", $"{So2MgM2Day} mg/(m²·day)"],
        ["Chloride", $"{ChlorideMgM2Day} mg/(m²·day)"],
        ["ISO 9223 category", $"{Category}, with {FirstYearLossUm:0.000} µm of aluminium lost in the first year"],
        ["Severity", $"{Severity:0.00}, where a temperate inland site is 1"],
    ]));
}
