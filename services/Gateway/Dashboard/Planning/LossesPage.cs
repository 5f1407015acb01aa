namespace FleetCorrosion.Gateway;

/// <summary>What corrosion is expected to cost, by year to retirement, on a tail or a fleet.</summary>
internal static class LossesPage
{
    private const int TailsShown = 100;

    private static readonly string[] CaseStyles =
    [
        "black dashed", "blue", "orange", "green", "grey", "black", "blue dashed", "orange dashed", "green dashed", "grey dashed",
    ];

    public static async Task<Page> ShowAsync(
        Form form, Caller caller, FleetFilters filters, LossReader reader, CancellationToken cancellation)
    {
        var forecast = await reader.ReadAsync(caller, form["tail"], form["type"], form["base"], cancellation);
        var years = forecast.Years.Select(year => (Name: $"{year.Year}", year.Losses))
            .Prepend((Name: "All years", Losses: forecast.Total));
        var dearest = forecast.Tails.OrderByDescending(tail => tail.Losses.LabourHours.Expected).Take(TailsShown);
        var json = $"{GatewayModule.ApiPrefix}/losses"
            .With(("tail", form["tail"]), ("type", form["type"]), ("base", form["base"]));
        return new("Expected losses", $"""
            {Cautions(forecast.Cautions)}
            <div class="card split charts">
            {ByYear(forecast, "Labour hours", losses => losses.LabourHours)}
            {Html.If(
                LossWording.ForecastsFindings(forecast), ByYear(forecast, "Heavy repairs", losses => losses.HeavyRepairs))}</div>
            <div class="split">
            {Blocks.Card(
                "By year",
                Figures(Blocks.Table("Years", years).Text("Year", row => row.Name), forecast, row => row.Losses).Or())}
            <div class="stack">
            {Blocks.Card("What these figures rest on", Blocks.List(forecast.Assumptions))}
            {Blocks.Card(
                "By tail",
                Figures(Blocks.Table("Tails", dearest).Markup("Tail", ToLosses), forecast, tail => tail.Losses)
                    .Or("No tail matches."),
                $"The most labour first, and at most {TailsShown}.")}</div></div>
            """)
        {
            Subtitle = $"{Show.Several(forecast.Tails.Count, "tail")}, from {Show.Date(forecast.Today)} to retirement",
            Actions = $"""
                {Blocks.Button(
                    Links.WhatIf.With(("tails", form["tail"]), ("type", form["type"]), ("atBase", form["base"])),
                    "Compare bases")}
                {Blocks.Button(json, "JSON")}
                """,
            Filters = FleetFilters.Bar(
                Links.Losses, $"{filters.Tails(form)}{filters.Types(form)}{filters.Bases(form, "base")}"),
        };
    }

    /// <summary>The futures that a what-if compares, of which the first is the plan as it stands.</summary>
    public static Html Comparison(List<(string Name, LossForecast Forecast)> cases)
    {
        if (cases is not [var (_, planned), ..])
        {
            return Html.None;
        }

        var table = Figures(
                Blocks.Table("Expected losses", cases).Text("Case", each => each.Name), planned, each => each.Forecast.Total)
            .Text(
                "Difference, hours",
                each => Show.Change(each.Forecast.Total.LabourHours.Expected - planned.Total.LabourHours.Expected),
                "number");
        return Blocks.Card($"Expected losses to retirement on {Show.Several(planned.Tails.Count, "tail")}", $"""
            {Cautions(LossWording.Cautions(cases))}
            <div class="split"><div class="stack">{table.Or()}
            {Blocks.Fold("loss-assumptions", "What the expected losses rest on", Blocks.List(planned.Assumptions))}</div>
            {RunningLabour(cases)}</div>
            """);
    }

    private static Html ToLosses(TailLosses tail) => $"""<a class="tail" href="{Links.Losses.For(tail.Tail)}">{tail.Tail}</a>""";

    private static Html Cautions(IEnumerable<string> cautions) =>
        Html.Each(cautions, caution => Blocks.Notice("caution", $"{caution}"));

    private static Grid<TRow> Figures<TRow>(Grid<TRow> table, LossForecast forecast, Func<TRow, ExpectedLosses> losses)
    {
        Html Cell(LossRange range) => $"""
            {LossWording.Amount(range, forecast)}{Html.With(LossWording.Spread(range), spread => $" <small>{spread}</small>")}
            """;
        return LossWording.Columns.Aggregate(
            table.Count("Inspections", row => losses(row).Inspections),
            (grown, column) => grown.Markup(column.Title, row => Cell(column.Of(losses(row))), "number"));
    }

    private static Scale Years(LossForecast forecast) =>
        Scale.Slots([.. forecast.Years.Select(year => $"{year.Year}")], mostLabels: 10);

    private static Html ByYear(LossForecast forecast, string title, Func<ExpectedLosses, LossRange> of)
    {
        var ranges = forecast.Years.Select(year => of(year.Losses)).ToList();
        var plot = new Plot(Years(forecast), Scale.FromZero(title, ranges.Max(range => range.High)))
            .Bars("Expected", "", ranges.Select(range => range.Expected), -0.35, 0.35, labelled: false);
        foreach (var (slot, range) in ranges.Index())
        {
            plot.Curve(slot == 0 ? "Nine outcomes in ten" : null, "black", [(slot, range.Low), (slot, range.High)]);
        }

        return plot.Draw($"{title} by year, with their range. The table gives the figures.", $"{title} by year");
    }

    private static Html RunningLabour(List<(string Name, LossForecast Forecast)> cases)
    {
        var plot = new Plot(
            Years(cases.Select(each => each.Forecast).MaxBy(forecast => forecast.Years.Count)!),
            Scale.FromZero("Labour hours", cases.Max(each => each.Forecast.Total.LabourHours.Expected)));

        // The plan comes last, so that its dashes show on top of a case that costs the same.
        foreach (var (index, (name, forecast)) in cases.Index().OrderBy(each => each.Index == 0))
        {
            var hours = 0.0;
            List<(double, double)> points =
                [(-0.5, 0), .. forecast.Years.Select((year, slot) => (slot + 0.5, hours += year.Losses.LabourHours.Expected))];
            plot.Curve(name, CaseStyles[index % CaseStyles.Length], points);
        }

        return plot.Draw(
            "Expected labour in each case, added up year by year. The table gives the totals.", "Expected labour, added up");
    }
}
