using System.Text;

namespace FleetCorrosion.Gateway;

/// <summary>An element with the number that it has on the schematic.</summary>
internal sealed record NumberedElement(int Number, string Zone, ElementLine Line);

internal static class TailPage
{
    private const int EntriesShown = 5;

    public static string AnchorOf(string zone) =>
        "zone-" + (Zones.IsMajor(zone) ? zone : Convert.ToHexString(Encoding.UTF8.GetBytes(zone)));

    public static async Task<Page> ShowAsync(
        string tail, Caller caller, TailOverviewReader reader, HttpContext http)
    {
        var sheet = await reader.ReadAsync(caller, tail, http.RequestAborted);
        var (aircraft, name) = (sheet.Aircraft, sheet.Aircraft.Tail);
        var zones = sheet.Elements.ToLookup(line => Zones.GroupOf(line.Zone));
        List<NumberedElement> elements =
        [
            .. Zones.InOrder(zones.Select(zone => zone.Key)).SelectMany(zone => zones[zone].Select(line => (zone, line)))
                .Select((each, index) => new NumberedElement(index + 1, each.zone, each.line)),
        ];
        return new(name, $"""
            {Alarm(sheet, Band.Ground, "Do not fly. Damage is inadmissible, or a deadline has passed, on")}
            {Alarm(sheet, Band.Review, "An engineer must decide on")}
            {Alarm(sheet, Band.Overdue, "Work is overdue on")}
            {Html.If(sheet.Retirement <= sheet.Today, Blocks.Notice(
                "caution", $"<b>Its service ended on {Show.Date(sheet.Retirement)}.</b>"))}
            <div class="card stack">{Blocks.Facts(
                ("In service", Show.Date(aircraft.InServiceDate)),
                ("Flight cycles", sheet.Counter is { } counter
                    ? $"{counter.FlightCycles:N0} on {Show.Date(counter.Date)}"
                    : "None reported"),
                ("Planned rate", $"{aircraft.CyclesPerYear:N0} a year"),
                ("Assigned life", $"{sheet.AssignedLifeCycles:N0} cycles"),
                ("Retirement", Show.Date(sheet.Retirement)),
                ("Serial number", aircraft.Serial))}
            <div class="actions">{SetupLinks.ButtonsFor(name, caller)}</div>
            {TailTimeline.Draw(sheet)}</div>
            <div class="split trail">
            {Blocks.Card("Airframe", Schematic.Draw(name, elements), "A generic airframe. The numbers are those of the table.")}
            <div class="stack">{Blocks.Card("Elements", Elements(name, elements))}
            {Blocks.Card("Inspections and dispositions", Entries(sheet))}</div></div>
            """)
        {
            Subtitle = $"{aircraft.Type} at {sheet.Base}",
            Actions = $"""
                {Blocks.Button(Links.AircraftApi(name, "passport.pdf").In(http.Units()), "Passport (PDF)")}
                {Blocks.Button(Links.Packages.For(name), "Checks")}
                {Blocks.Button(Links.DamageMap.For(name), "Damage map")}
                {Blocks.Button(Links.Losses.For(name), "Expected losses")}
                {Blocks.Button(Links.WhatIf.With(("tails", name)), "What-if")}
                {Html.If(caller.Role.May(Permission.ReportFindings), Blocks.Button(
                    Links.Report.For(name), "Report a finding", "primary"))}
                """,
            IsLive = true,
        };
    }

    private static Html Alarm(TailOverview sheet, Band band, string words)
    {
        var lines = sheet.Elements.Where(line => line.Pressure.Band == band).ToList();
        var named = Blocks.Some(lines, 3, line => Links.ToElement(sheet.Aircraft.Tail, line.Element, line.Name));
        return Html.If(lines.Count > 0, Blocks.Notice(Badges.Tone(band), $"<b>{words}</b> {named}."));
    }

    private static Html Elements(string tail, List<NumberedElement> elements)
    {
        var firsts = elements.DistinctBy(element => element.Zone).ToHashSet();
        return Blocks.Table("Elements", elements)
            .Markup("Zone", element =>
                Html.If(firsts.Contains(element), $"""<b id="{AnchorOf(element.Zone)}">{Zones.NameOf(element.Zone)}</b>"""))
            .Count("No.", element => element.Number)
            .Markup("Element", element => Links.ToElement(tail, element.Line.Element, element.Line.Name))
            .Markup("Verdict", element =>
                element.Line.Verdict is { } verdict ? Badges.Of(verdict, element.Line.LastInspectionDate) : $"Pending")
            .Date("Inspected", element => element.Line.LastInspectionDate)
            .Date("Due", element => element.Line.Due?.DueDate)
            .Markup("Time left", element =>
                element.Line.Due is null ? $"{Show.Words(element.Line.Status)}" : Badges.Of(element.Line.Pressure), "whole")
            .Or();
    }

    private static Html Entries(TailOverview sheet)
    {
        var names = sheet.Elements.ToDictionary(line => line.Element, line => line.Name);
        Html Table(string label, IEnumerable<TimelineEntry> entries) => Blocks.Table(label, entries)
            .Date("Date", entry => entry.Date)
            .Count("Cycles", entry => entry.FlightCycles)
            .Markup("Record", entry => Links.ToRecord(entry.Key(), entry.Id))
            .Markup("What was done", entry => $"""
                {(entry.Disposition is { } kind ? Show.Words(kind) : $"Inspected {Show.Several(entry.Elements, "element")}")}
                {Badges.Held(entry.HeldBecause)}
                """)
            .Markup("Damage", entry => entry.Damaged.Count == 0 ? $"Nothing new" : Html.Each(
                entry.Damaged, id =>
                    names.TryGetValue(id, out var name) ? Links.ToElement(sheet.Aircraft.Tail, id, name) : $"{id}", ", "))
            .Or("No inspection has been reported.");
        var earlier = sheet.Timeline.Skip(EntriesShown).ToList();
        return $"""
            {Table("Latest records", sheet.Timeline.Take(EntriesShown))}
            {Html.If(earlier.Count > 0, Blocks.Fold(
                "earlier", Show.Several(earlier.Count, "earlier record"), Table("Earlier records", earlier)))}
            <p class="unprinted"><a href="{Links.AircraftApi(sheet.Aircraft.Tail, "history")}">The full history as JSON</a>
            has every correction and result too.</p>
            """;
    }
}
