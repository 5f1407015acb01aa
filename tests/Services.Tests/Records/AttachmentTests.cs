using System.Net;
using System.Security.Cryptography;
using System.Text;
using FleetCorrosion.Support;
using Microsoft.Extensions.DependencyInjection;
using static FleetCorrosion.Services.Tests.AttachmentCalls;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

[Collection(nameof(Desk))]
public sealed class AttachmentTests(Desk desk, TestServers servers)
{
    private static readonly byte[] Photo = Pictures.Jpeg(64, 48);

    private ApiClient Api => desk.Admin;

    [Fact]
    public async Task A_file_comes_back_as_it_was_sent_and_joins_the_history_once_with_no_replan()
    {
        var (tail, record) = await ReportedAsync();
        byte[] large = [.. Photo, .. RandomNumberGenerator.GetBytes(2_500_000)];
        var before = await Api.HistoryAsync(tail.Tail);

        var file = await Api.AttachAsync(record, large, "pit.jpg", ("element", SparCap.ToUpperInvariant()), ("caption", "Aft"));
        var again = await Api.AttachAsync(record, large, "renamed.jpg", ("element", SparCap));

        Assert.Equal((SparCap, "A", "Aft", "image/jpeg"), (file.Element, file.Site, file.Caption, file.MediaType));
        Assert.Equal(file, again);
        Assert.Equal(large, await Api.BytesAsync($"attachments/{file.Id}"));
        Assert.Equal("Misfiled.", (await Api.WithdrawAsync(file)).WithdrawnBecause);
        Assert.Equal(await Api.WithdrawAsync(file), await Api.AttachAsync(record, large, "pit.jpg", ("element", SparCap)));
        Assert.NotNull(Assert.Single(await Api.GetAsync<List<Attachment>>($"{record}/attachments")).WithdrawnBecause);
        Assert.Equal(
            [("attachmentAdded", file.Id), ("attachmentWithdrawn", file.Id)],
            (await Api.HistoryAsync(tail.Tail)).Skip(before.Count).Select(entry => (entry.Type, entry.AttachmentId!)));
    }

    [Theory]
    [InlineData("<html><script>alert(1)</script>", "application/octet-stream", "attachment")]
    [InlineData("<svg xmlns='http://www.w3.org/2000/svg' onload='alert(1)'/>", "application/octet-stream", "attachment")]
    [InlineData("%PDF-1.7", "application/pdf", "attachment")]
    [InlineData("GIF89a<script>alert(1)</script>", "image/gif", "inline")]
    public async Task Its_bytes_decide_its_type_and_it_can_never_run_as_a_page(string content, string type, string disposition)
    {
        var (_, record) = await ReportedAsync();

        var file = await Api.AttachAsync(record, Encoding.UTF8.GetBytes(content), "../фото; a=\u202Egnp.html");

        using var answer = await Api.DownloadAsync($"attachments/{file.Id}");
        var headers = answer.Content.Headers;
        Assert.Equal((type, disposition), (headers.ContentType!.MediaType, headers.ContentDisposition!.DispositionType));
        Assert.Equal("фото; a=gnp.html", headers.ContentDisposition.FileNameStar);
        Assert.Equal("nosniff", Assert.Single(answer.Headers.GetValues("X-Content-Type-Options")));
        Assert.StartsWith("sandbox;", Assert.Single(answer.Headers.GetValues("Content-Security-Policy")));
    }

    [Fact]
    public async Task What_cannot_be_attached_is_refused_with_its_cause()
    {
        var (_, record) = await ReportedAsync();
        Task<Answer> SendAsync(object body) => Api.PostAsync($"{record}/attachments", body);
        const HttpStatusCode Bad = HttpStatusCode.UnprocessableEntity;

        foreach (var overBytes in new[] { 1, 2 << 20 })
        {
            var refused = await SendAsync(FormWith(new byte[AttachmentDesk.LargestBytes + overBytes], "film.mp4"));
            refused.IsRefusal(HttpStatusCode.RequestEntityTooLarge, "file");
            Assert.Contains("32 MB", refused.Body);
        }

        (await SendAsync("{}")).IsRefusal(Bad, "file");
        (await SendAsync(FormWith([], "empty.jpg"))).IsRefusal(Bad, "file");
        (await SendAsync(FormWith(Photo, "pit.jpg", ("element", "rib")))).IsRefusal(Bad, "element");
        (await SendAsync(FormWith(Photo, "pit.jpg", ("site", "A")))).IsRefusal(Bad, "element");
        (await SendAsync(FormWith(Photo, "pit.jpg", ("capton", "Aft")))).IsRefusal(Bad, "capton");
        Assert.Equal(HttpStatusCode.NotFound, (await Api.PostAsync("inspections/none/attachments", FormWith(Photo, "a"))).Status);
        var withdrawal = $"attachments/{(await Api.AttachAsync(record, Photo, "pit.jpg")).Id}/withdrawal";
        var shop = await Api.AsAsync("another-shop", Role.Reporter);
        Assert.Equal(HttpStatusCode.Forbidden, (await shop.PostAsync(withdrawal, new Justification { Reason = "No." })).Status);
        (await Api.PostAsync(withdrawal, new Justification { Reason = " " })).IsRefusal(Bad, "reason");
        await Api.WithdrawAsync(record);
        Assert.Equal(HttpStatusCode.Conflict, (await SendAsync(FormWith([1], "late.bin"))).Status);
        Assert.Null(Assert.Single(await Api.GetAsync<List<Attachment>>($"{record}/attachments")).WithdrawnBecause);
    }

