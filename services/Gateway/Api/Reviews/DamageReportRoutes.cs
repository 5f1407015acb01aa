namespace FleetCorrosion.Gateway;

/// <summary>The papers for one finding. They are only handed to the caller: nothing is submitted to anyone.</summary>
internal static class DamageReportRoutes
{
    public const string Pdf = "damage-report.pdf";
    public const string Draft = "sdr-draft.csv";

    public static void MapDamageReports(this RouteGroupBuilder api)
    {
        var group = api.MapGroup("/aircraft/{tail}").Allow(Permission.Read).WithTags("Levels and clocks");
        group.MapGet($"/{Pdf}", PrintAsync).Produces<Stream>(contentType: FileTypes.Pdf)
            .WithSummary("One finding's sizes against its limits, its history and its photographs. Nothing is submitted.");
        group.MapGet($"/{Draft}", DraftAsync).Produces<Stream>(contentType: RequestBodies.Csv)
            .WithSummary("One finding in the 76 columns of the FAA's Service Difficulty Reports. Nothing is submitted.");
    }

    private static async Task<IResult> PrintAsync(
        [AsParameters] FindingName name, string? units, Caller caller, DamageReportReader reader, TimeProvider clock,
        HttpContext http)
    {
        var report = await reader.ReadAsync(name, caller, http.RequestAborted);
        var (photographs, others) = await reader.EvidenceAsync(report, http.RequestAborted);
        var layout = new DamageReportLayout(report, clock.GetUtcNow(), await http.UnitsAsync(units));
        return TypedResults.File(layout.ToPdf(photographs, others), FileTypes.Pdf, $"damage-report-{Named(report)}.pdf");
    }

    private static async Task<IResult> DraftAsync(
        [AsParameters] FindingName name, Caller caller, DamageReportReader reader, CancellationToken cancellation)
    {
        var report = await reader.ReadAsync(name, caller, cancellation);
        var row = SdrDraft.Row(report);
        return TypedResults.Stream(
            body => CsvSheet.WriteAsync(SdrDraft.Columns, [row], body), RequestBodies.Csv, $"sdr-draft-{Named(report)}.csv");
    }

    private static string Named(DamageReport report) =>
        string.Concat($"{report.Level.Tail}-{report.Level.Date:O}".Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'));
}
