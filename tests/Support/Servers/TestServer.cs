using System.Security.Cryptography;

namespace FleetCorrosion.Support;

/// <summary>A server on loopback that keeps its port and its data across stops, kills and restarts.</summary>
public abstract class TestServer : IAsyncDisposable
{
    protected const string User = "tests";

    public int Port { get; } = Loopback.FreePort();

    // One for all, since a standby has its primary's logins and the nodes of a cluster share theirs.
    protected static string Password { get; } = RandomNumberGenerator.GetHexString(24);

    /// <summary>Starts the server, or starts it again, and returns once it takes connections.</summary>
    public abstract Task StartAsync();

    /// <summary>Shuts the server down in good order, closing its clients' connections.</summary>
    public abstract Task StopAsync();

    /// <summary>Ends the server outright, as a crash would.</summary>
    public abstract Task KillAsync();

    /// <summary>Ends the server and deletes its data.</summary>
    public async ValueTask DisposeAsync()
    {
        await RemoveAsync();
        GC.SuppressFinalize(this);
    }

    protected abstract Task RemoveAsync();
}