    [Fact]
    public async Task A_sites_last_photograph_is_that_of_its_latest_standing_record_on_the_tail()
    {
        var (tail, other) = (await RegisteredAsync(Api), await RegisteredAsync(Api));
        var (early, late) = (tail.Report("2024-03-01", 17_500, Pit(0.2, 1)), tail.Report("2025-03-01", 18_750, Pit(0.3, 1)));
        await Api.ReportAsync(early, late);
        var database = desk.Installation.Services.GetRequiredService<Database>();
        async Task<string?> LastAsync(Scenario of) =>
            (await AttachmentRows.PhotographsAsync(database, of.Tail, default)).LastOf(SparCap, "a")?.File.FileName;

        await Api.AttachAsync($"inspections/{late.ReportId}", Photo, "late.jpg");
        await Api.AttachAsync($"inspections/{late.ReportId}", "%PDF-1.7"u8.ToArray(), "ndt.pdf");
        await Api.AttachAsync($"inspections/{early.ReportId}", Photo, "early.jpg");
        Assert.Equal("late.jpg", await LastAsync(tail));

        await Api.CorrectAsync(late with { Tail = other.Tail });
        Assert.Equal(("early.jpg", "late.jpg"), (await LastAsync(tail), await LastAsync(other)));

        await Api.WithdrawAsync($"inspections/{early.ReportId}");
        Assert.Null(await LastAsync(tail));
    }

    [Fact]
    public async Task Files_travel_in_a_tails_archive_and_in_a_backup()
    {
        var ((tail, record), (_, neighbours)) = (await ReportedAsync(), await ReportedAsync());
        var bytes = RandomNumberGenerator.GetBytes(1_200_000);
        var file = await Api.AttachAsync(record, bytes, "scan.bin");
        var foreign = await Api.AttachAsync(neighbours, "Not theirs"u8.ToArray(), "note.txt");
        var archive = (await Api.GetAsync($"archive?tail={tail.Tail}")).Body;
        await using var target = new Installation(servers);
        await target.InitializeAsync();

        var withoutAPart = await ArchiveTests.ImportAsync(target.Api, WithoutFirstPart(archive), "?acceptDifferences=true");
        (await ArchiveTests.ImportAsync(target.Api, archive, "?acceptDifferences=true")).As<ArchiveReceipt>();

        Assert.Contains("does not hold the bytes of the attachment", withoutAPart.Body);
        Assert.DoesNotContain(foreign.Sha256, archive);

        using var folder = new TemporaryFolder();
        await using (var zip = File.Create(folder["backup.zip"]))
        {
            await BackupWriter.WriteAsync(target.Postgres, zip, default);
        }

        await target.StopAsync();
        target.Postgres = await servers.NewDatabaseAsync();
        using var backup = await BackupArchive.OpenAsync(folder["backup.zip"], default);
        await BackupRestorer.RestoreAsync(backup, target.Postgres, default);
        await target.StartAsync();
        Assert.Equal(bytes, await target.Api.BytesAsync($"attachments/{file.Id}"));
    }

    // With a trailer that matches, so that only the file's own digest can tell.
    private static string WithoutFirstPart(string archive)
    {
        var lines = archive.Split('\n')[..^1];
        var kept = string.Join('\n', [lines[0], .. lines[2..^1], ""]);
        var trailer = StoredJson.Read<ArchiveTrailer>(lines[^1]);
        var digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(kept)));
        return kept + StoredJson.Write(trailer with { FileParts = trailer.FileParts - 1, Sha256 = digest });
    }

    private async Task<(Scenario Tail, string Record)> ReportedAsync()
    {
        var tail = await RegisteredAsync(Api);
        var report = tail.Report("2025-03-01", 18_750, Pit(0.2, 1), Clean(Skin));
        await Api.ReportAsync(report);
        return (tail, $"inspections/{report.ReportId}");
    }
}
