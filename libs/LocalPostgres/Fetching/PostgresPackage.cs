using System.Runtime.InteropServices;

namespace FleetCorrosion.LocalPostgres;

/// <summary>
/// An npm package of PostgreSQL's programs for one platform, and the SHA-512 (in base64) that its archive must have.
/// </summary>
internal sealed record PostgresPackage(string Platform, string Sha512)
{
    public const string Scope = "@embedded-postgres";
    public const string Version = "18.7.0-beta.19";
    public const int Major = 18;

    private static readonly PostgresPackage[] Pinned =
    [
        new("linux-x64", "AtioykrKVZ5N+LNJWnxt1GW3p7yol7/s5nfcvnIpYR6jlCk+c3hHyHgc2c4tK5yeXC/+0uS1Wt53giu22C2yOA=="),
        new("linux-arm64", "8Vf8dz6zlaU6KkohjHbMWN4T7/ptHfRIcWP0kh7PTpnXUxAgPGOZAMvud9MFWloM9cEqpHkCYyhWTaXrQodaig=="),
        new("darwin-x64", "Je4cD+On7Pn78jsMMmtYifYr1GAx+VakJgrEuhjeePwWCFRm+p97UIIlQajBV+fbG2gLhLzp2YurJ8625LgB0w=="),
        new("darwin-arm64", "cUehAUPzwxweDYLrzYDvAQSV7Ie9+19RbT7m+jhOCQoykjjWFInPu0FB+58k/nlyQ8xIkjEzFg/OTMQg4wgRdw=="),
        new("windows-x64", "kDpdkqevQukNc6SLj4X0C97RaDFz2OM5JhxDiDXoAv5R9+AdYZjdNED56aZPuE0z46cCTchna++RBnQph5i7gQ=="),
    ];

    /// <summary>The package for this machine, if there is one. There is none for musl.</summary>
    public static PostgresPackage? ForThisMachine()
    {
        var isMusl = RuntimeInformation.RuntimeIdentifier.Contains("musl", StringComparison.Ordinal);
        var system = OperatingSystem.IsWindows() ? "windows"
            : OperatingSystem.IsMacOS() ? "darwin"
            : OperatingSystem.IsLinux() && !isMusl ? "linux"
            : "other";
        var platform = $"{system}-{RuntimeInformation.OSArchitecture}";
        return Pinned.FirstOrDefault(package => package.Platform.Equals(platform, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Where the archive lies, relative to a registry.</summary>
    public string ArchivePath => $"{Scope}/{Platform}/-/{Platform}-{Version}.tgz";
}
