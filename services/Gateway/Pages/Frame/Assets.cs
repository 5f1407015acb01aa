using System.Security.Cryptography;

namespace FleetCorrosion.Gateway.Pages;

/// <summary>A file that is built into the assembly. Its address changes with its content, so browsers may keep it.</summary>
internal sealed class Assets
{
    private readonly byte[] content;
    private readonly string mediaType;

    private Assets(string name, string mediaType)
    {
        using var resource = typeof(Assets).Assembly.GetManifestResourceStream(name)!;
        (content, this.mediaType) = (new byte[resource.Length], mediaType);
        resource.ReadExactly(content);
        Address = $"/assets/{Convert.ToHexStringLower(SHA256.HashData(content))[..12]}/{name}";
    }

    public static Assets Style { get; } = new("desk.css", "text/css; charset=utf-8");

    public static Assets Script { get; } = new("desk.js", "text/javascript; charset=utf-8");

    public static Assets Icon { get; } = new("icon.svg", "image/svg+xml");

    public string Address { get; }

    public static void Map(RouteGroupBuilder pages)
    {
        foreach (var asset in new[] { Style, Script, Icon })
        {
            pages.MapGet(asset.Address, (HttpResponse response) =>
            {
                response.Headers.CacheControl = "public, max-age=31536000, immutable";
                return TypedResults.Bytes(asset.content, asset.mediaType);
            }).AllowAnonymous();
        }
    }
}
