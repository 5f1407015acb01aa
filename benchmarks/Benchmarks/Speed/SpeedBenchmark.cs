using System.CommandLine;
using FleetCorrosion.Support;

namespace FleetCorrosion.Benchmarks.Speed;

/// <summary>Every figure of the pipeline, each beside its baseline or target, on private servers that flush to disk.</summary>
internal static class SpeedBenchmark
{
    private static readonly string[] Parts = ["offline", "latency", "growth", "replan", "throughput", "soak"];

    public static Command Create()
    {
        var only =
            new Option<string[]>("--only") { Description = "Run these parts alone.", AllowMultipleArgumentsPerToken = true };
        only.AcceptOnlyFromAmong(Parts);
        var soakMinutes = new Option<double>("--soak-minutes") { DefaultValueFactory = _ => 15 };
        var command =
            new Command("speed", "Throughput, latency, growth, replanning, offline planning and memory.") { only, soakMinutes };
        command.SetAction(async (given, _) =>
        {
            var parts = given.GetValue(only) is { Length: > 0 } chosen ? chosen : Parts;
            await RunAsync(parts, TimeSpan.FromMinutes(given.GetValue(soakMinutes)));
            return Figures.AnyMissed ? 1 : 0;
        });
        return command;
    }

    private static async Task RunAsync(string[] parts, TimeSpan soak)
    {
        if (parts.Contains("offline"))
        {
            OfflineBenchmark.Run();
        }

        if (parts is ["offline"])
        {
            return;
        }

        await using var servers = new TestServers { FlushesToDisk = true };
        await using var deployment = await Deployment.StartAsync(servers);
        var fleet = new SyntheticFleet("fleet", tails: 500);
        await deployment.LoadAsync(fleet, fleet.HeavyChecks(2));
        foreach (var part in Parts.Intersect(parts))
        {
            await (part switch
            {
                "latency" => LatencyBenchmarks.SteadyAsync(deployment, fleet),
                "growth" => GrowthBenchmark.RunAsync(servers, deployment, fleet),
                "replan" => LatencyBenchmarks.ReplanAsync(deployment, fleet),
                "throughput" => ThroughputBenchmark.RunAsync(servers, deployment, fleet),
                "soak" => LatencyBenchmarks.SoakAsync(deployment, fleet, soak),
                _ => Task.CompletedTask,
            });
        }

        LatencyBenchmarks.ShowPeakMemory(deployment);
    }
}
