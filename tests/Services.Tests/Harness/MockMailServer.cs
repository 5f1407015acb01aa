using System.Collections.Concurrent;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using MimeKit;

namespace FleetCorrosion.Services.Tests;

/// <summary>Just enough of an SMTP server, on loopback. It refuses for good any address that starts with "gone".</summary>
public sealed class MockMailServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);

    public MockMailServer()
    {
        listener.Start();
        _ = AcceptAsync();
    }

    public string Authority => $"{listener.LocalEndpoint}";

    /// <summary>Every command that came in the clear.</summary>
    public ConcurrentQueue<string> Commands { get; } = new();

    public ConcurrentQueue<MimeMessage> Accepted { get; } = new();

    public ConcurrentQueue<MimeMessage> Deferred { get; } = new();

    /// <summary>Whether it reads each message, and then asks for it to be sent later.</summary>
    public bool IsBusy { get; set; }

    /// <summary>Whether it offers STARTTLS, with a certificate that has the right name and that nobody vouches for.</summary>
    public bool OffersTls { get; set; }

    public void Dispose() => listener.Dispose();

    private static X509Certificate2 SelfSigned()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=mock", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
    }

    private async Task AcceptAsync()
    {
        while (true)
        {
            using var client = await listener.AcceptTcpClientAsync();
            try
            {
                await ServeAsync(client.GetStream());
            }
            catch (Exception hungUp) when (hungUp is IOException or AuthenticationException)
            {
                // As a client should that does not trust it.
            }
        }
    }

    private async Task ServeAsync(NetworkStream stream)
    {
        using var reader = new StreamReader(stream);
        ValueTask Say(string answer) => stream.WriteAsync(Encoding.ASCII.GetBytes(answer + "\r\n"));
        await Say("220 mock");
        while (await reader.ReadLineAsync() is { } command)
        {
            Commands.Enqueue(command);
            switch (command.Split(' ')[0])
            {
                case "EHLO":
                    await Say(OffersTls ? "250-mock\r\n250 STARTTLS" : "250-mock\r\n250 AUTH PLAIN");
                    break;
                case "STARTTLS":
                    await Say("220 Go on");
                    await ShakeHandsAsync(stream);
                    return;
                case "DATA":
                    await Say("354 Go on");
                    var (message, isBusy) = (await ReadMessageAsync(reader), IsBusy);
                    (isBusy ? Deferred : Accepted).Enqueue(message);
                    await Say(isBusy ? "451 Try later" : "250 Taken");
                    break;
                default:
                    await Say(command.StartsWith("RCPT TO:<gone", StringComparison.Ordinal) ? "550 No such user" : "250 OK");
                    break;
            }
        }
    }

    private static async Task ShakeHandsAsync(NetworkStream stream)
    {
        using var certificate = SelfSigned();
        await using var secured = new SslStream(stream);
        await secured.AuthenticateAsServerAsync(certificate);
    }

    private static async Task<MimeMessage> ReadMessageAsync(StreamReader reader)
    {
        var text = new StringBuilder();
        while (await reader.ReadLineAsync() is { } line and not ".")
        {
            text.Append(line.StartsWith('.') ? line[1..] : line).Append("\r\n");
        }

        using var bytes = new MemoryStream(Encoding.UTF8.GetBytes(text.ToString()));
        return await MimeMessage.LoadAsync(bytes);
    }
}
