namespace FleetCorrosion.Sequences;

/// <summary>A synthetic tail's definitions and their revisions. Only the policy is shared with other tails.</summary>
internal static class SyntheticTail
{
    public const string Spar = "spar";
    public const string CapWithCrackData = "cap";
    public const string LugWithLifeLimit = "lug";
    public const string SkinWithNoMaterial = "skin";
    public const double DaysPerYear = 365.25;

    private const string Alloy = "V95pchT2-pooled";

    private static readonly CrackData Cracks = new()
    {
        WidthMm = 200,
        ToughnessMpaSqrtM = 35,
        YieldMpa = 450,
        Air = new() { ParisC = 1e-10, ParisM = 3 },
        Corrosive = new() { ParisC = 2e-10, ParisM = 3 },
    };

    // Each has a zone of its own, so that the fleet view shows each.
    private static readonly ElementDefinition[] Elements =
    [
        new() { Id = Spar, Zone = Spar, ThicknessMm = 4, Material = Alloy, StressMpa = 132, SectionAreaMm2 = 900 },
        new()
        {
            Id = CapWithCrackData,
            Zone = CapWithCrackData,
            ThicknessMm = 4,
            Material = Alloy,
            StressMpa = 98,
            Cracks = Cracks,
        },
        new()
        {
            Id = LugWithLifeLimit,
            Zone = LugWithLifeLimit,
            ThicknessMm = 5,
            Material = Alloy,
            StressMpa = 132,
            StressIsLocal = true,
            Access = Access.InternalWet,
            CriticalLocation = new() { Hole = new() { Detail = "oneHole" } },
            Damping = new() { Initial = 0.0184, Limit = 0.0388 },
        },
        new() { Id = SkinWithNoMaterial, Zone = SkinWithNoMaterial, ThicknessMm = 6, Access = Access.External },
    ];

    public static IReadOnlyList<string> ElementIds { get; } = [.. Elements.Select(element => element.Id)];

    /// <summary>The policy from each step on. It goes by the step alone, since tails that are served together share it.</summary>
    public static IReadOnlyDictionary<int, Policy> Policies { get; } = new Dictionary<int, Policy>
    {
        [22] = new() { DueSoonDays = 120, DeepBlendResetsOnset = true, InternalCeilingYears = 5 },
        [43] = new() { DueSoonDays = 60, RiskShare = 0.05, GrowthExceedance = 0.05 },
    };

    /// <summary>A tail that is young, near the end of its service life of 30 years, or past it.</summary>
    public static FleetFile Define(int seed, Chance chance, DateOnly today)
    {
        var ageYears = chance.Of(chance.Size(10, 18), chance.Size(16, 26), chance.Size(27, 30), chance.Size(30.2, 34));
        return new()
        {
            Bases = [new() { Id = $"inland-{seed}", Severity = 0.6 }, new() { Id = $"coast-{seed}", Severity = 2 }],
            Types =
            [
                new()
                {
                    Id = $"type-{seed}",
                    AssignedLifeCycles = chance.Of(40_000, 50_000),
                    ServiceLifeYears = 30,
                    FailureProbability = chance.Of(0.001, 0.01),
                    Elements = Elements,
                },
            ],
            Aircraft =
            [
                new()
                {
                    Tail = $"ZZ-{seed}",
                    Type = $"type-{seed}",
                    Base = $"inland-{seed}",
                    InServiceDate = today.AddDays(-(int)(ageYears * DaysPerYear)),
                    CyclesPerYear = 1250,
                },
            ],
        };
    }

    public static Step.Revise Revise(FleetFile fleet, Chance chance)
    {
        var (type, aircraft, place) = (fleet.Types[0], fleet.Aircraft[0], chance.Of(fleet.Bases));
        var element = chance.Of(Elements);
        var revised = chance.Of<ElementDefinition?>(
            element with { ThicknessMm = element.ThicknessMm * chance.Of(0.8, 1.1) },
            element with { Cracks = element.Cracks is null && element.Material is not null ? Cracks : null },
            element with { ZoneFactor = 2 },
            null);
        var elements = Elements.Select(each => each == element ? revised : each).OfType<ElementDefinition>();
        return chance.Of<Step.Revise>(
            new("type", fleet with { Types = [type with { Elements = [.. elements] }] }),
            new("type", fleet with { Types = [type with { ServiceLifeYears = chance.Of(25, 30, 35) }] }),
            new("base", fleet with
            {
                Bases = [.. fleet.Bases.Select(each => each == place ? each with { Severity = chance.Size(0.5, 3) } : each)],
            }),
            new("aircraft", fleet with { Aircraft = [aircraft with { Base = place.Id }] }),
            new("aircraft", fleet with { Aircraft = [aircraft with { CyclesPerYear = chance.Between(700, 2000) }] }),
            new("aircraft", fleet with { Aircraft = [aircraft with { UsageSeverity = chance.Of(1, 1.25) }] }));
    }
}
