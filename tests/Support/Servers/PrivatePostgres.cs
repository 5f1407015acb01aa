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

    public override async Task KillAsync()
    {
        if (server is not { HasExited: false })
        {
            return;
        }

        // Process.Kill reads the whole process table for each backend, which takes minutes on a busy machine.
        await server.SignalAsync("STOP");
        var backends = Directory.GetDirectories("/proc").Select(Path.GetFileName).OfType<string>()
            .Where(id => StatusOf(id) is [_, var parent, ..] && parent == $"{server.Id}").ToList();
        await ChildProcess.RunAsync(new("/bin/sh", ["-c", """kill -s KILL "$@" || true""", "sh", $"{server.Id}", .. backends]));
        await server.WaitForExitAsync();

        // The next server refuses to start while any of them still has the shared memory.
        await Patience.UntilAsync(
            () => Task.FromResult(backends.TrueForAll(id => StatusOf(id) is [] or ["Z", ..])),
            () => "A backend outlived its kill.");
    }

    protected override async Task RemoveAsync()
    {
        // Unlike a kill, an immediate shutdown frees the shared memory.
        await (server?.SignalAndWaitAsync("QUIT") ?? Task.CompletedTask);
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    // A process's state, its parent's id and more, or nothing if there is no such process.
    private static string[] StatusOf(string id)
    {
        try
        {
            return id.All(char.IsAsciiDigit) ? File.ReadAllText($"/proc/{id}/stat").Split(") ")[^1].Split(' ') : [];
        }
        catch (Exception gone) when (gone is IOException or UnauthorizedAccessException)
        {
            return [];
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
