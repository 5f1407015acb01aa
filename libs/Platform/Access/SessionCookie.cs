using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FleetCorrosion.Platform;

/// <summary>The cookie that stands for a key in a browser.</summary>
internal static class SessionCookie
{
    public const string Name = "fleetcorrosion-session";

    /// <summary>Recognises the cookie on a request that has no credentials of its own.</summary>
    public static void UseSessionCookie(this IApplicationBuilder app) => app.Use(async (http, next) =>
    {
        var request = http.Request;
        if (request.Headers.Authorization.Count == 0 && request.Cookies[Name] is { } secret)
        {
            if (!HttpMethods.IsGet(request.Method) && !HttpMethods.IsHead(request.Method))
            {
                request.DemandOwnPage();
            }

            if (await http.RequestServices.GetRequiredService<SessionStore>()
                .FindAsync(secret, http.RequestAborted) is { } caller)
            {
                http.User = caller.ToPrincipal(Name);
            }
        }

        await next(http);
    });

    /// <summary>
    /// A browser adds the cookie to a form from another port or subdomain too, so a change must show that it comes from this
    /// origin. No page can set these two headers. Over plain HTTP, a browser sends the first only to its own machine.
    /// </summary>
    public static void DemandOwnPage(this HttpRequest request)
    {
        var isOwn = request.Headers["Sec-Fetch-Site"] is { Count: > 0 } site
            ? site == "same-origin"
            : Uri.TryCreate(request.Headers.Origin, UriKind.Absolute, out var origin)
                && origin.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase);
        if (!isOwn)
        {
            throw new RefusedException(
                StatusCodes.Status403Forbidden, "",
                "This request did not come from FleetCorrosion's own pages, so nothing was done.");
        }
    }

    public static void Set(HttpContext http, string secret) => http.Response.Cookies.Append(Name, secret, Options(http.Request));

    public static void Clear(HttpContext http) => http.Response.Cookies.Delete(Name, Options(http.Request));

    // Behind a proxy that ends TLS, only the form's origin shows that the browser speaks HTTPS.
    private static CookieOptions Options(HttpRequest request) => new()
    {
        HttpOnly = true,
        SameSite = SameSiteMode.Lax,
        Secure = request.IsHttps || request.Headers.Origin.ToString().StartsWith("https:", StringComparison.Ordinal),
    };
}
