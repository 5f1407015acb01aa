using System.Diagnostics;

namespace FleetCorrosion.Store;

/// <summary>Writes attachments' events and rows. The transaction must hold the lock of each tail concerned.</summary>
internal sealed class AttachmentLedger(StoreTransaction transaction, DateTimeOffset now)
{
    /// <summary>The same bytes under the same label are the same attachment, which makes a resend harmless.</summary>
    public static string IdOf(Attachment file) => StoredJson.Digest<string?[]>(
        [file.Tail, file.FactType, file.FactId, file.Sha256, file.Element, file.Site?.ToUpperInvariant()]).ToString("N");

    public Task AddAsync(Attachment file, CancellationToken cancellation) =>
        WriteAsync(file.Tail, new AttachmentAdded(file), cancellation);

    public Task WithdrawAsync(Attachment file, string reason, string by, CancellationToken cancellation) =>
        WriteAsync(file.Tail, new AttachmentWithdrawn(file.Id, file.Record, reason, now, by), cancellation);

    /// <summary>A correction that moves a record to another tail takes its attachments along.</summary>
    public async Task FollowAsync(IEnumerable<FactCorrected> corrections, CancellationToken cancellation)
    {
        var latest = corrections.Where(corrected => FactKind.Of(corrected.Fact).TakesAttachments)
            .GroupBy(corrected => corrected.Fact.Key).ToDictionary(same => same.Key, same => same.Last());
        var files = latest.Count == 0 ? [] : await AttachmentRows.StandingAsync(transaction, latest.Keys, cancellation);
        foreach (var file in files.Where(file => file.Tail != latest[file.Record].Tail))
        {
            var corrected = latest[file.Record];
            var moved = file with { Tail = corrected.Tail, At = now };
            await WithdrawAsync(file, "Its record was moved to another aircraft.", corrected.By, cancellation);
            await AddAsync(moved with { Id = IdOf(moved) }, cancellation);
        }
    }

    private Task WriteAsync(string tail, AttachmentEvent change, CancellationToken cancellation)
    {
        transaction.Append(Streams.Attachments(tail), change, Activity.Current?.Id);
        return AttachmentRows.WriteAsync(transaction, change, cancellation);
    }
}
