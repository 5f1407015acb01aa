using System.Diagnostics;
using System.Globalization;

namespace FleetCorrosion.Benchmarks.Speed;

/// <summary>Adds up the processor time that each program takes during some work. It varies less than wall time.</summary>
internal sealed class ProcessorTime(Deployment deployment)
{
    private const double MsPerTick = 10;

    private static readonly Dictionary<string, string> Servers = new() { ["postgres"] = "PostgreSQL", ["beam.smp"] = "RabbitMQ" };

    private readonly Dictionary<string, double> spentMs = [];

    public async Task<T> OfAsync<T>(Func<Task<T>> work)
    {
        var before = SoFarMs();
        var result = await work();
        foreach (var (program, ms) in SoFarMs())
        {
            spentMs[program] = spentMs.GetValueOrDefault(program) + ms - before.GetValueOrDefault(program);
        }

        return result;
    }

    public void Show(string unit, int units) => Figures.Show(
        $"  processor time {unit}, µs",
        $"{1000 * spentMs.Values.Sum() / units:F0}: "
        + string.Join(", ", spentMs.Select(spent => $"{spent.Key} {1000 * spent.Value / units:F0}")));

    /// <summary>The servers that this process started, with their own children. One in a container is not seen.</summary>
    private static IEnumerable<KeyValuePair<string, double>> ServersMs()
    {
        var byParent = (OperatingSystem.IsLinux() ? Directory.GetDirectories("/proc") : [])
            .Select(Status.Read).OfType<Status>().ToLookup(process => process.Parent);
        return Descendants($"{Environment.ProcessId}").Where(process => Servers.ContainsKey(process.Name))
            .AggregateBy(process => Servers[process.Name], 0.0, (ms, process) => ms + (process.Ticks * MsPerTick));

        IEnumerable<Status> Descendants(string id) => byParent[id].SelectMany(child => Descendants(child.Id).Append(child));
    }

    private Dictionary<string, double> SoFarMs()
    {
        using var own = Process.GetCurrentProcess();
        return deployment.Measure(process => process.TotalProcessorTime.TotalMilliseconds)
            .Concat(ServersMs()).Append(new("benchmark", own.TotalProcessorTime.TotalMilliseconds)).ToDictionary();
    }

    /// <summary>What <c>/proc/ID/stat</c> says. The ticks include those of the children that have ended.</summary>
    private sealed record Status(string Id, string Name, string Parent, long Ticks)
    {
        public static Status? Read(string folder)
        {
            var id = Path.GetFileName(folder);
            try
            {
                if (!id.All(char.IsAsciiDigit))
                {
                    return null;
                }

                var line = File.ReadAllText(Path.Combine(folder, "stat"));
                var (nameStart, nameEnd) = (line.IndexOf('(', StringComparison.Ordinal) + 1, line.LastIndexOf(')'));
                var fields = line[(nameEnd + 2)..].Split(' ');
                var ticks = fields[11..15].Sum(field => long.Parse(field, CultureInfo.InvariantCulture));
                return new(id, line[nameStart..nameEnd], Parent: fields[1], ticks);
            }
            catch (IOException)
            {
                // It has ended meanwhile.
                return null;
            }
        }
    }
}
