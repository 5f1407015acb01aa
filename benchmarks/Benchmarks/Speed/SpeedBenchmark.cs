using System.CommandLine;
using FleetCorrosion.Support;

namespace FleetCorrosion.Benchmarks.Speed;

/// <summary>Every figure of the pipeline, each beside its baseline or target, on private servers that flush to disk.</summary>
internal static class SpeedBenchmark
{
    private static readonly string[] PipelineParts = ["latency", "growth", "replan", "throughput", "soak"];
    private static readonly string[] Parts = ["offline", .. PipelineParts, "load"];

    public static Command Create()
    {
        var only =
            new Option<string[]>("--only") { Description = "Run these parts alone.", AllowMultipleArgumentsPerToken = true };
        only.AcceptOnlyFromAmong(Parts);
        var before = new Option<DirectoryInfo>("--before")
        {
            Description = "Another checkout, built with -c Release. Its services are measured first, on the same servers.",
        }.AcceptExistingOnly();
        var tails = new Option<int>("--tails")
        {
            Description = "The fleet's size, which scales the rounds and the load too. The targets are for the default.",
            DefaultValueFactory = _ => 500,
        };
        var soakMinutes = new Option<double>("--soak-minutes") { DefaultValueFactory = _ => 15 };
        var command = new Command("speed", "Throughput, latency, growth, replanning, a first load, offline planning and memory.")
        {
            only, before, tails, soakMinutes,
        };
        command.SetAction(async (given, _) =>
        {
            var parts = given.GetValue(only) is { Length: > 0 } chosen ? chosen : Parts;
            var soak = TimeSpan.FromMinutes(given.GetValue(soakMinutes));
            await using var servers = new TestServers { FlushesToDisk = true };
            if (given.GetValue(before) is { } checkout)
            {
                Figures.Begin($"Before: {checkout.FullName}");
                await RunAsync(servers, new Build(checkout), parts, given.GetValue(tails), soak);
            }

            Figures.Begin("This build");
            await RunAsync(servers, Build.Own, parts, given.GetValue(tails), soak);
            if (parts.Contains("offline"))
            {
                OfflineBenchmark.Run();
            }

            return Figures.AnyMissed ? 1 : 0;
        });
        return command;
    }

    private static async Task RunAsync(TestServers servers, Build build, string[] parts, int tails, TimeSpan soak)
    {
        if (PipelineParts.Intersect(parts).ToList() is { Count: > 0 } onOneFleet)
        {
            await using var deployment = await Deployment.StartAsync(servers, build);
            var fleet = new SyntheticFleet("fleet", tails);
            await deployment.LoadAsync(fleet, fleet.HeavyChecks(2));
            foreach (var part in onOneFleet)
            {
                await (part switch
                {
                    "latency" => LatencyBenchmarks.SteadyAsync(deployment, fleet),
                    "growth" => GrowthBenchmark.RunAsync(servers, deployment, fleet),
                    "replan" => LatencyBenchmarks.ReplanAsync(deployment, fleet),
                    "throughput" => ThroughputBenchmark.RunAsync(servers, deployment, fleet),
                    _ => LatencyBenchmarks.SoakAsync(deployment, fleet, soak),
                });
            }

            LatencyBenchmarks.ShowPeakMemory(deployment);
        }

        if (parts.Contains("load"))
        {
            await LoadBenchmark.RunAsync(servers, build, findings: 2000 * tails);
        }
    }
}
