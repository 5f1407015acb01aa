using FleetCorrosion.Support;

namespace FleetCorrosion.Benchmarks.Speed;

/// <summary>
/// Whether a report's cost grows with its tail's history or with the fleet. The two sides take turns, one report at a time.
/// </summary>
internal static class GrowthBenchmark
{
    private const int WarmUpPairs = 100;
    private const int Pairs = 150;
    private const double Limit = 1.3;

    // A steady stream is taken in groups, and that wait would hide a difference between the sides.
    private static readonly TimeSpan Lull = TimeSpan.FromMilliseconds(80);

    public static async Task RunAsync(TestServers servers, Deployment large, SyntheticFleet largeFleet)
    {
        await using var small = await Deployment.StartAsync(servers, large.Build);
        var smallFleet = new SyntheticFleet("tenth", largeFleet.Tails / 10);
        await small.LoadAsync(smallFleet, smallFleet.HeavyChecks(2));
        await using var smallShop = await SubscribedAsync(small);
        await using var largeShop = await SubscribedAsync(large);
        await CompareAsync($"{smallFleet.Tails} and {largeFleet.Tails} tails", (smallShop, smallFleet), (largeShop, largeFleet));

        var (young, old) = (new SyntheticFleet("young", tails: 5), new SyntheticFleet("old", tails: 5));
        await small.LoadAsync(young, young.SingleReports(visits: 2));
        await small.LoadAsync(old, old.SingleReports(visits: 20));
        await CompareAsync("400 and 4,000 earlier reports", (smallShop, young), (smallShop, old));
    }

    private static async Task CompareAsync(
        string name, (Shop Shop, SyntheticFleet Fleet) less, (Shop Shop, SyntheticFleet Fleet) more)
    {
        List<double> lessMs = [], moreMs = [];
        for (var pair = 0; pair < WarmUpPairs + Pairs; pair++)
        {
            lessMs.Add(await LoneReportMsAsync(less.Shop, less.Fleet));
            moreMs.Add(await LoneReportMsAsync(more.Shop, more.Fleet));
        }

        var (before, after) = (new Sample(lessMs[WarmUpPairs..]).Median, new Sample(moreMs[WarmUpPairs..]).Median);
        Figures.Show(
            $"One report with {name}", $"{before:F1} and {after:F1} ms = {after / before:F2} times",
            $"{Limit}", after / before <= Limit);
    }

    private static async Task<double> LoneReportMsAsync(Shop shop, SyntheticFleet fleet)
    {
        await Task.Delay(Lull);
        return await shop.RoundTripMsAsync(fleet.NextReport());
    }

    private static async Task<Shop> SubscribedAsync(Deployment deployment)
    {
        var shop = await Shop.ConnectAsync(deployment);
        await shop.SubscribeAsync();
        return shop;
    }
}
