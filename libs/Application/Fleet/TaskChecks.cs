namespace FleetCorrosion.Application;

/// <summary>Checks a type's approved tasks, and the facts that name one.</summary>
internal static class TaskChecks
{
    public static void Check(TypeDefinition type, Checker typeCheck)
    {
        List<string> elements = [.. (type.Elements ?? []).Select(element => element?.Id).OfType<string>()];
        foreach (var (task, check) in FleetChecks.Named(typeCheck.Each("tasks", type.Tasks ?? []), task => task.Id))
        {
            check.Require(task.Elements is not [], "elements", "is empty; list the elements that the task covers.");
            var unknown = check.Each("elements", task.Elements).Where(each => !elements.Contains(each.Item));
            foreach (var (element, elementCheck) in unknown)
            {
                elementCheck.Unknown("", "element", element, elements, $"add it to type '{type.Id}'");
            }

            check.Require(
                TaskLimits.ThresholdOf(task) != default,
                "repeatYears",
                "is required, unless another repeat or a threshold says when the task is due.");
            check.Positive("thresholdYears", task.ThresholdYears, max: 200, min: 0.003);
            check.Positive("repeatYears", task.RepeatYears, max: 200, min: 0.003);
            check.Range("thresholdCycles", task.ThresholdCycles, 1, 1e8);
            check.Range("repeatCycles", task.RepeatCycles, 1, 1e8);
            check.Positive("thresholdHours", task.ThresholdHours, max: 1e7, min: 1);
            check.Positive("repeatHours", task.RepeatHours, max: 1e7, min: 1);
            check.Date("phaseInFrom", task.PhaseInFrom);
            check.Text("reference", task.Reference);
            check.Text("name", task.Name);
        }
    }

    /// <summary>The task of that id in any letter case, among the type's or one element's. Any other name is a problem.</summary>
    public static TaskDefinition? Find(string? name, ResolvedType type, Checker check, string? element = null)
    {
        var id = name?.Trim() ?? "";
        var tasks = (type.Definition.Tasks ?? []).Where(task => element is null || task.Elements.Contains(element)).ToList();
        var found = tasks.Find(task => task.Id.Equals(id, StringComparison.OrdinalIgnoreCase));
        if (found is null && check.Id("task", id))
        {
            var (what, cure) = element is null
                ? ("task", $"add it to type '{type.Definition.Id}'")
                : ($"task on '{element}' called", "add the element to that task");
            check.Unknown("task", what, id, tasks.Select(task => task.Id), cure);
        }

        return found;
    }
}
