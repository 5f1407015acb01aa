using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace FleetCorrosion.LocalPostgres;

/// <summary>Who runs PostgreSQL, and how that account reaches the server's folder. PostgreSQL refuses to run as root.</summary>
internal sealed class ServerAccount : IDisposable
{
    private readonly SafeFileHandle? openFolder;

    private ServerAccount(string? name, string folder)
    {
        Name = name;
        Folder = folder;
        if (name is not null && OperatingSystem.IsLinux())
        {
            // The folder may lie under one that only root can enter. A handle that the server inherits leads straight into it,
            // so nobody's permissions have to be loosened.
            var descriptor = Open(Encoding.UTF8.GetBytes(folder + '\0'), flags: 0);
            openFolder = descriptor >= 0 ? new SafeFileHandle(descriptor, ownsHandle: true) : throw new Win32Exception();
            Folder = $"/proc/self/fd/{descriptor}";
        }
    }

    public static bool IsNeeded => !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess;

    /// <summary>The account that a new server gets, or null for the current user.</summary>
    public static string? DefaultName => !IsNeeded ? null
        : File.ReadLines("/etc/passwd").Any(line => line.StartsWith("postgres:", StringComparison.Ordinal)) ? "postgres"
        : "nobody";

    /// <summary>The account, or null for the current user.</summary>
    public string? Name { get; }

    /// <summary>The server's folder, as the account's programs must name it.</summary>
    public string Folder { get; }

    /// <summary>
    /// Root runs the server as the folder's owner, so that a user's own folder stays theirs after a run under sudo.
    /// </summary>
    public static async Task<ServerAccount> ForAsync(string folder)
    {
        if (!IsNeeded)
        {
            return new ServerAccount(null, folder);
        }

        var owner = await OwnerAsync(folder + '/');
        if (owner == Environment.UserName || owner.All(char.IsAsciiDigit))
        {
            owner = DefaultName!;
            await ExternalProgram.RunAsync("chown", ["-R", "-h", owner, folder + '/']);
        }

        return new ServerAccount(owner, folder);
    }

    /// <summary>The name of a file's owner, or their number if they have no name. Unix only.</summary>
    public static async Task<string> OwnerAsync(string path) =>
        (await ExternalProgram.RunAsync("ls", ["-ld", path])).Split(' ', StringSplitOptions.RemoveEmptyEntries)[2];

    public Task HandOverAsync(string file) =>
        Name is null ? Task.CompletedTask : ExternalProgram.RunAsync("chown", ["-h", Name, file]);

    public void Dispose() => openFolder?.Dispose();

    // The framework opens no handle to a folder.
    [DllImport("libc", EntryPoint = "open", SetLastError = true)]
    private static extern int Open(byte[] path, int flags);
}
