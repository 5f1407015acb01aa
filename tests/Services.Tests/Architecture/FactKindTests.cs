using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FleetCorrosion.Services.Tests.Architecture;

/// <summary>A new type of fact fails here until it has all of its parts.</summary>
public sealed class FactKindTests(Installation installation) : IClassFixture<Installation>
{
    private static readonly HashSet<Type> Contracts =
        [.. typeof(Fact).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Fact)) && !type.IsAbstract)];

    [Fact]
    public void Every_type_of_fact_has_a_JSON_discriminator() => Assert.Empty(Contracts.Except(FactTypes.Names.Keys));

    [Fact]
    public void Every_type_of_fact_has_a_kind() => Assert.Empty(Contracts.Except(FactKind.All.Select(kind => kind.Contract)));

    [Fact]
    public void Every_kind_has_a_route_of_its_own()
    {
        var served = installation.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .Select(endpoint => endpoint.RoutePattern.RawText).ToList();

        Assert.All(FactKind.All, kind => Assert.Single(served, $"/api/v1/{kind.Route}/{{id}}/withdrawal"));
    }
}
