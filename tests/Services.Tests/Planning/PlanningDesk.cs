using FleetCorrosion.Support;
using Microsoft.Extensions.DependencyInjection;

namespace FleetCorrosion.Services.Tests;

/// <summary>One installation for the tests of the planner's tools, on a fixed day.</summary>
public sealed class PlanningDesk : Installation
{
    public PlanningDesk(TestServers servers)
        : base(servers) => Clock.MoveTo(Today);

    public static DateOnly Today { get; } = new(2027, 1, 1);

    public async Task<ApiClient> ClientAsync(Role role, params string[] tails)
    {
        var secret = KeyStore.NewSecret();
        await Services.GetRequiredService<KeyStore>()
            .AddAsync(secret, new($"{role}", role, tails is [] ? null : tails), "test", default);
        return Api.WithKey(secret);
    }

    public async Task<byte[]> DownloadAsync(string path)
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        http.DefaultRequestHeaders.Authorization = new("Bearer", AdminKey);
        return await http.GetByteArrayAsync(new Uri(Api.Address, "/api/v1/" + path));
    }
}

[CollectionDefinition(nameof(PlanningDesk))]
public sealed class PlanningDeskUsers : ICollectionFixture<PlanningDesk>;
