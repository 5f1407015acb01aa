using System.Text.Json.Nodes;
using FleetCorrosion.Support;

namespace FleetCorrosion.Services.Tests.Shipping;

public sealed class EarlierBackupTests(TestServers servers)
{
    private static readonly string Tests = Path.Combine(RepositoryPaths.Root, "tests", "Services.Tests");

    [Fact]
    public async Task A_backup_of_release_1_1_0_gives_the_answers_that_it_gave_then_and_takes_attachments()
    {
        await using var upgraded = new Installation(servers) { Postgres = await servers.NewDatabaseAsync() };
        using var backup = await BackupArchive.OpenAsync(Path.Combine(Tests, "Shipping", "Release-1.1.0", "backup.zip"), default);
        await BackupRestorer.RestoreAsync(backup, upgraded.Postgres, default);
        await upgraded.StartAsync();
        var api = upgraded.Api;
        await api.SettleAsync();

        var answers = JsonNode.Parse(File.ReadAllText(Path.Combine(Tests, "Audit", "Archives", "1.1.0.jsonl.answers.json")))!;
        foreach (var (route, expected) in answers.AsObject())
        {
            Assert.Null(JsonDifference.Between(expected, (await api.GetAsync(route)).Json, route));
        }

        var file = await api.AttachAsync("inspections/ZZ-T2-2025-03-01", [1, 2, 3], "scan.bin");
        Assert.Equal([1, 2, 3], await api.BytesAsync($"attachments/{file.Id}"));
    }
}
