namespace FleetCorrosion.Intake;

/// <summary>Who signed for a report, and under which work order. Its rows may differ in these, and then all are kept.</summary>
internal sealed class SignOffColumns
{
    private const int MostNamed = 20;

    private static readonly Field WorkOrder = Field.Incidental("workOrder", "work order no,work order number,wo,wo no,наряд");

    private static readonly Field Inspector = Field.Incidental(
        "inspector", "inspector name,inspected by,signed by,инспектор,контролер,исполнитель");

    private static readonly Field Authorisation = Field.Incidental(
        "authorisation", "authorization,authorisation no,authorization no,stamp,stamp no,licence no,license no,допуск,клеймо");

    private readonly Dictionary<string, SignOff[]> byReport = [];
    private readonly Dictionary<SignOff, SignOff[]> shared = [];

    public static IReadOnlyList<Field> Fields { get; } = [WorkOrder, Inspector, Authorisation];

    public void Note(TableRow row, string? reportId)
    {
        var signed = new SignOff(Read(row, WorkOrder), Read(row, Inspector), Read(row, Authorisation));
        if (reportId is null || signed == default)
        {
            return;
        }

        if (!byReport.TryGetValue(reportId, out var known))
        {
            // A long history has a million reports, and few inspectors.
            byReport[reportId] = shared.TryGetValue(signed, out var same) ? same : shared[signed] = [signed];
        }
        else if (!known.Contains(signed))
        {
            byReport[reportId] = [.. known, signed];
        }
    }

    public InspectionReport AddTo(InspectionReport report)
    {
        if (!byReport.TryGetValue(report.ReportId, out var signed))
        {
            return report;
        }

        // In one order, so that the same rows sorted otherwise are still a repeat.
        List<SignOff> sorted = [.. signed.OrderBy(one => one.Inspector, StringComparer.Ordinal)
            .ThenBy(one => one.Authorisation, StringComparer.Ordinal).ThenBy(one => one.WorkOrder, StringComparer.Ordinal)];
        return report with
        {
            WorkOrder = Listed(sorted.Select(one => one.WorkOrder)),
            Inspector = Listed(sorted.Select(one => one.Inspector)),
            Authorisation = Listed(sorted.Select(one => one.Authorisation)),
        };
    }

    private static string? Read(TableRow row, Field field) =>
        row.Peek(field) is { } text && !CellText.MeansNothing(text) && text != SheetMarks.Error ? text.Replace('\0', ' ') : null;

    private static string? Listed(IEnumerable<string?> values) => values.OfType<string>().Distinct().ToList() switch
    {
        [] => null,
        { Count: > MostNamed } many => $"{string.Join("; ", many.Take(MostNamed))} and {many.Count - MostNamed} more",
        var few => string.Join("; ", few),
    };

    private readonly record struct SignOff(string? WorkOrder, string? Inspector, string? Authorisation);
}
