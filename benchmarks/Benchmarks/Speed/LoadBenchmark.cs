using System.Diagnostics;
using FleetCorrosion.Benchmarks.Reading;
using FleetCorrosion.Support;

namespace FleetCorrosion.Benchmarks.Speed;

/// <summary>One <c>import</c> of a fleet's history into a new <c>serve</c>, until all of it is planned.</summary>
internal static class LoadBenchmark
{
    private const int VisitsPerTail = 100;
    private const double LimitSeconds = 90;
    private const double LimitMb = 600;

    public static async Task RunAsync(TestServers servers, Build build, int findings)
    {
        var table = FindingsFile.All[0] with { Tails = findings / FindingsFile.All[0].RowsPerReport / VisitsPerTail };
        var folder = Directory.CreateTempSubdirectory("fleetcorrosion-load-");
        try
        {
            var path = Path.Combine(folder.FullName, "inspections.csv");
            table.Write(path, findings);
            await using var deployment = await Deployment.ServeAsync(servers, build);
            await deployment.RegisterAsync(FleetOf(table));
            await deployment.SettleAsync();

            var time = new ProcessorTime(deployment);
            var (stored, planned) =
                await time.OfAsync(() => SecondsToLoadAsync(deployment, path, findings / table.RowsPerReport));
            var peakMb = deployment.Measure(process => process.PeakWorkingSet64 / 1e6).Values.Single();
            Figures.Show(
                $"First load of {findings:N0} findings", $"stored in {stored:F0} s, and planned by {planned:F0} s",
                $"{LimitSeconds} s", planned <= LimitSeconds);
            Figures.Show("  peak memory", $"{peakMb:F0} MB", $"{LimitMb} MB", peakMb <= LimitMb);
            time.Show("a finding", findings);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static async Task<(double Stored, double Planned)> SecondsToLoadAsync(Deployment deployment, string path, int reports)
    {
        var expected = await deployment.FactsStoredAsync() + reports;
        var clock = Stopwatch.StartNew();
        await deployment.ImportAsync(path);
        var stored = clock.Elapsed.TotalSeconds;
        await deployment.SettleAsync(expected);
        return (stored, clock.Elapsed.TotalSeconds);
    }

    private static FleetFile FleetOf(FindingsFile table) => new()
    {
        Bases = [new() { Id = "home", Severity = 1 }],
        Types =
        [
            new()
            {
                Id = "load",
                AssignedLifeCycles = 40_000,
                ServiceLifeYears = 50,
                FailureProbability = 0.001,
                Elements =
                [
                    .. Enumerable.Range(0, FindingsFile.Elements)
                        .Select(index => SyntheticFleet.Element(index) with { Id = FindingsFile.Element(index) }),
                ],
            },
        ],
        Aircraft =
        [
            .. Enumerable.Range(0, table.Tails).Select(index => new AircraftDefinition
            {
                Tail = FindingsFile.Tail(index),
                Type = "load",
                InServiceDate = FindingsFile.FirstVisit,
                Base = "home",
                CyclesPerYear = FindingsFile.CyclesPerWeek * 365.25 / 7,
            }),
        ],
    };
}
