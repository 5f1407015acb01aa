namespace FleetCorrosion.Intake;

/// <summary>
/// What a row says was found, what was done about it, and how much was looked at. They are read together, because a shop
/// marks a task "not accessed" in whichever column is to hand.
/// </summary>
internal static class OutcomeColumns
{
    private const string NotSeen = "seems to say that the element was not seen in full. Say so in a column 'coverage'";
    private const string OtherDamage = "seems to report damage that the row's kind does not. Give that damage a row of its kind";

    public static readonly Field Kind = Field.Text(
        "kind",
        "finding kind,damage kind,corrosion type,damage type,finding type,defect type,type of corrosion,finding,"
        + "вид,вид повреждения,вид коррозии,вид дефекта,тип повреждения,тип коррозии,тип дефекта",
        required: true).Among(SortOfDamage).Like("kind,type,finding,defect,damage,condition,discrepancy");

    private static readonly Field Action = Field.Text(
        "action", "action taken,repair action,repair,действие,ремонт,устранение,меры")
        .Among(FindingWords.Actions).Like("action,repair,rectif,disposition");

    private static readonly Field Covered = Field.Text("coverage", "inspection coverage,охват,охват осмотра,объем осмотра")
        .Among(FindingWords.Coverages);

    private static readonly Field Status = Field.Text("status", "task status,inspection status,статус,статус работы");

    // These hold a shop's own words, of which only the marks matter.
    private static readonly Field[] Statuses =
    [
        Status,
        Field.Text("result", "results,inspection result,outcome,результат,результат осмотра"),
        Field.Text("access", "доступ"),
    ];

    public static IReadOnlyList<Field> Fields { get; } = [Kind, Action, Covered, .. Statuses];

    public static IReadOnlyList<Sign> Signs { get; } =
    [
        new(null, (row, cell) => SortIn(row) is null && TaskMarks.Within(cell) is not null, NotSeen),
        new("inspected,access,done,complet,perform,accomplish,выполн", Sign.SaysNo, NotSeen),
        new("cover,inspected", IsUnderAHundred, NotSeen),
        new("crack,трещин", (row, cell) => Sign.SaysYes(row, cell) && SortIn(row) is not FindingKind.Crack, OtherDamage),
        new("corroded,damaged,found,finding", (row, cell) => Sign.SaysYes(row, cell) && SortIn(row) is null, OtherDamage),
    ];

    public static (FindingKind Kind, RepairAction? Action, Coverage? Coverage) Read(TableRow row)
    {
        var (inKind, inAction, inCoverage) = (MarkIn(row, Kind), MarkIn(row, Action), MarkIn(row, Covered));
        var stated = inCoverage is null ? StatedCoverage(row) : null;
        TaskMark?[] marks =
            [inKind, inAction, inCoverage, .. Statuses.Select(status => TaskMarks.Within(row.Peek(status)))];
        var unseen = stated == Coverage.NotAccessed || marks.Contains(TaskMark.Unseen);
        var notDone = unseen || marks.Contains(TaskMark.PutOff) || IsOpenCard(row);

        var statesNoKind = inKind is not null || (notDone && (row.Peek(Kind) is not { } text || CellText.MeansNothing(text)));
        var kind = statesNoKind ? FindingKind.None : row.Choice(Kind, FindingWords.Kinds);
        var action = inAction is not null || (row.Peek(Action) is { } done && FindingWords.Kinds.Find(done) == FindingKind.None)
            ? null
            : row.Choice(Action, FindingWords.Actions);

        if (unseen && kind is not (null or FindingKind.None))
        {
            row.Refuse(
                Kind, "The row reports damage, but is marked as not accessed. Mark it 'partial', or state the kind 'none'.");
        }

        if (notDone && action == RepairAction.Replaced)
        {
            row.Refuse(Action, "The row reports a replacement, but is marked as not done. Remove whichever is wrong.");
        }

        CheckStatuses(row, kind);
        var coverage = notDone && kind == FindingKind.None ? Coverage.NotAccessed
            : notDone || marks.Contains(TaskMark.Partial) ? Coverage.Part
            : stated;
        return (kind ?? FindingKind.Unspecified, action, coverage);
    }

    private static void CheckStatuses(TableRow row, FindingKind? kind)
    {
        foreach (var status in Statuses)
        {
            if (row.Peek(status) is not { } text)
            {
                continue;
            }

            if (Sign.SaysVoid(text) && TaskMarks.Within(text) is null)
            {
                row.Refuse(status, $"{TableRow.Quote(text)} {Sign.Voided}.");
            }
            else if (kind == FindingKind.None && SortOfDamage(text) is not null)
            {
                row.Refuse(status, $"{TableRow.Quote(text)} {OtherDamage}.");
            }
        }
    }

    // One column may say "corrosion" where another says "pit". They agree, unless only one tells of damage or of a crack.
    private static object? SortOfDamage(string word) => FindingWords.Kinds.Find(word) switch
    {
        null or FindingKind.None => null,
        FindingKind.Crack or FindingKind.StressCorrosion => FindingKind.Crack,
        _ => FindingKind.Unspecified,
    };

    private static object? SortIn(TableRow row) => row.Peek(Kind) is { } kind ? SortOfDamage(kind) : null;

    private static bool IsUnderAHundred(TableRow row, string cell) =>
        WrittenNumber.Parse(cell) is { Suffix: "%" or "", Value: < 100 and not 1 } && WrittenDate.Parse(cell) is null;

    private static Coverage? StatedCoverage(TableRow row) =>
        row.Value(Covered) is { } text && WrittenNumber.Parse(text) is { Suffix: "%" or "", Value: >= 0 and <= 100 } percent
            ? percent.Value switch { 0 => Coverage.NotAccessed, 100 => Coverage.Whole, _ => Coverage.Part }
            : row.Choice(Covered, FindingWords.Coverages);

    // Beside damage, "open" is said of the defect.
    private static bool IsOpenCard(TableRow row) => TaskMarks.IsStillOpen(row.Peek(Status))
        && (row.Peek(Kind) is not { } kind || FindingWords.Kinds.Find(kind) == FindingKind.None);

    private static TaskMark? MarkIn(TableRow row, Field field) => TaskMarks.Whole(row.Peek(field));
}
