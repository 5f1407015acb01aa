namespace FleetCorrosion.Cli.Auditing;

internal static class BackupFile
{
    /// <summary>The file is private, appears whole or not at all, and never replaces another.</summary>
    public static async Task WriteAsync(string connectionString, string path, CancellationToken cancellation)
    {
        var draft = $"{path}.{Guid.NewGuid():N}.partial";
        try
        {
            await using (var file = FileAccessRights.CreatePrivateFile(draft))
            {
                await BackupWriter.WriteAsync(connectionString, file, cancellation);
                file.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: false);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
