namespace FleetCorrosion.Cli.Output;

/// <summary>Expected losses for people. Each range stands in brackets after its figure.</summary>
internal static class LossTable
{
    public static string Render(LossForecast forecast)
    {
        string[] lines =
        [
            $"Expected losses on {Show.Several(forecast.Tails.Count, "tail")}, from {forecast.Today:O} to retirement",
            .. forecast.Cautions,
            "",
            .. Rows(
                "Year", forecast, [.. forecast.Years.Select(year => ($"{year.Year}", year.Losses)), ("All", forecast.Total)]),
            "",
            .. Rows("Tail", forecast, forecast.Tails.Select(tail => (tail.Tail, tail.Losses))),
            "",
            .. forecast.Assumptions,
        ];
        return string.Join('\n', lines);
    }

    /// <summary>The futures that a what-if compares.</summary>
    public static string Render(IReadOnlyList<(string Name, LossForecast Forecast)> cases)
    {
        var first = cases[0].Forecast;
        string[] lines =
        [
            $"Expected losses on {Show.Several(first.Tails.Count, "tail")}, from {first.Today:O} to retirement",
            .. LossWording.Cautions(cases).Select(TerminalText.Safe),
            "",
            .. Rows("Case", first, cases.Select(each => (each.Name, each.Forecast.Total))),
            "",
            .. first.Assumptions,
        ];
        return string.Join('\n', lines);
    }

    private static IEnumerable<string> Rows(
        string heading, LossForecast forecast, IEnumerable<(string Name, ExpectedLosses Losses)> rows)
    {
        string Cell(LossRange range) =>
            LossWording.Amount(range, forecast) + (LossWording.Spread(range) is { } spread ? $" ({spread})" : "");
        string[] Row((string Name, ExpectedLosses Losses) row) =>
            [row.Name, $"{row.Losses.Inspections:N0}", .. LossWording.Columns.Select(column => Cell(column.Of(row.Losses)))];

        return TerminalText.Columns(
            [[heading, "Inspections", .. LossWording.Columns.Select(column => column.Title)], .. rows.Select(Row)]);
    }
}
