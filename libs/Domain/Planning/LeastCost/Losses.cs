namespace FleetCorrosion.Domain;

/// <summary>An expected amount, in a form that can be added over looks, elements and tails and still give a range.</summary>
/// <param name="Mean">What is expected.</param>
/// <param name="IfMild">The mean if the law is at the mild end of what its fit allows.</param>
/// <param name="IfHarsh">The mean if it is at the harsh end.</param>
/// <param name="Variance">The scatter by chance alone.</param>
internal readonly record struct Expected(double Mean, double IfMild, double IfHarsh, double Variance)
{
    /// <summary>The range holds about nine outcomes in ten.</summary>
    public const double RangeZ = 1.645;

    /// <summary>
    /// The low end of the range, from the law's error and from chance. Add the amounts first, and not their ends.
    /// </summary>
    public double Low => Math.Max(0, Mean - Reach(Mean - IfMild));

    public double High => Mean + Reach(IfHarsh - Mean);

    public static Expected Certain(double amount) => new(amount, amount, amount, 0);

    public static Expected operator +(Expected a, Expected b) =>
        new(a.Mean + b.Mean, a.IfMild + b.IfMild, a.IfHarsh + b.IfHarsh, a.Variance + b.Variance);

    public static Expected operator *(double price, Expected count) =>
        new(price * count.Mean, price * count.IfMild, price * count.IfHarsh, price * price * count.Variance);

    private double Reach(double byLaw) => double.Hypot(Math.Max(0, byLaw), RangeZ * Math.Sqrt(Variance));
}

/// <summary>What some inspections are expected to come to. Add them with +.</summary>
/// <param name="Inspections">The inspections, without the free look at retirement.</param>
/// <param name="BlendOuts">The sites that are blended out.</param>
/// <param name="HeavyRepairs">The repairs beyond a blend-out, with any damage of that size which is there at retirement.</param>
/// <param name="LabourHours">The inspections and the heavy repairs at their prices. A blend-out has no price.</param>
internal readonly record struct Losses(int Inspections, Expected BlendOuts, Expected HeavyRepairs, Expected LabourHours)
{
    /// <summary>The further inspections that craters yet to be made are expected to call for. The hours include them.</summary>
    public double FollowUps { get; init; }

    public static Losses operator +(Losses a, Losses b) => new(
        a.Inspections + b.Inspections, a.BlendOuts + b.BlendOuts, a.HeavyRepairs + b.HeavyRepairs, a.LabourHours + b.LabourHours)
    {
        FollowUps = a.FollowUps + b.FollowUps,
    };

    public static Losses Sum(IEnumerable<Losses> parts) => parts.Aggregate(default(Losses), (sum, part) => sum + part);

    /// <summary>The looks of any number of elements, summed by calendar year. A year with no look is left out.</summary>
    public static SortedDictionary<int, Losses> ByYear(IEnumerable<LookLosses> looks) => new(
        looks.GroupBy(look => look.Date.Year).ToDictionary(year => year.Key, year => Sum(year.Select(look => look.Losses))));
}

/// <summary>What one look is expected to come to.</summary>
internal readonly record struct LookLosses(DateOnly Date, Losses Losses);
