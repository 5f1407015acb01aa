using System.Data;
using System.IO.Compression;
using System.Text.Json;
using FleetCorrosion.Cli.Embedded;
using FleetCorrosion.Contracts;
using Npgsql;

namespace FleetCorrosion.Cli.Backup;

/// <summary>Backs a database up while it is in use. It needs no pg_dump, which the packaged PostgreSQL lacks.</summary>
internal static class BackupWriter
{
    /// <summary>The file appears whole or not at all, and never replaces another.</summary>
    public static async Task WriteAsync(string connectionString, string path, CancellationToken cancellation)
    {
        var draft = $"{path}.{Guid.NewGuid():N}.partial";
        try
        {
            await using (var file = Permissions.CreatePrivateFile(draft))
            {
                await using (var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
                {
                    await WriteSnapshotAsync(connectionString, zip, cancellation);
                }

                file.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: false);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static async Task WriteSnapshotAsync(string connectionString, ZipArchive zip, CancellationToken cancellation)
    {
        await using var source = NpgsqlDataSource.Create(connectionString);
        await using var connection = await source.OpenConnectionAsync(cancellation);
        await using var snapshot = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancellation);
        var stored = new StoredTables(connection);
        await stored.ExecuteAsync("set local datestyle = iso; set local extra_float_digits = 3", [], cancellation);
        var takenAt = await stored.ScalarAsync<DateTimeOffset>("select now()", [], cancellation);

        List<BackupTable> tables = [];
        foreach (var (name, columns) in await stored.ListAsync(cancellation))
        {
            using var rows = await stored.ExportAsync(name, columns, cancellation);
            await using var entry = new StreamWriter(await zip.CreateEntry(StoredTables.EntryName(name)).OpenAsync(cancellation));
            tables.Add(new BackupTable(name, columns, await StoredTables.CopyAsync(rows, entry, cancellation)));
        }

        if (tables.Count == 0)
        {
            throw new BadInputException("", "That database holds no FleetCorrosion data. Check --data or --postgres.");
        }

        var migrations = await stored.MigrationsAsync(cancellation);
        var manifest = new BackupManifest(
            migrations.Max(migration => migration.FormatVersion),
            takenAt,
            [.. migrations.Select(migration => migration.Name)],
            tables,
            await stored.SequencesAsync(cancellation));
        await using var contents = await zip.CreateEntry(BackupManifest.EntryName).OpenAsync(cancellation);
        await JsonSerializer.SerializeAsync(contents, manifest, ContractJson.Options, cancellation);
    }
}
