namespace FleetCorrosion.Gateway;

/// <summary>Each tail's next hangar check beside its first limit. It packs nothing, so it is quick on any fleet.</summary>
internal static class ChecksOverview
{
    private const int TailsPerPage = 50;

    public static async Task<Page> ShowAsync(HttpRequest request, Form form, FleetFilters filters)
    {
        var (services, cancellation) = (request.HttpContext.RequestServices, request.HttpContext.RequestAborted);
        var (today, page) = (filters.All.Today, form.PageNumber());
        var tails = await services.GetRequiredService<TailSummaries>().ReadAsync(filters.All, cancellation);
        var stored = await services.GetRequiredService<Database>().QueryAsync(
            "select body from tail_index where tail = any($1) and scope = $2 and fact_type = $3 and superseded_at is null",
            [tails.Column(tail => tail.Tail), IndexScope.Aircraft, FactTypes.Of<HangarCheck>()],
            row => (HangarCheck)StoredJson.Read<Fact>(row.Text("body")), cancellation);
        var checks = stored.Where(check => check.Date >= today).OrderBy(check => check.Date).ToLookup(check => check.Tail);
        var rows = tails.Select(tail => (Summary: tail, Next: checks[tail.Tail].FirstOrDefault()))
            .OrderBy(row => row.Next?.Date ?? DateOnly.MaxValue).ThenBy(row => row.Summary.Tail, StringComparer.Ordinal);
        var table = Blocks.Table("Hangar checks", rows.Skip((page - 1) * TailsPerPage).Take(TailsPerPage))
            .Markup("Tail", row => $"""<a class="tail" href="{Links.Packages.For(row.Summary.Tail)}">{row.Summary.Tail}</a>""")
            .Text("Base", row => row.Summary.Base, "soft")
            .Date("Next check", row => row.Next?.Date)
            .Text("Name", row => row.Next?.Name)
            .Number("Labour hours", row => row.Next?.LabourHours)
            .Count("Checks planned", row => checks[row.Summary.Tail].Count())
            .Markup("First limit", row => Badges.Of(row.Summary.Worst))
            .Text("Note", row => Note(row.Summary.Worst, row.Next?.Date.DayNumber - today.DayNumber));
        return new("Work packages", $"""
            {Blocks.Pending(filters.All.Pending)}
            <div class="card stack">{table.Or("There is no tail.")}{Blocks.Pager(request, page, TailsPerPage, tails.Count)}</div>
            """)
        {
            Subtitle = $"Choose a tail to see its inspections in their checks, or to plan a check.",
            Actions = FleetFilters.Bar(Links.Packages, filters.Tails(form), "Show"),
        };
    }

    private static string? Note(Pressure first, int? daysToCheck) =>
        first.Band <= Band.Overdue ? "It needs action now"
        : daysToCheck is null ? "No check is planned"
        : first.Days < daysToCheck ? "Work is due before the check"
        : null;
}
