using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace FleetCorrosion.Support;

/// <summary>
/// A TCP proxy in front of a server on loopback, which fails as a network does. Before several, it is their load balancer.
/// </summary>
public sealed class LoopbackProxy : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, Loopback.FreePort());
    private readonly ConcurrentDictionary<Link, bool> links = new();
    private readonly ConcurrentQueue<Socket> halfOpen = new();
    private readonly int[] serverPorts;
    private volatile TaskCompletionSource? silence;
    private volatile bool refusing;
    private int turn;

    public LoopbackProxy(params int[] serverPorts)
    {
        this.serverPorts = serverPorts;
        listener.Start();
        Port = ((IPEndPoint)listener.LocalEndpoint).Port;
        _ = AcceptAsync();
    }

    public int Port { get; }

    /// <summary>The same Npgsql connection string, through this proxy.</summary>
    public string Through(string postgres) => new Npgsql.NpgsqlConnectionStringBuilder(postgres) { Port = Port }.ConnectionString;

    public Uri Through(Uri rabbitMq) => new UriBuilder(rabbitMq) { Port = Port }.Uri;

    /// <summary>Closes both ends of every connection.</summary>
    public void Cut()
    {
        foreach (var link in links.Keys)
        {
            Close(link);
        }
    }

    /// <summary>Closes every connection, and each new one, until <see cref="Restore"/>.</summary>
    public void Refuse()
    {
        refusing = true;
        Cut();
    }

    /// <summary>Passes nothing on, and tells neither end, until <see cref="Restore"/>.</summary>
    public void FallSilent() => silence ??= new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Closes the clients' ends alone. The server is never told, and keeps whatever those sessions hold.</summary>
    public void LeaveHalfOpen()
    {
        foreach (var link in links.Keys.Where(link => links.TryRemove(link, out _)))
        {
            halfOpen.Enqueue(link.Server);
            link.Client.Dispose();
        }
    }

    public void Restore()
    {
        refusing = false;
        Interlocked.Exchange(ref silence, null)?.SetResult();
    }

    public void Dispose()
    {
        listener.Dispose();
        Cut();
        Restore();
        while (halfOpen.TryDequeue(out var socket))
        {
            socket.Dispose();
        }
    }

    private async Task AcceptAsync()
    {
        try
        {
            while (true)
            {
                _ = ServeAsync(await listener.AcceptSocketAsync());
            }
        }
        catch (Exception stopped) when (stopped is SocketException or ObjectDisposedException or InvalidOperationException)
        {
            // The proxy was disposed.
        }
    }

    private async Task ServeAsync(Socket client)
    {
        if (await ConnectAsync() is not { } server)
        {
            await Audible();
            client.Dispose();
            return;
        }

        var link = new Link(client, server);
        links[link] = true;
        try
        {
            client.NoDelay = true;
            if (!refusing)
            {
                await await Task.WhenAny(PumpAsync(link.Client, link.Server), PumpAsync(link.Server, link.Client));
            }
        }
        catch (Exception broken) when (broken is SocketException or ObjectDisposedException)
        {
            // One end has gone, and the other follows.
        }

        await Audible();
        Close(link);
    }

    private async Task<Socket?> ConnectAsync()
    {
        var first = Interlocked.Increment(ref turn);
        for (var tried = 0; tried < serverPorts.Length && !refusing; tried++)
        {
            var server = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
            try
            {
                await server.ConnectAsync(IPAddress.Loopback, serverPorts[(first + tried) % serverPorts.Length]);
                return server;
            }
            catch (SocketException)
            {
                server.Dispose();
            }
        }

        return null;
    }

    private async Task PumpAsync(Socket from, Socket to)
    {
        var buffer = new byte[32 * 1024];
        while (await from.ReceiveAsync(buffer.AsMemory()) is > 0 and var length)
        {
            await Audible();
            await to.SendAsync(buffer.AsMemory(0, length));
        }
    }

    private Task Audible() => silence?.Task ?? Task.CompletedTask;

    private void Close(Link link)
    {
        if (links.TryRemove(link, out _))
        {
            link.Client.Dispose();
            link.Server.Dispose();
        }
    }

    private sealed record Link(Socket Client, Socket Server);
}
