namespace FleetCorrosion.Sequences;

/// <summary>Seeded choices. A seeded <see cref="Random"/> gives the same numbers in every release of .NET.</summary>
internal sealed class Chance(int seed)
{
    private readonly Random random = new(seed);

    public bool Percent(int share) => random.Next(100) < share;

    /// <summary>Both ends are included.</summary>
    public int Between(int least, int most) => random.Next(least, most + 1);

    /// <summary>Even in the logarithm, so that small sizes are as common as large ones.</summary>
    public double Size(double least, double most) => Math.Round(least * Math.Pow(most / least, random.NextDouble()), 3);

    public T Of<T>(params IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    public T? Any<T>(IEnumerable<T> choices)
        where T : class => choices.ToList() is [_, ..] all ? Of<T>(all) : null;

    public T Weighted<T>(params (int Weight, T Choice)[] choices)
    {
        var left = random.Next(choices.Sum(choice => choice.Weight));
        return choices.First(choice => (left -= choice.Weight) < 0).Choice;
    }
}
