using MathNet.Numerics.Statistics;

namespace FleetCorrosion.Benchmarks.Speed;

/// <summary>Repeated measurements of one quantity.</summary>
internal sealed record Sample(IReadOnlyList<double> Values)
{
    public double Median => Values.Median();

    public double Percentile(int percent) => Values.Percentile(percent);

    public string Range(string format) => $"{Values.Min().ToString(format, null)} to {Values.Max().ToString(format, null)}";
}

/// <summary>Prints each figure as soon as it is measured, beside its target.</summary>
internal static class Figures
{
    public static bool AnyMissed { get; private set; }

    /// <summary>Heads the figures of one build. Only the last build's misses count.</summary>
    public static void Begin(string build)
    {
        AnyMissed = false;
        Console.WriteLine($"\n{build}");
    }

    public static void Show(string name, string measured) => Console.WriteLine($"{name,-52} {measured}");

    public static void Show(string name, string measured, string target, bool met)
    {
        AnyMissed |= !met;
        Show(name, $"{measured}  [{target}: {(met ? "met" : "MISSED")}]");
    }
}
