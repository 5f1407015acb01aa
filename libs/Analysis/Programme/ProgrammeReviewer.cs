namespace FleetCorrosion.Analysis;

/// <summary>What a review covers. What is null is not limited.</summary>
internal sealed record ReviewScope(DateOnly Today, string? Type = null, DateOnly? From = null, DateOnly? To = null)
{
    public bool Covers(DateOnly day) => (From is null || day >= From) && (To is null || day <= To);
}

/// <summary>The programme review, as a pure function of the facts. It takes a tail at a time, and keeps only sums.</summary>
internal sealed class ProgrammeReviewer
{
    private const string AllClimates = "";

    private readonly Catalogue catalogue;
    private readonly ReviewScope scope;
    private readonly Dictionary<(string Type, string Task), SortedDictionary<string, TaskEvidence>> evidence = [];
    private readonly SortedSet<string> types = new(StringComparer.Ordinal);
    private readonly List<FollowUp> open = [];
    private readonly TaskPricing pricing;
    private FindingCounts outsideTasks = new();
    private int aircraft;

    private ProgrammeReviewer(Catalogue catalogue, ReviewScope scope) =>
        (this.catalogue, this.scope, pricing) = (catalogue, scope, new(catalogue, scope.Today));

    private double AcceptableRate => catalogue.Policy.Value.AcceptableLevel2Rate ?? AdviceRule.DefaultAcceptableRate;

    public static async Task<ProgrammeReview> ReviewAsync(
        Catalogue catalogue, IAsyncEnumerable<RegisteredTail> tails, ReviewScope scope)
    {
        if (scope.To < scope.From)
        {
            throw new BadInputException("to", $"is before the start of the period, {scope.From:O}.");
        }

        var reviewer = new ProgrammeReviewer(catalogue, scope);
        await foreach (var tail in tails.Where(tail => scope.Type is null || tail.Facts.Decisions.Aircraft.Type == scope.Type))
        {
            reviewer.Add(tail);
        }

        return reviewer.Review();
    }

    private void Add(RegisteredTail registered)
    {
        var (tail, policy) = (registered.Facts, catalogue.Policy.Value);
        var (name, type) = (tail.Decisions.Aircraft.Tail, catalogue.Types[tail.Decisions.Aircraft.Type].Value);
        var programme =
            new CorrosionProgramme(tail.Decisions, policy, CorrosionProgramme.ClocksFrom(policy, registered.RegisteredOn));
        var findings = tail.ElementIds.SelectMany(element => programme.Findings(element, tail.Of(element))).ToList();
        var covered = (type.Tasks ?? []).SelectMany(task => task.Elements).ToHashSet();

        aircraft++;
        pricing.Add(tail.Decisions);
        types.Add(type.Id);
        open.AddRange(findings.Select(found => found.Level.FollowUp).OfType<FollowUp>().Where(each => each.Closure is null));
        outsideTasks = findings.Where(found => found.IsNew).Select(found => found.Level)
            .Where(level => !covered.Contains(level.Element) && scope.Covers(level.Date))
            .Aggregate(outsideTasks, TaskEvidence.Counted);
        foreach (var pass in new TaskHistory(tail).Passes(type.Tasks ?? [], findings).Where(pass => scope.Covers(pass.Date)))
        {
            EvidenceOf(type.Id, pass.Task, AllClimates).Add(name, pass);
            EvidenceOf(type.Id, pass.Task, pass.Climate).Add(name, pass);
        }
    }

    // The categories' names sort from the mildest to the harshest: C2 to C5, and then CX.
    private SortedDictionary<string, TaskEvidence> ClimatesOf(string type, string task) =>
        evidence.GetValueOrDefault((type, task))
        ?? (evidence[(type, task)] = new(StringComparer.Ordinal) { [AllClimates] = new() });

    private TaskEvidence EvidenceOf(string type, string task, string climate)
    {
        var climates = ClimatesOf(type, task);
        return climates.GetValueOrDefault(climate) ?? (climates[climate] = new());
    }

    private ProgrammeReview Review()
    {
        List<TaskReview> rows =
            [.. types.SelectMany(type => (catalogue.Types[type].Value.Tasks ?? []).SelectMany(task => Rows(type, task)))];
        return new()
        {
            TooLong = [.. rows.Where(row => row.Advice == IntervalAdvice.Shorten).OrderByDescending(row => row.Rate.Lower)],
            Today = scope.Today,
            Type = scope.Type,
            From = scope.From,
            To = scope.To,
            Aircraft = aircraft,
            AcceptableRate = AcceptableRate,
            Tasks = rows,
            LeastCost = pricing.Advice(),
            OutsideTasks = outsideTasks,
            OpenFollowUps = [.. open.OrderBy(followUp => followUp.OpenedOn)],
        };
    }

    private List<TaskReview> Rows(string type, TaskDefinition task)
    {
        List<TaskReview> byClimate =
        [
            .. ClimatesOf(type, task.Id).Keys.Where(climate => climate != AllClimates)
                .Select(climate => Row(type, task, climate)),
        ];

        // Many clean inspections in a mild climate must not lengthen the interval in a harsh one.
        var against = byClimate.Find(row => row.Advice == IntervalAdvice.Shorten)
            ?? byClimate.TakeLast(1).FirstOrDefault(harshest => harshest.Advice != IntervalAdvice.Lengthen);
        return [Row(type, task, AllClimates, against?.Climate), .. byClimate];
    }

    private TaskReview Row(string type, TaskDefinition task, string climate, string? climateAgainst = null)
    {
        var sums = EvidenceOf(type, task.Id, climate);
        var trend = TrendTest.Of(sums.ByYear);
        var (advice, reason) = new AdviceRule(AcceptableRate).Of(sums, trend, climateAgainst);
        return new()
        {
            Type = type,
            Task = task,
            Climate = climate == AllClimates ? null : climate,
            Advice = advice,
            Reason = reason,
            Inspections = sums.Inspections,
            Aircraft = sums.Aircraft,
            Findings = sums.Findings,
            Rate = sums.All.Rate(),
            Recurrences = sums.Recurrences,
            Trend = trend,
            Overruns = sums.Overruns,
            Flown = sums.Flown(),
        };
    }
}
