using System.Diagnostics;
using System.Security.Cryptography.X509Certificates;
using Npgsql;

namespace FleetCorrosion.Support;

/// <summary>
/// Debian's PgBouncer in front of one database, with its default settings and TLS for the name <c>localhost</c>. The database
/// is offered as <c>session</c> and as <c>transaction</c>, each pooled in that mode.
/// </summary>
public sealed class PgBouncer : IAsyncDisposable
{
    private const string DebiansProgram = "/usr/sbin/pgbouncer";

    private readonly TemporaryFolder folder = new();
    private readonly int port = Loopback.FreePort();
    private readonly NpgsqlConnectionStringBuilder database;
    private readonly ChildProcess process;

    private PgBouncer(string connectionString, X509Certificate2 certificate)
    {
        database = new(connectionString);
        using var key = certificate.GetECDsaPrivateKey()!;
        var server = $"host={database.Host} port={database.Port} dbname={database.Database}";
        var settings = folder.Write("pgbouncer.ini", $"""
            [databases]
            session = {server} pool_mode=session pool_size=100
            transaction = {server} pool_mode=transaction

            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {port}
            unix_socket_dir =
            auth_type = md5
            auth_file = {folder.Write("users.txt", $"\"{database.Username}\" \"{database.Password}\"\n")}
            client_tls_sslmode = allow
            client_tls_cert_file = {folder.Write("certificate.pem", certificate.ExportCertificatePem())}
            client_tls_key_file = {folder.Write("key.pem", key.ExportPkcs8PrivateKeyPem())}

            """);
        var command = new ProcessStartInfo(File.Exists(DebiansProgram) ? DebiansProgram : "pgbouncer", [settings])
        {
            WorkingDirectory = "/",
        };

        // It refuses to run as root.
        if (Environment.IsPrivilegedProcess)
        {
            using var handOver = Process.Start("chown", ["-R", "nobody", folder.Root]);
            handOver.WaitForExit();
            command.UserName = "nobody";
        }

        process = ChildProcess.Start(command);
    }

    public static async Task<PgBouncer> StartAsync(string connectionString, TestAuthority authority)
    {
        using var certificate = authority.Issue("localhost");
        var pooler = new PgBouncer(connectionString, certificate);
        await pooler.process.WaitUntilAsync(() => Task.FromResult(pooler.process.Output.Contains("process up")), "listen");
        return pooler;
    }

    /// <summary>The database's <c>postgres://</c> URI in a pool mode.</summary>
    public string UriOf(string mode, string query = "", string host = "localhost") =>
        $"postgres://{database.Username}:{database.Password}@{host}:{port}/{mode}?{query}";

    public async ValueTask DisposeAsync()
    {
        await process.SignalAndWaitAsync("KILL");
        folder.Dispose();
    }
}
