namespace FleetCorrosion.Analysis;

/// <summary>A look at one element that credited a task.</summary>
/// <param name="Task">The task's id.</param>
/// <param name="Element">The element.</param>
/// <param name="Date">Its day.</param>
/// <param name="Flown">What was flown since the task was last done there. Null if that is not known.</param>
/// <param name="IsOverrun">Whether the plan records it as late.</param>
internal sealed record TaskLook(string Task, string Element, DateOnly Date, TaskLimits? Flown, bool IsOverrun);

/// <summary>A new finding, the task that it counts against, and the day on which the damage was found.</summary>
internal sealed record TaskFinding(string Task, DateOnly Date, ProgrammeLevel Level);

/// <summary>Sorts a tail's inspections and findings under its tasks, by the plan's own rule of credit.</summary>
internal sealed class TaskHistory(TailFacts tail)
{
    private readonly Airframe airframe = tail.Decisions.Airframe;

    public IEnumerable<TaskPass> Passes(IReadOnlyList<TaskDefinition> tasks, IEnumerable<GradedFinding> findings)
    {
        var byElement = findings.ToLookup(found => found.Level.Element);
        List<TaskLook> looks = [];
        List<TaskFinding> counted = [];
        foreach (var element in tasks.SelectMany(task => task.Elements).Distinct().Where(element => tail.Of(element).Count > 0))
        {
            var (model, state) = tail.Decisions.StateOf(element, tail.Of(element));
            looks.AddRange((tail.Plan(element)?.Tasks ?? []).SelectMany(planned => Looks(element, planned, model, state)));
            counted.AddRange(Findings(byElement[element], model));
        }

        var (looksOf, findingsOf) = (looks.ToLookup(look => look.Task), counted.ToLookup(found => found.Task));
        return tasks.SelectMany(task => new TaskPasses(task, airframe).Of(looksOf[task.Id], findingsOf[task.Id]));
    }

    private static string? TaskNamedBy(GradedFinding found) => found.Source?.Fact is not InspectionReport report ? null
        : ElementFacts.Sites(report.ReportId, report.Findings)
            .Where(each => each.Site.Equals(found.Level.Site, StringComparison.OrdinalIgnoreCase))
            .Select(each => each.Finding.Task).FirstOrDefault();

    private IEnumerable<TaskLook> Looks(string element, PlannedTask planned, ElementModel model, ElementState state)
    {
        var records = tail.Decisions.Usage.Tasks.Records.Where(done => done.Task == planned.Task)
            .Select(done => new TaskLimits(done.Date.DayNumber, done.FlightCycles, done.FlightHours)).ToList();
        var own = state.Inspections.Where(done => TaskCredits.Of(done, model, airframe).Any(task => task.Id == planned.Task))
            .Select(done => (done.At.Date, At: new TaskLimits(done.At.Day, done.At.Cycles, done.Hours))).ToList();
        return
            from done in own
            let before = own.Select(other => other.At).Concat(records).Where(at => at.Days < done.At.Days)
                .Select(at => (TaskLimits?)at).MaxBy(at => at!.Value.Days)
            select new TaskLook(
                planned.Task,
                element,
                done.Date,
                before is { } last ? Between(last, done.At) : null,
                IsOverrun: planned.Overruns?.Any(overrun => overrun.DoneOn == done.Date) ?? false);
    }

    private TaskLimits Between(TaskLimits from, TaskLimits to)
    {
        var cycles = to.Cycles - from.Cycles;
        return new(to.Days - from.Days, cycles, (to.Hours - from.Hours) ?? (cycles * airframe.KnownHoursPerCycle));
    }

    private IEnumerable<TaskFinding> Findings(IEnumerable<GradedFinding> findings, ElementModel model)
    {
        Dictionary<string, GradedFinding> lastReported = new(StringComparer.OrdinalIgnoreCase);
        foreach (var found in findings.Where(found => found.Source is not null))
        {
            // A re-measurement belongs to the inspection that found the damage.
            var origin = found.Source!.Fact is Disposition ? lastReported.GetValueOrDefault(found.Level.Site, found) : found;
            lastReported[found.Level.Site] = origin;
            if (found.IsNew)
            {
                // A held report may state a day that has not come. Nothing is found after it arrives.
                var date = new[] { origin.Level.Date, origin.Source!.ReceivedOn }.Min();
                yield return new(TaskOf(TaskNamedBy(origin), date, model), date, found.Level);
            }
        }
    }

    // A finding whose task has since left the programme counts as if it named none.
    private string TaskOf(string? named, DateOnly date, ElementModel model) =>
        TaskCredits.Of(new Inspection(new(date, 0)) { TasksDone = [named, null] }, model, airframe).First().Id;
}
