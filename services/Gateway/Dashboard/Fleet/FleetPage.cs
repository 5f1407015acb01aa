namespace FleetCorrosion.Gateway;

/// <summary>The fleet at a glance.</summary>
internal sealed class FleetPage(FleetOverview fleet, HttpRequest request, Form form, ElementNames names)
{
    private const int TailsPerPage = 30;
    private const int ClocksShown = 4;
    private const int ZonesBesideCharts = 8;

    public static async Task<Page> ShowAsync(
        HttpRequest request, Form form, Caller caller, FleetFilters filters, FleetOverviewReader reader)
    {
        if (filters.All.Tails.Count == 0)
        {
            return FirstSteps.Welcome(filters.All, caller);
        }

        var fleet = await reader.ReadAsync(caller, form["type"], form["base"], request.HttpContext.RequestAborted);
        var elements = Show.Several(fleet.Types.Sum(type => type.Elements), "element");
        return new("Fleet", new FleetPage(fleet, request, form, new(filters.All)).Body())
        {
            Subtitle = $"{Show.Several(fleet.Tails.Count, "tail")} and {elements} on {Show.Date(fleet.Today)}",
            Actions = FleetFilters.Bar(Links.Fleet, $"{filters.Types(form)}{filters.Bases(form)}"),
            IsLive = true,
        };
    }

    private Html Body() => $"""
        <div class="tiles">{Html.Each(fleet.Counts, Tile)}</div>
        <div class="{(fleet.Zones.Count > ZonesBesideCharts ? "stack" : "split lead")}">
        {Blocks.Card("Tails by zone", HeatMap(),
            "The time to the first limit in each zone, by date or by cycles. The most pressing tail is first.")}
        <div class="stack side">
        {Blocks.Card(
            "Workload by month", Workload(), "Each element's next inspection or repair. What is overdue counts this month.")}
        {Blocks.Card("Corrosion by base and type", $"{Shares("Base", fleet.Bases)}{Shares("Type", fleet.Types)}")}
        {Blocks.Card("Reporting clocks", Clocks())}
        </div></div>
        """;

    private Html Tile(BandCount count)
    {
        var (words, urgency, days) = count.Band switch
        {
            Band.Ground => ("Grounded", "ground", null),
            Band.Review => ("Awaiting review", "review", null),
            Band.Overdue => ("Overdue", "overdue", null),
            Band.Within30Days => ("Due in 30 days", DuePage.NotYetDue, "30"),
            Band.Within90Days => ("Due in 90 days", DuePage.NotYetDue, "90"),
            _ => ("Due in 365 days", DuePage.NotYetDue, (string?)"365"),
        };
        return $"""
            <a class="card tile" href="{Links.Due.With(
                ("type", form["type"]), ("base", form["base"]), ("urgency", urgency), ("daysAhead", days))}">
            {Badges.Of(count.Elements == 0 ? "plain" : Badges.Tone(count.Band), words)}<b>{count.Elements:N0}</b>
            <small>{(count.Elements == 1 ? "element" : "elements")} on {Show.Several(count.Tails, "tail")}</small></a>
            """;
    }

    private Html HeatMap()
    {
        var page = form.PageNumber();
        var table = Blocks.Table("Tails by zone", fleet.Tails.Skip((page - 1) * TailsPerPage).Take(TailsPerPage))
            .Markup("Tail", tail => Links.ToTail(tail.Tail))
            .Text("Type", tail => tail.Type, "soft whole optional")
            .Text("Base", tail => tail.Base, "soft whole");
        foreach (var zone in fleet.Zones)
        {
            table.Markup(Zones.NameOf(zone), tail => !tail.Zones.TryGetValue(zone, out var pressure) ? Html.None : $"""
                <a href="{Links.Aircraft.For(tail.Tail)}#{TailPage.AnchorOf(zone)}" tabindex="-1">{Cell(tail, pressure)}</a>
                """, "cell");
        }

        (Band, string)[] keys =
        [
            (Band.Ground, "Ground"), (Band.Review, "Review"), (Band.Overdue, "Overdue"), (Band.Within30Days, "30 days"),
            (Band.Within90Days, "90 days"), (Band.Within365Days, "365 days"), (Band.Later, "Later, in years"),
        ];
        return $"""
            <div class="heat">{table.Or("No tail matches.")}</div>
            <ul class="legend">{Html.Each(keys, key => $"<li>{Badges.Of(Badges.Tone(key.Item1), key.Item2)}</li>")}
            <li>– nothing due before retirement</li></ul>
            {Blocks.Pager(request, page, TailsPerPage, fleet.Tails.Count)}
            """;
    }

    private static Html Cell(TailHeat tail, Pressure pressure) =>
        pressure.Band == Band.NothingDue ? Badges.Of("plain", tail.IsExpired ? "Past life" : Show.Nothing) : Badges.Of(pressure);

    private Html Workload()
    {
        var months = fleet.Months;
        var plot = new Plot(
                Scale.Slots([.. months.Select(month => $"{month.Month:MMM}")], months.Count) with
                {
                    Title = $"{months[0].Month:MMMM yyyy} to {months[^1].Month:MMMM yyyy}",
                },
                Scale.FromZero("Labour hours", 1.15 * months.Max(month => month.LabourHours), leastStep: 1),
                width: 470,
                height: 190)
            .Bars(null, "", months.Select(month => month.LabourHours), -0.34, 0.34, labelled: true);
        return plot.Draw(
            "Labour hours by month: " + string.Join(", ", months.Select(month => $"{month.Month:MMMM} {month.LabourHours:N0}")));
    }

    private Html Shares(string heading, IReadOnlyList<DamageShare> shares)
    {
        static double Percent(DamageShare share) => 100.0 * share.Damaged / Math.Max(1, share.Elements);
        var largest = Math.Max(1, fleet.Bases.Concat(fleet.Types).Select(Percent).DefaultIfEmpty().Max());
        return Blocks.Table($"Corrosion by {heading}", shares)
            .Text(heading, share => share.Name, "name")
            .Count("Tails", share => share.Tails)
            .Markup("Elements with damage", share =>
                $"""<meter max="{largest:0.##}" value="{Percent(share):0.##}" aria-hidden="true"></meter>""", "gauge")
            .Text("Count", share => Show.Count(share.Damaged), "number")
            .Text("Share", share => $"{Percent(share):0.0}%", "number")
            .Or();
    }

    private Html Clocks() => $"""
        {Blocks.Table("Reporting clocks", fleet.Clocks.Take(ClocksShown))
            .Markup("Finding", clock => names.LinkWithTail(clock.Tail, clock.Element))
            .Text("Duty", clock => Show.Words(clock.Duty), "whole")
            .Markup("Time is up", clock => Badges.Of(
                clock.State == ClockState.Overdue ? "overdue" : "within30Days",
                clock.State == ClockState.Overdue ? "Overdue" : $"{clock.DueAt.UtcDateTime:d MMM HH:mm} UTC"))
            .Or("No clock is running.")}
        <p><a href="{Links.Clocks}">All clocks ({fleet.Clocks.Count:N0} open)</a> ·
        <a href="{Links.FollowUps}">Follow-ups ({fleet.OpenFollowUps:N0} open)</a></p>
        """;
}
