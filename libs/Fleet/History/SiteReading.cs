using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Fleet;

/// <summary>One day's findings at one site. Where they differ, the worst of each counts, so their order does not.</summary>
internal sealed record SiteReading(Counters At, DamageKind Kind)
{
    /// <summary>The damage as found, before any blend-out.</summary>
    public double? FoundDepthMm { get; private init; }

    public double? FoundWidthMm { get; private init; }

    public double? FoundMeasure { get; private init; }

    public double? CraterDepthMm { get; init; }

    public double? CraterWidthMm { get; init; }

    public double? CraterMeasure { get; init; }

    /// <summary>As found, in the findings that are not crack-like.</summary>
    public double? CorrodedDepthMm { get; init; }

    public double? CorrodedMeasure { get; init; }

    /// <summary>Whether a finding gave an area and no width, so that its reach across the load is unknown.</summary>
    public bool AreaOnly { get; private init; }

    /// <summary>Whether it lies at a free edge or at a hole's.</summary>
    public bool AtEdge { get; private init; }

    public bool AtHoleEdge { get; private init; }

    public bool Unsized { get; private init; }

    /// <summary>Whether every finding left it blended.</summary>
    public bool Blended { get; private init; }

    public double? DepthMm => Larger(FoundDepthMm, CraterDepthMm);

    public double? Measure => Larger(FoundMeasure, CraterMeasure);

    /// <summary>A fact's damage by site.</summary>
    public static Dictionary<string, SiteReading> Of(ElementFact fact, ElementModel model)
    {
        var readings = new Dictionary<string, SiteReading>(fact.Damage.Count);
        foreach (var found in fact.Damage)
        {
            double? MeasureOf(DamageSize? size) =>
                model.IsDefined && size is { } known ? model.Section.Measure(known, found.Placement) : null;

            var other = readings.GetValueOrDefault(found.Site);
            DamageSize? corroded = found.Kind <= DamageKind.Unspecified ? found.Size : null;
            readings[found.Site] = new SiteReading(fact.At, other?.Kind > found.Kind ? other.Kind : found.Kind)
            {
                FoundDepthMm = Larger(found.Size.DepthMm, other?.FoundDepthMm),
                FoundWidthMm = Larger(found.Size.WidthMm, other?.FoundWidthMm),
                FoundMeasure = Larger(MeasureOf(found.Size), other?.FoundMeasure),
                CraterDepthMm = Larger(found.Crater?.DepthMm, other?.CraterDepthMm),
                CraterWidthMm = Larger(found.Crater?.WidthMm, other?.CraterWidthMm),
                CraterMeasure = Larger(MeasureOf(found.Crater), other?.CraterMeasure),
                CorrodedDepthMm = Larger(corroded?.DepthMm, other?.CorrodedDepthMm),
                CorrodedMeasure = Larger(MeasureOf(corroded), other?.CorrodedMeasure),
                AreaOnly = found.Size is { WidthMm: null, AreaMm2: not null } || other is { AreaOnly: true },
                AtEdge = found.Placement != Placement.Surface || other is { AtEdge: true },
                AtHoleEdge = found.Placement == Placement.HoleEdge || other is { AtHoleEdge: true },
                Unsized = found.Size.CrossSectionMm2 is null || other is { Unsized: true },
                Blended = found.Crater is not null && other is not { Blended: false },
            };
        }

        return readings;
    }

    public static double? Larger(double? first, double? second) => first is null || second > first ? second : first;
}
