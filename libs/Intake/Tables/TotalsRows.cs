using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>Tells a row of totals or averages from a row of data.</summary>
internal sealed partial class TotalsRows(Header header)
{
    private const string Total = @"((grand|sub|fleet|overall)[-\s]?)?(totals?|sum|averages?|avg\.?|mean)|итого?|всего|среднее";
    private const string Counted = "for|of|all|bases|types|elements|tasks|aircraft|fleet|rows|по";
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private readonly Column[] columns = [.. header.Columns];
    private readonly int? dateIndex = header.Columns.FirstOrDefault(column => column.Field.IsDate)?.Index;

    public bool Has(RawRow row)
    {
        // A dated row is data, even if its report happens to be called "Total".
        if (dateIndex is { } index && CellText.Of(row[index]) is { } date
            && (char.IsAsciiDigit(date[0]) || WrittenDate.Parse(date) is not null))
        {
            return false;
        }

        var texts = row.Cells.Select((cell, place) => (Text: CellText.Of(cell as string) ?? "", Index: place))
            .Where(cell => cell.Text.Any(char.IsLetter)).Take(3).ToList();
        return texts.Exists(cell => IsLabel(row, cell.Text, cell.Index, hasOtherWords: texts.Count > 2));
    }

    private bool IsLabel(RawRow row, string text, int index, bool hasOtherWords)
    {
        bool NamesTheRow() => text == row.FirstText() || SpecimenHeader().IsMatch(CellText.Of(header.Row[index]) ?? "");
        bool IsRead() => Array.Exists(columns, column => column.Index == index);

        // A type may be called MAX, and a note may begin with "Total".
        return PlainTotal().IsMatch(text) ? NamesTheRow() || (IsIncomplete(row) && !hasOtherWords)
            : Statistic().IsMatch(text) ? NamesTheRow() && (IsIncomplete(row) || !IsRead())
            : TotalOfSomething().IsMatch(text) && NamesTheRow() && !hasOtherWords && (IsIncomplete(row) || !IsRead());
    }

    private bool IsIncomplete(RawRow row) => columns
        .Where(column => column.Field.IsRequired || !header.Schema.Fields.Any(field => field.IsRequired))
        .Any(column => CellText.Of(row[column.Index]) is null);

    [GeneratedRegex($@"^\W*(({Total})(\s*\(.*\)|\s+({Counted})\b.*|:.*)?|.{{1,40}}\s(sub)?total)\W*$", AnyCase)]
    private static partial Regex PlainTotal();

    [GeneratedRegex($@"^\W*({Total})\s|\s({Total})\W*$", AnyCase)]
    private static partial Regex TotalOfSomething();

    [GeneratedRegex(@"^(min(imum)?|max(imum)?|median|count|sd|st(d|andard)?\.?\s?dev(iation)?)\W*$", AnyCase)]
    private static partial Regex Statistic();

    [GeneratedRegex(@"^(specimen|sample|coupon|test|id|no|образец)\b", AnyCase)]
    private static partial Regex SpecimenHeader();
}
