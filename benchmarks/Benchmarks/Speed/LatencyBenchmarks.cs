using System.Diagnostics;

namespace FleetCorrosion.Benchmarks.Speed;

/// <summary>
/// From a report's publication until an outside subscriber has its schedule: in calm, in a replan, and for a long time.
/// </summary>
internal static class LatencyBenchmarks
{
    private const int ReportsPerSecond = 50;
    private const int TailsInHangar = 25;
    private const double MemoryLimitMb = 400;

    public static async Task SteadyAsync(Deployment deployment, SyntheticFleet fleet)
    {
        await using var shop = await WarmShopAsync(deployment, fleet);
        var time = new ProcessorTime(deployment);
        var trips = await time.OfAsync(
            () => shop.SteadyAsync(fleet.NextReport, ReportsPerSecond, elapsed => elapsed.TotalSeconds < 30));
        Figures.Show(
            $"Report to schedule at {ReportsPerSecond}/s, median", $"{trips.Median:F0} ms", "150 ms", trips.Median < 150);
        Figures.Show(
            "  99th percentile", $"{trips.Percentile(99):F0} ms of {trips.Values.Count} reports",
            "1 s", trips.Percentile(99) < 1000);
        time.Show("a report", trips.Values.Count);
    }

    public static async Task ReplanAsync(Deployment deployment, SyntheticFleet fleet)
    {
        await using var shop = await WarmShopAsync(deployment, fleet);

        // Reports on every tail are the worst case, since most of them find their tail not yet replanned.
        foreach (var (reportingTails, severity) in new[] { (Math.Min(TailsInHangar, fleet.Tails), 3), (fleet.Tails, 4) })
        {
            var time = new ProcessorTime(deployment);
            var replan = time.OfAsync(() => TimeReplanAsync(deployment, fleet.File(coastSeverity: severity)));
            var trips =
                await shop.SteadyAsync(() => fleet.NextReport(reportingTails), ReportsPerSecond, _ => !replan.IsCompleted);
            var seconds = await replan;
            Figures.Show($"Replan of {fleet.Elements:N0} elements", $"{seconds:F1} s", "12 s", seconds < 12);
            Figures.Show(
                $"  meanwhile {ReportsPerSecond} reports/s on {reportingTails} tails",
                $"median {trips.Median:F0} ms, 99th percentile {trips.Percentile(99):F0} ms",
                "0.5 s and 3 s", trips.Median < 500 && trips.Percentile(99) < 3000);
            time.Show("an element", fleet.Elements);
        }
    }

    public static async Task SoakAsync(Deployment deployment, SyntheticFleet fleet, TimeSpan duration)
    {
        await using var shop = await WarmShopAsync(deployment, fleet);
        var load = shop.SteadyAsync(fleet.NextReport, ReportsPerSecond, elapsed => elapsed < duration);
        List<Dictionary<string, double>> samples = [];
        while (await Task.WhenAny(load, Task.Delay(TimeSpan.FromSeconds(5))) != load)
        {
            await deployment.Http.GetByteArrayAsync("due?pageSize=100");
            samples.Add(deployment.Measure(process => process.WorkingSet64 / 1e6));
        }

        Figures.Show($"Soak of {duration.TotalMinutes} min", $"{(await load).Values.Count:N0} reports");
        foreach (var service in deployment.Services.Keys)
        {
            var thirds = samples.Chunk((samples.Count + 2) / 3).Select(third => $"{third.Average(sample => sample[service]):F0}");
            var peakMb = samples.Max(sample => sample[service]);
            Figures.Show(
                $"  {service}, mean MB in each third", $"{string.Join(", ", thirds)}; peak {peakMb:F0}",
                "400 MB", peakMb < MemoryLimitMb);
        }
    }

    public static void ShowPeakMemory(Deployment deployment)
    {
        var peaks = deployment.Measure(process => process.PeakWorkingSet64 / 1e6);
        Figures.Show(
            "Peak memory in the whole run, MB", string.Join(", ", peaks.Select(peak => $"{peak.Key} {peak.Value:F0}")),
            "400 MB", peaks.Values.Max() < MemoryLimitMb);
    }

    private static async Task<double> TimeReplanAsync(Deployment deployment, FleetFile revised)
    {
        var clock = Stopwatch.StartNew();
        await deployment.RegisterAsync(revised);
        await deployment.WaitForPresentFactsAsync();
        return clock.Elapsed.TotalSeconds;
    }

    private static async Task<Shop> WarmShopAsync(Deployment deployment, SyntheticFleet fleet)
    {
        var shop = await Shop.ConnectAsync(deployment);
        await shop.SubscribeAsync();
        await shop.SteadyAsync(fleet.NextReport, ReportsPerSecond, elapsed => elapsed.TotalSeconds < 10);
        return shop;
    }
}
