namespace FleetCorrosion.Application;

/// <summary>What approved tasks add to an element's plan.</summary>
internal static class TaskResults
{
    public static List<PlannedTask>? Of(Schedule schedule) => schedule.Tasks is [] ? null :
    [
        .. schedule.Tasks.OrderBy(task => task.Due?.Day ?? double.MaxValue).Select(task => new PlannedTask
        {
            Task = task.Task.Id,
            Reference = task.Task.Reference,
            LastDone = task.LastDone,
            DueDate = task.Due?.Date,
            DueCycles = Whole(task.DueCycles),
            DueHours = task.DueHours is { } hours ? Math.Round(hours, 1) : null,
            ExtendedBy = task.Extension?.Reference,
            Overruns = task.Overruns is [] ? null : task.Overruns,
        }),
    ];

    public static IEnumerable<ResultFlag> Flags(Schedule schedule, IReadOnlyList<KnownFact> fromFuture)
    {
        foreach (var task in schedule.Tasks)
        {
            var id = task.Task.Id;
            if (task.Extension is { } extension)
            {
                yield return Flag("taskExtended", $"Task {id} is extended once, by '{extension.Reference}'.");
            }

            foreach (var surplus in task.SurplusExtensions)
            {
                yield return Flag(
                    "taskExtendedAgain",
                    $"Task {id} was already extended, so '{surplus.Reference}' of {surplus.Date:O} does not count. "
                    + "If it takes the first extension's place, withdraw that one.");
            }

            if (task.IsPhasedIn)
            {
                yield return Flag("phasedIn", $"Task {id} is past its threshold, and is being phased in.");
            }

            if (task.AssumesHours)
            {
                yield return Flag(
                    "hoursUnknown",
                    $"Task {id} has a limit in hours, and nothing gives this tail's. It is taken to fly all day until you "
                    + "state its hoursPerYear, or send a counter with hours.");
            }

            foreach (var known in fromFuture.Where(known => TaskOf(known.Fact) == id))
            {
                yield return Flag(
                    "taskFactFromFuture",
                    $"The {known.Fact.Key} was dated in the future when it arrived, so it does not count. Correct its date.");
            }
        }
    }

    /// <summary>Why an inspection is due under a task.</summary>
    public static string Reason(Schedule schedule, string? id)
    {
        var task = schedule.Tasks.FirstOrDefault(task => task.Task.Id == id);
        var reference = task?.Task.Reference is { } stated ? $" ({stated})" : "";
        var lastDone = task?.LastDone is { } day ? $", last done on {day:O}," : "";
        return $"when task {id}{reference}{lastDone} falls due";
    }

    /// <summary>Null where the forecast would inspect within a day of the last look, which is no advice.</summary>
    public static Due? Advice(Schedule schedule, ElementState state) =>
        schedule.Advice?.At.Date > state.Start.Date && !(schedule.Advice?.At.Date <= schedule.Calendar.PresumedLookOn)
            ? schedule.Advice
            : null;

    public static TaskLimit? LimitOf(Due due) => due.TasksAlone is { } tasks ? new() { Cycles = Whole(tasks.Cycles) } : null;

    private static long? Whole(double? cycles) => cycles is { } total ? Math.Max(0, new Moment(0, total).WholeCycles) : null;

    private static string? TaskOf(Fact fact) => (fact as TaskRecord)?.Task ?? (fact as TaskExtension)?.Task;

    private static ResultFlag Flag(string code, string message) => new() { Code = code, Message = message };
}
