using System.Buffers.Text;
using System.Net;
using System.Security.Cryptography;
using System.Text.Json;
using FleetCorrosion.Support;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

/// <summary>An installation that trusts a small OpenID Connect provider on loopback.</summary>
public sealed class InstallationWithProvider(TestServers servers) : IAsyncLifetime
{
    private readonly RSA key = RSA.Create(2048);
    private WebApplication provider = null!;

    public Installation Installation { get; private set; } = null!;

    public bool IsDown { get; set; }

    public string? RoleClaim { get; init; }

    public LogLines Log { get; } = new();

    private string Issuer => provider.Urls.Single();

    public async ValueTask InitializeAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        provider = builder.Build();
        var numbers = key.ExportParameters(includePrivateParameters: false);
        var jwk = new
        {
            kty = "RSA",
            kid = "1",
            n = Base64Url.EncodeToString(numbers.Modulus),
            e = Base64Url.EncodeToString(numbers.Exponent),
        };
        provider.MapGet("/.well-known/openid-configuration", () => new { issuer = Issuer, jwks_uri = $"{Issuer}/keys" });
        provider.MapGet("/keys", () => IsDown ? Results.StatusCode(502) : Results.Json(new { keys = new[] { jwk } }));
        await provider.StartAsync();
        Installation = new(servers)
        {
            Configure = host =>
            {
                host.Configuration[OidcTokens.AuthorityVariable] = Issuer;
                host.Configuration[OidcTokens.AudienceVariable] = "fc";
                host.Configuration[OidcTokens.RoleClaimVariable] = RoleClaim;
                host.Logging.AddProvider(Log);
            },
        };
        await Installation.InitializeAsync();
    }

    /// <summary>A client with an engineer's token, after any change to it.</summary>
    public ApiClient With(Action<SecurityTokenDescriptor> change)
    {
        var token = new SecurityTokenDescriptor
        {
            Issuer = Issuer,
            Audience = "fc",
            Claims = new Dictionary<string, object> { ["sub"] = "u17", ["roles"] = "engineer" },
            SigningCredentials = new(new RsaSecurityKey(key) { KeyId = "1" }, SecurityAlgorithms.RsaSha256),
        };
        change(token);
        return Installation.Api.WithKey(new JsonWebTokenHandler().CreateToken(token));
    }

    public async ValueTask DisposeAsync()
    {
        await Installation.DisposeAsync();
        await provider.DisposeAsync();
        key.Dispose();
    }
}

public class OidcTests(InstallationWithProvider oidc, TestServers servers) : IClassFixture<InstallationWithProvider>
{
    private ApiClient Admin => oidc.Installation.Api;

    [Fact]
    public async Task A_token_has_the_role_and_tails_of_its_claims_and_is_recorded_as_the_sender()
    {
        var (own, foreign) = (await RegisteredAsync(Admin), await RegisteredAsync(Admin));
        string[] roles = ["viewer", "reporter", "other"];
        var shop = oidc.With(token => (token.Claims["roles"], token.Claims["tails"]) = (roles, own.Tail));

        await shop.ReportAsync(own.Report("2025-03-01", 18_750, Clean()));

        Assert.Equal("oidc:u17", (await Admin.HistoryAsync(own.Tail)).Single(entry => entry.Type == "inspectionReported").By);
        Assert.Equal(HttpStatusCode.Forbidden, (await shop.GetAsync($"plan?tail={foreign.Tail}")).Status);
        Assert.Equal(HttpStatusCode.Forbidden, (await shop.PostAsync("dispositions", "{}")).Status);
        Assert.Null((await oidc.With(_ => { }).GetAsync<KeyHolder>("me")).Tails);
    }

    [Fact]
    public async Task A_token_signs_a_browser_in_for_no_longer_than_it_lasts()
    {
        using var browser = new CookieClient(Admin.Address);
        var expiry = DateTime.UtcNow.Date.AddMinutes((int)DateTime.UtcNow.TimeOfDay.TotalMinutes + 30);

        await browser.SignInAsync(oidc.With(token => token.Audience = "another").Key!);
        Assert.Null(browser.Cookie);
        await browser.SignInAsync(oidc.With(token => token.Expires = expiry).Key!);

        Assert.Contains("oidc:u17 (engineer)", await (await browser.SendAsync("/")).Content.ReadAsStringAsync());
        Assert.Equal(expiry, await Sql.ScalarAsync(oidc.Installation.Postgres, "select expires_at from fleetcorrosion.sessions"));
    }

    [Fact]
    public async Task An_outage_of_the_provider_is_no_bad_token_and_roles_may_be_nested_as_in_Keycloak()
    {
        await using var keycloak = new InstallationWithProvider(servers) { RoleClaim = "resource_access.fleet.app.roles" };
        await keycloak.InitializeAsync();
        ApiClient RolesIn(string client) => keycloak.With(token => token.Claims["resource_access"] =
            JsonElement.Parse($$"""{"{{client}}": {"roles": ["other", "planner"]}, "payroll": {"roles": ["admin"]} }"""));
        var planner = RolesIn("fleet.app");
        using var browser = new CookieClient(planner.Address);

        keycloak.IsDown = true;
        var postponed = await planner.GetAsync("me");
        Assert.Equal(HttpStatusCode.ServiceUnavailable, postponed.Status);
        Assert.Contains("identity provider cannot be reached", postponed.Body);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await browser.SignInAsync(planner.Key!)).StatusCode);
        Assert.Contains(keycloak.Log.Lines, line => line.Contains("signing keys cannot be fetched"));
        Assert.Equal(HttpStatusCode.OK, (await keycloak.Installation.Api.GetAsync("me")).Status);

        keycloak.IsDown = false;
        Assert.Equal(Role.Planner, (await planner.GetAsync<KeyHolder>("me")).Role);
        Assert.Equal(HttpStatusCode.Unauthorized, (await RolesIn("fleet").GetAsync("me")).Status);

        // The keys that it has fetched see it through a later outage.
        keycloak.IsDown = true;
        Assert.Equal(HttpStatusCode.OK, (await planner.GetAsync("me")).Status);
    }

    [Theory]
    [InlineData("expired", "expired")]
    [InlineData("audience", "audience")]
    [InlineData("issuer", "provider")]
    [InlineData("other key", "provider")]
    [InlineData("unsigned", "provider")]
    [InlineData("no role", "'roles'")]
    [InlineData("no tails", "'tails'")]
    public async Task A_token_that_proves_too_little_is_refused_with_the_cause(string fault, string cause)
    {
        using var otherKey = RSA.Create(2048);
        var api = oidc.With(token => _ = fault switch
        {
            "expired" => (token.NotBefore, token.Expires) = (DateTime.UtcNow.AddHours(-2), DateTime.UtcNow.AddHours(-1)),
            "audience" => token.Audience = "payroll",
            "issuer" => token.Issuer = "another",
            "other key" =>
                token.SigningCredentials = new(new RsaSecurityKey(otherKey) { KeyId = "1" }, SecurityAlgorithms.RsaSha256),
            "unsigned" => token.SigningCredentials = null,
            _ => token.Claims["roles"] = fault == "no role" ? "staff" : "reporter",
        });

        var answer = await api.GetAsync("me");

        Assert.Equal(HttpStatusCode.Unauthorized, answer.Status);
        Assert.Contains(cause, (string?)answer.Json["detail"]);
    }
}
