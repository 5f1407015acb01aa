using System.Security.Cryptography;
using System.Text;

namespace FleetCorrosion.Gateway;

/// <summary>A file that is built into the assembly. Its address changes with its content, so browsers may keep it.</summary>
internal sealed class Asset
{
    private readonly byte[] content;
    private readonly string mediaType;

    private Asset(string name, string mediaType, params string[] additions)
    {
        (content, this.mediaType) = (Encoding.UTF8.GetBytes(Embedded(name) + string.Concat(additions)), mediaType);
        Address = $"/assets/{Convert.ToHexStringLower(SHA256.HashData(content))[..12]}/{name}";
    }

    public static Asset Style { get; } = new("desk.css", "text/css; charset=utf-8", ChartFile.Style, Embedded("dark.css"));

    public static Asset Script { get; } = new("desk.js", "text/javascript; charset=utf-8");

    public static Asset Checklist { get; } = new("checklist.js", "text/javascript; charset=utf-8", Embedded("draft.js"));

    public static Asset Icon { get; } = new("icon.svg", "image/svg+xml");

    public string Address { get; }

    public static void Map(RouteGroupBuilder pages)
    {
        foreach (var asset in new[] { Style, Script, Checklist, Icon })
        {
            pages.MapGet(asset.Address, (HttpResponse response) => Lasting(response, asset.content, asset.mediaType))
                .AllowAnonymous();
        }

        // The passport's typeface, so that labels take the same room in every browser.
        foreach (var file in new[] { "Inter-Regular.ttf", "Inter-Medium.ttf", "Inter-SemiBold.ttf" })
        {
            pages.MapGet($"/assets/{file}", (HttpResponse response) => Lasting(response, InterFonts.Read(file), "font/ttf"))
                .AllowAnonymous();
        }
    }

    private static string Embedded(string name)
    {
        using var resource = new StreamReader(typeof(Asset).Assembly.GetManifestResourceStream(name)!);
        return resource.ReadToEnd();
    }

    private static IResult Lasting(HttpResponse response, byte[] content, string mediaType)
    {
        response.Headers.CacheControl = "public, max-age=31536000, immutable";
        return Results.Bytes(content, mediaType);
    }
}
