namespace FleetCorrosion.Application;

/// <summary>A check's new content, and the reason that its history shows.</summary>
internal sealed record CheckChange(HangarCheck Check, string Reason);

/// <summary>What a planner can do to a check. Each is one correction of it, so nothing else of it can be lost.</summary>
internal static class CheckChanges
{
    public static CheckChange Move(CheckWork work, DateOnly to) =>
        new(NotClosed(work) with { Date = to }, $"The check was moved from {work.Check.Date:O} to {to:O}.");

    public static CheckChange Add(CheckWork work, CheckJob job) =>
        new(NotClosed(work) with { AddedWork = [.. StillDefined(work), job] }, "Work was added to the check.");

    public static CheckChange Remove(CheckWork work, string element) => new(
        NotClosed(work) with { AddedWork = [.. StillDefined(work).Where(job => job.Element != element)] },
        "Added work was removed from the check.");

    public static CheckChange Close(CheckWork work)
    {
        if (work.Stage == CheckStage.Planned)
        {
            throw new BadInputException("", $"The check begins on {work.Check.Date:O}, so it cannot be closed yet.");
        }

        var listed = from item in work.Items
                     from task in item.Tasks.DefaultIfEmpty()
                     select new CheckJob { Element = item.Element.Id, Task = task?.Id };
        return new(NotClosed(work) with { ClosedOn = work.Today, WorkAtClosing = [.. listed] }, "The check was closed.");
    }

    public static CheckChange Reopen(CheckWork work) => new(
        work.Check with { AddedWork = StillDefined(work), ClosedOn = null, WorkAtClosing = null }, "The check was opened again.");

    private static HangarCheck NotClosed(CheckWork work) => work.Check.ClosedOn is { } day
        ? throw new BadInputException("", $"The check was closed on {day:O}. Open it again to change it.")
        : work.Check with { AddedWork = StillDefined(work) };

    // An element or a task that has left the type would get every later change refused.
    private static List<CheckJob> StillDefined(CheckWork work) =>
    [
        .. from job in work.Check.AddedWork ?? []
           join item in work.Items on job.Element equals item.Element.Id
           select item.Tasks.Any(task => task.Id == job.Task) ? job : job with { Task = null },
    ];
}
