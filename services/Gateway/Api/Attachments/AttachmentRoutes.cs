using static Microsoft.AspNetCore.Http.StatusCodes;

namespace FleetCorrosion.Gateway;

internal static class AttachmentRoutes
{
    private const string Tag = "Attachments";

    // Room for the form's own boundaries and fields.
    private const long LargestFormBytes = AttachmentDesk.LargestBytes + (1 << 20);

    private static readonly string[] Fields = ["element", "site", "caption"];

    public static void MapAttachments(this RouteGroupBuilder api)
    {
        foreach (var kind in FactKind.All.Where(kind => kind.TakesAttachments))
        {
            FactKey KeyOf(string id) => new(FactTypes.Names[kind.Contract], RouteText.Decode(id));
            var ofRecord = api.MapGroup($"/{kind.Route}/{{id}}/attachments").WithTags(Tag);
            ofRecord.MapPost("", (string id, HttpRequest request, Caller caller, AttachmentDesk desk, Database database) =>
                    AttachAsync(KeyOf(id), request, caller, desk, database))
                .Accepts<Stream>(Upload.Form, "*/*").Allow(kind.Permission)
                .WithSummary(
                    $"Attach a file of up to {AttachmentDesk.LargestMb} MB: a form with the part 'file', "
                    + "and optionally 'element', 'site' and 'caption'.");
            ofRecord.MapGet("", async (string id, Caller caller, Database database, CancellationToken cancellation) =>
                    await AttachmentRows.OfAsync(
                        database, (await FactRoutes.ReadAsync(KeyOf(id), caller, database, cancellation)).Fact, cancellation))
                .Allow(Permission.Read).WithSummary("List its attachments, withdrawn ones included.");
        }

        var group = api.MapGroup("/attachments").WithTags(Tag);
        group.MapGet("/{id}", async (string id, Caller caller, AttachmentDesk desk, Database database, CancellationToken token) =>
                new AttachmentFile(await desk.FindAsync(id, caller, token), database))
            .Produces<Stream>(contentType: FileTypes.Unknown).Allow(Permission.Read)
            .WithSummary("An attachment's bytes, as they were sent.");
        group.MapPost("/{id}/withdrawal", WithdrawAsync).Accepts<Justification>(RequestBodies.Json)
            .Allow(Permission.ReportFindings).WithSummary("Withdraw an attachment. It stays in the history.");
    }

    private static async Task<Attachment> WithdrawAsync(
        string id, HttpRequest request, Caller caller, AttachmentDesk desk, CancellationToken cancellation) =>
        await desk.WithdrawAsync(id, StrictJson.Read<Justification>(await request.ReadBodyAsync()).Reason, caller, cancellation);

    private static async Task<Attachment> AttachAsync(
        FactKey record, HttpRequest request, Caller caller, AttachmentDesk desk, Database database)
    {
        // Asked first, so that no upload is taken in for a record that the sender may not see.
        var cancellation = request.HttpContext.RequestAborted;
        await FactRoutes.ReadAsync(record, caller, database, cancellation);

        var form = await ReadFormAsync(request, cancellation);
        if (form.Files is not [{ Name: AttachmentDesk.FileField } file])
        {
            throw new BadInputException(
                AttachmentDesk.FileField, "The form must hold exactly one file, with its file name, in a part named 'file'.");
        }

        if (form.Keys.Except(Fields, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
        {
            throw new BadInputException(Names.Printable(unknown), $"is no field of this form. {Names.Suggest(unknown, Fields)}");
        }

        return await desk.AttachAsync(record, file, new(form["element"], form["site"], form["caption"]), caller, cancellation);
    }

    private static async Task<IFormCollection> ReadFormAsync(HttpRequest request, CancellationToken cancellation)
    {
        if (request.ContentLength > LargestFormBytes)
        {
            throw AttachmentDesk.TooLarge(AttachmentDesk.FileField);
        }

        try
        {
            request.Body = new LimitedBody(request.Body, LargestFormBytes);
            return request.HasFormContentType ? await request.ReadFormAsync(cancellation) : FormCollection.Empty;
        }
        catch (BadHttpRequestException refusal) when (refusal.StatusCode == Status413PayloadTooLarge)
        {
            throw AttachmentDesk.TooLarge(AttachmentDesk.FileField);
        }
        catch (Exception damage) when (damage is InvalidDataException or (IOException and not BadHttpRequestException))
        {
            throw new BadInputException("", "The form is malformed or cut short. Send it again.");
        }
    }
}
