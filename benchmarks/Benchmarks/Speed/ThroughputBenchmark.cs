using System.Diagnostics;
using FleetCorrosion.Support;

namespace FleetCorrosion.Benchmarks.Speed;

/// <summary>Reports fully scheduled a second, in rounds that alternate with the store baseline so that noise hits both.</summary>
internal static class ThroughputBenchmark
{
    private const int Rounds = 3;
    private const int ReportsPerTail = 20;
    private const int InFlight = 100;
    private const double TargetShare = 0.18;

    public static async Task RunAsync(TestServers servers, Deployment deployment, SyntheticFleet fleet)
    {
        await using var baseline = new StoreBaseline(await servers.NewDatabaseAsync());
        await using var shop = await Shop.ConnectAsync(deployment);
        Task OverRabbitMq(InspectionReport[] reports) => Task.WhenAll(reports.Select(shop.PublishAsync));

        // The just-in-time compiler needs this long to settle.
        await baseline.AppendsPerSecondAsync(TimeSpan.FromSeconds(10));
        await RoundAsync(deployment, fleet, OverRabbitMq);
        await RoundAsync(deployment, fleet, OverRabbitMq);

        List<double> appends = [], broker = [], http = [];
        ProcessorTime brokerTime = new(deployment), httpTime = new(deployment);
        for (var round = 0; round < Rounds; round++)
        {
            appends.Add(await baseline.AppendsPerSecondAsync(TimeSpan.FromSeconds(4)));
            broker.Add(await brokerTime.OfAsync(() => RoundAsync(deployment, fleet, OverRabbitMq)));
            http.Add(await httpTime.OfAsync(() => RoundAsync(deployment, fleet, deployment.PostAsync)));
        }

        var store = new Sample(appends);
        Figures.Show("Store baseline, appends/s", $"{store.Median:N0} ({store.Range("N0")})");
        Show("one a message on RabbitMQ", new(broker), brokerTime);
        Show($"{InFlight} a request over HTTP", new(http), httpTime);

        void Show(string way, Sample rates, ProcessorTime time)
        {
            var share = rates.Median / store.Median;
            Figures.Show(
                $"Reports scheduled/s, {way}",
                $"{rates.Median:N0} ({rates.Range("N0")}) = {share:F3} of the baseline", $"{TargetShare}", share >= TargetShare);
            time.Show("a report", Rounds * ReportsPerTail * fleet.Tails);
        }
    }

    private static async Task<double> RoundAsync(Deployment deployment, SyntheticFleet fleet, Func<InspectionReport[], Task> send)
    {
        var reports = Enumerable.Range(0, ReportsPerTail * fleet.Tails).Select(_ => fleet.NextReport()).ToList();
        var expected = await deployment.FactsStoredAsync() + reports.Count;
        var clock = Stopwatch.StartNew();
        foreach (var chunk in reports.Chunk(InFlight))
        {
            await send(chunk);
        }

        await deployment.SettleAsync(expected);
        return reports.Count / clock.Elapsed.TotalSeconds;
    }
}
