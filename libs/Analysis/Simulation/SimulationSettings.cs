namespace FleetCorrosion.Analysis;

/// <summary>What to simulate. Costs are in inspections.</summary>
internal sealed record SimulationSettings(long Seed, Truth Truth)
{
    public const int DefaultLives = 11_500;
    public const double BlendCost = 3;
    public const double DefaultRepairCost = 100;
    public const double DefaultCrackCost = 1000;
    public const double DefaultPrice = 300;

    private const double LongestFixedYears = 8;

    /// <summary>The steps are finest where a small one changes the number of inspections most.</summary>
    private static readonly double[] AnyDayYears =
    [
        .. Enumerable.Range(10, 10).Select(step => step / 20.0),
        .. Enumerable.Range(10, 10).Select(step => step / 10.0),
        .. Enumerable.Range(10, 10).Select(step => step / 5.0),
        .. Enumerable.Range(8, 9).Select(step => step / 2.0),
    ];

    /// <summary>The prices that draw the trade-off between inspections and heavy repairs.</summary>
    public static IReadOnlyList<double> TradeOffPrices { get; } = [30, 100, 300, 1000, 3000];

    /// <summary>The copies of the fleet to fly; by default enough for about <see cref="DefaultLives"/>.</summary>
    public int? Fleets { get; init; }

    public double RepairCost { get; init; } = DefaultRepairCost;

    public double CrackCost { get; init; } = DefaultCrackCost;

    /// <summary>The most threads to use; -1 sets no bound.</summary>
    public int Threads { get; init; } = -1;

    /// <summary>What the least-cost policies take a heavy repair to cost when they plan.</summary>
    public double Price { get; init; } = DefaultPrice;

    /// <summary>If set, every policy can inspect only at hangar checks this far apart.</summary>
    public double? CheckYears { get; init; }

    /// <summary>The rivals' intervals, the shortest first.</summary>
    public IReadOnlyList<double> FixedYears => CheckYears is { } years
        ? [.. Enumerable.Range(1, (int)(LongestFixedYears / years)).Select(checks => checks * years)]
        : AnyDayYears;

    /// <summary>Those of the rivals that follow the manual's limit.</summary>
    public IReadOnlyList<double> ManualYears => CheckYears is { } years ? [years, 2 * years] : [0.5, 1, 2, 4];
}
