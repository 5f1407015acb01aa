namespace FleetCorrosion.Intake;

/// <summary>A file of test results. One bad row refuses it whole, because a fit that skipped rows would mislead.</summary>
internal sealed record LaboratoryFile(InputFile File, ReadOptions Options, ReadLog Log)
{
    public static readonly Field Cycles = Field.Number(
        "cycles",
        Quantity.Cycles,
        "cycles n,cycles to failure,number of cycles,life,fatigue life,nf,n,циклы,число циклов,долговечность",
        required: true).Like("cycle,life,цикл").Holding("the number of load cycles");

    public static double? Positive(TableRow row, Field field) => row.Number(field) is var value && value <= 0
        ? row.Refuse<double>(field, $"{TableRow.Quote(row.Peek(field))} must be positive. Correct it.")
        : value;

    /// <summary>A positive value that some metal can have.</summary>
    public static double? Within(TableRow row, Field field, MetalRange range) =>
        (range.Min < 0 ? row.Number(field) : Positive(row, field)) is var value && value is { } number
        && range.Objection(number) is { } objection
            ? row.Refuse<double>(
                field,
                $"{objection} Or name its unit, as in {Advice.Map(row.Table.Label(field), $"{field.NameWithoutUnit} (UNIT)")}.")
            : value;

    public Table Open(params TableSchema[] schemas) => TableFinder.Find(File, schemas, Options, Log) is [var only]
        ? only
        : throw File.Refusal($"Several sheets hold {schemas[0].Kind}. Pass --sheet.");

    /// <exception cref="BadInputException">Every bad row, with its column and cure.</exception>
    public List<T> Read<T>(Table table, Func<TableRow, T> read)
    {
        var items = table.Rows().Select(read).ToList();
        Log.ThrowIfAnyProblem();
        return items.Count > 0 ? items : throw File.Refusal("The table has a header but no rows. Export it again.");
    }
}
