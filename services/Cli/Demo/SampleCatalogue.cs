using static FleetCorrosion.Contracts.Access;

namespace FleetCorrosion.Cli.Demo;

/// <summary>The sample's bases and types. They are synthetic: no real aircraft has these sizes and stresses.</summary>
internal static class SampleCatalogue
{
    public static BaseDefinition Desert { get; } = Base("desert", celsius: 24, rhPct: 36, so2: 3, chloride: 2);

    public static BaseDefinition Inland { get; } = Base("inland", celsius: 10, rhPct: 74, so2: 10, chloride: 9);

    public static BaseDefinition NorthSea { get; } = Base("north-sea", celsius: 9, rhPct: 82, so2: 8, chloride: 60);

    public static BaseDefinition Tropics { get; } = Base("tropical-coast", celsius: 26, rhPct: 77, so2: 4, chloride: 28);

    public static TypeDefinition Jet { get; } = new()
    {
        Id = "narrowbody",
        AssignedLifeCycles = 48_000,
        ServiceLifeYears = 30,
        FailureProbability = 0.001,
        Elements =
        [
            Part("keel-beam", "Keel beam lower chord", "53-10", "139", "STA 540-663, BL 0", InternalWet, 0.7, 6.0, 98),
            Part("aft-bilge-stringer", "Aft bilge stringer", "53-40", "141", "STA 727-887, S-26L", InternalWet, 0.6, 4.0, 98),
            Part("galley-floor-beam", "Forward galley floor beam", "53-20", "221", "STA 294-360", InternalWet, 0.5, 3.6, 98),
            Part("pressure-bulkhead", "Aft pressure bulkhead lower chord", "53-80", "311", "STA 1016", Internal, 0.3, 4.5, 104),
            Part("rear-spar-left", "Left wing rear spar lower cap", "57-20", "551", "WS 180-420 LH", Internal, 0.35, 7.0, 118),
            Part("rear-spar-right", "Right wing rear spar lower cap", "57-20", "651", "WS 180-420 RH", Internal, 0.35, 7.0, 118),
            Part("centre-wing-panel", "Centre wing lower panel", "57-10", "131", "LBL 70 to RBL 70", Internal, 0.25, 4.5, 124),
            Part("stabiliser-spar", "Stabiliser front spar chord", "55-10", "332", "Stab STA 57-140", Internal, 0.3, 4.2, 98),
            Part("pylon-fitting", "Left pylon mid-spar fitting", "54-50", "433", "NAC STA 200-222", Internal, 0.3, 8.0, 110),
            Part("gear-beam", "Left main gear support beam", "57-15", "734", "WBL 92-114 LH", External, 0.6, 9.0, 104),
            Part("cargo-door-sill", "Aft cargo door sill", "52-30", "822", "STA 794-847, S-24R", InternalWet, 0.3, 6.0),
            Part("seat-track", "Seat track at the aft lavatory", "53-70", "252", "STA 947-1000, LBL 24", Internal, 0.15, 5.0),
        ],
    };

    public static TypeDefinition Turboprop { get; } = new()
    {
        Id = "turboprop-freighter",
        AssignedLifeCycles = 30_000,
        ServiceLifeYears = 35,
        FailureProbability = 0.001,
        Elements =
        [
            Part("bilge-frame", "Cargo bay bilge frame", "53-30", "143", "FR 17-28, S-1L to S-1R", InternalWet, 0.7, 4.0, 98),
            Part("ramp-hinge-beam", "Ramp hinge beam", "53-50", "152", "FR 33", InternalWet, 0.6, 5.5, 110),
            Part("cargo-floor-rail", "Cargo floor tie-down rail", "53-25", "231", "FR 10-16", Internal, 0.2, 6.0),
            Part("wing-attach-frame", "Wing attachment frame", "53-35", "241", "FR 17-20, S-12", Internal, 0.25, 4.5, 132),
            Part("fin-spar", "Fin rear spar root", "55-30", "323", "Fin rib 1-4", Internal, 0.3, 4.0, 104),
            Part("nacelle-longeron", "Left nacelle lower longeron", "54-10", "415", "Nacelle FR 2-7", InternalWet, 0.5, 4.0, 110),
            Part("lower-skin-left", "Left wing lower skin panel", "57-30", "531", "Rib 2-7 LH", External, 0.5, 4.5, 132),
            Part("lower-skin-right", "Right wing lower skin panel", "57-30", "631", "Rib 2-7 RH", External, 0.5, 4.5, 132),
            Part("nose-gear-bay", "Nose gear bay side beam", "53-15", "711", "FR 1-4", Internal, 0.4, 5.0, 98),
            Part("crew-door-sill", "Crew door sill", "52-10", "831", "FR 7-9 LH", InternalWet, 0.3, 6.0),
        ],
    };

    private static BaseDefinition Base(string id, double celsius, double rhPct, double so2, double chloride) =>
        new() { Id = id, TemperatureC = celsius, RelativeHumidityPct = rhPct, So2MgM2Day = so2, ChlorideMgM2Day = chloride };

    // An element with no stress stands for an alloy with no test data, which the manual's limit alone judges.
    private static ElementDefinition Part(
        string id, string name, string ata, string zone, string location, Access access, double zoneFactor, double thicknessMm,
        double? stressMpa = null) => new()
        {
            Id = id,
            Name = name,
            Ata = ata,
            Zone = zone,
            Location = location,
            Access = access,
            InspectionHours = access switch { External => 1.5, InternalWet => 6, _ => 4 },
            ZoneFactor = zoneFactor,
            ThicknessMm = thicknessMm,
            SectionAreaMm2 = thicknessMm * 320,
            StressMpa = stressMpa,
            Material = stressMpa is null ? null : "V95pchT2-pooled",
        };
}
