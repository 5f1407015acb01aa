using System.Globalization;
using System.Text.RegularExpressions;
using Npgsql;

namespace FleetCorrosion.Platform;

/// <summary>
/// Reads a <c>postgres://</c> URI as libpq does, since that is the form in which providers hand one out. A parameter that
/// cannot be honoured is refused by name. No refusal repeats a value, which might be a password.
/// </summary>
internal sealed partial class PostgresUri
{
    private const string SystemRoots = "system";

    // libpq's name, and Npgsql's for a value that it takes as it is.
    private static readonly Dictionary<string, string> Renamed = new()
    {
        ["user"] = "Username",
        ["password"] = "Password",
        ["passfile"] = "Passfile",
        ["dbname"] = "Database",
        ["application_name"] = "Application Name",
        ["client_encoding"] = "Client Encoding",
        ["connect_timeout"] = "Timeout",
        ["keepalives_idle"] = "TCP Keepalive Time",
        ["keepalives_interval"] = "TCP Keepalive Interval",
        ["krbsrvname"] = "Kerberos Service Name",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["sslpassword"] = "SSL Password",
        ["sslrootcert"] = "Root Certificate",
    };

    private static readonly Dictionary<string, (string Keyword, Dictionary<string, object> Values)> Choices = new()
    {
        ["sslmode"] = ("SSL Mode", Named(
            ("disable", SslMode.Disable), ("allow", SslMode.Allow), ("prefer", SslMode.Prefer), ("require", SslMode.Require),
            ("verify-ca", SslMode.VerifyCA), ("verify-full", SslMode.VerifyFull))),
        ["sslnegotiation"] = ("SSL Negotiation", Named(("postgres", SslNegotiation.Postgres), ("direct", SslNegotiation.Direct))),
        ["channel_binding"] = ("Channel Binding", Named(
            ("disable", ChannelBinding.Disable), ("prefer", ChannelBinding.Prefer), ("require", ChannelBinding.Require))),
        ["gssencmode"] = ("GSS Encryption Mode", Named(
            ("disable", GssEncryptionMode.Disable), ("prefer", GssEncryptionMode.Prefer),
            ("require", GssEncryptionMode.Require))),
        ["keepalives"] = ("TCP Keepalive", Named(("0", false), ("1", true))),
        ["load_balance_hosts"] = ("Load Balance Hosts", Named(("disable", false), ("random", true))),

        // The services write, so no standby will do.
        ["target_session_attrs"] =
            ("Target Session Attributes", Named(("any", "any"), ("primary", "primary"), ("read-write", "read-write"))),
    };

    private static readonly Dictionary<string, string> AuthenticationMethods = new()
    {
        ["password"] = "Password",
        ["md5"] = "MD5",
        ["gss"] = "GSS",
        ["sspi"] = "SSPI",
        ["scram-sha-256"] = "ScramSHA256",
        ["none"] = "None",
    };

    private readonly NpgsqlConnectionStringBuilder settings = [];
    private readonly string source;
    private string[] hosts = [];
    private string[] ports = [];

    private PostgresUri(string source) => this.source = source;

    public static bool IsOne(string value) => Scheme().IsMatch(value);

