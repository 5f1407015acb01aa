using Microsoft.AspNetCore.Mvc;

namespace FleetCorrosion.Gateway;

internal static class ArchiveRoutes
{
    public static void MapArchive(this RouteGroupBuilder api)
    {
        var group = api.MapGroup("/archive").WithTags("Archive").Allow(Permission.Administer, wholeFleet: true);
        group.MapGet("", ExportAsync).Produces<Stream>(contentType: UploadRoutes.JsonLines)
            .WithSummary("Export every stored event, or one tail's, as JSON Lines.");
        group.MapPost("", ImportAsync).Accepts<Stream>(UploadRoutes.JsonLines, "*/*")
            .WithMetadata(new DisableRequestSizeLimitAttribute())
            .WithSummary("Import an archive: a whole one into an empty store, or one tail's into any. All is stored or nothing.");
        group.MapPost("/rebuild", (ArchiveImport import, CancellationToken cancellation) => import.RebuildAsync(cancellation))
            .WithSummary("Make every derived table anew from the stored events.");
    }

    private static async Task<IResult> ExportAsync(
        string? tail, Caller caller, Database database, TimeProvider clock, CancellationToken cancellation)
    {
        var only = tail is null ? null : (await database.RequireTailAsync(caller, tail, cancellation)).Tail;
        var header = new ArchiveHeader(ArchiveHeader.Name, StoredFormat.Version, clock.GetUtcNow(), only);
        return TypedResults.Stream(
            body => ArchiveExport.WriteAsync(database, header, body, cancellation), UploadRoutes.JsonLines,
            "fleetcorrosion.jsonl");
    }

    // The upload goes to a file first, so that a slow sender holds no lock and a broken one has begun nothing.
    private static async Task<ArchiveReceipt> ImportAsync(
        HttpRequest request, Caller caller, ArchiveImport import, CancellationToken cancellation, bool acceptDifferences = false)
    {
        await using var file = new FileStream(
            Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, FileOptions.DeleteOnClose);
        await request.Body.CopyToAsync(file, cancellation);
        return await import.ImportAsync(
            await ArchiveReader.OpenAsync(file, cancellation), caller, acceptDifferences, cancellation);
    }
}
