using System.CommandLine;
using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;

namespace FleetCorrosion.Cli.Serve;

internal static class ListenAddresses
{
    public const string Default = "http://127.0.0.1:5080";

    public static Option<string> NewOption(string otherwise) =>
        new("--urls") { Description = $"Where to listen; several as A;B. Default: {otherwise}", HelpName = "URL" };

    /// <summary>Lets the system pick a port if the one asked for is taken.</summary>
    public static void UseAnyPortIfTaken(this WebApplicationBuilder builder) => builder.WebHost.UseSockets(sockets =>
        sockets.CreateBoundListenSocket = endpoint =>
        {
            try
            {
                return SocketTransportOptions.CreateDefaultBoundListenSocket(endpoint);
            }
            catch (SocketException) when (endpoint is IPEndPoint taken)
            {
                return SocketTransportOptions.CreateDefaultBoundListenSocket(new IPEndPoint(taken.Address, 0));
            }
        });

    /// <summary>
    /// Refuses host names, because the web server would take any of them, even a typing error, to mean every address.
    /// </summary>
    public static string Checked(string urls, string source) => urls.Split(';', StringSplitOptions.TrimEntries).All(IsUsable)
        ? urls
        : throw new BadInputException(
            source,
            $"must look like {Default}: http or https, then an IP address, localhost or * for every address, then a port.");

    private static bool IsUsable(string url)
    {
        try
        {
            var address = BindingAddress.Parse(url);
            return address is { Scheme: "http" or "https", PathBase: "", Port: >= IPEndPoint.MinPort and <= IPEndPoint.MaxPort }
                && (address.IsUnixPipe || address.Host is "localhost" or "*" or "+" || IPAddress.TryParse(address.Host, out _));
        }
        catch (FormatException)
        {
            return false;
        }
    }
}
