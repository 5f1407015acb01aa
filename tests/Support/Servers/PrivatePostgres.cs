using System.Diagnostics;

namespace FleetCorrosion.Support;

/// <summary>PostgreSQL from Debian's package, in a temporary folder.</summary>
internal sealed class PrivatePostgres(bool flushesToDisk) : PostgresServer(flushesToDisk)
{
    private const string Installations = "/usr/lib/postgresql";

    // Not TMPDIR, which the postgres user may be unable to reach.
    private readonly string folder = $"/tmp/fleetcorrosion-postgres-{Guid.NewGuid():N}";
    private ChildProcess? server;

    public override async Task StartAsync()
    {
        var data = Path.Combine(folder, "data");
        if (!Directory.Exists(data))
        {
            const string WritePassword = """umask 077 && mkdir "$1" && printf %s "$2" > "$1/password" """;
            await ChildProcess.RunAsync(Command("/bin/sh", ["-c", WritePassword, "sh", folder, Password]));
            await ChildProcess.RunAsync(Command(
                Program("initdb"),
                ["-D", data, "-U", User, "--pwfile", $"{folder}/password", "-Ascram-sha-256", "-EUTF8", "--locale=C", "-N"]));
        }

        server = ChildProcess.Start(
            Command(Program("postgres"), ["-D", data, "-h", "127.0.0.1", "-p", $"{Port}", "-k", "", .. Settings]));
        await server.WaitUntilAsync(AnswersAsync, "take connections");
    }

    public override Task StopAsync() => server?.SignalAndWaitAsync("INT") ?? Task.CompletedTask;

    public override Task KillAsync() => server?.KillAsync() ?? Task.CompletedTask;

    protected override async Task RemoveAsync()
    {
        // Unlike a kill, an immediate shutdown frees the shared memory.
        await (server?.SignalAndWaitAsync("QUIT") ?? Task.CompletedTask);
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static string Program(string name) =>
        (Directory.Exists(Installations) ? Directory.GetDirectories(Installations) : [])
        .Order(StringComparer.Ordinal)
        .Select(version => Path.Combine(version, "bin", name))
        .LastOrDefault(File.Exists)
        ?? throw new InvalidOperationException("The tests need Docker or Debian's postgresql; infra/test.sh installs it.");

    private static ProcessStartInfo Command(string program, string[] arguments) =>
        new(program, arguments) { WorkingDirectory = "/", UserName = Environment.IsPrivilegedProcess ? "postgres" : "" };
}
