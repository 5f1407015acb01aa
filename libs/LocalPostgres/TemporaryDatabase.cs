namespace FleetCorrosion.LocalPostgres;

/// <summary>An embedded PostgreSQL whose data is deleted afterwards.</summary>
internal sealed class TemporaryDatabase(DataFolder folder, EmbeddedPostgres postgres) : IAsyncDisposable
{
    private const string Prefix = "fleetcorrosion-temporary-";

    public string ConnectionString => postgres.ConnectionString;

    public static async Task<TemporaryDatabase> StartAsync(CancellationToken cancellation)
    {
        var options = new EmbeddedOptions { Durable = false };
        foreach (var earlier in OperatingSystem.IsWindows() ? [] : Directory.GetDirectories(Path.GetTempPath(), $"{Prefix}*"))
        {
            await RemoveIfAbandonedAsync(new DataFolder(earlier), options, cancellation);
        }

        var folder = new DataFolder(Directory.CreateTempSubdirectory(Prefix).FullName);
        try
        {
            return new TemporaryDatabase(folder, await EmbeddedPostgres.StartAsync(folder, options, cancellation));
        }
        catch
        {
            Directory.Delete(folder.Root, recursive: true);
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await postgres.DisposeAsync();
        Directory.Delete(folder.Root, recursive: true);
    }

    // Nothing else would ever stop the server of a run that was killed.
    private static async Task RemoveIfAbandonedAsync(DataFolder folder, EmbeddedOptions options, CancellationToken cancellation)
    {
        try
        {
            if (await ServerAccount.OwnerAsync(folder.Root) != Environment.UserName || folder.Major is null)
            {
                return;
            }

            using var folderLock = folder.TryLock();
            if (folderLock is not null)
            {
                var installation =
                    await PostgresInstallation.FindAsync(folder.Major, options.Environment, options.Notices, cancellation);
                using var account = await ServerAccount.ForAsync(folder.Server);
                await new PostgresControl(folder, installation, account, options.Durable).ClearLeftoverAsync(cancellation);
                Directory.Delete(folder.Root, recursive: true);
            }
        }
        catch (Exception failure) when (failure is IOException or ExternalProgramException or InvalidOperationException)
        {
            await options.Notices.WriteLineAsync($"Could not remove {folder.Root}, which an earlier run left: {failure.Message}");
        }
    }
}
