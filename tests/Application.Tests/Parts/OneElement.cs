namespace FleetCorrosion.Application.Tests.Parts;

/// <summary>A synthetic tail with one element. It flies 1,000 cycles a year, so its facts need state only their cycles.</summary>
internal sealed record OneElement(ElementDefinition Element)
{
    private const string Tail = "ZZ-PART";
    private const string Id = "cap";

    private static readonly DateOnly InService = new(1980, 1, 1);

    public static ElementDefinition Cap { get; } = new() { Id = Id, ThicknessMm = 4, Material = "V95pchT2", StressMpa = 98 };

    public double? UsageSeverity { get; init; }

    public FleetFile Fleet => new()
    {
        Bases = [new() { Id = "base", Severity = 0.5 }],
        Types =
        [
            new()
            {
                Id = "T",
                AssignedLifeCycles = 50_000,
                ServiceLifeYears = 60,
                FailureProbability = 0.01,
                Elements = [Element],
            },
        ],
        Aircraft =
        [
            new()
            {
                Tail = Tail,
                Type = "T",
                Base = "base",
                InServiceDate = InService,
                CyclesPerYear = 1000,
                UsageSeverity = UsageSeverity,
            },
        ],
    };

    public static DateOnly DayOf(int cycles) => InService.AddDays((int)(cycles * 0.36525));

    public static InspectionReport Inspected(int cycles, params Finding[] findings) => new()
    {
        Tail = Tail,
        ReportId = $"R{cycles}",
        Date = DayOf(cycles),
        FlightCycles = cycles,
        Findings = findings is [] ? [new() { Element = Id, Kind = FindingKind.None }] : findings,
    };

    public static Finding Found(FindingKind kind, double? widthMm, double? depthMm = null, string site = "A") =>
        new() { Element = Id, Kind = kind, Site = site, WidthMm = widthMm, DepthMm = depthMm };

    public static Disposition Replaced(int cycles) => new()
    {
        Tail = Tail,
        Element = Id,
        DispositionId = $"D{cycles}",
        Date = DayOf(cycles),
        FlightCycles = cycles,
        Kind = DispositionKind.Replaced,
        Reason = "A test.",
    };

    public static HoleTreatment Treated(int cycles, string detail) =>
        new() { Tail = Tail, Element = Id, Date = DayOf(cycles), FlightCycles = cycles, Detail = detail };

    public static DampingReading Read(int cycles, double decrement) =>
        new() { Tail = Tail, Element = Id, Date = DayOf(cycles), FlightCycles = cycles, Decrement = decrement };

    public ElementPlan Plan(params Fact[] facts) => Plan(Fleet, facts);

    /// <summary>The facts are not checked, as if they had been stored before the element's definition changed.</summary>
    public static ElementPlan Plan(FleetFile fleet, params Fact[] facts)
    {
        Assert.Empty(FleetChecks.Problems(fleet, Catalogue.Empty));
        return Assert.Single(
            OfflinePlan.Build(Catalogue.Empty.With(fleet), [.. fleet.Aircraft, .. facts], new(2040, 1, 1)).Elements);
    }

    public List<InputProblem> Problems(Fact fact)
    {
        List<InputProblem> problems = [];
        FactKind.Admit(fact, Fleet.Aircraft[0], Catalogue.Empty.With(Fleet), problems);
        return problems;
    }
}
