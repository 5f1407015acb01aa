using System.Text.Json;

namespace FleetCorrosion.Application.Tests;

/// <summary>One tail with one element, a 4 mm spar cap at 98 MPa. It flies 4 cycles a day. Time is in days of service.</summary>
internal sealed record Rig
{
    public const string Tail = "ZZ-1";
    public const string Cap = "cap";

    /// <summary>The day on which the tests' facts arrive.</summary>
    public const int Today = 9000;

    public static Finding None { get; } = new() { Element = Cap, Kind = FindingKind.None };

    public ElementDefinition Element { get; init; } = new() { Id = Cap, Material = "V95pchT2", ThicknessMm = 4, StressMpa = 98 };

    public AircraftDefinition Aircraft { get; init; } =
        new() { Tail = Tail, Type = "transport", InServiceDate = On(0), Base = "inland", CyclesPerYear = 1461 };

    public Policy? Policy { get; init; }

    public IReadOnlyList<MaterialDefinition>? Materials { get; init; }

    public IReadOnlyList<GrowthLawDefinition>? GrowthLaws { get; init; }

    public IReadOnlyList<DetectionMethod>? DetectionMethods { get; init; }

    public IReadOnlyList<TaskDefinition>? Tasks { get; init; }

    public double ServiceLifeYears { get; init; } = 40;

    public FleetFile File => new()
    {
        Bases =
        [
            new() { Id = "inland", Severity = 1 },
            new() { Id = "coast", Severity = 4 },
            new() { Id = "gulf", TemperatureC = 30, RelativeHumidityPct = 60, So2MgM2Day = 5, ChlorideMgM2Day = 40 },
        ],
        Types =
        [
            new()
            {
                Id = "transport",
                AssignedLifeCycles = 50_000,
                ServiceLifeYears = ServiceLifeYears,
                FailureProbability = 0.01,
                Elements = [Element],
                Tasks = Tasks,
            },
        ],
        Aircraft = [Aircraft],
        Policy = Policy,
        Materials = Materials,
        GrowthLaws = GrowthLaws,
        DetectionMethods = DetectionMethods,
    };

    public Catalogue Catalogue => Catalogue.Empty.With(File);

    public static DateOnly On(int day) => new DateOnly(2000, 1, 1).AddDays(day);

    public static Finding Pit(double? depthMm, double? widthMm, string? site = "A") =>
        new() { Element = Cap, Kind = FindingKind.Pit, Site = site, DepthMm = depthMm, WidthMm = widthMm };

    public static Finding Blended(double depthMm, double craterMm, string site = "A") =>
        Pit(depthMm, 3, site) with { Action = RepairAction.Blended, BlendDepthMm = craterMm, BlendWidthMm = 6 };

    public static Finding Crack(string site = "A") => Pit(0.3, 2, site) with { Kind = FindingKind.Crack };

    public static InspectionReport Report(int day, params Finding[] findings) =>
        new() { ReportId = $"R{day}", Tail = Tail, Date = On(day), FlightCycles = 4 * day, Findings = findings };

    public static CounterReading Reading(int day, int cycles) => new() { Tail = Tail, Date = On(day), FlightCycles = cycles };

    public static IEnumerable<Fact> Legs(int firstDay, int days, int perDay) =>
        from day in Enumerable.Range(firstDay, days)
        from leg in Enumerable.Range(1, perDay)
        select new FlightLeg { Tail = Tail, Date = On(day), Leg = $"F{leg}" };

    public static Disposition Decided(int day, DispositionKind kind) => new()
    {
        DispositionId = $"D{day}",
        Tail = Tail,
        Element = Cap,
        Date = On(day),
        FlightCycles = 4 * day,
        Kind = kind,
        Reason = "Engineering order 7",
    };

    public static Disposition Accepted(int day, int intervalDays = 180) =>
        Decided(day, DispositionKind.Accepted) with { ApprovalReference = "EO-7", IntervalDays = intervalDays };

    public static Disposition Remeasured(int day, params Finding[] findings) =>
        Decided(day, DispositionKind.Remeasured) with { Findings = findings };

    public static string Json<T>(T value) => JsonSerializer.Serialize(value, ContractJson.Options);

    public Rig With(Func<ElementDefinition, ElementDefinition> change) => this with { Element = change(Element) };

    /// <summary>The facts as the product would hold them: checked, admitted, and held where implausible.</summary>
    public TailFacts Receive(params IEnumerable<Fact> facts) => new(Catalogue, TailFacts.Received(Admit(facts), On(Today)));

    public ElementPlan Plan(params IEnumerable<Fact> facts) => Receive(facts).Plan(Cap)!;

    /// <summary>The plan with one fact held, whatever it states, and no other.</summary>
    public ElementPlan PlanHolding(Fact held, params IEnumerable<Fact> facts) => new TailFacts(
        Catalogue,
        Admit(facts).Select(fact => new KnownFact(fact, On(Today))).Append(new KnownFact(Admit([held])[0], On(Today), "Test.")))
        .Plan(Cap)!;

    public List<Fact> Admit(IEnumerable<Fact> facts)
    {
        List<InputProblem> problems = [.. FleetChecks.Problems(File, Catalogue.Empty)];
        var catalogue = Catalogue;
        List<Fact> admitted = [.. facts.Append(Aircraft).Select(fact => FactKind.Admit(fact, Aircraft, catalogue, problems))];
        Assert.Empty(problems);
        return admitted;
    }
}

internal static class PlanReading
{
    public static IEnumerable<string> FlagCodes(this ElementAssessment result) => result.Flags.Select(flag => flag.Code);

    /// <summary>A limit's date, in the rig's days of service.</summary>
    public static int Day(this DuePoint? due) => due!.DueDate.DayNumber - Rig.On(0).DayNumber;
}
