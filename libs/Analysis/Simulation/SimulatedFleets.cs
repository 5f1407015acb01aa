namespace FleetCorrosion.Analysis;

/// <summary>The synthetic fleets that <c>simulate</c> flies when it is given none: 96 tails of 12 elements.</summary>
internal static class SimulatedFleets
{
    private const string Type = "transport";
    private static readonly string[] Zones = ["100", "200", "500"];

    /// <summary>Four climates and four thicknesses. Nothing else differs between elements.</summary>
    public static FleetFile Mixed { get; } = Of([("desert", 0.5), ("inland", 1), ("coast", 2), ("tropics", 4)], [2, 3, 4, 6]);

    /// <summary>One climate and one thickness, which leaves a plan nothing to tell apart.</summary>
    public static FleetFile Uniform { get; } = Of([("coast", 2)], [3, 3, 3, 3]);

    private static FleetFile Of((string Id, double Severity)[] bases, double[] thicknessesMm) => new()
    {
        Bases = [.. bases.Select(place => new BaseDefinition { Id = place.Id, Severity = place.Severity })],
        Types =
        [
            new()
            {
                Id = Type,
                AssignedLifeCycles = 40_000,
                ServiceLifeYears = 30,
                FailureProbability = 0.001,
                Elements =
                [
                    .. Zones.SelectMany(_ => thicknessesMm.Index(), (zone, thickness) => new ElementDefinition
                    {
                        Id = $"{zone}-{thickness.Index + 1}",
                        Zone = zone,
                        ThicknessMm = thickness.Item,
                        Material = "V95pchT2-pooled",
                        StressMpa = 98,
                    }),
                ],
            },
        ],
        Aircraft =
        [
            .. Enumerable.Range(0, 96).Select(index => new AircraftDefinition
            {
                Tail = $"ZZ-{index + 1:000}",
                Type = Type,
                InServiceDate = new DateOnly(2000, 1, 1).AddDays(38 * index),
                Base = bases[index % bases.Length].Id,
                CyclesPerYear = 1000 + (100 * (index / 4 % 6)),
            }),
        ],
    };
}
