using System.CommandLine;

namespace FleetCorrosion.Cli.Files;

/// <summary>Where a running gateway is, and the key to it.</summary>
internal sealed class ServerOptions
{
    private const string UrlVariable = "FLEETCORROSION_URL";
    private const string KeyVariable = "FLEETCORROSION_KEY";
    private const string AdminKeyVariable = "FLEETCORROSION_ADMIN_KEY";
    private const string DefaultUrl = Serve.ListenAddresses.Default;

    private readonly Option<string?> url =
        new("--url") { Description = $"The server. Default: {UrlVariable}, or {DefaultUrl}.", HelpName = "URL" };

    private readonly Option<string?> key =
        new("--key")
        {
            Description = $"The API key. Default: {KeyVariable}, which keeps it out of the process list.",
            HelpName = "KEY",
        };

    public ServerOptions(Command command)
    {
        command.Add(url);
        command.Add(key);
    }

    public static bool HasKey => (Variable(KeyVariable) ?? Variable(AdminKeyVariable)) is not null;

    public bool NamesServer(ParseResult parsed) =>
        (parsed.GetValue(url) ?? parsed.GetValue(key) ?? Variable(UrlVariable)) is not null;

    public GatewayClient Connect(ParseResult parsed)
    {
        var stated = parsed.GetValue(url) ?? Variable(UrlVariable) ?? DefaultUrl;
        if (!Uri.TryCreate(stated, UriKind.Absolute, out var address)
            || address is not { Scheme: "http" or "https", UserInfo: "", Query: "" })
        {
            throw new BadInputException("--url", $"Write the server's address like {DefaultUrl}.");
        }

        return (parsed.GetValue(key) ?? Variable(KeyVariable) ?? Variable(AdminKeyVariable))?.Trim() is { Length: > 0 } secret
            && secret.All(c => c is >= ' ' and <= '~')
                ? new GatewayClient(address, secret)
                : throw new BadInputException(
                    "--key", $"The server needs an API key, in plain ASCII. Set {KeyVariable}, or pass --key.");
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
