using System.Security.Cryptography;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace FleetCorrosion.Gateway;

/// <summary>The one way in for attachments, from the API and from the pages. Access is that of the record.</summary>
internal sealed class AttachmentDesk(Database database, TimeProvider clock)
{
    public const int LargestMb = 32;
    public const long LargestBytes = (long)LargestMb << 20;
    public const string FileField = "file";

    public static RefusedException TooLarge(string field) => new(
        Status413PayloadTooLarge, field, $"An attachment may be up to {LargestMb} MB. Make the file smaller, or split it.");

    /// <summary>A form that saves a record with its files asks this first, so that it saves both or neither.</summary>
    public static void Check(IFormFile file)
    {
        if (file.Length > LargestBytes)
        {
            throw TooLarge(file.Name);
        }

        if (file.Length == 0)
        {
            throw new BadInputException(file.Name, $"'{NameOf(file)}' is empty. Choose the file again.");
        }
    }

    /// <summary>Attaches a file to a stored record. Sent again it changes nothing, even once it has been withdrawn.</summary>
    public Task<Attachment> AttachAsync(
        FactKey record, IFormFile file, AttachmentLabel label, Caller caller, CancellationToken cancellation) =>
        StoreAsync(record, file, label, caller, restoresWithdrawn: false, cancellation);

    /// <summary>The same for a person who can see what was withdrawn, and so means to put it back.</summary>
    public Task<Attachment> AttachOrRestoreAsync(
        FactKey record, IFormFile file, AttachmentLabel label, Caller caller, CancellationToken cancellation) =>
        StoreAsync(record, file, label, caller, restoresWithdrawn: true, cancellation);

    public async Task<Attachment> WithdrawAsync(string id, string? reason, Caller caller, CancellationToken cancellation)
    {
        var file = await FindAsync(id, caller, cancellation);
        if (!FactKind.Named(file.FactType)!.MayBeChangedBy(caller, sentBy: file.By))
        {
            throw new RefusedException(Status403Forbidden, "", $"'{caller.Name}' may not withdraw this file. Ask an engineer.");
        }

        var why = Checker.Reason(reason);

        await using var transaction = await database.BeginAsync(cancellation);
        await CatalogueLock.ShareAsync(transaction, cancellation);
        await TailRows.LockAsync(transaction, [file.Tail], cancellation);
        if (await AttachmentRows.FindAsync(transaction, id, cancellation) is { WithdrawnBecause: not null } already)
        {
            return already;
        }

        await new AttachmentLedger(transaction, clock.GetUtcNow()).WithdrawAsync(file, why, caller.Name, cancellation);
        await transaction.CommitAsync(cancellation);
        return file with { WithdrawnBecause = why };
    }

    public async Task<Attachment> FindAsync(string id, Caller caller, CancellationToken cancellation)
    {
        var file = await AttachmentRows.FindAsync(database, id, cancellation)
            ?? throw new RefusedException(Status404NotFound, "", $"There is no attachment '{Names.Printable(id)}'.");
        return caller.MaySee(file.Tail)
            ? file
            : throw new RefusedException(Status403Forbidden, "", $"'{caller.Name}' is limited to other tails.");
    }

    /// <summary>An attached photograph, made small and upright for a PDF.</summary>
    public async Task<Photograph> ForPrintAsync(DatedAttachment photograph, CancellationToken cancellation)
    {
        var file = photograph.File;
        using var bytes = new MemoryStream((int)file.SizeBytes);
        await FileParts.CopyAsync(database, file, bytes, cancellation);
        var caption = Plain.Joined(
            ", ", Show.Date(photograph.Date), file.FactId, file.Site is { } site ? $"site {site}" : null, file.Caption);
        return Photograph.Of(file.FileName, caption, bytes.GetBuffer());
    }

    private async Task<Attachment> StoreAsync(
        FactKey key, IFormFile upload, AttachmentLabel label, Caller caller, bool restoresWithdrawn,
        CancellationToken cancellation)
    {
        var record = (await FactRoutes.ReadAsync(key, caller, database, cancellation)).Fact;
        caller.Demand(FactKind.Of(record).Permission);
        if (!FactKind.Of(record).TakesAttachments)
        {
            throw new BadInputException(upload.Name, "Only a report or a disposition takes attachments.");
        }

        Check(upload);
        var file = await DescribeAsync(upload, record, label.On(record), caller, cancellation);

        // The bytes go in before the tail is locked, so that its reports do not wait behind them.
        await using var transaction = await database.BeginAsync(cancellation);
        await CatalogueLock.ShareAsync(transaction, cancellation);
        await using (var content = upload.OpenReadStream())
        {
            await FileParts.StoreAsync(transaction, file.Sha256, content, cancellation);
        }

        await TailRows.LockAsync(transaction, [record.Tail], cancellation);
        if (await AttachmentRows.FindAsync(transaction, file.Id, cancellation) is { } known
            && (known.WithdrawnBecause is null || !restoresWithdrawn))
        {
            return known;
        }

        var row = (await FactRows.FindAsync(transaction, [key], cancellation))[key];
        if (row.Withdrawn || row.Tail != record.Tail)
        {
            throw new RefusedException(Status409Conflict, "", $"The {key} has been withdrawn, so nothing can be attached to it.");
        }

        await new AttachmentLedger(transaction, file.At).AddAsync(file, cancellation);
        await transaction.CommitAsync(cancellation);
        return file;
    }

    private async Task<Attachment> DescribeAsync(
        IFormFile upload, Fact record, AttachmentLabel label, Caller caller, CancellationToken cancellation)
    {
        await using var content = upload.OpenReadStream();
        var start = new byte[Math.Min(FileTypes.SignatureBytes, upload.Length)];
        await content.ReadExactlyAsync(start, cancellation);
        content.Position = 0;
        var file = new Attachment
        {
            Id = "",
            Tail = record.Tail,
            FactType = record.Key.Type,
            FactId = record.Key.Id,
            FileName = NameOf(upload),
            MediaType = FileTypes.Of(start),
            SizeBytes = upload.Length,
            Sha256 = Convert.ToHexStringLower(await SHA256.HashDataAsync(content, cancellation)),
            Element = label.Element,
            Site = label.Site,
            Caption = label.Caption,
            By = caller.Name,
            At = clock.GetUtcNow(),
        };
        return file with { Id = AttachmentLedger.IdOf(file) };
    }

    private static string NameOf(IFormFile upload) => FileNames.Tidy(upload.FileName);
}
