using System.ComponentModel;
using System.Globalization;
using System.Text.RegularExpressions;

namespace FleetCorrosion.LocalPostgres;

/// <summary>A folder of PostgreSQL's programs.</summary>
internal sealed partial record PostgresInstallation(string Folder, int Major)
{
    public const string Variable = "FLEETCORROSION_POSTGRES_BIN";
    private const string Packaged = "packaged";
    private const int OldestMajor = 15;

    // STATUS_DLL_NOT_FOUND. The package brings every library that it needs but that runtime.
    private const int WindowsLacksLibrary = unchecked((int)0xC0000135);

    // Where package managers put versions side by side, off PATH.
    private static readonly (string Parent, string Pattern)[] Homes =
    [
        ("/usr/lib/postgresql", "*"),
        ("/usr", "pgsql-*"),
        ("/opt/homebrew/opt", "postgresql*"),
        ("/usr/local/opt", "postgresql*"),
        (@"C:\Program Files\PostgreSQL", "*"),
    ];

    /// <summary>
    /// The newest installed PostgreSQL, else the packaged one. Existing data needs the major version that made it.
    /// </summary>
    public static async Task<PostgresInstallation> FindAsync(
        int? dataMajor, IReadOnlyDictionary<string, string> environment, TextWriter notices, CancellationToken cancellation)
    {
        var chosen = environment.GetValueOrDefault(Variable, "");
        string[] folders =
            chosen switch { "" => [.. UsualFolders(environment)], Packaged => [], _ => [Path.GetFullPath(chosen)] };
        var installed = (await Task.WhenAll(folders.Select(ProbeAsync))).OfType<PostgresInstallation>().ToList();
        if (installed.Where(found => dataMajor is null ? found.Major >= OldestMajor : found.Major == dataMajor)
            .MaxBy(found => found.Major) is { } best)
        {
            return best;
        }

        var packageWouldDo = (chosen is "" or Packaged) && (dataMajor is null or PostgresPackage.Major);
        if (packageWouldDo && PostgresPackage.ForThisMachine() is { } package)
        {
            var programs = await new PackageCache(environment, notices).ProgramsAsync(package, cancellation);
            try
            {
                return await AskVersionAsync(programs);
            }
            catch (Exception unusable) when (unusable is Win32Exception or ExternalProgramException)
            {
                throw new InvalidOperationException(WhyPackageFails(programs, unusable), unusable);
            }
        }

        var where = chosen is "" ? "on this machine" : $"at {Variable}={chosen}";
        throw new InvalidOperationException(dataMajor is null
            ? $"There is no PostgreSQL {OldestMajor} or later {where}. Install one, or use a server with --postgres."
            : $"The data folder was made by PostgreSQL {dataMajor}, and no other version can open it. There is none {where}. "
                + $"Install PostgreSQL {dataMajor}, or point {Variable} at its programs. The data is untouched.");
    }

    public static string WhyPackageFails(string programs, Exception failure) => failure switch
    {
        ExternalProgramException { ExitCode: WindowsLacksLibrary } =>
            $"The PostgreSQL in {programs} needs the Microsoft Visual C++ runtime, which Windows did not find. "
            + "Install the latest Microsoft Visual C++ Redistributable for x64, and try again.",
        ExternalProgramException =>
            $"The PostgreSQL in {programs} does not run on this machine, so install PostgreSQL. {failure.Message}",
        _ => $"The PostgreSQL in {programs} does not run as {ServerAccount.DefaultName ?? Environment.UserName}. "
            + "Point FLEETCORROSION_CACHE at a folder from which that user may run programs, or install PostgreSQL.",
    };

    public string Program(string name) => ProgramIn(Folder, name);

    private static string ProgramIn(string folder, string name) =>
        Path.Combine(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name);

    private static IEnumerable<string> UsualFolders(IReadOnlyDictionary<string, string> environment) =>
        environment.GetValueOrDefault("PATH", "").Split(Path.PathSeparator).Where(Path.IsPathFullyQualified)
            .Concat(Homes.Where(home => Directory.Exists(home.Parent))
                .SelectMany(home => Directory.GetDirectories(home.Parent, home.Pattern))
                .Select(version => Path.Combine(version, "bin")))
            .Distinct();

    private static async Task<PostgresInstallation?> ProbeAsync(string folder)
    {
        if (!File.Exists(ProgramIn(folder, "initdb")) || !File.Exists(ProgramIn(folder, "pg_ctl")))
        {
            return null;
        }

        try
        {
            return await AskVersionAsync(folder);
        }
        catch (Exception unusable) when (unusable is Win32Exception or ExternalProgramException)
        {
            return null;
        }
    }

    private static async Task<PostgresInstallation> AskVersionAsync(string folder)
    {
        var version = await ExternalProgram.RunAsync(ProgramIn(folder, "postgres"), ["--version"], ServerAccount.DefaultName);
        return MajorVersion().Match(version) is { Success: true } major
            ? new(folder, int.Parse(major.Groups[1].Value, CultureInfo.InvariantCulture))
            : throw new ExternalProgramException($"postgres gave its version as '{version.Trim()}'.");
    }

    [GeneratedRegex(@"\(PostgreSQL\) (\d{1,3})")]
    private static partial Regex MajorVersion();
}
