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
        var stored = await services.GetRequiredService<CheckReader>().ListAsync(tails.Column(tail => tail.Tail), cancellation);
        var checks = stored.ToLookup(check => (check.Tail, CheckSpan.StageOf(check, today)));
        var rows = tails.Select(tail => (
                Summary: tail,
                Open: checks[(tail.Tail, CheckStage.Open)].LastOrDefault(),
                Next: checks[(tail.Tail, CheckStage.Planned)].FirstOrDefault()))
            .OrderBy(row => (row.Open ?? row.Next)?.Date ?? DateOnly.MaxValue)
            .ThenBy(row => row.Summary.Tail, StringComparer.Ordinal);
        var table = Blocks.Table("Hangar checks", rows.Skip((page - 1) * TailsPerPage).Take(TailsPerPage))
            .Markup("Tail", row => $"""<a class="tail" href="{Links.Packages.For(row.Summary.Tail)}">{row.Summary.Tail}</a>""")
            .Text("Base", row => row.Summary.Base, "soft")
            .Markup("Under way", row => LinkTo(row.Open))
            .Markup("Next check", row => LinkTo(row.Next))
            .Count("Checks planned", row => checks[(row.Summary.Tail, CheckStage.Planned)].Count())
            .Markup("First limit", row => Badges.Of(row.Summary.Worst))
            .Text("Note", row => Note(row.Summary.Worst, row.Next?.Date.DayNumber - today.DayNumber));
        return new("Checks", $"""
            {Blocks.Pending(filters.All.Pending)}
            <div class="card stack">{table.Or("There is no tail.")}{Blocks.Pager(request, page, TailsPerPage, tails.Count)}</div>
            """)
        {
            Subtitle = $"Open a check for its work and task cards. Choose a tail to plan a check.",
            Actions = FleetFilters.Bar(Links.Packages, filters.Tails(form), "Show"),
        };
    }

    private static Html LinkTo(HangarCheck? check) => check is null ? $"{Show.Nothing}" : CheckTables.Link(check);

    private static string? Note(Pressure first, int? daysToCheck) =>
        first.Band <= Band.Overdue ? "It needs action now"
        : daysToCheck is null ? "No next check is planned"
        : first.Days < daysToCheck ? "Work is due before the check"
        : null;
}
