using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>A header that was recognised as a field.</summary>
/// <param name="Field">What it holds.</param>
/// <param name="Index">Its place in a row, from 0.</param>
/// <param name="Header">The header as written.</param>
/// <param name="Rank">How well the header names the field; 0 is best.</param>
/// <param name="Unit">The unit that the header states.</param>
/// <param name="Remark">What the header adds in brackets, if that is not a known unit.</param>
internal sealed partial record Column(Field Field, int Index, string Header, int Rank, Unit? Unit, string? Remark = null)
{
    /// <summary>The order that a header such as "Date (MM/DD/YYYY)" states.</summary>
    public DateOrder? DateOrder => Names.Key(Remark ?? "") switch
    {
        ['d' or 'д', 'd' or 'д', 'm' or 'м', ..] => Intake.DateOrder.Dmy,
        ['m' or 'м', 'm' or 'м', 'd' or 'д', ..] => Intake.DateOrder.Mdy,
        _ => null,
    };

    public static Column? Recognise(string header, int index, IReadOnlyList<Field> fields, Mapping mapping)
    {
        var meaning = mapping.MeaningOf(header);
        var column = Named(Quantity.Key(meaning ?? header), fields) ?? WithRemark(meaning ?? header, fields);
        return column is null ? null : column with { Index = index, Header = header, Rank = meaning is null ? column.Rank : -1 };
    }

    // A whole name wins over a name and a unit: "Air time min" is not looked at until "Air time" has been.
    private static Column? Named(string key, IReadOnlyList<Field> fields) =>
        fields.Select(field => Whole(key, field)).FirstOrDefault(column => column is not null)
        ?? fields.SelectMany(field => WithUnit(key, field)).FirstOrDefault();

    private static Column? Whole(string key, Field field) =>
        key == Names.Key(field.Name) ? new Column(field, 0, "", 0, field.Quantity?.Units[0])
        : field.Aliases.Index().FirstOrDefault(alias => alias.Item == key) is { Item: not null } found
            ? new Column(field, 0, "", found.Index + 1, null)
            : null;

    private static IEnumerable<Column> WithUnit(string key, Field field) =>
        from alias in field.Aliases.Prepend(field.Quantity?.Setting is null ? Names.Key(field.Name) : null).Index()
        where field.Quantity is not null && alias.Item is not null && key.StartsWith(alias.Item, StringComparison.Ordinal)
        let rest = key[alias.Item!.Length..]
        let unit = field.Quantity!.Find(rest) ?? field.Quantity.Find(Preposition().Replace(rest, ""))
        where unit is not null
        select new Column(field, 0, "", alias.Index, unit);

    private static Column? WithRemark(string header, IReadOnlyList<Field> fields)
    {
        if (Bracketed().Match(header) is not { Success: true } parts
            || Named(Quantity.Key(parts.Groups[1].Value), fields) is not { } column)
        {
            return null;
        }

        // "depthMm (in)" contradicts itself, so its unit is left open.
        var remark = parts.Groups[2].Value;
        var stated = column.Field.Quantity?.Find(remark);
        return stated is not null && stated == column.Unit
            ? column
            : column with { Remark = remark, Rank = column.Rank + 100, Unit = stated is null ? column.Unit : null };
    }

    [GeneratedRegex("^(in|в)")]
    private static partial Regex Preposition();

    [GeneratedRegex(@"^([^(\[{]+)[(\[{]([^)\]}]*)[)\]}]\W*$")]
    private static partial Regex Bracketed();
}
