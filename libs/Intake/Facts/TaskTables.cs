using static FleetCorrosion.Intake.CommonFields;

namespace FleetCorrosion.Intake;

/// <summary>The tables of when each task was last done, and of tasks' extensions.</summary>
internal static class TaskTables
{
    private static readonly Field TaskId = Field.Text("task", TaskHeaders, required: true);

    private static readonly Field DoneOn = Field.Day(
        "date", $"{Done("date")},last done,last done on,done on,last accomplished,last performed,дата выполнения,дата",
        required: true).Like("date,performed,accomplished,completed").Holding("the day on which the task was last done");

    private static readonly Field DoneCycles = Field.Number(
        "flightCycles", Quantity.Count, $"{Done("cycles", "fc", "csn")},{FlightCycles.Headers}")
        .Like("cycle,csn").Holding("the aircraft's total cycles on that day");

    private static readonly Field DoneHours = Field.Number(
        "flightHours", Quantity.Hours, $"{Done("hours", "fh", "tsn")},{FlightHours.Headers}")
        .Like("hours,tsn").Holding("the aircraft's total hours on that day");

    private static readonly Field GrantedOn = Field.Day(
        "date", "granted,granted on,date granted,approved on,date approved,approval date,дата", required: true);

    private static readonly Field Approval = Field.Text(
        "reference", "ref,approval,approval reference,approval ref,approval no,authority,основание", required: true);

    private static readonly Field UntilDate = Field.Day(
        "untilDate", $"{Until("date")},until,extended to,extended until,продлено до");

    private static readonly Field UntilCycles = Field.Number("untilCycles", Quantity.Count, Until("cycles", "fc"));
    private static readonly Field UntilHours = Field.Number("untilHours", Quantity.Hours, Until("hours", "fh"));

    // A list of work that is planned, put off or extended has much the same columns, and must credit no task.
    public static TableSchema LastDone { get; } = new("last-done", [Tail, TaskId, DoneOn, DoneCycles, DoneHours])
    {
        Marks = [TaskId],
        TellingWords = "status,result,finding,element,plan,sched,defer,exten,until,approv,grant,ref,last,done,статус,продл",
    };

    public static TableSchema Extensions { get; } =
        new("extensions", [Tail, TaskId, GrantedOn, Approval, UntilDate, UntilCycles, UntilHours])
        {
            Marks = [UntilDate, UntilCycles, UntilHours],
            TellingWords = "status,element,until,exten,expir,limit,статус",
        };

    public static void ReadLastDone(FactReading reading) => Read(reading, row => new TaskRecord
    {
        Tail = row.Name(Tail) ?? "",
        Task = row.Name(TaskId) ?? "",
        Date = row.Date(DoneOn) ?? default,
        FlightCycles = row.Whole(DoneCycles),
        FlightHours = row.Number(DoneHours),
    });

    public static void ReadExtensions(FactReading reading) => Read(reading, row => new TaskExtension
    {
        Tail = row.Name(Tail) ?? "",
        Task = row.Name(TaskId) ?? "",
        Date = row.Date(GrantedOn) ?? default,
        Reference = row.Value(Approval) ?? "",
        UntilDate = row.Date(UntilDate),
        UntilCycles = row.Whole(UntilCycles),
        UntilHours = row.Number(UntilHours),
    });

    private static void Read(FactReading reading, Func<TableRow, Fact> factIn)
    {
        foreach (var row in reading.Rows())
        {
            if (factIn(row) is var fact && !row.IsFaulty)
            {
                reading.Facts.Add(fact, row.Origin);
            }
        }
    }

    private static string Done(params string[] measures) =>
        Headers(["last done", "done", "last", "last accomplished", "accomplished", "last performed", "at last done"], measures);

    private static string Until(params string[] measures) =>
        Headers(["until", "extended to", "extended until", "new due", "new limit"], measures);

    private static string Headers(string[] words, string[] measures) =>
        string.Join(',', words.SelectMany(word => measures.Select(measure => $"{word} {measure},{measure} {word}")));
}
