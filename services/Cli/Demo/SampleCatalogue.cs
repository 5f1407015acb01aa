using static FleetCorrosion.Contracts.Access;

namespace FleetCorrosion.Cli.Demo;

/// <summary>The sample's bases and types. They are synthetic: no real aircraft has these sizes, stresses and tasks.</summary>
internal static class SampleCatalogue
{
    private const string Clad = "2024-T3";
    private const string Extruded = "7075-T6";

    // Zone factors go by what reaches the metal, where 1 is the base's open air. They are judgement, and not measurements.
    private static readonly Surroundings Bilge = new(InternalWet, ZoneFactor: 1.5, InspectionHours: 8);
    private static readonly Surroundings Spillage = new(InternalWet, ZoneFactor: 1.2, InspectionHours: 6);
    private static readonly Surroundings RunwaySpray = new(External, ZoneFactor: 1.2, InspectionHours: 2);
    private static readonly Surroundings OpenAir = new(External, ZoneFactor: 1, InspectionHours: 1.5);
    private static readonly Surroundings Vented = new(Access.Internal, ZoneFactor: 0.7, InspectionHours: 4);
    private static readonly Surroundings Dry = new(Access.Internal, ZoneFactor: 0.4, InspectionHours: 4);

    public static BaseDefinition Desert { get; } = Base("desert", celsius: 24, rhPct: 36, so2: 3, chloride: 2);

    public static BaseDefinition Inland { get; } = Base("inland", celsius: 10, rhPct: 74, so2: 10, chloride: 9);

    public static BaseDefinition NorthSea { get; } = Base("north-sea", celsius: 9, rhPct: 82, so2: 8, chloride: 60);

    public static BaseDefinition Tropics { get; } = Base("tropical-coast", celsius: 26, rhPct: 77, so2: 4, chloride: 28);

    /// <summary>In Western alloys, which the manual's limit judges, and flown to an approved programme.</summary>
    public static TypeDefinition Jet { get; } = new()
    {
        Id = "narrowbody",
        AssignedLifeCycles = 75_000,
        ServiceLifeYears = 30,
        FailureProbability = 0.001,
        Elements =
        [
            Part("belly-skin", "Forward belly skin", "53-30", "123", "STA 360-520, S-24L to S-24R", RunwaySpray, 1.6, Clad),
            Part("lap-joint", "Left lap joint at stringer 14", "53-30", "231", "STA 360-540, S-14L", OpenAir, 1.0, Clad),
            Part("gear-beam", "Left main gear support beam", "57-15", "734", "WBL 92-114 LH", RunwaySpray, 9.0, Extruded),
            Part("keel-beam", "Keel beam lower chord", "53-10", "139", "STA 540-663, BL 0", Bilge, 6.0, Extruded),
            Part("aft-bilge-stringer", "Aft bilge stringer", "53-40", "141", "STA 727-887, S-26L", Bilge, 2.0, Extruded),
            Part("galley-floor-beam", "Forward galley floor beam", "53-20", "221", "STA 294-344", Spillage, 3.2, Extruded),
            Part("cargo-door-sill", "Aft cargo door sill", "52-30", "822", "STA 794-847, S-24R", Spillage, 4.0, Extruded),
            Part("seat-track", "Seat track at the lavatory", "53-70", "252", "STA 947-1000, LBL 24", Spillage, 5.0, Extruded),
            Part("pressure-bulkhead", "Aft pressure bulkhead lower chord", "53-80", "311", "STA 1016", Vented, 3.2, Clad),
            Part("rear-spar-left", "Left wing rear spar lower cap", "57-20", "551", "WS 180-420 LH", Vented, 7.0, Clad),
            Part("rear-spar-right", "Right wing rear spar lower cap", "57-20", "651", "WS 180-420 RH", Vented, 7.0, Clad),
            Part("stabiliser-spar", "Stabiliser front spar chord", "55-10", "332", "Stab STA 57-140", Dry, 4.8, Extruded),
        ],
        Tasks =
        [
            Approved("32-01", "Main wheel well", thresholdYears: 2, repeatYears: 2, "gear-beam"),
            Approved("53-01", "Fuselage exterior", thresholdYears: 4, repeatYears: 2, "belly-skin", "lap-joint"),
            Approved("53-02", "Bilge", thresholdYears: 6, repeatYears: 4, "keel-beam", "aft-bilge-stringer"),
            Approved(
                "53-03", "Wet floors and sills", thresholdYears: 6, repeatYears: 5, "galley-floor-beam", "cargo-door-sill",
                "seat-track"),
            Approved("53-04", "Aft pressure bulkhead", thresholdYears: 8, repeatYears: 8, "pressure-bulkhead") with
            {
                ThresholdCycles = 18_000,
                RepeatCycles = 12_000,
            },
            Approved("55-01", "Stabiliser interior", thresholdYears: 8, repeatYears: 8, "stabiliser-spar"),
            Approved("57-01", "Wing rear spars", thresholdYears: 8, repeatYears: 6, "rear-spar-left", "rear-spar-right"),
        ],
    };

