using System.Diagnostics;
using System.Globalization;
using Npgsql;

namespace FleetCorrosion.LocalPostgres;

/// <summary>What a data folder's <c>postmaster.pid</c> says about its server. The file outlives crashes and reboots.</summary>
internal sealed record Postmaster(DataFolder Folder, int ProcessId, int Port)
{
    public static string FileIn(DataFolder folder) => Path.Combine(folder.Cluster, "postmaster.pid");

    public static Postmaster? Of(DataFolder folder)
    {
        static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
        try
        {
            return File.ReadAllLines(FileIn(folder)) is [var process, _, _, var port, ..]
                ? new Postmaster(folder, Number(process), Number(port))
                : null;
        }
        catch (Exception absent) when (absent is FileNotFoundException or DirectoryNotFoundException or FormatException)
        {
            return null;
        }
    }

    /// <summary>Whether the id belongs to a living PostgreSQL. A dead process that nobody has collected has no memory.</summary>
    public bool IsAlive()
    {
        try
        {
            using var process = Process.GetProcessById(ProcessId);
            return process.ProcessName == "postgres" && process.WorkingSet64 > 0;
        }
        catch (Exception gone) when (gone is ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }

    /// <summary>
    /// Whether the server runs on this very folder, which it proves by seeing a file made just now. The process id proves
    /// nothing: it may have been reused, or the folder may be a copy of one whose server is still at work.
    /// </summary>
    public async Task<bool> ServesFolderAsync(CancellationToken cancellation)
    {
        var proof = $"proof-{Guid.NewGuid():N}";
        await File.Open(Path.Combine(Folder.Cluster, proof), FileMode.CreateNew).DisposeAsync();
        try
        {
            for (var clock = Stopwatch.StartNew(); IsAlive(); await Task.Delay(200, cancellation))
            {
                try
                {
                    await using var source = NpgsqlDataSource.Create(Folder.ConnectionString(Port, pooled: false));
                    await using var sees = source.CreateCommand($"select (pg_stat_file('{proof}', true)).size is not null");
                    return await sees.ExecuteScalarAsync(cancellation) is true;
                }
                catch (NpgsqlException failure) when (failure.IsTransient && clock.Elapsed < TimeSpan.FromSeconds(30))
                {
                    // It may be starting up or shutting down.
                }
                catch (NpgsqlException)
                {
                    break;
                }
            }

            return false;
        }
        finally
        {
            File.Delete(Path.Combine(Folder.Cluster, proof));
        }
    }
}
