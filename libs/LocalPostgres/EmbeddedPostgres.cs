using System.Net;
using System.Net.Sockets;

namespace FleetCorrosion.LocalPostgres;

/// <summary>A private PostgreSQL on loopback, with a password, that runs on a data folder until it is disposed.</summary>
internal sealed class EmbeddedPostgres : IAsyncDisposable
{
    private readonly PeriodicTimer watchTimer = new(TimeSpan.FromSeconds(2));
    private readonly int port = FreePort();
    private readonly DataFolder folder;
    private readonly EmbeddedOptions options;
    private readonly IDisposable folderLock;
    private ServerAccount? account;
    private PostgresControl? control;
    private Task watch = Task.CompletedTask;

    private EmbeddedPostgres(DataFolder folder, EmbeddedOptions options, IDisposable folderLock) =>
        (this.folder, this.options, this.folderLock) = (folder, options, folderLock);

    public string ConnectionString => folder.ConnectionString(port);

    public static async Task<EmbeddedPostgres> StartAsync(
        DataFolder folder, EmbeddedOptions options, CancellationToken cancellation) =>
        await TryStartAsync(folder, options, cancellation) ?? throw new BadInputException(
            "--data", $"{folder.Root} is in use by another fleetcorrosion. Stop that one, or name another folder.");

    /// <summary>Null if another process has the folder.</summary>
    public static async Task<EmbeddedPostgres?> TryStartAsync(
        DataFolder folder, EmbeddedOptions options, CancellationToken cancellation)
    {
        if (folder.TryLock() is not { } folderLock)
        {
            return null;
        }

        var postgres = new EmbeddedPostgres(folder, options, folderLock);
        try
        {
            await postgres.RunAsync(cancellation);
            return postgres;
        }
        catch
        {
            await postgres.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        using (folderLock)
        using (account)
        {
            watchTimer.Dispose();
            await watch;
            if (control is not null && Postmaster.Of(folder) is { } postmaster && postmaster.Port == port && postmaster.IsAlive())
            {
                await control.StopAsync();
            }
        }
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private async Task RunAsync(CancellationToken cancellation)
    {
        folder.Prepare();
        var installation = await PostgresInstallation.FindAsync(folder.Major, options.Environment, options.Notices, cancellation);
        account = await ServerAccount.ForAsync(folder.Server);
        control = new PostgresControl(folder, installation, account, options.Durable);
        if (folder.Major is null)
        {
            await control.InitialiseAsync();
        }
        else if (await control.ClearLeftoverAsync(cancellation))
        {
            await options.Notices.WriteLineAsync("Stopped the PostgreSQL that an earlier run left behind.");
        }

        cancellation.ThrowIfCancellationRequested();
        await control.StartAsync(port);
        watch = KeepRunningAsync(control);
    }

    // No service manager looks after this server.
    private async Task KeepRunningAsync(PostgresControl server)
    {
        while (await watchTimer.WaitForNextTickAsync())
        {
            try
            {
                if (Postmaster.Of(folder)?.IsAlive() != true)
                {
                    await options.Notices.WriteLineAsync("PostgreSQL has ended. Starting it again.");
                    await server.ClearLeftoverAsync(CancellationToken.None);
                    await server.StartAsync(port);
                }
            }
            catch (Exception failure) when (failure is ExternalProgramException or IOException)
            {
                await options.Notices.WriteLineAsync(failure.Message);
            }
        }
    }
}
