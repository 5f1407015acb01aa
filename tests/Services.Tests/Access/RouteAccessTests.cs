using System.Net;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FleetCorrosion.Services.Tests;

/// <summary>Holds every route that the application has to the rules of access, so that a new one is tested unasked.</summary>
public partial class RouteAccessTests(StockedInstallation stocked) : IClassFixture<StockedInstallation>
{
    private static readonly string[] Public = ["/health/", "/openapi/", "/reference", "/sign-in", "/sign-out", "/assets/"];

    // Stated apart from the routes' own permissions. The first match holds; with none, anyone reads and an engineer writes.
    private static readonly (string Pattern, Role[] Roles)[] Rules =
    [
        (@" (/api/v1/(keys|archive|webhooks)|/jobs)", []),
        (@" /setup/(keys|webhooks)", []),
        (@" /setup/(base|type|element|task|aircraft|last-done)$", [Role.Engineer]),
        (@" /setup/reading$", [Role.Reporter, Role.Planner, Role.Engineer]),
        (@" /setup/(move|retirement)$", [Role.Planner, Role.Engineer]),
        (@"^GET /api/v1/(rejections|growth/fit)|/confirmation$", [Role.Engineer]),
        (@" /reviews/| /task$|^GET /growth/proposal", [Role.Engineer]),
        (@" /report$| /checklist$|/views/preview$", [Role.Reporter, Role.Engineer]),
        (@" /record/attachments", [Role.Reporter, Role.Engineer]),
        (@" /record/", [Role.Reporter, Role.Planner, Role.Engineer]),
        (@" /upload$", [Role.Reporter, Role.Planner, Role.Engineer]),
        (@"^POST /packages$", [Role.Planner, Role.Engineer]),
        (@"^POST (/check$|/api/v1/aircraft/\{tail}/checks/)", [Role.Planner, Role.Engineer]),
        (@"^GET |^POST /(units|api/v1/(calc/|fit/|what-if))", [Role.Viewer, Role.Reporter, Role.Planner, Role.Engineer]),
        (@" /api/v1/(inspections|damping-readings|attachments)", [Role.Reporter, Role.Engineer]),
        (@" /api/v1/(readings|legs|imports)", [Role.Reporter, Role.Planner, Role.Engineer]),
        (@" /api/v1/(moves|retirements|checks)", [Role.Planner, Role.Engineer]),
        (@"", [Role.Engineer]),
    ];

    private ApiClient Admin => stocked.Installation.Api;

    private string Foreign => stocked.Tail.Tail;

    private List<Route> Routes =>
    [
        .. from endpoint in stocked.Installation.Services.GetRequiredService<EndpointDataSource>()
        .Endpoints.OfType<RouteEndpoint>()
           from method in endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET", "POST"]
           select new Route(new(method), "/" + endpoint.RoutePattern.RawText!.TrimStart('/'), endpoint),
    ];

    private IEnumerable<Route> Guarded => Routes.Where(route => route.Endpoint.Metadata.GetMetadata<IAllowAnonymous>() is null);

    [Fact]
    public async Task Every_route_refuses_a_missing_a_wrong_and_a_revoked_key()
    {
        var revoked = (await Admin.PostAsync("keys", new KeyHolder { Name = "gone", Role = Role.Admin })).As<IssuedKey>();
        (await Admin.SendAsync(HttpMethod.Delete, $"keys/{revoked.Key.Id}")).As<AccessKey>();

        Assert.All(
            Routes.Except(Guarded),
            open => Assert.Contains(Public, prefix => open.Pattern.StartsWith(prefix, StringComparison.Ordinal)));
        foreach (var key in new[] { null, "wrong", revoked.Secret })
        {
            await Assert.AllAsync(
                Guarded,
                async route => Assert.Equal(HttpStatusCode.Unauthorized, (await route.CallAsync(Admin.WithKey(key))).Status));
        }
    }

    [Theory]
    [InlineData(Role.Viewer)]
    [InlineData(Role.Reporter)]
    [InlineData(Role.Planner)]
    [InlineData(Role.Engineer)]
    public async Task Every_route_refuses_a_wrong_role_and_no_right_one(Role role)
    {
        var api = await Admin.AsAsync($"{role}", role);

        await Assert.AllAsync(Guarded, async route =>
        {
            var isAllowed = Rules.First(rule => Regex.IsMatch($"{route}", rule.Pattern)).Roles.Contains(role);
            var status = (await route.CallAsync(api)).Status;
            Assert.True(isAllowed == (status != HttpStatusCode.Forbidden) && (int)status < 500, $"{route} answered {status}.");
        });
    }

