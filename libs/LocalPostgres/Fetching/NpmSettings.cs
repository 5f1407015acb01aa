using System.Net.Http.Headers;
using System.Text;
using System.Text.RegularExpressions;

namespace FleetCorrosion.LocalPostgres;

/// <summary>The registry and credentials that the user has configured for npm, read without npm.</summary>
internal sealed partial class NpmSettings
{
    private const string VariablePrefix = "npm_config_";
    private const string DefaultRegistry = "https://registry.npmjs.org/";

    private readonly Dictionary<string, string> values = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// As in npm, variables override the user's file, which overrides the global one. The working directory's file is not read:
    /// whoever wrote it could have the user's secrets sent anywhere.
    /// </summary>
    public NpmSettings(IReadOnlyDictionary<string, string> environment)
    {
        foreach (var (name, value) in environment)
        {
            if (name.StartsWith(VariablePrefix, StringComparison.OrdinalIgnoreCase) && value.Length > 0)
            {
                values[name[VariablePrefix.Length..]] = value;
            }
        }

        var home = environment.GetValueOrDefault("HOME") ?? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        Read(Value("userconfig") ?? Path.Combine(home, ".npmrc"), environment);
        string[] globalFiles =
            Value("globalconfig") is { } named ? [named] : ["/usr/local/etc/npmrc", "/usr/etc/npmrc", "/etc/npmrc"];
        foreach (var file in globalFiles)
        {
            Read(file, environment);
        }
    }

    /// <summary>The request for a package's archive. Credentials go only to the address that they were given for.</summary>
    public HttpRequestMessage RequestFor(PostgresPackage package)
    {
        var configured = Value($"{PostgresPackage.Scope}:registry") ?? Value("registry") ?? DefaultRegistry;
        if (!Uri.TryCreate(configured.TrimEnd('/') + '/', UriKind.Absolute, out var registry)
            || registry.Scheme is not ("http" or "https"))
        {
            throw new InvalidOperationException(
                "The npm registry must be an http or https address. Check npm_config_registry and .npmrc.");
        }

        var address = new Uri($"{registry.Scheme}://{registry.Authority}{registry.AbsolutePath}{package.ArchivePath}");
        var authorization =
            registry.UserInfo.Length > 0 ? Basic(Uri.UnescapeDataString(registry.UserInfo)) : CredentialsFor(address);
        return new HttpRequestMessage(HttpMethod.Get, address) { Headers = { Authorization = authorization } };
    }

    private static AuthenticationHeaderValue Basic(string userAndPassword) =>
        new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes(userAndPassword)));

    [GeneratedRegex("""^\s*(?<key>[^;#=\s]+)\s*=\s*(?:"(?<value>.*)"|'(?<value>.*)'|(?<value>[^;#]*?))\s*(?:[;#].*)?$""")]
    private static partial Regex Setting();

    [GeneratedRegex(@"\$\{(\w+)\??\}")]
    private static partial Regex Variable();

    // The longest matching path wins.
    private AuthenticationHeaderValue? CredentialsFor(Uri address)
    {
        var whole = $"//{address.Authority}{address.AbsolutePath}";
        for (var place = whole; place.Length > 1; place = place[..place.LastIndexOf('/')])
        {
            string? Credential(string name) => Value($"{place}/:{name}") ?? Value($"{place}:{name}");
            if (Credential("_authToken") is { } token)
            {
                return new AuthenticationHeaderValue("Bearer", token);
            }

            if (Credential("_auth") is { } encoded)
            {
                return new AuthenticationHeaderValue("Basic", encoded);
            }

            if (Credential("username") is { } user && Credential("_password") is { } password)
            {
                return Basic($"{user}:{Encoding.UTF8.GetString(Convert.FromBase64String(password))}");
            }
        }

        return null;
    }

    private string? Value(string key) => values.GetValueOrDefault(key) is { Length: > 0 } value ? value : null;

    private void Read(string file, IReadOnlyDictionary<string, string> environment)
    {
        string Expand(Group text) =>
            Variable().Replace(text.Value, name => environment.GetValueOrDefault(name.Groups[1].Value, ""));

        // Backwards, because a file's last word on a key is the one that counts.
        foreach (var line in File.Exists(file) ? File.ReadLines(file).Reverse() : [])
        {
            if (Setting().Match(line) is { Success: true } setting)
            {
                values.TryAdd(Expand(setting.Groups["key"]), Expand(setting.Groups["value"]));
            }
        }
    }
}
