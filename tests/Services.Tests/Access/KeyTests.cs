using System.Net;
using System.Text;
using FleetCorrosion.Support;
using Microsoft.Extensions.DependencyInjection;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

public class KeyTests(Installation installation, TestServers servers) : IClassFixture<Installation>
{
    private ApiClient Api => installation.Api;

    [Fact]
    public async Task A_secret_is_shown_once_and_stored_nowhere_and_a_revocation_holds_at_once()
    {
        var tail = await RegisteredAsync(Api);
        var holder = new KeyHolder { Name = "west-shop", Role = Role.Reporter, Tails = [tail.Tail.ToLowerInvariant()] };
        var issued = (await Api.PostAsync("keys", holder)).As<IssuedKey>();
        var shop = Api.WithKey(issued.Secret);

        var me = await shop.GetAsync<KeyHolder>("me");
        var revoked = (await Api.SendAsync(HttpMethod.Delete, $"keys/{issued.Key.Id}")).As<AccessKey>();

        Assert.Equal(
            ("west-shop", Role.Reporter, tail.Tail, "admin"), (me.Name, me.Role, Assert.Single(me.Tails!), revoked.RevokedBy));
        Assert.Equal(HttpStatusCode.Unauthorized, (await shop.GetAsync("me")).Status);
        Assert.DoesNotContain(issued.Secret, (await Api.GetAsync("keys")).Body);
        var rows = (string)(
            await Sql.ScalarAsync(installation.Postgres, "select string_agg(k::text, '') from fleetcorrosion.api_keys k"))!;
        Assert.DoesNotContain(issued.Secret, rows);
        Assert.DoesNotContain(Convert.ToHexStringLower(Encoding.UTF8.GetBytes(issued.Secret)), rows);
    }

    [Theory]
    [InlineData("""{"name": " ", "role": "viewer"}""", "name")]
    [InlineData("""{"name": "oidc:someone", "role": "viewer"}""", "name")]
    [InlineData("""{"name": "a", "role": "owner"}""", "role")]
    [InlineData("""{"name": "a", "role": "viewer", "tails": []}""", "tails")]
    [InlineData("""{"name": "a", "role": "viewer", "tails": ["NOBODY"]}""", "tails[0]")]
    [InlineData("""{"name": "a", "role": "viewer", "tail": "ZZ-T1"}""", "tail")]
    public async Task A_key_that_would_not_mean_what_was_asked_is_refused(string body, string field) =>
        (await Api.PostAsync("keys", body)).IsRefusal(HttpStatusCode.UnprocessableEntity, field);

    [Fact]
    public async Task A_reporter_changes_only_its_own_reports_and_cannot_move_one_to_another_shops_tail()
    {
        var (tail, foreign) = (await RegisteredAsync(Api), await RegisteredAsync(Api));
        var (shop, rival) =
            (await Api.AsAsync("east", Role.Reporter, tail.Tail), await Api.AsAsync("rival", Role.Reporter, tail.Tail));
        var report = tail.Report("2025-03-01", 18_750, Pit(3, 4));
        await shop.ReportAsync(report);
        var path = $"inspections/{report.ReportId}";

        Assert.Equal(
            HttpStatusCode.Forbidden, (await rival.CorrectAsync(path, report with { Findings = [Clean()] }, "No.")).Status);
        Assert.Equal(
            HttpStatusCode.Forbidden, (await shop.CorrectAsync(path, report with { Tail = foreign.Tail }, "No.")).Status);
        var withdrawal = await (await Api.AsAsync("east", Role.Reporter, tail.Tail)).WithdrawAsync(path);
        Assert.Equal("east", Assert.Single(withdrawal.Waiting!).By);
    }

    [Fact]
    public async Task The_last_admin_key_stays_and_a_newly_configured_one_takes_the_place_of_a_lost_one()
    {
        await using var own = new Installation(servers);
        await own.InitializeAsync();
        var only = Assert.Single(await own.Api.GetAsync<List<AccessKey>>("keys"));
        (await own.Api.SendAsync(HttpMethod.Delete, $"keys/{only.Id}")).IsRefusal(HttpStatusCode.Conflict, "id");

        await own.Services.GetRequiredService<KeyStore>()
            .EnsureFirstKeyAsync("the-new-key", TestContext.Current.CancellationToken);

        Assert.Equal(HttpStatusCode.Unauthorized, (await own.Api.GetAsync("me")).Status);
        Assert.Equal(Role.Admin, (await own.Api.WithKey("the-new-key").GetAsync<KeyHolder>("me")).Role);
    }

    [Fact]
    public async Task A_browser_opens_the_job_dashboard_with_an_admin_key_as_the_password_and_nothing_else_so()
    {
        using var browser = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Api.Address };
        var engineer = (await Api.PostAsync("keys", new KeyHolder { Name = "e", Role = Role.Engineer })).As<IssuedKey>().Secret;

        async Task<HttpStatusCode> StatusAsync(HttpMethod method, string path, string password, bool byScript = false)
        {
            using var request = new HttpRequestMessage(method, path);
            request.Headers.Authorization = new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes($"anyone:{password}")));
            request.Headers.Add("X-Requested-With", byScript ? "XMLHttpRequest" : "");
            request.Content = method == HttpMethod.Get ? null : new FormUrlEncodedContent([new("jobs[]", "due-sweep")]);
            using var response = await browser.SendAsync(request);
            return response.StatusCode;
        }

        using var asked = await browser.GetAsync("/jobs", TestContext.Current.CancellationToken);
        Assert.Equal("Basic", Assert.Single(asked.Headers.WwwAuthenticate).Scheme);
        Assert.Equal(HttpStatusCode.OK, await StatusAsync(HttpMethod.Get, "/jobs/recurring", Installation.AdminKey));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(HttpMethod.Get, "/jobs/recurring", engineer));
        Assert.Equal(HttpStatusCode.Unauthorized, await StatusAsync(HttpMethod.Get, "/api/v1/me", Installation.AdminKey));
        Assert.Equal(
            HttpStatusCode.Unauthorized, await StatusAsync(HttpMethod.Post, "/jobs/recurring/trigger", Installation.AdminKey));
        Assert.Equal(
            HttpStatusCode.NoContent,
            await StatusAsync(HttpMethod.Post, "/jobs/recurring/trigger", Installation.AdminKey, byScript: true));
    }
}
