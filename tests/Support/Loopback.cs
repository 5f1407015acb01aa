using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace FleetCorrosion.Support;

public static class Loopback
{
    private static readonly ConcurrentDictionary<int, bool> Given = new();

    /// <summary>
    /// A free port below the ephemeral range, so that no outgoing connection takes it while its server restarts.
    /// </summary>
    public static int FreePort()
    {
        while (true)
        {
            var port = Random.Shared.Next(10_000, 32_000);
            if (Given.TryAdd(port, true) && IsFree(port))
            {
                return port;
            }
        }
    }

    private static bool IsFree(int port)
    {
        try
        {
            using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
            socket.Bind(new IPEndPoint(IPAddress.Loopback, port));
            return true;
        }
        catch (SocketException taken) when (taken.SocketErrorCode == SocketError.AddressAlreadyInUse)
        {
            return false;
        }
    }
}
