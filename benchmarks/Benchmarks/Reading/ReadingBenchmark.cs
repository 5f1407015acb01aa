using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using FleetCorrosion.Cli.Output;

namespace FleetCorrosion.Benchmarks.Reading;

/// <summary>
/// Reads a million findings into memory, and a tenth as many. Each reading has a fresh process, and so its own peak.
/// </summary>
internal static class ReadingBenchmark
{
    private const string Name = "read-findings";
    private const int Million = 1_000_000;
    private const double MostSeconds = 20;
    private const double MostMegabytes = 500;
    private const double MostGrowth = 12;

    public static Command Create()
    {
        var file = new Option<string?>("--file") { Description = "Read just this file, and print the cost as JSON." };
        var command = new Command(Name, $"Read a million findings in under {MostSeconds} s and {MostMegabytes} MB.") { file };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(file) is not { } path)
            {
                return Compare(parsed);
            }

            parsed.PrintJson(Read(path));
            return 0;
        });
        return command;
    }

    private static int Compare(ParseResult parsed)
    {
        List<string[]> table = [["File", "Findings", "Wall, s", "CPU, s", "Peak, MB", "CPU against a tenth"]];
        var isMet = true;
        foreach (var shape in FindingsFile.All)
        {
            var (tenth, whole) = (InFreshProcess(shape, Million / 10), InFreshProcess(shape, Million));
            var growth = whole.CpuSeconds / tenth.CpuSeconds;
            table.AddRange(Row(shape, tenth, ""), Row(shape, whole, $"{growth:0.0}"));
            isMet &= whole is { Findings: Million, WallSeconds: < MostSeconds, PeakMegabytes: < MostMegabytes }
                && growth <= MostGrowth;
        }

        parsed.Print(string.Join('\n', TerminalText.Columns(table)));
        parsed.Print($"{Environment.ProcessorCount} cores. The target is {(isMet ? "met" : "missed")}.");
        return isMet ? 0 : 1;
    }

    private static string[] Row(FindingsFile shape, Cost cost, string growth) =>
    [
        shape.Name, $"{cost.Findings:N0}", $"{cost.WallSeconds:0.0}", $"{cost.CpuSeconds:0.0}", $"{cost.PeakMegabytes:0}", growth,
    ];

    private static Cost InFreshProcess(FindingsFile shape, int rows)
    {
        var path = Path.GetTempFileName();
        try
        {
            shape.Write(path, rows);
            var program = Path.Combine(AppContext.BaseDirectory, typeof(ReadingBenchmark).Assembly.GetName().Name!);
            using var child = Process.Start(
                new ProcessStartInfo(program, [Name, "--file", path]) { RedirectStandardOutput = true })!;
            return JsonSerializer.Deserialize<Cost>(child.StandardOutput.ReadToEnd(), ContractJson.Options)!;
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static Cost Read(string path)
    {
        var clock = Stopwatch.StartNew();
        var files = new FileSet([InputFile.At(path)], ReadOptions.Default);
        var facts = files.ReadFacts(FleetLookup.None);
        files.Log.ThrowIfAnyProblem();
        using var self = Process.GetCurrentProcess();
        return new Cost(
            facts.OfType<InspectionReport>().Sum(report => report.Findings.Count),
            clock.Elapsed.TotalSeconds,
            self.TotalProcessorTime.TotalSeconds,
            self.PeakWorkingSet64 / 1e6);
    }

    private sealed record Cost(int Findings, double WallSeconds, double CpuSeconds, double PeakMegabytes);
}
