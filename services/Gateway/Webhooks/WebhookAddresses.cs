using System.Net;
using System.Net.Sockets;

namespace FleetCorrosion.Gateway;

/// <summary>
/// Where a webhook may point. Receivers usually sit on the operator's own network, so private and loopback addresses are
/// allowed. Link-local and metadata addresses are not, since a cloud hands out credentials there.
/// </summary>
internal static class WebhookAddresses
{
    private const int LongestUrl = 2000;
    private const string Refusal = "is a link-local, metadata, multicast or unspecified address, to which no webhook may point.";

    private static readonly IPNetwork[] Refused = Networks(
        "169.254.0.0/16", "fe80::/10", "0.0.0.0/8", "224.0.0.0/3", "ff00::/8",
        "100.100.100.200/32", "168.63.129.16/32", "192.0.0.192/32", "fd00:ec2::/32", "fd20:ce::254/128",
        "fd00:c1::a9fe:a9fe/128");

    // These carry an IPv4 address in their last four bytes. The unspecified "::" is thus 0.0.0.0.
    private static readonly IPNetwork[] Wrappers = Networks("::/96", "64:ff9b::/96", "64:ff9b:1::/48");

    private static readonly string[] MetadataNames = ["metadata", "metadata.google.internal", "metadata.goog", "instance-data"];

    /// <summary>Checks what the text alone shows. A name is checked again, by its addresses, at each connection.</summary>
    public static Uri Parse(string? url)
    {
        if (url is not { Length: <= LongestUrl } || url.Any(char.IsControl)
            || !Uri.TryCreate(url, UriKind.Absolute, out var uri) || uri.Scheme is not ("http" or "https"))
        {
            throw new BadInputException("url", $"must be an http or https address of at most {LongestUrl} characters.");
        }

        var host = uri.IdnHost.TrimEnd('.');
        return uri.UserInfo.Length > 0 ? throw new BadInputException("url", "must hold no login; verify the signature instead.")
            : MetadataNames.Contains(host) || (IPAddress.TryParse(host, out var address) && IsRefused(address))
                ? throw new BadInputException("url", Refusal)
            : uri;
    }

    /// <summary>A name's addresses, if none of them is refused.</summary>
    public static IPAddress[] Vetted(IPAddress[] resolved) =>
        Array.Find(resolved, IsRefused) is { } refused ? throw new IOException($"{refused} {Refusal}") : resolved;

    /// <summary>Connects to the very addresses that were vetted, so that a name cannot change in between.</summary>
    public static async ValueTask<Stream> ConnectAsync(SocketsHttpConnectionContext context, CancellationToken cancellation)
    {
        var addresses = Vetted(await Dns.GetHostAddressesAsync(context.DnsEndPoint.Host, cancellation));
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(addresses, context.DnsEndPoint.Port, cancellation);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    private static bool IsRefused(IPAddress address)
    {
        var bytes = address.GetAddressBytes();
        var plain = new IPAddress(bytes);
        var isWrapped = plain.IsIPv4MappedToIPv6 || Array.Exists(Wrappers, network => network.Contains(plain));
        var meant = isWrapped ? new IPAddress(bytes.AsSpan(^4)) : plain;
        return !plain.Equals(IPAddress.IPv6Loopback) && Array.Exists(Refused, network => network.Contains(meant));
    }

    private static IPNetwork[] Networks(params string[] ranges) => Array.ConvertAll(ranges, range => IPNetwork.Parse(range));
}
