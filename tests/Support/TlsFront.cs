using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;

namespace FleetCorrosion.Support;

/// <summary>Ends TLS in front of a server on loopback, as a load balancer does.</summary>
public sealed class TlsFront : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, Loopback.FreePort());
    private readonly X509Certificate2 certificate;
    private readonly int serverPort;
    private int trusting;

    public TlsFront(int serverPort, X509Certificate2 certificate)
    {
        (this.serverPort, this.certificate) = (serverPort, certificate);
        listener.Start();
        Port = ((IPEndPoint)listener.LocalEndpoint).Port;
        _ = AcceptAsync();
    }

    public int Port { get; }

    /// <summary>How many clients accepted the certificate, and went on to speak.</summary>
    public int Trusting => Volatile.Read(ref trusting);

    public void Dispose() => listener.Dispose();

    private async Task AcceptAsync()
    {
        try
        {
            while (true)
            {
                _ = ServeAsync(await listener.AcceptTcpClientAsync());
            }
        }
        catch (Exception stopped) when (stopped is SocketException or ObjectDisposedException or InvalidOperationException)
        {
            // The front was disposed.
        }
    }

    private async Task ServeAsync(TcpClient client)
    {
        try
        {
            client.NoDelay = true;
            await using var tls = new SslStream(client.GetStream());
            await tls.AuthenticateAsServerAsync(certificate);
            var first = new byte[1];
            await tls.ReadExactlyAsync(first);
            Interlocked.Increment(ref trusting);

            using var server = new TcpClient { NoDelay = true };
            await server.ConnectAsync(IPAddress.Loopback, serverPort);
            await server.GetStream().WriteAsync(first);
            await await Task.WhenAny(tls.CopyToAsync(server.GetStream()), server.GetStream().CopyToAsync(tls));
        }
        catch (Exception ended) when (ended is IOException or SocketException or AuthenticationException)
        {
            // One end has gone, and the other follows.
        }
    }
}
