namespace FleetCorrosion.Application;

/// <summary>Sets a check's reports against its list.</summary>
internal static class CheckProgress
{
    /// <param name="catalogue">It must hold the tail's type and bases.</param>
    /// <param name="facts">All of one tail's standing facts, the check among them.</param>
    /// <param name="check">The check.</param>
    /// <param name="today">The present day.</param>
    public static CheckWork Of(Catalogue catalogue, IReadOnlyList<KnownFact> facts, HangarCheck check, DateOnly today)
    {
        var tail = new TailFacts(catalogue, facts);
        var type = catalogue.Resolve(tail.Decisions.Aircraft.Type);
        var jobs = CheckListing.Of(catalogue, facts, check, today).ToLookup(job => job.Element);
        var rule = new StandingRule(TailState.Of(tail.Decisions, facts), today, StandingRule.NoticeDaysOf(catalogue));
        CheckItem Item(string element) => ItemOf(tail, type, rule, check, element, [.. jobs[element]]);

        return new()
        {
            Check = check,
            Today = today,
            Type = type,
            ExpectedCycles = rule.Tail.CyclesOn(check.Date),
            Items = [.. type.ElementIds.Where(jobs.Contains).Select(Item)],
            AlsoReported = [.. type.ElementIds.Where(id => !jobs.Contains(id) && ReportsOf(tail, check, id).Any()).Select(Item)],
            NeedEngineer = [.. tail.Plans().Select(rule.Of).Where(standing => standing.NeedsEngineer)],
        };
    }

    private static IEnumerable<KnownFact> ReportsOf(TailFacts tail, HangarCheck check, string element) =>
        tail.Of(element).Where(known => known.Fact is InspectionReport report && CheckSpan.Covers(check, report.Date));

    private static CheckItem ItemOf(
        TailFacts tail, ResolvedType type, StandingRule rule, HangarCheck check, string element, List<ListedJob> jobs)
    {
        var (model, state) = tail.Decisions.StateOf(element, tail.Of(element));
        var byHold = ReportsOf(tail, check, element).ToLookup(known => known.HeldBecause is not null, Report);

        // A result that names no task credits the most frequent one, so the inspector must be shown that task.
        var byDefault = TaskCredits.MostFrequent(model, tail.Decisions.Airframe)?.Id;
        List<TaskDefinition> tasks = [.. model.Tasks.Where(task => jobs.Exists(job => (job.Task ?? byDefault) == task.Id))];
        var credited = byHold[false].SelectMany(report => TaskCredits.Of(
            new Inspection(new(report.Date, report.FlightCycles)) { TasksDone = ReportCoverage.TasksDone(report.Findings, type) },
            model, tail.Decisions.Airframe));
        List<TaskDefinition> tasksLeft = [.. tasks.Except(credited)];
        var plan = tail.Plan(element)!;
        return new()
        {
            Element = type[element].Definition!,
            Tasks = tasks,
            IsAdded = check.AddedWork?.Any(job => job.Element == element) ?? false,
            DueDate = jobs.Min(job => job.DueDate),
            Sites = [.. state.Sites.Select(Known)],
            Reports = [.. byHold.SelectMany(reports => reports).OrderBy(report => report.Date)],
            Result = ResultOf([.. byHold[false]], [.. byHold[true]], tasksLeft, type),
            TasksLeft = tasksLeft,
            Plan = plan,
            Standing = rule.Of(plan),
        };
    }

    private static CheckResult ResultOf(
        List<InspectionReport> sound, List<InspectionReport> held, List<TaskDefinition> tasksLeft, ResolvedType type)
    {
        if (tasksLeft is [] && sound.Exists(report => ReportCoverage.IsWhole(report.Findings, type)))
        {
            var foundDamage = sound.Concat(held).SelectMany(report => report.Findings).Any(one => one.Kind != FindingKind.None);
            return foundDamage ? CheckResult.Findings : CheckResult.NothingNew;
        }

        return held is not [] ? CheckResult.Held
            : sound is [] ? CheckResult.NoResult
            : sound.SelectMany(report => report.Findings).All(finding => finding.Coverage == Coverage.NotAccessed)
                ? CheckResult.NotAccessed
            : CheckResult.PartlyDone;
    }

    private static InspectionReport Report(KnownFact known) => (InspectionReport)known.Fact;

    private static KnownSite Known(Site site) =>
        new(site.Id, site.Kind, site.Position, site.Last.At.Date, SiteSizes.WithCraters(site.Last.Findings))
        {
            WasBlended = site.Last.Blended,
        };
}
