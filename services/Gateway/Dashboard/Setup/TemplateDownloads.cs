namespace FleetCorrosion.Gateway;

/// <summary>The tables that <c>init</c> writes, to download.</summary>
internal static class TemplateDownloads
{
    public static Html Card() => Blocks.Card("The quick way: spreadsheets", $"""
        <p>Download the workbook, put your own rows in the place of its synthetic ones, delete the sheets that you do not need,
        and upload it. “Check only” lists every problem and stores nothing.</p>
        <div class="actions">{Blocks.Button(SetupLinks.Workbook, "Download the workbook")}
        {Blocks.Button(Links.Upload, "Upload files")}</div>
        <p><small>Or the same tables as CSV, which can be uploaded together: {Html.Each(
            Template.All,
            template => $"""<a href="{SetupLinks.Template.With(("table", template.Name))}">{template.Holds}</a>""",
            ", ")}.</small></p>
        """);

    public static IResult Csv(Form form, TimeProvider clock) =>
        Template.All.FirstOrDefault(known => known.Name == form["table"]) is { } template
            ? TypedResults.File(template.Csv(clock.Today(), semicolons: false), "text/csv; charset=utf-8", template.FileName)
            : throw new RefusedException(StatusCodes.Status404NotFound, "table", "There is no template of that name.");

    public static async Task<IResult> WorkbookAsync(TimeProvider clock, CancellationToken cancellation)
    {
        using var book = new MemoryStream();
        await Template.WriteWorkbookAsync(clock.Today(), book, cancellation);
        return TypedResults.File(
            book.ToArray(), "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "fleet.xlsx");
    }
}
