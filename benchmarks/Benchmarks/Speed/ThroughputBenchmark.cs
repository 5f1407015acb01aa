using System.Diagnostics;
using FleetCorrosion.Support;

namespace FleetCorrosion.Benchmarks.Speed;

/// <summary>Reports fully scheduled a second, in rounds that alternate with the store baseline so that noise hits both.</summary>
internal static class ThroughputBenchmark
{
    private const int Rounds = 3;
    private const int ReportsPerRound = 10_000;
    private const int InFlight = 100;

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
        var cpuBefore = deployment.Measure(process => process.TotalProcessorTime);
        for (var round = 0; round < Rounds; round++)
        {
            appends.Add(await baseline.AppendsPerSecondAsync(TimeSpan.FromSeconds(4)));
            broker.Add(await RoundAsync(deployment, fleet, OverRabbitMq));
            http.Add(await RoundAsync(deployment, fleet, deployment.PostAsync));
        }

        var store = new Sample(appends);
        Figures.Show("Store baseline, appends/s", $"{store.Median:N0} ({store.Range("N0")})");
        (string, Sample)[] ways = [("one a message on RabbitMQ", new(broker)), ($"{InFlight} a request over HTTP", new(http))];
        foreach (var (name, rates) in ways)
        {
            var share = rates.Median / store.Median;
            Figures.Show(
                $"Reports scheduled/s, {name}",
                $"{rates.Median:N0} ({rates.Range("N0")}) = {share:F3} of the baseline", "0.10", share >= 0.10);
        }

        var cpuMs = deployment.Measure(process => process.TotalProcessorTime)
            .Select(cpu => $"{cpu.Key} {(cpu.Value - cpuBefore[cpu.Key]).TotalMilliseconds / (2 * Rounds * ReportsPerRound):F2}");
        Figures.Show("Processor time a report, ms", string.Join(", ", cpuMs));
    }

    private static async Task<double> RoundAsync(Deployment deployment, SyntheticFleet fleet, Func<InspectionReport[], Task> send)
    {
        var reports = Enumerable.Range(0, ReportsPerRound).Select(_ => fleet.NextReport()).ToList();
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
