using static FleetCorrosion.Intake.LaboratoryFile;

namespace FleetCorrosion.Intake;

/// <summary>Tables of crack growth: a test's record, or a table of rates.</summary>
internal static class CrackTables
{
    private static readonly Field Length = Field.Number(
        "lengthMm", Quantity.Length, "length,crack length,half crack length,длина трещины", required: true)
        .Like("length").Holding("half of a centre crack, or the whole of an edge crack");

    private static readonly Field Intensity = Field.Number(
        "intensityMpaSqrtM", Quantity.StressIntensity, "intensity,stress intensity,delta k,dk,Δk,kmax", required: true);

    private static readonly Field Rate = Field.Number(
        "metresPerCycle", Quantity.GrowthRate, "rate,growth rate,da dn,meters per cycle", required: true);

    public static List<CrackLength> CrackLengths(this LaboratoryFile file) => file.Read(
        file.Open(new TableSchema("crack lengths", [Cycles, Length])),
        row =>
            new CrackLength { Cycles = row.Number(Cycles) ?? 0, LengthMm = Within(row, Length, MetalRange.CrackLength) ?? 0 });

    public static List<CrackRatePoint> CrackRates(this LaboratoryFile file)
    {
        // A rate in mm a cycle would be a thousand times off, so neither unit is assumed.
        var table = file.Open(new TableSchema("crack growth rates", [Intensity, Rate]));
        if (table.Columns.FirstOrDefault(column => column.Unit is null && Names.Key(column.Header) != "meterspercycle")
            is { Field: var bare })
        {
            throw table.Refusal(
                bare,
                $"The unit is not stated. Put one of {string.Join(", ", bare.Quantity!.Names)} in the header, in brackets.");
        }

        return file.Read(table, row => new CrackRatePoint
        {
            IntensityMpaSqrtM = Within(row, Intensity, MetalRange.StressIntensity) ?? 0,
            MetresPerCycle = Within(row, Rate, MetalRange.GrowthRate) ?? 0,
        });
    }
}
