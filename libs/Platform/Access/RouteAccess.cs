using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace FleetCorrosion.Platform;

/// <summary>Who may use a route.</summary>
/// <param name="Permission">What the caller's role must allow.</param>
/// <param name="WholeFleet">Whether a caller who is limited to some tails is refused.</param>
internal sealed record RouteAccess(Permission Permission, bool WholeFleet);

internal static class RouteAccessExtensions
{
    /// <summary>
    /// Opens a route to a permission. A <c>tail</c> in its path or query is checked against the caller's limit; a route that
    /// takes tails in its body, or lists them, must ask the <see cref="Caller"/> itself.
    /// </summary>
    public static TBuilder Allow<TBuilder>(this TBuilder route, Permission permission, bool wholeFleet = false)
        where TBuilder : IEndpointConventionBuilder => route.WithMetadata(new RouteAccess(permission, wholeFleet));

    /// <summary>Checks each request before its body is read. A route that names no permission is an administrator's.</summary>
    public static void UseRouteAccess(this IApplicationBuilder app) => app.Use((http, next) =>
    {
        if (http.GetEndpoint() is RouteEndpoint endpoint
            && endpoint.Metadata.GetMetadata<Microsoft.AspNetCore.Authorization.IAllowAnonymous>() is null
            && Caller.Of(http.User) is { } caller)
        {
            var access = endpoint.Metadata.GetMetadata<RouteAccess>() ?? new(Permission.Administer, WholeFleet: true);
            caller.Demand(access.Permission);
            if (access.WholeFleet)
            {
                caller.DemandWholeFleet();
            }

            foreach (var tail in http.Request.Query["tail"].Append(http.Request.RouteValues["tail"] as string))
            {
                if (!string.IsNullOrEmpty(tail))
                {
                    caller.Demand(RouteText.Decode(tail));
                }
            }
        }

        return next(http);
    });
}

internal static class RouteText
{
    /// <summary>The server decodes all of a path segment except an escaped slash, which ids such as <c>WO/123</c> need.</summary>
    public static string Decode(string segment) => segment.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);
}
