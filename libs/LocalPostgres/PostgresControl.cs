using System.Text;

namespace FleetCorrosion.LocalPostgres;

/// <summary>Runs <c>initdb</c> and <c>pg_ctl</c> on a data folder whose lock is held.</summary>
internal sealed class PostgresControl(DataFolder folder, PostgresInstallation installation, ServerAccount account, bool durable)
{
    private string Cluster => Path.Combine(account.Folder, DataFolder.ClusterName);

    /// <summary>Creates the database under another name first, so that an interruption leaves no half-made one.</summary>
    public async Task InitialiseAsync()
    {
        var draft = $"draft-{Guid.NewGuid():N}";
        var passwordFile = Path.Combine(folder.Server, $"{draft}.password");
        try
        {
            await using (var file = FileAccessRights.CreatePrivateFile(passwordFile))
            {
                await file.WriteAsync(Encoding.ASCII.GetBytes(folder.Password));
            }

            await account.HandOverAsync(passwordFile);
            var target = Path.Combine(account.Folder, draft);
            string[] options = ["--auth=scram-sha-256", "--encoding=UTF8", "--locale=C", .. durable ? [] : new[] { "--no-sync" }];
            await RunAsync("initdb", ["-D", target, "-U", DataFolder.User, $"--pwfile={target}.password", .. options]);
            Directory.Move(Path.Combine(folder.Server, draft), folder.Cluster);
        }
        finally
        {
            File.Delete(passwordFile);
        }
    }

    /// <summary>
    /// Starts the server in a session of its own, so that Ctrl-C does not take it from services that are still finishing.
    /// </summary>
    public async Task StartAsync(int port)
    {
        var log = Path.Combine(folder.Server, DataFolder.LogName);
        if (File.Exists(log))
        {
            File.Move(log, $"{log}.previous", overwrite: true);
        }

        var settings =
            $"-h 127.0.0.1 -p {port} -c unix_socket_directories= -c max_connections=300 -c fsync={(durable ? "on" : "off")}";
        try
        {
            var serverLog = Path.Combine(account.Folder, DataFolder.LogName);
            await RunAsync("pg_ctl", ["start", "-D", Cluster, "-l", serverLog, "-o", settings, "--wait", "--timeout=600"]);
        }
        catch (ExternalProgramException failure) when (File.Exists(log))
        {
            var lastWords = string.Join('\n', File.ReadLines(log).TakeLast(8))
                .Replace(account.Folder, folder.Server, StringComparison.Ordinal);
            throw new ExternalProgramException($"PostgreSQL did not start. {log} ends:\n{lastWords}", failure);
        }
    }

    public Task StopAsync() => RunAsync("pg_ctl", ["stop", "-D", Cluster, "--mode=fast", "--wait", "--timeout=50"]);

    /// <summary>
    /// Clears up after a run that was killed: stops the server that it left, or discards that server's stale claim.
    /// </summary>
    /// <returns>Whether a server was still running.</returns>
    public async Task<bool> ClearLeftoverAsync(CancellationToken cancellation)
    {
        var postmaster = Postmaster.Of(folder);
        if (postmaster is not null && await postmaster.ServesFolderAsync(cancellation))
        {
            await StopAsync();
            return true;
        }

        // A living PostgreSQL that could not be identified keeps its claim, and the next start fails rather than share the data.
        if (folder.Major is not null && postmaster?.IsAlive() != true)
        {
            File.Delete(Postmaster.FileIn(folder));
        }

        return false;
    }

    private Task<string> RunAsync(string program, string[] arguments) =>
        ExternalProgram.RunAsync(installation.Program(program), arguments, account.Name, readsOutput: false);
}
