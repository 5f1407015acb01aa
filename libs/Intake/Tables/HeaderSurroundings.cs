using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>What the rows about a header say of its columns: a row of units below it, and group names or a title above.</summary>
internal sealed partial class HeaderSurroundings
{
    private readonly RawRow? units;
    private readonly RawRow? groups;
    private readonly string? titleWithFactor;

    public HeaderSurroundings(Header header)
    {
        var above = header.Grid.Top.TakeWhile(row => row.Number < header.Row.Number).ToList();
        var below = header.Grid.Top.ElementAtOrDefault(above.Count + 1);
        units = below.Cells is not null && HoldsUnits(below, header) ? below : null;
        groups = above.Count > 0 ? above[^1] : null;
        RowsBeforeData = above.Count + (units is null ? 1 : 2);
        titleWithFactor = header.Columns.Any(column => column.Factor != 1)
            ? null
            : above.SelectMany(row => row.Cells).Select(CellText.Of).FirstOrDefault(text => InThousands().IsMatch(text ?? ""));
    }

    public int RowsBeforeData { get; }

    public Column Qualify(Column column)
    {
        if (column.Field.Quantity is null && !column.Field.IsDate)
        {
            return column;
        }

        var qualified = CellText.Of(units?[column.Index])?.Trim('(', ')', '[', ']') is { } unit && !CellText.MeansNothing(unit)
            ? column.With(unit)
            : column;
        if (column.IsMapped)
        {
            return qualified with { Rank = column.Rank, Unknown = column.Unknown };
        }

        return column.Field.Quantity is not { IsLarge: true, IsSize: false } || qualified.Factor != 1 ? qualified
            : CellText.Of(groups?[column.Index]) is { } group && PartOfACount().IsMatch(group) ? qualified.With(group)
            : qualified with { Unknown = qualified.Unknown ?? titleWithFactor };
    }

    private static bool HoldsUnits(RawRow row, Header header)
    {
        static bool IsFactor(string text) =>
            Multiplier.Split(text).Factor != 1 && WrittenNumber.Parse(text) is not { Suffix: "" };

        return header.Columns.Any(column => column.Field.Quantity is { } quantity
                && CellText.Of(row[column.Index]) is { } text && (quantity.Find(text) is not null || IsFactor(text)))
            && !row.Cells.Select(CellText.Of).Any(text => text is [>= '0' and <= '9', ..] && !StartsAsPower().IsMatch(text));
    }

    [GeneratedRegex(@"^10(\^|[⁻³⁶]|00s)")]
    private static partial Regex StartsAsPower();

    [GeneratedRegex(@"^\W*(since|remaining|to go|next due|ппр|остаток)\b", RegexOptions.IgnoreCase)]
    private static partial Regex PartOfACount();

    [GeneratedRegex(@"\bin (thousands|millions)\b|[x×]\s?1,?000\b|\bв тыс", RegexOptions.IgnoreCase)]
    private static partial Regex InThousands();
}
