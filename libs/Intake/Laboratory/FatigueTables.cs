using static FleetCorrosion.Intake.LaboratoryFile;

namespace FleetCorrosion.Intake;

/// <summary>Tables of fatigue tests: one row for each specimen.</summary>
internal static class FatigueTables
{
    private static readonly Field BrokeAway = Field.Text("brokeAway", "broke elsewhere,away from pit,разрушен вне повреждения")
        .Among(Vocabulary.YesNo).Like("broke away,elsewhere,outside,grip");

    private static readonly Field Medium = Field.Text("environment", "medium,среда").Among(Names.Key).Like("environment,medium");
    private static readonly Field Measure = Field.Number(
        "measure", Quantity.Plain, "damage measure,f,мера повреждения", required: true);
    private static readonly Field Growth = Field.Number("growthCycles", Quantity.Cycles, "crack growth cycles,propagation cycles")
        .Like("growth cycle,propagation cycle");
    private static readonly Field Thickness = Field.Number("thicknessMm", Quantity.Length, "thickness,толщина");
    private static readonly Field Depth = Field.Number("depthMm", Quantity.Length, "depth,pit depth,глубина");
    private static readonly Field Width = Field.Number("widthMm", Quantity.Length, "width,pit width,ширина");

    public static List<FatigueTest> FatigueTests(this LaboratoryFile file, StressConversion conversion) => file.Read(
        Open(file),
        row => new FatigueTest
        {
            StressMpa = StressColumns.Read(row, conversion) ?? 0,
            Cycles = Life(row) ?? 0,
            RunOut = RunOutColumns.Read(row),
        });

    public static List<CorrodedTest> CorrodedTests(this LaboratoryFile file, StressConversion conversion) => file.Read(
        Open(file, Measure, BrokeAway, Medium, Growth, Thickness, Depth, Width),
        row => new CorrodedTest
        {
            StressMpa = StressColumns.Read(row, conversion) ?? 0,
            Measure = Positive(row, Measure) ?? 0,
            Cycles = Life(row) ?? 0,
            RunOut = RunOutColumns.Read(row),
            BrokeAway = row.Flag(BrokeAway),
            Environment = row.Name(Medium),
            GrowthCycles = row.Number(Growth),
            ThicknessMm = Within(row, Thickness, MetalRange.Thickness),
            DepthMm = Positive(row, Depth),
            WidthMm = Positive(row, Width),
        });

    private static Table Open(LaboratoryFile file, params Field[] further)
    {
        Field[] fields = [.. StressColumns.Fields, Cycles, .. RunOutColumns.Fields, .. further];
        var table = file.Open(new TableSchema("fatigue tests", fields) { Signs = RunOutColumns.Signs });
        StressColumns.Demand(table);
        return table;
    }

    private static double? Life(TableRow row) => RunOutColumns.IsLowerBound(row.Peek(Cycles))
        ? row.Refuse<double>(
            Cycles,
            $"{TableRow.Quote(row.Peek(Cycles))} seems to mark a run-out. Write the number alone, and yes in a column 'runOut'.")
        : Within(row, Cycles, MetalRange.Life);
}
