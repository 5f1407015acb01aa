using System.Net;
using Microsoft.Playwright;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

/// <summary>Signs in as a browser's form does, with no browser.</summary>
internal sealed class CookieClient(Uri address) : IDisposable
{
    private readonly HttpClient http = new(
        new SocketsHttpHandler { UseProxy = false, UseCookies = false, AllowAutoRedirect = false });

    public Uri Address { get; set; } = address;

    public string? Cookie { get; private set; }

    public Task<HttpResponseMessage> SignInAsync(string key, string then = "") =>
        SendAsync("/sign-in", new() { ["key"] = key, ["then"] = then }, ("Sec-Fetch-Site", "same-origin"));

    public async Task<HttpStatusCode> StatusOfAsync(string path) => (await SendAsync(path)).StatusCode;

    public async Task<HttpResponseMessage> SendAsync(
        string path, Dictionary<string, string>? form = null, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(form is null ? HttpMethod.Get : HttpMethod.Post, new Uri(Address, path));
        request.Content = form is null ? null : new FormUrlEncodedContent(form);
        foreach (var (name, value) in headers.Append(("Accept", "text/html")).Append(("Cookie", Cookie ?? "none=1")))
        {
            request.Headers.Add(name, value);
        }

        var response = await http.SendAsync(request);
        Cookie ??= response.Headers.TryGetValues("Set-Cookie", out var cookies) ? cookies.Single().Split(';')[0] : null;
        return response;
    }

    public void Dispose() => http.Dispose();
}

[Collection(nameof(Desk))]
public class SessionTests(Desk desk)
{
    private const string Me = "/api/v1/me";

    private ApiClient Admin => desk.Admin;

    [Fact]
    public async Task A_stranger_is_sent_from_a_page_to_the_sign_in_and_never_from_the_API()
    {
        using var client = new CookieClient(Admin.Address);

        Assert.Equal("/sign-in?then=%2Fdue%3Ftype%3Dx", (await client.SendAsync("/due?type=x")).Headers.Location?.OriginalString);
        Assert.Equal(HttpStatusCode.Unauthorized, await client.StatusOfAsync("/api/v1/due.csv"));
        Assert.Equal(HttpStatusCode.Forbidden, (await client.SignInAsync("wrong")).StatusCode);
        Assert.Null(client.Cookie);
    }

    [Theory]
    [InlineData("/due?page=2", "/due?page=2")]
    [InlineData("//elsewhere.example", "/")]
    [InlineData("https://elsewhere.example/", "/")]
    public async Task Signing_in_leads_only_to_an_own_page(string wanted, string reached)
    {
        using var client = new CookieClient(Admin.Address);

        Assert.Equal(reached, (await client.SignInAsync(Admin.Key!, wanted)).Headers.Location?.OriginalString);
    }

    [Fact]
    public async Task A_session_has_its_keys_rights_opens_downloads_and_ends_when_the_key_is_revoked()
    {
        var (own, foreign) = (await RegisteredAsync(Admin), await RegisteredAsync(Admin));
        var key = (await Admin.PostAsync("keys", new KeyHolder { Name = "lessor", Role = Role.Viewer, Tails = [own.Tail] }))
            .As<IssuedKey>();
        await using var visit = await desk.SignInAsync(Admin.WithKey(key.Secret), "/due");
        await visit.SeeAsync(SparCap);

        var cookie = Assert.Single(await visit.Context.CookiesAsync());
        Assert.Equal((true, SameSiteAttribute.Lax), (cookie.HttpOnly, cookie.SameSite));
        var download = await visit.Page.RunAndWaitForDownloadAsync(() => visit.FollowAsync("CSV"));
        Assert.Contains(own.Tail, await File.ReadAllTextAsync(await download.PathAsync()));
        foreach (var path in new[] { $"/aircraft?tail={foreign.Tail}", "/report", "/jobs" })
        {
            Assert.Equal(403, (await visit.Context.APIRequest.GetAsync(path)).Status);
        }

        await Admin.SendAsync(HttpMethod.Delete, $"keys/{key.Key.Id}");
        await visit.SeeAsync("Sign in", "h1");
    }

    [Fact]
    public async Task A_session_outlives_a_restart_but_not_twelve_hours_or_signing_out()
    {
        using var client = new CookieClient(Admin.Address);
        using var leaver = new CookieClient(Admin.Address);
        await client.SignInAsync(Admin.Key!);
        await leaver.SignInAsync(Admin.Key!);
        await leaver.SendAsync("/sign-out", [], ("Sec-Fetch-Site", "same-origin"));
        Assert.Equal(HttpStatusCode.Unauthorized, await leaver.StatusOfAsync(Me));

        await desk.Installation.StopAsync();
        await desk.Installation.StartAsync();
        client.Address = Admin.Address;
        Assert.Equal(HttpStatusCode.OK, await client.StatusOfAsync("/jobs"));

        var today = desk.Installation.Clock.Today();
        desk.Installation.Clock.MoveTo(today.AddDays(1));
        var tomorrow = await client.StatusOfAsync(Me);
        desk.Installation.Clock.MoveTo(today);
        Assert.Equal(HttpStatusCode.Unauthorized, tomorrow);
    }

    [Theory]
    [InlineData("Sec-Fetch-Site", "same-origin", true)]
    [InlineData("Origin", "own", true)]
    [InlineData("Sec-Fetch-Site", "same-site", false)]
    [InlineData("Sec-Fetch-Site", "cross-site", false)]
    [InlineData("Origin", "http://127.0.0.1:1", false)]
    [InlineData("Origin", "null", false)]
    [InlineData("User-Agent", "says-nothing", false)]
    public async Task A_change_is_taken_only_from_an_own_page(string header, string value, bool isTaken)
    {
        var own = await RegisteredAsync(Admin);
        using var client = new CookieClient(Admin.Address);
        await client.SignInAsync(Admin.Key!);
        Dictionary<string, string> report = new()
        {
            ["intent"] = "save",
            ["reportId"] = own.Tail,
            ["tail"] = own.Tail,
            ["date"] = "2025-03-01",
            ["flightCycles"] = "18750",
            ["element"] = SparCap,
            ["kind"] = "none",
        };

        var answer = await client.SendAsync(
            "/report", report, (header, value == "own" ? $"http://{Admin.Address.Authority}" : value));

        Assert.Equal(isTaken ? HttpStatusCode.Found : HttpStatusCode.Forbidden, answer.StatusCode);
        Assert.Equal(isTaken, (await Admin.PlanAsync(own.Tail, SparCap)).LastInspectionDate is not null);
    }

    [Fact]
    public async Task A_link_signs_in_once_and_holds_no_key()
    {
        var link = await SignInPage.NewLinkAsync(desk.Installation.Services, Admin.Key!, CancellationToken.None);
        using var first = new CookieClient(Admin.Address);
        using var second = new CookieClient(Admin.Address);

        Assert.Equal(HttpStatusCode.Unauthorized, (await Admin.WithKey(link.Split('=')[1]).GetAsync("me")).Status);
        await first.SendAsync(link);
        await second.SendAsync(link);

        Assert.Equal(HttpStatusCode.OK, await first.StatusOfAsync(Me));
        Assert.Equal(HttpStatusCode.Unauthorized, await second.StatusOfAsync(Me));
    }
}
