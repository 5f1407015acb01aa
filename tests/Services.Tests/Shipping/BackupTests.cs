using System.IO.Compression;
using System.Net;
using FleetCorrosion.Cli.Auditing;
using FleetCorrosion.Support;

namespace FleetCorrosion.Services.Tests.Shipping;

public sealed class BackupTests(Installation original, TestServers servers) : IClassFixture<Installation>, IDisposable
{
    private readonly TemporaryFolder work = new();

    private string Backup => work["backup.zip"];

    [Fact]
    public async Task A_restored_database_answers_alike_and_goes_on_working()
    {
        var tail = await Scenario.RegisteredAsync(original.Api);
        var report = tail.Report(
            "2020-03-01", 12_500, Scenario.Pit(0.5, 2) with { Note = "tab\t, line\r\n\\.\n, Ж, \U0001F6E9" });
        await original.Api.ReportAsync(report);
        await original.Api.SettleAsync();
        await BackupFile.WriteAsync(original.Postgres, Backup, CancellationToken.None);

        await using var copy = new Installation(servers) { Postgres = await servers.NewDatabaseAsync() };
        await RestoreAsync(copy.Postgres);
        await copy.StartAsync();

        foreach (var path in new[] { "plan", "due", $"aircraft/{tail.Tail}/history", $"inspections/{report.ReportId}" })
        {
            Assert.Equal(await original.Api.GetAsync(path), await copy.Api.GetAsync(path));
        }

        Assert.Equal(
            HttpStatusCode.Conflict, (await copy.Api.PostAsync("inspections", report with { FlightCycles = 12_501 })).Status);
        await copy.Api.ReportAsync(tail.Report("2021-03-01", 13_750, Scenario.Pit(3, 9)));
        Assert.Equal(ElementStatus.Review, (await copy.Api.PlanAsync(tail.Tail, Scenario.SparCap)).Status);
    }

    [Fact]
    public async Task A_database_in_use_is_never_overwritten()
    {
        await BackupFile.WriteAsync(original.Postgres, Backup, CancellationToken.None);
        var later = await Scenario.RegisteredAsync(original.Api);

        var refusal = await Assert.ThrowsAsync<BadInputException>(() => RestoreAsync(original.Postgres));

        Assert.Contains("not empty", refusal.Message);
        Assert.NotEmpty((await original.Api.PlanAsync(later.Tail)).Elements);
    }

    [Fact]
    public async Task An_empty_database_gives_no_backup()
    {
        var empty = await servers.NewDatabaseAsync();

        await Assert.ThrowsAsync<BadInputException>(() => BackupFile.WriteAsync(empty, Backup, CancellationToken.None));

        Assert.Empty(Directory.GetFileSystemEntries(work.Root));
    }

    [Theory]
    [InlineData("tables/api_keys.tsv", "is damaged")]
    [InlineData("manifest.json", "later version")]
    public async Task An_altered_backup_is_refused(string entry, string cause)
    {
        await BackupFile.WriteAsync(original.Postgres, Backup, CancellationToken.None);
        using (var zip = ZipFile.Open(Backup, ZipArchiveMode.Update))
        {
            using var content = zip.GetEntry(entry)!.Open();
            var text = await new StreamReader(content).ReadToEndAsync();
            content.SetLength(0);
            await using var writer = new StreamWriter(content);
            await writer.WriteAsync(text.Replace("admin", "nimda").Replace("\"formatVersion\":", "\"formatVersion\":99"));
        }

        Assert.Contains(
            cause, (await Assert.ThrowsAsync<BadInputException>(() => BackupArchive.OpenAsync(Backup, default))).Message);
    }

    [Fact]
    public async Task A_cut_backup_is_refused()
    {
        await BackupFile.WriteAsync(original.Postgres, Backup, CancellationToken.None);
        File.WriteAllBytes(Backup, File.ReadAllBytes(Backup)[..^100]);

        Assert.Contains(
            Backup, (await Assert.ThrowsAsync<BadInputException>(() => BackupArchive.OpenAsync(Backup, default))).Message);
    }

    public void Dispose() => work.Dispose();

    private async Task RestoreAsync(string database)
    {
        using var backup = await BackupArchive.OpenAsync(Backup, CancellationToken.None);
        await BackupRestorer.RestoreAsync(backup, database, CancellationToken.None);
    }
}
