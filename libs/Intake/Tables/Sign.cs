using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>Something in a column that is not read, which would change what its row means.</summary>
/// <param name="Headers">Phrases of the headers under which it counts. Null for any header.</param>
/// <param name="Shows">Whether a cell of the row shows it.</param>
/// <param name="Cure">What it seems to say, and how to say that so that it is read.</param>
internal sealed partial record Sign(string? Headers, Func<TableRow, string, bool> Shows, string Cure)
{
    public const string Voided = "seems to say that the row does not count. Delete such rows";

    /// <summary>The signs that count in every kind of table.</summary>
    public static IReadOnlyList<Sign> Everywhere { get; } =
    [
        new(null, (_, cell) => SaysVoid(cell), Voided),
        new("void,delet,supersed,obsolete,invalid,exclud,omit,ignor,reject,withdraw,cancel,cnx,аннулир,удал", SaysYes, Voided),
        new("valid,active,includ", SaysNo, Voided),
        new("unit,uom,ед", NamesAnotherUnit, "is not the unit in which the row is read. Write the unit in each number's cell"),
    ];

    public static bool SaysVoid(string cell) => Void().IsMatch(cell);

    public static bool SaysYes(TableRow row, string cell) => Vocabulary.YesNo.Find(cell) == true;

    public static bool SaysNo(TableRow row, string cell) => Vocabulary.YesNo.Find(cell) == false;

    private static bool NamesAnotherUnit(TableRow row, string cell) => row.Table.Columns.Any(column =>
        column.Field.Quantity?.Find(cell) is { } named
        && row.Table.UnitOf(column.Field) is { } read && read != named
        && row.Peek(column.Field) is { } number && WrittenNumber.Parse(number) is { Suffix: "" });

    [GeneratedRegex(
        @"^\W*(void(ed)?|deleted|superseded|obsolete|invalid|withdrawn|cancell?ed|cnx|cxl|duplicate|do not use"
        + @"|(entered|raised) in error|аннулирован\w*|удал[её]н\w*|отмен[её]н\w*)\s*($|[-–—:,.(*!]|by\b)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Void();
}
