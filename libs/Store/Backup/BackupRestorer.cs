using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace FleetCorrosion.Store;

/// <summary>Loads a backup into an empty database, of any PostgreSQL version, in one transaction.</summary>
internal static class BackupRestorer
{
    public static async Task RestoreAsync(BackupArchive backup, string connectionString, CancellationToken cancellation)
    {
        await using var source = NpgsqlDataSource.Create(Connections.Guarded(connectionString));
        await using var connection = await source.OpenConnectionAsync(cancellation);
        var stored = new StoredTables(connection);
        await RefuseUnlessEmptyAsync(stored, cancellation);
        await CreateSchemaAsync(backup.Manifest, connectionString, cancellation);

        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        foreach (var table in backup.Manifest.Tables)
        {
            using var rows = backup.Rows(table);
            await using var import = await stored.ImportAsync(table, cancellation);
            await StoredTables.CopyAsync(rows, import, cancellation);
        }

        foreach (var (sequence, lastValue) in backup.Manifest.Sequences)
        {
            await stored.ExecuteAsync(
                "select setval($1::regclass, $2)", [StoredTables.Qualified(sequence), lastValue], cancellation);
        }

        await transaction.CommitAsync(cancellation);
    }

    private static async Task RefuseUnlessEmptyAsync(StoredTables stored, CancellationToken cancellation)
    {
        foreach (var (table, _) in await stored.ListAsync(cancellation))
        {
            if (await stored.ScalarAsync<bool>($"select exists (select from {StoredTables.Qualified(table)})", [], cancellation))
            {
                throw new BadInputException(
                    "", "That database is not empty, and nothing was changed. Restore into a new folder or database.");
            }
        }
    }

    // The schema as it was at the backup. The next start brings it up to date, as it would have the original.
    private static async Task CreateSchemaAsync(BackupManifest manifest, string connectionString, CancellationToken cancellation)
    {
        var definition = StoredFormat.Definition with
        {
            FormatVersion = manifest.FormatVersion,
            Migrations = StoredFormat.Definition.Migrations
                .Where(script => manifest.Migrations.Contains(script.Key)).ToDictionary(),
        };
        var settings = new ServiceSettings(connectionString, RabbitMq: null, AdminKey: null);
        await using var unstarted = ServiceHost.Build(ServiceHost.CreateBuilder([]), settings, definition);
        await ActivatorUtilities.CreateInstance<StoreSetup>(unstarted.Services).StartAsync(cancellation);
    }
}
