namespace FleetCorrosion.Gateway;

/// <summary>A form in which the due list can be downloaded.</summary>
internal sealed record DueExport(string Extension, string MediaType, Func<DueEdition, HttpContext, Stream, Task> WriteAsync)
{
    /// <summary>A file has no place for the list's <c>pending</c>, so this header carries it.</summary>
    public const string PendingHeader = "FleetCorrosion-Pending";

    public static IReadOnlyList<DueExport> All { get; } =
    [
        new("csv", "text/csv; charset=utf-8", (edition, _, body) => DueSheets.WriteCsvAsync(edition.List, body)),
        new("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", WriteWorkbookAsync),
        new("ics", "text/calendar; charset=utf-8", (edition, http, body) =>
            DueCalendar.WriteAsync(edition, http.RequestServices.GetRequiredService<TimeProvider>().GetUtcNow(), body)),
    ];

    public IResult Of(DueEdition edition, HttpContext http)
    {
        var list = edition.List;
        http.Response.Headers[PendingHeader] = $"{list.Pending}";
        http.Response.Headers.XContentTypeOptions = "nosniff";

        // A person who saves the file never sees the header.
        var name = $"due-{list.Today:O}{(list.Pending > 0 ? "-INCOMPLETE" : "")}.{Extension}";
        return TypedResults.Stream(body => WriteAsync(edition, http, body), MediaType, name);
    }

    // A zip archive makes some writes synchronously, which a response refuses. Compressed, even a large list is small.
    private static async Task WriteWorkbookAsync(DueEdition edition, HttpContext http, Stream body)
    {
        using var book = new MemoryStream();
        await DueSheets.WriteWorkbookAsync(edition.List, book, http.RequestAborted);
        await body.WriteAsync(book.GetBuffer().AsMemory(0, (int)book.Length), http.RequestAborted);
    }
}

internal static class DueRoutes
{
    public static void MapDue(this RouteGroupBuilder api)
    {
        var due = api.MapGroup("").Allow(Permission.Read).WithTags("Plan");
        due.MapGet("/due", ReadAsync)
            .WithSummary("The due list, most urgent first. With no filter and no page, all of it.");
        foreach (var export in DueExport.All)
        {
            var download = async ([AsParameters] DueParameters asked, Caller caller, DueListReader reader, HttpContext http) =>
                export.Of(await reader.ReadEditionAsync(asked.ToQuery(), caller, http.RequestAborted), http);
            due.MapGet($"/due.{export.Extension}", download)
                .Produces<Stream>(contentType: export.MediaType)
                .WithSummary("The due list as a file, with the same filters.");
        }
    }

    private static Task<DueList> ReadAsync(
        [AsParameters] DueParameters asked, Caller caller, DueListReader reader, CancellationToken cancellation) =>
        reader.ReadAsync(asked.ToQuery(), caller, cancellation);
}
