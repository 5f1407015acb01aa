namespace FleetCorrosion.Gateway;

/// <summary>What goes to the hangar floor: a check's task cards and its results sheet.</summary>
internal sealed class CheckPapers(Database database, AttachmentDesk attachments, TimeProvider clock)
{
    public const string Cards = "cards.pdf";
    public const string Workbook = "results.xlsx";
    public const string Csv = "results.csv";
    public const string WorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public static string Address(HangarCheck check, string paper) =>
        Links.AircraftApi(check.Tail, $"checks/{check.Date:O}/{paper}");

    public async Task<IResult> CardsAsync(StoredCheck stored, DisplayUnits units, CancellationToken cancellation)
    {
        var work = stored.Work();
        var taken = await AttachmentRows.PhotographsAsync(database, work.Check.Tail, cancellation);
        List<(string Element, Photograph Photograph)> last = [];
        foreach (var item in work.Items)
        {
            var ofSites = item.Sites.Select(site => taken.LastOf(item.Element.Id, site.Id));
            foreach (var photograph in ofSites.OfType<DatedAttachment>())
            {
                last.Add((item.Element.Id, await attachments.ForPrintAsync(photograph, cancellation)));
            }
        }

        var cards = new TaskCards(
            work, new(stored.Tail.Catalogue, stored.Tail.Facts), last.ToLookup(one => one.Element, one => one.Photograph),
            clock.GetUtcNow(), units);
        return TypedResults.File(cards.ToPdf(), PassportPrinter.MediaType, NameOf(stored, Cards));
    }

    public async Task<IResult> WorkbookAsync(StoredCheck stored, DisplayUnits units, CancellationToken cancellation)
    {
        using var bytes = new MemoryStream();
        await (await SheetAsync(stored, units, cancellation)).WriteWorkbookAsync(bytes, cancellation);
        return TypedResults.File(bytes.ToArray(), WorkbookType, NameOf(stored, Workbook));
    }

    public async Task<IResult> CsvAsync(StoredCheck stored, DisplayUnits units, CancellationToken cancellation) =>
        TypedResults.Stream(
            (await SheetAsync(stored, units, cancellation)).WriteCsvAsync, "text/csv; charset=utf-8", NameOf(stored, Csv));

    private static string NameOf(StoredCheck stored, string paper) => $"{CheckWording.FileName(stored.Check)}-{paper}";

    private async Task<ResultsSheet> SheetAsync(StoredCheck stored, DisplayUnits units, CancellationToken cancellation)
    {
        var storedIds = await database.QueryAsync(
            "select id from facts where type = $1 and starts_with(id, $2)",
            [FactTypes.Of<InspectionReport>(), ResultsSheet.IdPrefix(stored.Check)], row => row.Text("id"), cancellation);
        return new(stored.Work(), storedIds, units);
    }
}
