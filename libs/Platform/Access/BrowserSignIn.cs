using System.Text;
using Microsoft.AspNetCore.Http;

namespace FleetCorrosion.Platform;

/// <summary>Marks pages at which a browser asks for the key itself, by HTTP Basic. The key is the password.</summary>
internal sealed class BrowserSignIn
{
    public const string Challenge = "Basic realm=\"FleetCorrosion: any name, and a key as the password\", charset=\"UTF-8\"";

    public static bool AppliesTo(HttpContext http) => http.GetEndpoint()?.Metadata.GetMetadata<BrowserSignIn>() is not null;

    /// <summary>The password, or null if it is malformed or another site may have caused the request.</summary>
    public static string? SecretIn(HttpRequest request, string credentials)
    {
        // A browser repeats the password even for another site's form, but such a form cannot set a header.
        var isOwnPage = HttpMethods.IsGet(request.Method) || request.Headers.XRequestedWith == "XMLHttpRequest";
        var bytes = new byte[credentials.Length];
        return isOwnPage && Convert.TryFromBase64String(credentials, bytes, out var length)
            ? Encoding.UTF8.GetString(bytes, 0, length).Split(':', 2).ElementAtOrDefault(1)
            : null;
    }
}
