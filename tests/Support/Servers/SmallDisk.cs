namespace FleetCorrosion.Support;

/// <summary>A file system in memory, which can really be filled. Mounting it needs root.</summary>
internal sealed class SmallDisk(string folder)
{
    private readonly string ballast = Path.Combine(folder, "ballast");
    private bool isMounted;

    public async Task MountAsync()
    {
        await ChildProcess.RunAsync(new("mount", ["-t", "tmpfs", "-o", "size=600m,mode=0700,uid=postgres", "tmpfs", folder]));
        isMounted = true;
    }

    /// <summary>Takes all the space that is free now.</summary>
    public void Fill()
    {
        using var file = new FileStream(ballast, FileMode.Append, FileAccess.Write, FileShare.None, bufferSize: 0);
        var block = new byte[1 << 20];
        try
        {
            while (true)
            {
                file.Write(block);
            }
        }
        catch (IOException) when (new DriveInfo(folder).AvailableFreeSpace < 64 * block.Length)
        {
            // Full, although the server may have given some space back since.
        }
    }

    public void Free() => File.Delete(ballast);

    public Task UnmountAsync() => isMounted ? ChildProcess.RunAsync(new("umount", ["--lazy", folder])) : Task.CompletedTask;
}
