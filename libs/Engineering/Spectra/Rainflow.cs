namespace FleetCorrosion.Engineering.Spectra;

/// <summary>Like cycles between two loads, in the unit of the history. A half cycle counts 0.5.</summary>
public readonly record struct LoadCycle(double Min, double Max, double Count)
{
    /// <summary>The peak less the valley.</summary>
    public double Range => Max - Min;
}

/// <summary>Rainflow counting (ASTM E1049).</summary>
public static class Rainflow
{
    /// <summary>Counts a history that happens once. What does not close counts as half cycles (5.4.4).</summary>
    public static IReadOnlyList<LoadCycle> Count(IEnumerable<double> history) => Extract(Reversals(history));

    /// <summary>Counts one pass of a history that repeats, such as a flight. Every cycle closes (5.4.5).</summary>
    public static IReadOnlyList<LoadCycle> CountRepeating(IEnumerable<double> history)
    {
        // From the highest peak round to itself, the half cycles that are left come in matching pairs.
        var points = Reversals(history);
        var start = points.Count == 0 ? 0 : points.IndexOf(points.Max());
        return Count(points.Skip(start).Concat(points.Take(start + 1)));
    }

    private static List<double> Reversals(IEnumerable<double> history)
    {
        var points = new List<double>();
        foreach (var load in history)
        {
            Require.That(double.IsFinite(load), nameof(history), "holds a value that is not a finite number.");
            if (points.Count >= 2 && Math.Sign(load - points[^1]) != -Math.Sign(points[^1] - points[^2]))
            {
                points[^1] = load;
            }
            else if (points.Count == 0 || load != points[^1])
            {
                points.Add(load);
            }
        }

        return points;
    }

    private static List<LoadCycle> Extract(List<double> reversals)
    {
        var counts = new Dictionary<(double Min, double Max), double>();
        var open = new List<double>();
        foreach (var reversal in reversals)
        {
            open.Add(reversal);
            while (open.Count >= 3 && Math.Abs(open[^1] - open[^2]) >= Math.Abs(open[^2] - open[^3]))
            {
                var holdsStart = open.Count == 3;
                Add(open[^3], open[^2], holdsStart ? 0.5 : 1);
                open.RemoveRange(open.Count - 3, holdsStart ? 1 : 2);
            }
        }

        foreach (var (from, to) in open.Zip(open.Skip(1)))
        {
            Add(from, to, 0.5);
        }

        return [.. counts.Select(each => new LoadCycle(each.Key.Min, each.Key.Max, each.Value))
            .OrderBy(cycle => cycle.Range).ThenBy(cycle => cycle.Min)];

        void Add(double from, double to, double count)
        {
            var key = (Math.Min(from, to), Math.Max(from, to));
            counts[key] = counts.GetValueOrDefault(key) + count;
        }
    }
}
