using System.Diagnostics;

namespace FleetCorrosion.Gateway;

/// <summary>Explains a least-cost date in words, figures and charts. Under another rule it is advice beside the date.</summary>
internal sealed class DateCostCard(CostOutlook cost, DateOnly today)
{
    private string PlanName => cost.Task is null ? "The plan" : $"Task {cost.Task}";

    public static Html Of(ElementOverview element) =>
        Html.With(element.Cost, cost => new DateCostCard(cost, element.Today).Card());

    private static string Name(DateBound bound) => bound switch
    {
        DateBound.Task => "Task",
        DateBound.Ceiling => "Ceiling",
        DateBound.Safety => "Safety bound",
        DateBound.Evidence => "Limit of the records",
        _ => throw new UnreachableException(),
    };

    private static string Hours(double hours) => $"{hours:#,0.##} labour {(hours == 1 ? "hour" : "hours")}";

    private Html Card() => Blocks.Card(
        cost.SetsDate ? "Why this date" : "Least-cost advice",
        $"""
        <div class="stack"><p>{Chances()} {Bound()} {Beside()}</p>{Dates()}
        {Html.If(cost.Curve.Count > 1, $"""<div class="split charts">{Labour()}{Risks()}</div>""")}</div>
        """,
        (cost.SetsDate ? "" : "Advice only: it changes no date. ")
            + $"An inspection counts {Hours(cost.Prices.InspectionHours)}. A heavy repair, for damage that no blend-out can "
            + $"save, counts {Hours(cost.Prices.HeavyRepairHours)}.");

    private string Chances() =>
        (cost.BoundBy == DateBound.Retirement
            ? $"No inspection pays before the tail retires on {Show.Date(cost.Best.Date)}. By then"
            : $"The least-cost date {(cost.Best.Date < today ? "was" : "is")} {Show.Date(cost.Best.Date)}. By then")
        + $" the chance of finding new corrosion is {CostResults.Percent(cost.Best.ChanceOfFinding)}, and the chance that it "
        + $"needs a heavy repair is {CostResults.Percent(cost.Best.ChanceOfHeavyRepair)}.";

    private string Bound() => cost.BoundBy switch
    {
        DateBound.Cost => "Cost alone decides it: inspections and heavy repairs take no less labour at any other allowed date.",
        DateBound.Ceiling => "It can be no later, because the longest interval for its access ends then.",
        DateBound.Safety => "It can be no later, because corrosion too small to have been seen could then become unsafe. "
            + "No price moves that safety bound.",
        DateBound.Evidence => "It can be no later, because the fleet's records cannot vouch for more than twice the exposure of "
            + "the intervals that they hold.",
        DateBound.Retirement => "",
        _ => throw new UnreachableException(),
    };

    private string Beside() => cost.Planned is not { } planned ? ""
        : $"{PlanName} falls due on {Show.Date(planned.Date)}, and that date stands. " + (planned.Hours - cost.Best.Hours) switch
        {
            _ when planned.Date > cost.Limit =>
                $"It is past the {Name(cost.LimitBy).ToLowerInvariant()}, {Show.Date(cost.Limit)}, which least cost would keep.",
            < 0.01 => "It costs about the same.",
            var extra => $"Going then is expected to take {Hours(extra)} more.",
        };

    private Html Dates()
    {
        (string Name, PricedDay? Day)[] all =
        [
            ("Sooner", cost.Sooner), (cost.BoundBy == DateBound.Retirement ? "At retirement" : "Least cost", cost.Best),
            ("Later", cost.Later), (PlanName, cost.Planned),
        ];
        return Blocks.Table("Dates compared", all.Where(row => row.Day is not null).OrderBy(row => row.Day!.Date))
            .Markup("Next inspection", row => row.Day == cost.Best ? (Html)$"<b>{row.Name}</b>" : $"{row.Name}")
            .Date("Date", row => row.Day!.Date)
            .Text("Chance of a finding", row => CostResults.Percent(row.Day!.ChanceOfFinding), "number")
            .Text("Chance of a heavy repair", row => CostResults.Percent(row.Day!.ChanceOfHeavyRepair), "number")
            .Text("Labour to retirement, hours", row => $"{row.Day!.Hours:N2}", "number")
            .Text("Difference", row => Difference(row.Day!), "number")
            .Or();
    }

    // From the figures as they are shown, so that the columns agree.
    private string Difference(PricedDay day) =>
        $"{Math.Round(day.Hours, 2) - Math.Round(cost.Best.Hours, 2):+#,0.00;−#,0.00;0}";

    private Html Labour()
    {
        static List<(double, double)> Points(IEnumerable<PricedDay?> days) =>
            [.. days.OfType<PricedDay>().Select(day => ((double)day.Date.DayNumber, day.Hours))];
        var allowed = cost.Curve.Count(day => day.Date <= cost.Limit);
        var plot = Timeline(Scale.Between("Labour hours", cost.Curve.Min(day => day.Hours), cost.Curve.Max(day => day.Hours)))
            .Curve("With the best dates after it", "", Points(cost.Curve.Take(allowed)));
        if (allowed < cost.Curve.Count)
        {
            plot.Curve("Past the limit", "dashed", Points(cost.Curve.Skip(allowed - 1)));
        }

        return plot.Points("Least cost", (x, y) => Plot.Dot(x, y), Points([cost.Best]))
            .Points(PlanName, (x, y) => Plot.Diamond(x, y, "hollow"), Points([cost.Planned]))
            .Draw(
                "Labour to retirement against the date of the next inspection. The table gives the figures.",
                "Labour to retirement, by the date of the next inspection");
    }

    private Html Risks()
    {
        IEnumerable<(double, double)> Percent(Func<PricedDay, double> chance) =>
            cost.Curve.Select(day => ((double)day.Date.DayNumber, 100 * chance(day)));
        return Timeline(Scale.FromZero("Chance, %", 100 * cost.Curve.Max(day => day.ChanceOfFinding)))
            .Curve("A finding", "", Percent(day => day.ChanceOfFinding))
            .Curve("A heavy repair", "dotted", Percent(day => day.ChanceOfHeavyRepair))
            .Draw(
                "The chances of a finding and of a heavy repair against the date. The table gives the figures.",
                "What that inspection may find");
    }

    private Plot Timeline(Scale values) =>
        new Plot(Scale.Dates(cost.From.DayNumber, cost.Curve[^1].Date.DayNumber, mostTicks: 6), values)
            .Moment(cost.Best.Date.DayNumber, $"Least cost {Show.Date(cost.Best.Date)}", cost.SetsDate ? "due" : "")
            .Moment(cost.Planned?.Date.DayNumber, $"Due {Show.Date(cost.Planned?.Date)}", "due")
            .Moment(cost.Limit.DayNumber, Name(cost.LimitBy), "limit");
}
