using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http.HttpResults;

namespace FleetCorrosion.Gateway;

internal static class SignInPage
{
    /// <summary>An address that signs a browser in once, with the rights of a key that it does not contain.</summary>
    public static async Task<string> NewLinkAsync(IServiceProvider services, string key, CancellationToken cancellation)
    {
        var holder = await services.GetRequiredService<KeyStore>().FindAsync(key, cancellation)
            ?? throw new InvalidOperationException("The key is unknown or revoked.");
        return Links.SignIn.With(
            ("code", await services.GetRequiredService<SessionStore>().NewLinkCodeAsync(holder, key, cancellation)));
    }

    public static async Task<IResult> ShowAsync(Form form, HttpContext http, SessionStore sessions)
    {
        if (form["code"] is not { } code)
        {
            return Render(form, refusal: null);
        }

        return await sessions.RedeemAsync(code, http.RequestAborted) is { } secret ? Enter(form, http, secret)
            : Caller.Of(http.User) is not null ? TypedResults.LocalRedirect(Links.Fleet)
            : Render(form, "This link has been used, or is over an hour old. Sign in with a key.");
    }

    public static async Task<IResult> SignInAsync(Form form, HttpContext http, SessionStore sessions, SignIns signIns)
    {
        http.Request.DemandOwnPage();
        var key = form["key"] ?? "";
        if (OidcTokens.LooksLikeToken(key) && await AuthenticateTokenAsync(http, key) is { } token)
        {
            return token is { Principal: { } user, Properties.ExpiresUtc: { } expiry } && Caller.Of(user) is { } bearer
                ? Enter(form, http, await sessions.StartAsync(bearer, expiry, http.RequestAborted))
                : Render(form, token.Failure?.Message ?? "The token has no expiry.");
        }

        return await signIns.FindAsync(http, key) is { } holder
            ? Enter(form, http, await sessions.StartAsync(holder, key, http.RequestAborted))
            : Render(form, "The key is unknown or revoked.");
    }

    public static async Task<IResult> SignOutAsync(HttpContext http, SessionStore sessions)
    {
        if (http.Request.Cookies[SessionCookie.Name] is { } secret)
        {
            await sessions.EndAsync(secret, http.RequestAborted);
            SessionCookie.Clear(http);
        }

        return TypedResults.LocalRedirect(Links.SignIn);
    }

    // The same handler as for the API, which reads the header. Null if no provider is configured.
    private static Task<AuthenticateResult?> AuthenticateTokenAsync(HttpContext http, string token)
    {
        http.Request.Headers.Authorization = $"Bearer {token}";
        return OidcTokens.AuthenticateAsync(http);
    }

    private static RedirectHttpResult Enter(Form form, HttpContext http, string secret)
    {
        SessionCookie.Set(http, secret);
        return Links.BackTo(form["then"]);
    }

    private static Page Render(Form form, string? refusal) => new("Sign in", $"""
        <form class="card narrow stack" method="post" action="{Links.SignIn}">
        {Html.With(refusal, why => $"""<div class="notice bad" role="alert">{why}</div>""")}{form.Hidden("then")}
        <div class="field"><label for="key">Access key</label>
        <input id="key" name="key" type="password" autocomplete="current-password" required autofocus aria-describedby="key-hint">
        <small id="key-hint">The same key or token as for the API. An administrator can make you one.</small></div>
        <div class="actions"><button class="primary">Sign in</button></div></form>
        """)
    { Status = refusal is null ? StatusCodes.Status200OK : StatusCodes.Status403Forbidden };
}
