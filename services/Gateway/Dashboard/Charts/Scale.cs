namespace FleetCorrosion.Gateway;

/// <summary>An axis: its range, its ticks, and where a value lies along it.</summary>
internal sealed record Scale(
    string Title, double Min, double Max, IReadOnlyList<(double Value, string Label)> Ticks, bool IsLog = false)
{
    private static readonly double[] RoundSteps = [1, 2, 5, 10];
    private static readonly int[] MonthSteps = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 6000, 24_000];

    /// <summary>From zero to the first round number that holds a value.</summary>
    public static Scale FromZero(string title, double largest, double leastStep = 0)
    {
        var rough = Math.Max(largest > 0 ? largest / 6 : 1, leastStep);
        var decade = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step = decade * RoundSteps.First(round => round * decade >= rough * (1 - 1e-9));
        var steps = Math.Max(1, (int)Math.Ceiling(largest / step));
        return new(title, 0, steps * step, [.. Enumerable.Range(0, steps + 1)
            .Select(count => (count * step, Figures.Of(count * step)))]);
    }

    public static Scale Decades(string title, int from, int to) => new(
        title, Math.Pow(10, from), Math.Pow(10, to),
        [.. Enumerable.Range(from, to - from + 1)
            .Select(power => (Math.Pow(10, power), power == 0 ? "1" : Figures.PowerOfTen(power)))],
        IsLog: true);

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
}
