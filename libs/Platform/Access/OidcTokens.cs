using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.Protocols;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace FleetCorrosion.Platform;

/// <summary>Takes an OpenID Connect provider's access tokens in place of keys, where one is configured.</summary>
internal static class OidcTokens
{
    public const string SchemeName = "Oidc";
    public const string AuthorityVariable = "FLEETCORROSION_OIDC_AUTHORITY";
    public const string AudienceVariable = "FLEETCORROSION_OIDC_AUDIENCE";
    public const string RoleClaimVariable = "FLEETCORROSION_OIDC_ROLE_CLAIM";

    private const string EveryTail = "*";

    public static bool LooksLikeToken(string secret) =>
        secret.StartsWith("eyJ", StringComparison.Ordinal) && secret.AsSpan().Count('.') == 2;

    /// <summary>Judges the request's bearer token. Null if no provider is configured.</summary>
    /// <exception cref="RefusedException">It cannot be judged, because the provider is down.</exception>
    public static async Task<AuthenticateResult?> AuthenticateAsync(HttpContext http)
    {
        var result = http.RequestServices.GetService<OidcProvider>() is null ? null : await http.AuthenticateAsync(SchemeName);
        return result?.Failure is RefusedException outage ? throw outage : result;
    }

    public static void AddOidcTokens(this AuthenticationBuilder authentication, IConfiguration configuration)
    {
        string? Setting(string name) => configuration[name] is { Length: > 0 } value ? value : null;
        if (Setting(AuthorityVariable) is not { } authority)
        {
            return;
        }

        if (!Uri.TryCreate(authority, UriKind.Absolute, out var address)
            || address is not ({ Scheme: "https" } or { Scheme: "http", IsLoopback: true }))
        {
            throw new BadInputException(AuthorityVariable, "must be the provider's https:// address.");
        }

        // Without an audience, a token that the provider made for any other application would pass.
        var audience = Setting(AudienceVariable)
            ?? throw new BadInputException(AudienceVariable, $"is required with {AuthorityVariable}.");
        var names = new ClaimNames(
            Setting("FLEETCORROSION_OIDC_NAME_CLAIM") ?? "sub",
            Setting(RoleClaimVariable) ?? "roles",
            Setting("FLEETCORROSION_OIDC_TAILS_CLAIM") ?? "tails");
        authentication.AddJwtBearer(SchemeName);
        authentication.Services.AddSingleton<OidcProvider>();
        authentication.Services.AddOptions<JwtBearerOptions>(SchemeName).Configure<OidcProvider>((options, provider) =>
        {
            var http = new HttpClient(new SocketsHttpHandler { UseProxy = !address.IsLoopback })
            {
                Timeout = TimeSpan.FromSeconds(10),
                MaxResponseContentBufferSize = 10 << 20,
            };
            options.ConfigurationManager = new ConfigurationManager<OpenIdConnectConfiguration>(
                $"{authority.TrimEnd('/')}/.well-known/openid-configuration",
                provider,
                new HttpDocumentRetriever(http) { RequireHttps = !address.IsLoopback });
            options.Audience = audience;
            options.MapInboundClaims = false;
            options.TokenValidationParameters.ClockSkew = TimeSpan.FromMinutes(1);
            options.Events = new()
            {
                OnTokenValidated = validated => Admit(validated, names),
                OnAuthenticationFailed = failed => provider.OutageExplains(failed.Exception)
                    ? Postpone(failed)
                    : Refuse(failed, "The token has expired, or is not from the configured provider and for this audience."),
            };
        });
    }

    private static Task Admit(TokenValidatedContext validated, ClaimNames names)
    {
        var token = validated.Principal ?? new ClaimsPrincipal();
        var claimed = token.Values(names.Role);
        var roles = Enum.GetValues<Role>().Where(role => claimed.Contains($"{role}", StringComparer.OrdinalIgnoreCase)).ToList();
        var tails = token.Values(names.Tails).SelectMany(value => value.Split(',', StringSplitOptions.TrimEntries)).ToList();
        if (token.Values(names.Name) is not [{ Length: > 0 and <= 200 } name] || name.Any(char.IsControl))
        {
            return Refuse(validated, $"The token needs one plain name in its claim '{names.Name}'.");
        }

        if (roles.Count == 0)
        {
            return Refuse(
                validated, $"The token's claim '{names.Role}' names none of viewer, reporter, planner, engineer and admin.");
        }

        // Providers leave an empty claim out. A shop with no tails left must not gain the whole fleet by that.
        if (tails.Count == 0 && roles.Max() <= Role.Reporter)
        {
            return Refuse(
                validated, $"A viewer's or reporter's token must list its tails in the claim '{names.Tails}', or '{EveryTail}'.");
        }

        validated.Principal =
            new Caller($"oidc:{name}", roles.Max(), tails is [] or [EveryTail] ? null : tails).ToPrincipal(SchemeName);
        return Task.CompletedTask;
    }

    private static Task Refuse(ResultContext<JwtBearerOptions> context, string why)
    {
        context.Fail(why);
        return Task.CompletedTask;
    }

    private static Task Postpone(AuthenticationFailedContext failed)
    {
        failed.Fail(new RefusedException(
            StatusCodes.Status503ServiceUnavailable, "",
            "The identity provider cannot be reached, so the token cannot be checked. Try again later, or use a key."));
        return Task.CompletedTask;
    }

    private sealed record ClaimNames(string Name, string Role, string Tails);
}
