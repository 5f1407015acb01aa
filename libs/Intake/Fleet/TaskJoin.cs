namespace FleetCorrosion.Intake;

/// <summary>
/// Puts the rows of task tables into a type. A table adds or revises tasks, and takes neither a task from the type nor an element
/// from a task, so a partial spreadsheet cannot lift a limit.
/// </summary>
internal sealed class TaskJoin(Sourced<(string? Type, TaskDefinition Task)> rows, ReadLog log)
{
    // Brackets and quotation marks are those of a list in a flat JSON record.
    private static readonly char[] ListMarks = [';', ',', '|', '\n', '[', ']', '"'];

    /// <summary>The type with the tasks of its rows. Their origins are added under the type's path.</summary>
    public TypeDefinition Join(TypeDefinition type, IEnumerable<int> ownRows, string path, Dictionary<string, Origin> origins)
    {
        List<TaskDefinition> tasks = [.. type.Tasks ?? []];
        foreach (var group in ownRows.GroupBy(row => rows[row].Task.Id, StringComparer.OrdinalIgnoreCase))
        {
            var origin = rows.OriginOf(group.First());
            var task = Merged([.. group]) with { Elements = [.. group.SelectMany(row => ElementsIn(row, type)).Distinct()] };
            var place = tasks.FindIndex(other => other.Id.Equals(task.Id, StringComparison.OrdinalIgnoreCase));
            origins[$"{path}.tasks[{(place < 0 ? tasks.Count : place)}]"] = origin;
            if (place < 0)
            {
                tasks.Add(task);
            }
            else
            {
                tasks[place] = Revised(tasks[place], task, origin);
            }
        }

        return tasks.Count == 0 ? type : type with { Tasks = tasks };
    }

    private TaskDefinition Revised(TaskDefinition earlier, TaskDefinition stated, Origin origin)
    {
        if (earlier.Elements.Except(stated.Elements).ToList() is [_, ..] kept)
        {
            log.Note(origin.Locate(new InputProblem
            {
                Field = TaskTable.Elements.Name,
                Message = $"The task still covers {string.Join(", ", kept)}. Only a fleet file takes an element off a task.",
            }));
        }

        return stated.Over(earlier, origin) with { Id = earlier.Id, Elements = [.. earlier.Elements.Union(stated.Elements)] };
    }

    // A task's later rows repeat its limits, or leave all of them empty.
    private TaskDefinition Merged(List<int> group)
    {
        var first = rows[group[0]].Task;
        var none = TimingOf(new TaskDefinition { Id = "", Elements = [] });
        foreach (var row in group.Where(row => TimingOf(rows[row].Task) != TimingOf(first) && TimingOf(rows[row].Task) != none))
        {
            Refuse(
                row,
                TaskTable.Id,
                $"Task {TableRow.Quote(first.Id)} has other limits in row {rows.OriginOf(group[0]).Row}. "
                + "Make the rows agree, or give this one its own id.");
        }

        var references = group.Select(row => rows[row].Task.Reference).OfType<string>().Distinct().ToList();
        return first with { Reference = references is [] ? null : string.Join("; ", references) };
    }

    private static (Limits Threshold, Limits Repeat, DateOnly? PhaseIn) TimingOf(TaskDefinition task) => (
        new(task.ThresholdYears, task.ThresholdCycles, task.ThresholdHours),
        new(task.RepeatYears, task.RepeatCycles, task.RepeatHours),
        task.PhaseInFrom);

    // An id may hold a comma or a space, so text is split only where it is not an id as it stands.
    private List<string> ElementsIn(int row, TypeDefinition type)
    {
        List<string> ids = [.. type.Elements.Select(element => element.Id)];
        var spellings = new Spellings(ids);
        bool IsId(string text) => ids.Contains(spellings.Of(text));
        string[] Split(string text, params char[] marks) =>
            IsId(text) ? [text] : text.Split(marks, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

        var named = Split(rows[row].Task.Elements[0], ListMarks)
            .SelectMany(part => Split(part, ' ') is var words && words.All(IsId) ? words : [part])
            .ToList();
        foreach (var unknown in named.Where(name => !IsId(name)))
        {
            var hint = Names.Nearest(unknown, ids) is { } near ? $"Did you mean '{near}'?" : "Add it to the table of elements.";
            Refuse(row, TaskTable.Elements, $"{TableRow.Quote(unknown)} is not an element of type '{type.Id}'. {hint}");
        }

        return named.ConvertAll(spellings.Of);
    }

    private void Refuse(int row, Field field, string message) =>
        log.StopAt(rows.Locate(row, new InputProblem { Field = field.Name, Message = message }));
}
