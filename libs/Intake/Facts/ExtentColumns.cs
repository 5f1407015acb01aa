namespace FleetCorrosion.Intake;

/// <summary>A finding's width across the load and length along it. What shops call a crack's length is its width here.</summary>
internal static class ExtentColumns
{
    private static readonly Field Width = Field.Number(
        "widthMm", Quantity.Length, "width,damage width,pit width,corrosion width,ширина,ширина повреждения")
        .Like("width,wide,pit diam,ширин").Holding("the damage's width");

    private static readonly Field Length = Field.Number(
        "lengthMm", Quantity.Length, "length,damage length,pit length,corrosion length,длина,длина повреждения");

    private static readonly Field CrackLength = Field.Number("crackLengthMm", Quantity.Length, "crack length,длина трещины")
        .Like("crack,трещин").Holding("a crack's length");

    public static IReadOnlyList<Field> Fields { get; } = [Width, Length, CrackLength];

    public static (double? WidthMm, double? LengthMm) Read(TableRow row, FindingKind kind)
    {
        var (width, crackLength) = (row.Number(Width), row.Number(CrackLength));
        switch (kind)
        {
            // A width beside a crack's length may be its opening, so the largest figure is the crack.
            case FindingKind.Crack or FindingKind.StressCorrosion:
                return (Largest(width, crackLength, row.Number(Length)), null);
            case FindingKind.Intergranular:
                return (Largest(width, crackLength), AlongTheLoad(row));
            default:
                if (crackLength is not (null or 0))
                {
                    row.Refuse(CrackLength, "The row's kind is not a crack. Give the crack its own row, of the kind 'crack'.");
                }

                return (width, AlongTheLoad(row));
        }
    }

    private static double? Largest(params double?[] sizesMm) => sizesMm.Max();

    // No verdict rests on it, so a length with no unit does not stop the file.
    private static double? AlongTheLoad(TableRow row)
    {
        if (row.Value(Length) is not { } text)
        {
            return null;
        }

        if (row.Table.UnitOf(Length) is null && WrittenNumber.Parse(text) is not { Suffix.Length: > 0 })
        {
            row.Table.Log.Note(
                row.Table.Name, $"Lengths with no unit were not read. Add the unit to the header '{row.Table.Label(Length)}'.");
            return null;
        }

        return row.Number(Length) is not 0 and var length ? length : null;
    }
}
