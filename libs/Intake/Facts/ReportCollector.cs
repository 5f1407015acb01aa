namespace FleetCorrosion.Intake;

/// <summary>
/// Gathers rows into reports, wherever in the table they stand. A report with one faulty row is left out whole:
/// the rest of it would say that the element had nothing else.
/// </summary>
internal sealed class ReportCollector(Sourced<Fact> facts, ReportCollector.HeadFields fields)
{
    private readonly int start = facts.Count;
    private readonly HashSet<int> indexes = new(new ByReportId(facts));
    private readonly HashSet<string> faultyIds = [];
    private readonly HashSet<(string? Tail, DateOnly? Date)> faultyVisits = [];

    /// <summary>Adds a row. What could not be read of it is null.</summary>
    public void Add(TableRow row, Head head, Finding? finding)
    {
        if (head is not { Id: { } id, Tail: { } tail, Date: { } date, Cycles: { } cycles } || finding is null || row.IsFaulty)
        {
            Spoil(head);
        }
        else if (indexes.GetAlternateLookup<string>().TryGetValue(id, out var index))
        {
            Extend(index, row, head, finding);
        }
        else
        {
            Finding[] only = [finding];
            facts.Add(
                new InspectionReport
                {
                    ReportId = id,
                    Tail = tail,
                    Date = date,
                    FlightCycles = cycles,
                    FlightHours = head.Hours,
                    Findings = only,
                },
                row.Origin);
            indexes.Add(facts.Count - 1);
        }
    }

    /// <param name="complete">Adds to a report what is known only once all of its rows are read.</param>
    public void Finish(Func<InspectionReport, InspectionReport>? complete = null)
    {
        for (var index = start; complete is not null && index < facts.Count; index++)
        {
            facts.Replace(index, complete((InspectionReport)facts[index]), facts.OriginOf(index));
        }

        if (faultyIds.Count + faultyVisits.Count > 0)
        {
            facts.RemoveFrom(start, fact => fact is InspectionReport report && IsSpoilt(report));
        }
    }

    // A row with no id may belong to any report of its tail and day.
    private void Spoil(Head head)
    {
        if (head.Id is not null)
        {
            faultyIds.Add(head.Id);
        }
        else
        {
            faultyVisits.Add((head.Tail is null ? null : Names.Key(head.Tail), head.Date));
        }
    }

    private bool IsSpoilt(InspectionReport report) =>
        faultyIds.Contains(report.ReportId)
        || faultyVisits.Overlaps([(Names.Key(report.Tail), report.Date), (Names.Key(report.Tail), null), (null, report.Date)]);

    private void Extend(int index, TableRow row, Head head, Finding finding)
    {
        var (report, origin) = ((InspectionReport)facts[index], facts.OriginOf(index));
        var differing = head.Tail != report.Tail && Names.Key(head.Tail!) != Names.Key(report.Tail) ? fields.Tail
            : head.Date != report.Date ? fields.Date
            : head.Cycles != report.FlightCycles ? fields.Cycles
            : (head.Hours ?? report.FlightHours) != (report.FlightHours ?? head.Hours) ? fields.Hours
            : null;
        if (differing is not null)
        {
            row.Refuse(
                differing,
                $"Report {TableRow.Quote(head.Id)} has another value in row {origin.Row}. A report is one tail on one day: "
                + "make the rows agree, or give this one its own id.");
            Spoil(head);
            return;
        }

        // Most reports of a large file may have one row, so the lists are made only for a second.
        if (report.Findings is not List<Finding> findings || origin.FindingRows is not List<int> rows)
        {
            (findings, rows) = ([.. report.Findings], [origin.Row]);
        }

        findings.Add(finding);
        rows.Add(row.RowNumber);
        facts.Replace(
            index,
            report with { Findings = findings, FlightHours = report.FlightHours ?? head.Hours },
            origin with { FindingRows = rows });
    }

    /// <summary>What every row of a report repeats.</summary>
    public readonly record struct Head(string? Id, string? Tail, DateOnly? Date, int? Cycles, double? Hours);

    public sealed record HeadFields(Field Tail, Field Date, Field Cycles, Field Hours);

    /// <summary>Finds a report's place by its id in half the memory of a dictionary, which tells at a million reports.</summary>
    private sealed class ByReportId(Sourced<Fact> facts) : IEqualityComparer<int>, IAlternateEqualityComparer<string, int>
    {
        public bool Equals(int x, int y) => x == y;

        public bool Equals(string alternate, int other) => alternate == facts[other].Key.Id;

        public int GetHashCode(int obj) => GetHashCode(facts[obj].Key.Id);

        public int GetHashCode(string alternate) => alternate.GetHashCode(StringComparison.Ordinal);

        public int Create(string alternate) => throw new NotSupportedException("A report is added by its place.");
    }
}
