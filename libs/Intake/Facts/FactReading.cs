namespace FleetCorrosion.Intake;

/// <summary>One table's facts on their way into a list, and the count of the rows that were passed over on purpose.</summary>
internal sealed class FactReading(Table table, FleetLookup fleet, Sourced<Fact> facts)
{
    private readonly Dictionary<string, (int Count, List<int> FirstRows)> skipped = [];

    public Table Table => table;

    public FleetLookup Fleet => fleet;

    public Sourced<Fact> Facts => facts;

    /// <summary>The rows, less those about other operators' aircraft if the user asked for that.</summary>
    public IEnumerable<TableRow> Rows() => table.Rows().Where(row => !SkipsTail(row, row.Peek(CommonFields.Tail)));

    public bool SkipsTail(TableRow row, string? tail) =>
        table.Options.SkipUnknownTails && tail is not null && !fleet.HasTail(tail)
            && Skip(row, "as the aircraft is not in the fleet");

    /// <summary>Counts the row under a reason that completes "not taken, …". Always true.</summary>
    public bool Skip(TableRow row, string reason)
    {
        var (count, rows) = skipped.TryGetValue(reason, out var sofar) ? sofar : (0, []);
        if (count < Names.RowsNamed)
        {
            rows.Add(row.RowNumber);
        }

        skipped[reason] = (count + 1, rows);
        return true;
    }

    public void NoteSkippedRows()
    {
        foreach (var (reason, (count, rows)) in skipped)
        {
            table.Log.Note(table.Name, $"{count} not taken, {reason}: {Names.Rows(rows, count)}");
        }
    }
}