    /// <summary>In an alloy with fatigue data, and with no tasks, so that the full method gives its verdicts and dates.</summary>
    public static TypeDefinition Turboprop { get; } = new()
    {
        Id = "turboprop-freighter",
        AssignedLifeCycles = 30_000,
        ServiceLifeYears = 35,
        FailureProbability = 0.001,
        Elements =
        [
            Tested("bilge-frame", "Cargo bay bilge frame", "53-30", "143", "FR 17-28, S-22L to S-22R", Bilge, 6.0, 98),
            Tested("ramp-hinge-beam", "Ramp hinge beam", "53-50", "152", "FR 33", Spillage, 7.0, 110),
            Tested("cargo-floor-beam", "Cargo floor beam", "53-25", "231", "FR 10-16", Vented, 5.0, 98),
            Tested("wing-attach-frame", "Wing attachment frame", "53-35", "241", "FR 17-20, S-12", Dry, 4.5, 124),
            Tested("wing-spar", "Centre wing rear spar lower cap", "57-10", "131", "LBL 40 to RBL 40", Vented, 7.0, 118),
            Tested("fin-spar", "Fin rear spar root", "55-30", "323", "Fin rib 1-4", Dry, 4.0, 104),
            Tested("nacelle-longeron", "Left nacelle lower longeron", "54-10", "415", "Nacelle FR 2-7", Spillage, 6.0, 104),
            Tested("lower-skin-left", "Left wing lower skin panel", "57-30", "531", "Rib 2-7 LH", OpenAir, 5.0, 118),
            Tested("lower-skin-right", "Right wing lower skin panel", "57-30", "631", "Rib 2-7 RH", OpenAir, 5.0, 118),
            Tested("nose-gear-bay", "Nose gear bay side beam", "53-15", "711", "FR 1-4", RunwaySpray, 5.0, 98),
        ],
    };

    private static BaseDefinition Base(string id, double celsius, double rhPct, double so2, double chloride) =>
        new() { Id = id, TemperatureC = celsius, RelativeHumidityPct = rhPct, So2MgM2Day = so2, ChlorideMgM2Day = chloride };

    private static TaskDefinition Approved(
        string number, string name, double thresholdYears, double repeatYears, params string[] elements) => new()
        {
            Id = $"C{number}",
            Reference = $"CPCP {number}",
            Name = name,
            Elements = elements,
            ThresholdYears = thresholdYears,
            RepeatYears = repeatYears,
        };

    private static ElementDefinition Tested(
        string id, string name, string ata, string zone, string location, Surroundings lies, double thicknessMm,
        double stressMpa) =>
        Part(id, name, ata, zone, location, lies, thicknessMm, "V95pchT2-pooled") with
        {
            StressMpa = stressMpa,
            SectionAreaMm2 = thicknessMm * 320,
        };

    private static ElementDefinition Part(
        string id, string name, string ata, string zone, string location, Surroundings lies, double thicknessMm,
        string material) => new()
        {
            Id = id,
            Name = name,
            Ata = ata,
            Zone = zone,
            Location = location,
            Access = lies.Access,
            InspectionHours = lies.InspectionHours,
            ZoneFactor = lies.ZoneFactor,
            ThicknessMm = thicknessMm,
            Material = material,
        };

    private sealed record Surroundings(Access Access, double ZoneFactor, double InspectionHours);
}
