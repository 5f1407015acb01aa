using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Npgsql;

namespace FleetCorrosion.LocalPostgres;

/// <summary>The folder in which the embedded default keeps everything.</summary>
internal sealed class DataFolder(string path)
{
    public const string User = "fleetcorrosion";
    public const string ClusterName = "data";
    public const string LogName = "server.log";

    private const string DefaultName = "fleetcorrosion";

    public static string DefaultPath => OperatingSystem.IsMacOS()
        ? DefaultOnMacOs(
            FolderOf(Environment.SpecialFolder.UserProfile),
            Environment.GetEnvironmentVariable("XDG_DATA_HOME"),
            FolderOf(Environment.SpecialFolder.LocalApplicationData))
        : Path.Combine(FolderOf(Environment.SpecialFolder.LocalApplicationData), DefaultName);

    public string Root { get; } = string.IsNullOrWhiteSpace(path)
        ? throw new BadInputException("--data", "Name a folder.")
        : Path.GetFullPath(path);

    /// <summary>The part that belongs to the account that runs PostgreSQL.</summary>
    public string Server => Path.Combine(Root, "postgres");

    public string Cluster => Path.Combine(Server, ClusterName);

    public string Password => File.ReadAllText(PasswordFile).Trim();

    /// <summary>The major version of PostgreSQL that made the data, or null if there is no data yet.</summary>
    public int? Major => Directory.Exists(Cluster)
        ? int.Parse(File.ReadAllText(Path.Combine(Cluster, "PG_VERSION")), CultureInfo.InvariantCulture)
        : null;

    private string PasswordFile => Path.Combine(Root, "postgres.password");

    /// <summary>The same folder as on Linux, unless an earlier release left its data under Application Support.</summary>
    public static string DefaultOnMacOs(string home, string? dataHome, string applicationSupport)
    {
        var earlier = new DataFolder(Path.Combine(applicationSupport, DefaultName));
        return Directory.Exists(earlier.Cluster)
            ? earlier.Root
            : Path.Combine(Path.IsPathRooted(dataHome) ? dataHome : Path.Combine(home, ".local", "share"), DefaultName);
    }

    /// <summary>
    /// Creates the folder if need be, and holds it against other processes; null if one of them has it.
    /// The system frees the lock when its holder ends, however it ends.
    /// </summary>
    public IDisposable? TryLock()
    {
        var lockFile = Path.Combine(Root, "fleetcorrosion.lock");
        try
        {
            FileAccessRights.CreatePrivateFolder(Root);
            return new FileStream(lockFile, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
        }
        catch (IOException) when (File.Exists(lockFile))
        {
            return null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                "--data", $"{Root} cannot be used: {failure.Message} Name a folder that you can write to.");
        }
    }

    /// <summary>Gives a new folder its password. Call it with the lock held.</summary>
    public void Prepare()
    {
        if (Path.Exists(Server))
        {
            if (!File.Exists(PasswordFile))
            {
                throw new BadInputException(
                    "--data", $"{Server} exists but {PasswordFile} does not. Put that file back, or name another folder.");
            }

            return;
        }

        File.Delete(PasswordFile);
        using (var file = FileAccessRights.CreatePrivateFile(PasswordFile))
        {
            file.Write(Encoding.ASCII.GetBytes(RandomNumberGenerator.GetHexString(48, lowercase: true)));
            file.Flush(flushToDisk: true);
        }

        FileAccessRights.CreatePrivateFolder(Server);
    }

    public string ConnectionString(int port, bool pooled = true) => new NpgsqlConnectionStringBuilder
    {
        Host = "127.0.0.1",
        Port = port,
        Database = "postgres",
        Username = User,
        Password = Password,
        SslMode = SslMode.Disable,
        GssEncryptionMode = GssEncryptionMode.Disable,
        Pooling = pooled,
    }.ConnectionString;

    private static string FolderOf(Environment.SpecialFolder folder) =>
        Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify);
}
