using static System.IO.UnixFileMode;

namespace FleetCorrosion.LocalPostgres;

/// <summary>
/// Creates files and folders with set permissions, whatever the user's umask. Existing folders are left as they are.
/// </summary>
internal static class FileAccessRights
{
    private const UnixFileMode Readable = UserRead | UserWrite | GroupRead | OtherRead;
    private const UnixFileMode Executable = UserExecute | GroupExecute | OtherExecute;

    public static void CreatePrivateFolder(string path) => _ = OperatingSystem.IsWindows()
        ? Directory.CreateDirectory(path)
        : Directory.CreateDirectory(path, UserRead | UserWrite | UserExecute);

    /// <summary>A new file for its owner alone. It fails if anything, even a link, has that name.</summary>
    public static FileStream CreatePrivateFile(string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UserRead | UserWrite;
        }

        return new FileStream(path, options);
    }

    public static void CreateReadableFolder(string path)
    {
        if (!Directory.Exists(path))
        {
            CreateReadableFolder(Path.GetDirectoryName(path)!);
            Directory.CreateDirectory(path);
            MakeReadable(path, executable: true);
        }
    }

    public static void MakeReadable(string path, bool executable)
    {
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, executable ? Readable | Executable : Readable);
        }
    }
}
