using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Domain;

/// <summary>One day's findings at one site. Where they differ, the worst of each counts, so their order does not.</summary>
internal sealed record SiteReading(Counters At, FindingKind Kind)
{
    public required IReadOnlyList<Observation> Findings { get; init; }

    /// <summary>The damage as found, before any blend-out.</summary>
    public double? FoundDepthMm { get; private init; }

    public double? FoundWidthMm { get; private init; }

    public double? FoundMeasure { get; private init; }

    public double? CraterDepthMm { get; private init; }

    public double? CraterMeasure { get; private init; }

    /// <summary>Whether a finding gave the length of a crack.</summary>
    public bool MeasuresCrack { get; private init; }

    /// <summary>Whether a finding of a crack gave none.</summary>
    public bool UnsizedCrack { get; private init; }

    /// <summary>Whether a finding gave an area and no width, so that its reach across the load is unknown.</summary>
    public bool AreaOnly { get; private init; }

    public DamagePosition Position { get; private init; }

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
            readings[found.Site] = With(readings.GetValueOrDefault(found.Site), found, fact.At, model);
        }

        return readings;
    }

    /// <summary>The corrosion and craters among its findings. Null if it has only cracks.</summary>
    public SiteReading? LostMetal(ElementModel model) => Findings.Select(found => found.LostMetal()).OfType<Observation>()
        .Aggregate((SiteReading?)null, (others, found) => With(others, found, At, model));

    public static double? Larger(double? first, double? second) => first is null || second > first ? second : first;

    private static SiteReading With(SiteReading? others, Observation found, Counters at, ElementModel model)
    {
        double? MeasureOf(DamageSize? size) =>
            model.IsDefined && size is { } known ? model.Section.Measure(known, found.AtEdge) : null;

        return new SiteReading(at, Rankings.Worse(found.Kind, others?.Kind ?? found.Kind))
        {
            Findings = [.. others?.Findings ?? [], found],
            FoundDepthMm = Larger(found.Size.DepthMm, others?.FoundDepthMm),
            FoundWidthMm = Larger(found.Size.WidthMm, others?.FoundWidthMm),
            FoundMeasure = Larger(MeasureOf(found.Size), others?.FoundMeasure),
            CraterDepthMm = Larger(found.Crater?.DepthMm, others?.CraterDepthMm),
            CraterMeasure = Larger(MeasureOf(found.Crater), others?.CraterMeasure),
            MeasuresCrack = (found.Kind.IsCrackLike() && found.Size.WidthMm is not null) || others is { MeasuresCrack: true },
            UnsizedCrack = (found.Kind.IsCrackLike() && found.Size.WidthMm is null) || others is { UnsizedCrack: true },
            AreaOnly = found.Size is { WidthMm: null, AreaMm2: not null } || others is { AreaOnly: true },
            Position = Rankings.Worse(found.Position, others?.Position ?? found.Position),
            Unsized = (found.Size.CrossSectionMm2 is null && !found.IsBareCrater) || others is { Unsized: true },
            Blended = found.Crater is not null && others is not { Blended: false },
        };
    }
}
