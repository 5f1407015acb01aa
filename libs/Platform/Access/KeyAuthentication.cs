using System.Net.Http.Headers;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace FleetCorrosion.Platform;

/// <summary>Recognises <c>Authorization: Bearer KEY</c>, and hands a provider's token on to its own scheme.</summary>
internal sealed class KeyAuthentication(
    SignIns signIns,
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory logs,
    UrlEncoder encoder)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
{
    public const string SchemeName = "Key";

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        if (Secret() is not { } secret)
        {
            return AuthenticateResult.NoResult();
        }

        if (OidcTokens.LooksLikeToken(secret) && await OidcTokens.AuthenticateAsync(Context) is { } judged)
        {
            return judged;
        }

        return await signIns.FindAsync(Context, secret) is { } caller
            ? AuthenticateResult.Success(new AuthenticationTicket(caller.ToPrincipal(SchemeName), SchemeName))
            : AuthenticateResult.Fail("The key is unknown or revoked.");
    }

    protected override async Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        var failure = (await HandleAuthenticateOnceSafeAsync()).Failure;
        Response.Headers.WWWAuthenticate = BrowserSignIn.AppliesTo(Context) ? BrowserSignIn.Challenge : "Bearer";
        await TypedResults
            .Problem(
                failure?.Message ?? "Send a key in the header 'Authorization: Bearer KEY'.",
                statusCode: StatusCodes.Status401Unauthorized)
            .ExecuteAsync(Context);
    }

    private string? Secret() => !AuthenticationHeaderValue.TryParse(Request.Headers.Authorization, out var header) ? null
        : header.Scheme.ToUpperInvariant() switch
        {
            "BEARER" => header.Parameter,
            "BASIC" when BrowserSignIn.AppliesTo(Context) => BrowserSignIn.SecretIn(Request, header.Parameter ?? ""),
            _ => null,
        };
}