    [Fact]
    public async Task Every_route_refuses_another_shops_tail_and_none_reveals_it()
    {
        var own = await Scenario.RegisteredAsync(Admin);
        var shop = await Admin.AsAsync("outside-shop", Role.Engineer, own.Tail);
        var history = await Admin.HistoryAsync(Foreign);
        var facts = history.Select(entry => entry.Fact).OfType<Fact>().DistinctBy(fact => fact.GetType())
            .ToDictionary(fact => fact.GetType());

        await Assert.AllAsync(Guarded, async route =>
        {
            Forbids(await route.CallAsync(shop, tail: Foreign, query: $"?tail={Foreign.ToLowerInvariant()}"));
            if (route.Endpoint.Metadata.GetMetadata<RouteAccess>() is not { WholeFleet: false }
                || route.Pattern.Contains("{tail}"))
            {
                Forbids(await route.CallAsync(shop, tail: Foreign));
            }
            else if (Regex.IsMatch(route.Pattern, "^/api/v1/attachments/|^/record"))
            {
                var file = history.First(entry => entry.Attachment is not null).Attachment!;
                var query = $"?type={file.FactType}&id={file.FactId}&file={file.Id}";
                Forbids(await route.CallAsync(shop, id: file.Id, query: query, body: new Justification { Reason = "A test." }));
            }
            else if (FactTypeOf(route) is { } type)
            {
                Forbids(await route.CallAsync(shop, id: facts[type].Key.Id, body: BodyFor(route, facts[type])));
            }
            else if (route.Method == HttpMethod.Get)
            {
                Assert.DoesNotMatch($@"{Foreign}\b", (await route.CallAsync(shop)).Body);
            }
            else if (OtherBodyAbout(Foreign, route) is { } body)
            {
                Forbids(await route.CallAsync(shop, body: body));
            }
        });

        Assert.Equal(history.Count, (await Admin.HistoryAsync(Foreign)).Count);
        Assert.Equal([own.Tail], (await shop.PlanAsync()).Elements.Select(entry => entry.Tail).Distinct());
    }

    private static void Forbids(Answer answer) =>
        Assert.True(answer.Status == HttpStatusCode.Forbidden, $"{answer.Status}: {answer.Body}");

    // A body that names a tail, or null for a route whose body cannot.
    private static object? OtherBodyAbout(string tail, Route route) => route.Pattern switch
    {
        "/api/v1/imports" =>
            new StringContent($"reportId,tail,element,date,flightCycles,kind\nR1,{tail},skin,2025-03-01,18750,none\n"),
        "/check" => OtherBodyAbout(tail, route with { Pattern = "/packages" }),
        "/api/v1/what-if" => new WhatIfRequest { Tails = [tail], CyclesPerYear = 2000 },
        "/setup/reading" or "/setup/move" or "/setup/retirement" or "/setup/last-done" =>
            OtherBodyAbout(tail, route with { Pattern = "/task" }),
        "/reviews/level" => OtherBodyAbout(tail, route with { Pattern = "/reviews/untypical" }),
        "/upload" => OtherBodyAbout(tail, route with { Pattern = "/api/v1/imports" }),
        "/api/v1/views/preview" => new Scenario().Report("2025-03-01", 18_750, Scenario.Clean()) with { Tail = tail },
        "/checklist" or "/report" or "/reviews/disposition" or "/reviews/held" or "/reviews/change" or "/clocks" or "/task"
            or "/packages" or "/programme-review/follow-ups" or "/reviews/untypical" => new StringContent(
            $"tail={tail}&factType=aircraft&factId={tail}&reportId=R&element=skin&site=A"
                + "&duty=defectReport&date=2025-03-01&reference=1&level=2&outcome=noChangeNeeded&reason=R"
                + "&task=GVI&entry=lastDone&check=2025-03-01",
            new System.Net.Http.Headers.MediaTypeHeaderValue("application/x-www-form-urlencoded")),
        _ when Regex.IsMatch(route.Pattern, "^/api/v1/(calc|fit)/|^/units$") => null,
        _ => throw new InvalidOperationException($"Say here how {route} can name a tail."),
    };

    private static string BodyFor(Route route, Fact fact)
    {
        var isAboutIt = route.Pattern.Contains("{id}/");
        var body = isAboutIt
            ? []
            : System.Text.Json.JsonSerializer.SerializeToNode(fact, fact.GetType(), ContractJson.Options)!.AsObject();
        if (route.Pattern.Contains("{id}"))
        {
            body["reason"] = "A test.";
        }

        return body.ToJsonString();
    }

    // The routes of one type of fact share their first segment with the one that corrects it.
    private Type? FactTypeOf(Route route) => Routes
        .Where(
            other => other.Method == HttpMethod.Put
                && other.Pattern.Split('/').Take(4).SequenceEqual(route.Pattern.Split('/').Take(4)))
        .Select(other => other.Endpoint.Metadata.GetMetadata<IAcceptsMetadata>()?.RequestType)
        .FirstOrDefault(
            type =>
                type?.IsAssignableTo(typeof(Fact)) == true && (route.Method != HttpMethod.Get || route.Pattern.Contains("{id}")));

    [GeneratedRegex(@"\{[^}]*\}")]
    private static partial Regex Parameter();

    private sealed record Route(HttpMethod Method, string Pattern, RouteEndpoint Endpoint)
    {
        public Task<Answer> CallAsync(
            ApiClient api, string tail = "NOBODY", string id = "nothing", string query = "", object? body = null)
        {
            var path = Parameter().Replace(Pattern, parameter => parameter.Value switch
            {
                "{tail}" => tail,
                "{id}" => Uri.EscapeDataString(id),
                var other when other.Contains(":guid") => $"{Guid.Empty}",
                _ => "1",
            });
            return api.SendAsync(Method, path + query, Method == HttpMethod.Get ? null : body ?? "{}");
        }

        public override string ToString() => $"{Method} {Pattern}";
    }
}
