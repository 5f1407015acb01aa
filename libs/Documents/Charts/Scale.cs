namespace FleetCorrosion.Documents;

/// <summary>An axis: its range, its ticks, and where a value lies along it.</summary>
internal sealed record Scale(
    string Title, double Min, double Max, IReadOnlyList<(double Value, string Label)> Ticks, bool IsLog = false)
{
    private const int MostLogTicks = 8;

    private static readonly double[] RoundSteps = [1, 2, 5, 10];
    private static readonly int[] MonthSteps = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 6000, 24_000];

    /// <summary>From zero to the first round number that holds a value.</summary>
    public static Scale FromZero(string title, double largest, double leastStep = 0)
    {
        var step = RoundStep(Math.Max(largest > 0 ? largest / 6 : 1, leastStep));
        var steps = Math.Max(1, (int)Math.Ceiling(largest / step));
        return new(title, 0, steps * step, [.. Enumerable.Range(0, steps + 1)
            .Select(count => (count * step, Figures.Of(count * step)))]);
    }

    /// <summary>Between the round numbers that hold two values, for a curve whose shape matters more than its height.</summary>
    public static Scale Between(string title, double least, double largest)
    {
        var step = RoundStep(Math.Max((largest - least) / 6, Math.Max(Math.Abs(largest), 1) / 100));
        var first = (int)Math.Floor((least / step) - (least > step ? 0.2 : 0));
        var steps = Math.Max(1, (int)Math.Ceiling(largest / step) - first);
        return new(title, first * step, (first + steps) * step, [.. Enumerable.Range(first, steps + 1)
            .Select(count => (count * step, $"{count * step:#,0.##}"))]);
    }

    public static Scale Decades(string title, int from, int to) => new(
        title, Math.Pow(10, from), Math.Pow(10, to),
        [.. Enumerable.Range(from, to - from + 1)
            .Select(power => (Math.Pow(10, power), power == 0 ? "1" : Figures.PowerOfTen(power)))],
        IsLog: true);

    /// <summary>Just holds some positive values. Ticks are even within a decade, then 1, 2 and 5, then whole decades.</summary>
    public static Scale Logarithmic(string title, IReadOnlyList<double> values)
    {
        var margin = Math.Pow(10, Math.Max(0.07 * Math.Log10(values.Max() / values.Min()), 0.005));
        var (low, high) = (values.Min() / margin, values.Max() * margin);
        var (decades, step) = (Math.Log10(high / low), RoundStep((high - low) / MostLogTicks));
        var ticks = decades < 0.8
            ? Enumerable.Range(0, MostLogTicks + 1).Select(count => (Math.Ceiling(low / step) + count) * step)
            : Enumerable.Range((int)Math.Floor(Math.Log10(low)), (int)decades + 2)
                .Where(power => power % (int)Math.Ceiling(decades / MostLogTicks) == 0)
                .SelectMany(power => RoundSteps.Take(decades < 2.6 ? 3 : 1).Select(round => round * Math.Pow(10, power)));
        var shown = ticks.Where(tick => tick >= low && tick <= high);
        return new(title, low, high, [.. shown.Select(tick => (tick, Abbreviated(tick)))], IsLog: true);
    }

    /// <summary>Day numbers, with ticks on round months or years.</summary>
    public static Scale Dates(double first, double last, int mostTicks = 7)
    {
        var step = MonthSteps.First(months => (last - first) / (months * 30.4) <= mostTicks);
        var (from, to) = (Moment.DateOf(first), Moment.DateOf(last));
        var ticks = Enumerable.Range(from.Year * 12, ((to.Year - from.Year) * 12) + 12).Where(month => month % step == 0)
            .Select(month => new DateOnly(month / 12, (month % 12) + 1, 1)).Where(day => day >= from && day <= to);
        return new(
            "", first, last, [.. ticks.Select(day => ((double)day.DayNumber, step < 12 ? $"{day:MMM yyyy}" : $"{day.Year}"))]);
    }

    /// <summary>One slot for each name, centred on 0, 1, 2 and so on.</summary>
    public static Scale Slots(IReadOnlyList<string> names, int mostLabels) => new(
        "", -0.5, names.Count - 0.5,
        [.. names.Index().Where(name => name.Index % (((names.Count - 1) / mostLabels) + 1) == 0)
            .Select(name => ((double)name.Index, name.Item))]);

    public bool Holds(double value) => value >= Min && value <= Max;

    /// <summary>0 at the start of the axis and 1 at its end. What lies far outside is drawn nearer, and clipped.</summary>
    public double Share(double value) => Math.Clamp(
        IsLog ? Math.Log(Math.Max(value, double.Epsilon) / Min) / Math.Log(Max / Min) : (value - Min) / (Max - Min), -10, 10);

    private static double RoundStep(double least)
    {
        var decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return decade * RoundSteps.First(round => round * decade >= least * (1 - 1e-9));
    }

    private static string Abbreviated(double tick) => tick switch
    {
        >= 1e6 and < 1e9 => $"{tick / 1e6:G4}M",
        >= 2e3 and < 1e6 => $"{tick / 1e3:G4}k",
        _ => $"{tick:G4}",
    };
}
