using System.Diagnostics;
using FleetCorrosion.LocalPostgres;

namespace FleetCorrosion.Support;

/// <summary>PostgreSQL from Debian's package, or the one that <see cref="Variable"/> names, in a temporary folder.</summary>
public sealed class PrivatePostgres(bool flushesToDisk, bool onSmallDisk = false) : PostgresServer(flushesToDisk)
{
    /// <summary><c>packaged</c> for the PostgreSQL that the product fetches, or else a folder of programs.</summary>
    public const string Variable = "FLEETCORROSION_TEST_POSTGRES";

    private static readonly Lazy<Task<PostgresInstallation>> Programs = new(FindAsync);

    // Not TMPDIR, which the postgres user may be unable to reach.
    private readonly string folder = $"/tmp/fleetcorrosion-postgres-{Guid.NewGuid():N}";
    private SmallDisk? disk;
    private ChildProcess? server;

    public static string? Chosen => Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen ? chosen : null;

    private string Data => Path.Combine(folder, "data");

    public override async Task StartAsync()
    {
        if (!Directory.Exists(Data))
        {
            await PrepareFolderAsync();
            await ChildProcess.RunAsync(Command(
                await ProgramAsync("initdb"),
                ["-D", Data, "-U", User, "--pwfile", $"{folder}/password", "-Ascram-sha-256", "-EUTF8", "--locale=C", "-N"]));
        }

        string[] shortLog = onSmallDisk ? ["-c", "max_wal_size=96MB", "-c", "min_wal_size=32MB"] : [];
        server = ChildProcess.Start(Command(
            await ProgramAsync("postgres"),
            ["-D", Data, "-h", "127.0.0.1", "-p", $"{Port}", "-k", "", .. Settings, .. shortLog]));
        await server.WaitUntilAsync(AnswersAsync, "take connections");
    }

    /// <summary>Drops its own data, and starts as a standby without which the primary answers no commit.</summary>
    public async Task FollowAsync(PrivatePostgres primary)
    {
        await PrepareFolderAsync();
        if (Directory.Exists(Data))
        {
            Directory.Delete(Data, recursive: true);
        }

        await primary.ExecuteAsync("alter system set synchronous_standby_names = '*'");
        await primary.ExecuteAsync("alter system set wal_retrieve_retry_interval = '500ms'");
        await primary.ExecuteAsync("alter system set wal_keep_size = '64MB'");
        await primary.ExecuteAsync("select pg_reload_conf()");
        var source = $"host=127.0.0.1 port={primary.Port} user={User} password={Password}";
        await ChildProcess.RunAsync(Command(
            await ProgramAsync("pg_basebackup"), ["-D", Data, "-d", source, "--write-recovery-conf", "--checkpoint=fast", "-N"]));
        await StartAsync();
        await primary.WaitForStandbyAsync();
    }

    public Task WaitForStandbyAsync() => Patience.UntilAsync(
        async () => await ExecuteAsync("select true from pg_stat_replication where state = 'streaming' and sync_state = 'sync'")
            is true,
        () => "No standby has caught up.");

    public Task PromoteAsync() => ExecuteAsync("select pg_promote()");

    /// <summary>Keeps its small disk full for a while, and says whether the server ran into that.</summary>
    public async Task<bool> FillDiskAsync(TimeSpan length, CancellationToken cancellation)
    {
        var (small, logged) = (disk ?? throw new InvalidOperationException("It has no small disk."), server!.Output.Length);
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < length; await Task.Delay(250, cancellation))
        {
            small.Fill();
        }

        small.Free();

        // With no room for its log the server stops. It may be about to, so wait until it either answers or has.
        await Patience.UntilAsync(async () => server.HasExited || await AnswersAsync(), () => "It neither answers nor stops.");
        var wasFelt = server.Output.AsSpan(logged).Contains("No space left on device", StringComparison.Ordinal);
        await (server.HasExited ? StartAsync() : Task.CompletedTask);
        return wasFelt;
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
        await (disk?.UnmountAsync() ?? Task.CompletedTask);
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private async Task PrepareFolderAsync()
    {
        if (Directory.Exists(folder))
        {
            return;
        }

        await ChildProcess.RunAsync(Command("mkdir", ["-m", "700", folder]));
        if (onSmallDisk)
        {
            await (disk = new(folder)).MountAsync();
        }

        await ChildProcess.RunAsync(Command("/bin/sh", ["-c", """printf %s "$2" > "$1/password" """, "sh", folder, Password]));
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

    private static async Task<string> ProgramAsync(string name) => (await Programs.Value).Program(name);

    private static Task<PostgresInstallation> FindAsync()
    {
        const string Debians = "/usr/lib/postgresql";
        var environment = new EmbeddedOptions().Environment.ToDictionary();
        environment[PostgresInstallation.Variable] = Chosen
            ?? (Directory.Exists(Debians) ? Directory.GetDirectories(Debians) : [])
            .Order(StringComparer.Ordinal)
            .Select(version => Path.Combine(version, "bin"))
            .LastOrDefault(programs => File.Exists(Path.Combine(programs, "initdb")))
            ?? throw new InvalidOperationException("The tests need Docker or Debian's postgresql; infra/test.sh installs it.");
        return PostgresInstallation.FindAsync(dataMajor: null, environment, Console.Error, CancellationToken.None);
    }

    private static ProcessStartInfo Command(string program, string[] arguments) =>
        new(program, arguments) { WorkingDirectory = "/", UserName = Environment.IsPrivilegedProcess ? "postgres" : "" };
}
