namespace FleetCorrosion.Analysis.Tests;

/// <summary>Synthetic aircraft whose 2 mm panels have a two-year task. They fly 4 cycles a day, and time is in days.</summary>
internal sealed record ReviewedFleet
{
    public const int Repeat = 730;
    public const int Today = 12_000;

    public IReadOnlyList<TaskDefinition> Tasks { get; init; } = [TaskOn("T", "a")];

    public Policy? Policy { get; init; }

    public Func<int, string> BaseOf { get; init; } = _ => "inland";

    public static Finding Clean(string element = "a") => new() { Element = element, Kind = FindingKind.None };

    public static Finding Light(string element = "a", string? site = null) => Heavy(element, site) with
    {
        DepthMm = 0.05,
        BlendDepthMm = 0.1,
    };

    public static Finding Heavy(string element = "a", string? site = null) => new()
    {
        Element = element,
        Site = site,
        Kind = FindingKind.Pit,
        DepthMm = 0.4,
        WidthMm = 3,
        Action = RepairAction.Blended,
        BlendDepthMm = 0.5,
        BlendWidthMm = 10,
    };

    public static TaskDefinition TaskOn(string id, params string[] elements) =>
        new() { Id = id, Elements = elements, RepeatYears = 2 };

    public static InspectionReport Report(int tail, int day, params Finding[] findings) =>
        Rig.Report(day, findings) with { ReportId = $"R{tail}-{day}", Tail = $"ZZ-{tail}" };

    /// <summary>Each tail's visits, at one interval. Both are counted from 1.</summary>
    public static IEnumerable<Fact> Visits(int tails, int visits, Func<int, int, Finding[]> found, int everyDays = Repeat) =>
        from tail in Enumerable.Range(1, tails)
        from visit in Enumerable.Range(1, visits)
        select Report(tail, visit * everyDays, found(tail, visit));

    public Task<ProgrammeReview> ReviewAsync(IEnumerable<Fact> stated, DateOnly? from = null, DateOnly? to = null)
    {
        var facts = stated.ToList();
        var elements = Tasks.SelectMany(task => task.Elements).Append("spare").Distinct();
        var aircraft = facts.Select(fact => fact.Tail).Distinct().ToDictionary(
            tail => tail, tail => new Rig().Aircraft with { Tail = tail, Base = BaseOf(int.Parse(tail[3..], provider: null)) });
        var file = new Rig().File with { Aircraft = [.. aircraft.Values], Policy = Policy };
        file = file with
        {
            Types =
            [
                file.Types[0] with
                {
                    Tasks = Tasks,
                    Elements = [.. elements.Select(id => new ElementDefinition { Id = id, ThicknessMm = 2 })],
                },
            ],
        };
        var (catalogue, today) = (Catalogue.Empty.With(file), Rig.On(Today));
        List<InputProblem> problems = [.. FleetChecks.Problems(file, Catalogue.Empty)];
        var admitted = facts.Concat(aircraft.Values)
            .Select(fact => FactKind.Admit(fact, aircraft[fact.Tail], catalogue, problems)).ToList();
        Assert.Empty(problems);
        var tails = OfflinePlan.Reader(admitted, today)(catalogue).Select(tail => new RegisteredTail(tail, today));
        return ProgrammeReviewer.ReviewAsync(catalogue, tails, new(today, From: from, To: to));
    }

    /// <summary>The first task, in all climates.</summary>
    public async Task<TaskReview> RowAsync(params IEnumerable<Fact> facts) => (await ReviewAsync(facts)).Tasks[0];
}
