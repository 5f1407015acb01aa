using static FleetCorrosion.Intake.LaboratoryFile;

namespace FleetCorrosion.Intake;

/// <summary>Tables of crack growth: a test's record, or a table of rates.</summary>
internal static class CrackTables
{
    private static readonly Field Length = Field.Number(
        "lengthMm", Quantity.Length, "length,crack length,длина трещины", required: true);

    // Both names carry their unit, and have no alias without it: a rate in mm a cycle would be a thousand times off.
    private static readonly Field Intensity = Field.Number("intensityMpaSqrtM", Quantity.Plain, required: true);
    private static readonly Field Rate = Field.Number("metresPerCycle", Quantity.Plain, "meters per cycle", required: true);

    public static List<CrackLength> CrackLengths(this LaboratoryFile file) => file.Read(
        file.Open(new TableSchema("crack lengths", [Cycles, Length])),
        row => new CrackLength { Cycles = row.Number(Cycles) ?? 0, LengthMm = Positive(row, Length) ?? 0 });

    public static List<CrackRatePoint> CrackRates(this LaboratoryFile file) => file.Read(
        file.Open(new TableSchema("crack growth rates", [Intensity, Rate])),
        row =>
            new CrackRatePoint { IntensityMpaSqrtM = Positive(row, Intensity) ?? 0, MetresPerCycle = Positive(row, Rate) ?? 0 });
}
