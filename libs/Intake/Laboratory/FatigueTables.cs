using static FleetCorrosion.Intake.LaboratoryFile;

namespace FleetCorrosion.Intake;

/// <summary>Tables of fatigue tests: one row for each specimen.</summary>
internal static class FatigueTables
{
    private static readonly Field RunOut = Field.Text("runOut", "censored,survived,unbroken,outcome,result,status,не разрушен");
    private static readonly Field Comment = Field.Text("comment", "comments,note,notes,remarks,примечание");
    private static readonly Field BrokeAway = Field.Text("brokeAway", "broke elsewhere,away from pit,разрушен вне повреждения");
    private static readonly Field Medium = Field.Text("environment", "medium,среда");
    private static readonly Field Measure = Field.Number(
        "measure", Quantity.Plain, "damage measure,f,мера повреждения", required: true);
    private static readonly Field Growth = Field.Number("growthCycles", Quantity.Plain, "crack growth cycles,propagation cycles");
    private static readonly Field Thickness = Field.Number("thicknessMm", Quantity.Length, "thickness,толщина");
    private static readonly Field Depth = Field.Number("depthMm", Quantity.Length, "depth,pit depth,глубина");
    private static readonly Field Width = Field.Number("widthMm", Quantity.Length, "width,pit width,ширина");

    private static readonly Vocabulary<bool> Outcomes = new(
        (true, "runOut,unbroken,survived,censored,no failure,не разрушен"), (false, "failure,failed,fracture,broken,разрушен"));

    public static List<FatigueTest> FatigueTests(this LaboratoryFile file) => file.Read(
        file.Open(new TableSchema("fatigue tests", [Stress, Cycles, RunOut, Comment])),
        row => new FatigueTest
        {
            StressMpa = Positive(row, Stress) ?? 0,
            Cycles = Positive(row, Cycles) ?? 0,
            RunOut = RanOut(row),
        });

    public static List<CorrodedTest> CorrodedTests(this LaboratoryFile file) => file.Read(
        file.Open(new TableSchema(
            "fatigue tests", [Stress, Measure, Cycles, RunOut, Comment, BrokeAway, Medium, Growth, Thickness, Depth, Width])),
        row => new CorrodedTest
        {
            StressMpa = Positive(row, Stress) ?? 0,
            Measure = Positive(row, Measure) ?? 0,
            Cycles = Positive(row, Cycles) ?? 0,
            RunOut = RanOut(row),
            BrokeAway = row.Flag(BrokeAway),
            Environment = row.Name(Medium),
            GrowthCycles = row.Number(Growth),
            ThicknessMm = Positive(row, Thickness),
            DepthMm = Positive(row, Depth),
            WidthMm = Positive(row, Width),
        });

    // "Yes" under a header such as "result" could mean either, so only a header that names the run-out may answer so.
    private static bool? RanOut(TableRow row)
    {
        if (row.Value(RunOut) is not { } stated)
        {
            return row.Peek(Comment) is { } comment ? Outcomes.Find(comment) : null;
        }

        return Names.Key(row.Table.Label(RunOut)) is "outcome" or "result" or "status"
            ? row.Choice(RunOut, Outcomes)
            : Outcomes.Find(stated) ?? row.Flag(RunOut);
    }
}