    /// <exception cref="FormatException">It does not have the form of such a URI.</exception>
    public static NpgsqlConnectionStringBuilder Read(string uri, string source)
    {
        var parts = Grammar().Match(uri.Trim()) is { Success: true } match ? match.Groups : throw new FormatException();
        var reader = new PostgresUri(source)
        {
            hosts = [.. parts["host"].Captures.Select(host => Uri.UnescapeDataString(host.Value))],
            ports = [.. parts["port"].Captures.Select(port => port.Value.TrimStart(':'))],
        };
        foreach (var name in ((string[])["user", "password", "dbname"]).Where(name => parts[name].Length > 0))
        {
            reader.Take(name, parts[name].Value);
        }

        foreach (var pair in parts["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            var (name, value) = pair.Split('=', 2) is [var left, var right] ? (left, right) : throw new FormatException();
            reader.Take(WithSpaces(name), value);
        }

        reader.SetHosts();
        reader.KeepLibpqsGuarantees();
        return reader.settings;
    }

    private static Dictionary<string, object> Named(params (string Name, object Value)[] values) =>
        values.ToDictionary(value => value.Name, value => value.Value);

    private static string WithSpaces(string escaped) => Uri.UnescapeDataString(escaped.Replace('+', ' '));

    private static bool IsSpelt(string given, string choice) =>
        given.Replace("-", "").Equals(choice.Replace("-", ""), StringComparison.OrdinalIgnoreCase);

    private void Take(string name, string escaped)
    {
        var value = Uri.UnescapeDataString(escaped);
        switch (name.ToLowerInvariant())
        {
            case "host":
                hosts = value.Split(',');
                break;
            case "port":
                ports = value.Split(',');
                break;
            case "ssl" when value == "true":
                Take("sslmode", "require");
                break;
            case "fallback_application_name":
                settings.ApplicationName ??= value;
                break;
            case "require_auth":
                Set(name, "Require Auth", AuthenticationMethods.Aggregate(value, (all, one) => all.Replace(one.Key, one.Value)));
                break;
            case var _ when Renamed.TryGetValue(name, out var keyword):
                Set(name, keyword, value);
                break;
            case var _ when Choices.TryGetValue(name, out var choice):
                settings[choice.Keyword] = choice.Values.FirstOrDefault(known => IsSpelt(value, known.Key)).Value
                    ?? throw Refusal($"has a '{name}' that is none of {string.Join(", ", choice.Values.Keys)}.");
                break;
            case var _ when settings.ContainsKey(name): // Npgsql's own keywords, and 'options'.
                Set(name, name, WithSpaces(escaped));
                break;
            default:
                throw Refusal($"has the parameter '{name}', which is unknown or cannot be honoured. Correct it, or take it out.");
        }
    }

    private void Set(string name, string keyword, string value)
    {
        try
        {
            settings[keyword] = value;
        }
        catch (ArgumentException)
        {
            throw Refusal($"has a value for '{name}' that cannot be used.");
        }
    }

    private void SetHosts()
    {
        if (Array.Exists(hosts, host => host.Length == 0))
        {
            hosts = settings.Host?.Split(',') ?? throw Refusal("names no host.");
        }

        // One port serves every host. Otherwise each has its own.
        var numbers = Array.ConvertAll(ports, port => port is "" ? NpgsqlConnection.DefaultPort
            : ushort.TryParse(port, CultureInfo.InvariantCulture, out var number) && number > 0 ? number
            : throw Refusal("has a port that is not a number from 1 to 65535."));
        if (numbers is [var shared])
        {
            (settings.Host, settings.Port) = (string.Join(',', hosts.Select(host => host.Trim('[', ']'))), shared);
        }
        else
        {
            settings.Host = numbers.Length == hosts.Length
                ? string.Join(',', hosts.Zip(numbers, (host, port) => $"{host}:{port}"))
                : throw Refusal("must have one port, or one for each host.");
        }

        // Npgsql takes it only as a choice between hosts. A lone host that is read-only counts as an outage.
        if (hosts.Length == 1)
        {
            settings.Remove("Target Session Attributes");
        }
    }

    /// <summary>Where Npgsql would check less than libpq does for the same words.</summary>
    private void KeepLibpqsGuarantees()
    {
        // Anyone can get a certificate from a public authority, so only the host's name makes it mean something.
        if (settings.RootCertificate == SystemRoots)
        {
            settings.Remove("Root Certificate");
            settings.SslMode = !settings.ShouldSerialize("SSL Mode") || settings.SslMode == SslMode.VerifyFull
                ? SslMode.VerifyFull
                : throw Refusal($"has sslrootcert={SystemRoots}, which needs sslmode=verify-full.");
        }

        // Npgsql's Require takes any certificate, even when it is told which authority to trust.
        if (settings is { SslMode: SslMode.Require, RootCertificate.Length: > 0 })
        {
            settings.SslMode = SslMode.VerifyCA;
        }

        // Npgsql binds the channel only within SCRAM, and would give the password to a server that asks in another way.
        if (settings.ChannelBinding == ChannelBinding.Require)
        {
            settings.RequireAuth = AuthenticationMethods["scram-sha-256"];
        }
    }

    private BadInputException Refusal(string message) => new(source, message);

    [GeneratedRegex(@"^\s*postgres(ql)?://", RegexOptions.IgnoreCase)]
    private static partial Regex Scheme();

    // System.Uri cannot hold several hosts.
    [GeneratedRegex(
        """
        ^postgres(ql)?://
        ( (?<user>[^:@/?]*) (:(?<password>[^@/]*))? @ )?
        (?<host>\[[^\]]+\]|[^:@/?,\[]*) (?<port>(:\d*)?) ( , (?<host>\[[^\]]+\]|[^:@/?,\[]+) (?<port>(:\d*)?) )*
        ( /(?<dbname>[^?]*) )?
        ( \?(?<query>.*) )?$
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Grammar();
}
