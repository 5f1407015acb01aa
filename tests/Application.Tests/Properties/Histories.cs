using CsCheck;
using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

/// <summary>Generators of elements and their histories.</summary>
internal static class Histories
{
    public static Gen<Rig> Rigs { get; } = Gen.Select(
        Gen.Double[2, 8],
        Gen.Double[80, 150],
        Gen.Double[0.1, 2],
        Gen.OneOf<double?>(null, null, 0.0002),
        Gen.OneOf<string?>("V95pchT2", "V95pchT2", "V95pchT2-pooled", null),
        (thickness, stress, zone, perFlight, material) => new Rig().With(element => element with
        {
            ThicknessMm = thickness,
            StressMpa = stress,
            ZoneFactor = zone,
            ExposurePerFlight = perFlight,
            Material = material,
        }));

    public static Gen<Finding> Pits { get; } = Gen.Select(
        Gen.Double[0.05, 1.2], Gen.Double[0.5, 25], Gen.OneOf("A", "B"), (depth, width, site) => Pit(depth, width, site));

    public static Gen<Finding> Findings { get; } = Gen.Frequency(
        (8, Gen.Const(None)),
        (8, Pits),
        (5, Pits.Select(pit => Blended(pit.DepthMm!.Value, pit.DepthMm.Value + 0.1, pit.Site!))),
        (2, Pits.Select(pit => pit with { Action = RepairAction.Replaced })),
        (2, Pits.Select(pit => pit with { Site = null })),
        (1, Gen.OneOf(Crack(), Pit(null, null))));

    /// <summary>Any fact with plausible counters. The days are few, so that facts often share one.</summary>
    public static Gen<Fact> Facts { get; } = Gen.Select(
        Gen.Int[0, 13], Gen.Int[1, 12], Gen.Int[0, 2], Findings.Array[1, 3], Pits, Gen.Guid,
        (kind, period, extra, findings, pit, id) =>
        {
            var day = 500 * period;
            Disposition Unique(Disposition decided) => decided with { DispositionId = $"{id}", FlightCycles = (4 * day) + extra };
            return kind switch
            {
                0 => Unique(Decided(day, DispositionKind.Replaced)),
                1 => Unique(Remeasured(day, pit)),
                2 => Unique(Accepted(day, 100 + extra)),
                3 => (Fact)Reading(day + 250, (4 * day) + 500),
                _ => Report(day, findings) with { ReportId = $"{id}", FlightCycles = (4 * day) + extra },
            };
        });
}
