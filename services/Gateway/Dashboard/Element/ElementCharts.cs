namespace FleetCorrosion.Gateway;

/// <summary>The charts that explain a verdict and a date.</summary>
internal sealed class ElementCharts(ElementOverview element, Standing standing, DisplayUnits units)
{
    private const int MostSitesDrawn = 6;

    public Html Growth()
    {
        var sites = element.Growth.Where(outlook => outlook.Site is not null).ToList();
        var drawn = sites.OrderByDescending(site => site.Found.Concat(site.Craters).Max(size => size.Measure))
            .Take(MostSitesDrawn);
        return $"""
            {Html.Each(drawn, site => $"{Depth(site)}{Html.If(site.AdmissibleMeasure is not null, Measure(site))}")}
            {Html.Each(element.Growth.Except(sites), Depth)}
            {Html.If(sites.Count > MostSitesDrawn, Blocks.Empty(
                $"Only the {MostSitesDrawn} largest of the {sites.Count} sites are drawn."))}
            """;
    }

    public Html Risk() => Html.With(element.Risk, risk =>
    {
        IEnumerable<(double, double)> Curve(Func<RiskAtCycles, double> of) =>
            risk.Curve.Select(point => (point.FlightCycles, of(point)));
        var last = risk.Curve[^1].FlightCycles;
        var cycles = Scale.FromZero("Flight cycles", last);
        var plot = new Plot(
                cycles with { Max = last, Ticks = [.. cycles.Ticks.Where(tick => tick.Value <= last)] },
                Scale.Decades("Probability of a crack", (int)Math.Floor(Math.Log10(risk.CorrosionAllowance)) - 2, 0))
            .Level(risk.Permitted, $"P = {Figures.Of(risk.Permitted)}", "limit")
            .Level(risk.CorrosionAllowance, $"kP = {Figures.Of(risk.CorrosionAllowance)}")
            .Moment(element.Plan.LastInspectionCycles, "Inspected")
            .Moment(risk.HorizonCycles, "Horizon H")
            .Moment(risk.LimitCycles, $"Limit {risk.LimitCycles:N0}", "due");
        if (risk.LimitCycles is not null)
        {
            plot.Curve("Both", "total", Curve(point => point.Both)).Curve("Damage, PD", "dotted", Curve(point => point.Damage));
        }

        plot.Curve("Critical location, PK", "dashed", Curve(point => point.CriticalLocation));
        return plot.Draw(
            "Crack probability against flight cycles. The working gives the figures.", "Crack probability, at today's sizes");
    });

    private Html Depth(GrowthOutlook outlook)
    {
        var manualMm = element.Plan.Comparison?.ManualLimitMm;
        var limitMm = outlook.AdmissibleDepthMm;
        var unit = units.Length;
        double? Shown(double? mm) => mm is { } known ? unit.From(known) : null;
        var highest = unit.From(Math.Max(limitMm ?? 0, manualMm ?? 0));
        return Sizes(outlook, unit.Heading("Depth"), size => Shown(size.DepthMm), highest, plot => plot
            .Level(Shown(limitMm), $"Admissible {unit.Number(limitMm)}", "limit")
            .Level(manualMm == limitMm ? null : Shown(manualMm), $"Manual {unit.Number(manualMm)}")
            .Level(
                outlook.DepthLimitMm == limitMm || outlook.DepthLimitMm == manualMm ? null : Shown(outlook.DepthLimitMm),
                $"Scope {unit.Number(outlook.DepthLimitMm)}"));
    }

    private Html Measure(GrowthOutlook outlook) =>
        Sizes(outlook, "Measure f", size => size.Measure, outlook.AdmissibleMeasure ?? 0, plot => plot
        .Level(outlook.AdmissibleMeasure, $"Admissible {outlook.AdmissibleMeasure:0.00#}", "limit")
        .Level(outlook.MaxMeasure == outlook.AdmissibleMeasure ? null : outlook.MaxMeasure, $"Scope {outlook.MaxMeasure:0.00}"));

    private Html Sizes(GrowthOutlook outlook, string axis, Func<SizeOnDay, double?> of, double limit, Func<Plot, Plot> addLimits)
    {
        List<(double X, double Y)> Points(IEnumerable<SizeOnDay> sizes) =>
            [.. sizes.Where(size => of(size) is not null).Select(size => ((double)size.Date.DayNumber, of(size)!.Value))];
        var (found, craters, forecast) = (Points(outlook.Found), Points(outlook.Craters), Points(outlook.Forecast));
        List<(double X, double Y)> all = [.. found, .. craters, .. forecast];
        if (all.Count == 0)
        {
            return Html.None;
        }

        var (plan, today) = (element.Plan, element.Today.DayNumber);
        var (first, last) =
            (all.Min(point => point.X), Math.Max(all.Max(point => point.X), today + (forecast.Count == 0 ? 90 : 0)));
        var plot = new Plot(
            Scale.Dates(first - Math.Max(30, 0.05 * (last - first)), last, mostTicks: 6),
            Scale.FromZero(axis, 1.08 * Math.Max(limit, all.Max(point => point.Y))));
        if (forecast.Count > 0)
        {
            plot.Band("Growth band", [.. forecast, (forecast[^1].X, forecast[0].Y)])
                .Curve($"Forecast, exceeded {100 * element.GrowthExceedance:0.###}% of the time", "", forecast);
        }

        var (due, safeUntil) = (standing.Inspection?.Date, standing.GroundAfter?.Date ?? plan.SafeUntil?.DueDate);
        var subject = outlook.Site is null ? "Damage too small to have been seen" : $"Site {outlook.Site}";
        return addLimits(plot)
            .Points("As found", (x, y) => Plot.Dot(x, y), found)
            .Points("Blend-out", (x, y) => Plot.Diamond(x, y, "hollow"), craters)
            .Moment(today, "Today")
            .Moment(due?.DayNumber, $"Due {Show.Date(due)}", "due")
            .Moment(safeUntil?.DayNumber, $"Safe until {Show.Date(safeUntil)}")
            .Draw(
                $"{subject}: {axis} against time. The working gives the figures.",
                $"{subject}: {axis.Split(',', ' ')[0].ToLowerInvariant()}");
    }
}
