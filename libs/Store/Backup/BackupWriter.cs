using System.Data;
using System.IO.Compression;
using System.Text.Json;
using Npgsql;

namespace FleetCorrosion.Store;

/// <summary>Backs a database up while it is in use. It needs no pg_dump, which the packaged PostgreSQL lacks.</summary>
internal static class BackupWriter
{
    public static async Task WriteAsync(string connectionString, Stream destination, CancellationToken cancellation)
    {
        await using var zip = new ZipArchive(destination, ZipArchiveMode.Create, leaveOpen: true);
        await using var source = NpgsqlDataSource.Create(Connections.Guarded(connectionString));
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
