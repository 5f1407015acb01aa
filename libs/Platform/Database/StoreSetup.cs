using JasperFx;
using Marten;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace FleetCorrosion.Platform;

/// <summary>Brings the database's schema up to date before anything else starts. Copies that start together take turns.</summary>
internal sealed partial class StoreSetup(
    Database database, ConnectionPools pools, IDocumentStore store, StoreDefinition definition, ILogger<StoreSetup> log)
    : IHostedService
{
    private const int Attempts = 20;

    // A tail's plan is a large event, and PostgreSQL's own compression of it costs more than parsing it. Not every build has LZ4.
    private const string QuickCompressionSql = """
        do $$ begin
            if (select 'lz4' = any(enumvals) from pg_settings where name = 'default_toast_compression')
               and (select attcompression = '' from pg_attribute where attrelid = 'mt_events'::regclass and attname = 'data') then
                alter table mt_events alter column data set compression lz4;
            end if;
        end $$
        """;

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                await MigrateAsync(cancellationToken);
                return;
            }
            catch (Exception failure) when (Database.DelaysStart(failure))
            {
                if (attempt == Attempts)
                {
                    throw new InvalidOperationException($"PostgreSQL cannot be reached: {failure.Message}", failure);
                }

                LogWaiting(failure.Message);
                pools.Drop();
                await Task.Delay(TimeSpan.FromSeconds(1), cancellationToken);
            }
        }
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private async Task MigrateAsync(CancellationToken cancellation)
    {
        await using var turn = await database.BeginAsync(cancellation);
        await turn.AllowLongPausesAsync(cancellation);
        await turn.ExecuteAsync("select pg_advisory_xact_lock(hashtext('fleetcorrosion schema'))", [], cancellation);

        await using (var transaction = await database.BeginAsync(cancellation))
        {
            await ApplyScriptsAsync(transaction, cancellation);
            await transaction.CommitAsync(cancellation);
        }

        await store.Storage.ApplyAllConfiguredChangesToDatabaseAsync(AutoCreate.CreateOrUpdate);
        await database.ExecuteAsync(QuickCompressionSql, [], cancellation);
    }

    private async Task ApplyScriptsAsync(StoreTransaction transaction, CancellationToken cancellation)
    {
        await transaction.ExecuteAsync(
            $"""
            create schema if not exists {Database.Schema};
            create table if not exists migrations (name text primary key, format_version int not null)
            """,
            [], cancellation);

        var storedFormat = await transaction.ScalarAsync<int>(
            "select coalesce(max(format_version), 0) from migrations", [], cancellation);
        if (storedFormat > definition.FormatVersion)
        {
            throw new InvalidOperationException(
                $"The database has stored format {storedFormat}, and this version reads up to {definition.FormatVersion}. " +
                "Upgrade FleetCorrosion, or restore the backup from before the upgrade.");
        }

        var applied = await transaction.QueryAsync("select name from migrations", [], row => row.Text("name"), cancellation);
        foreach (var name in definition.Migrations.Keys.Except(applied).Order(StringComparer.Ordinal))
        {
            await transaction.ExecuteAsync(definition.Migrations[name], [], cancellation);
            await transaction.ExecuteAsync(
                "insert into migrations values ($1, $2)", [name, definition.FormatVersion], cancellation);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Waiting for PostgreSQL: {Cause}")]
    private partial void LogWaiting(string cause);
}
