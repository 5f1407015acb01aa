using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>A header that was recognised as a field.</summary>
/// <param name="Field">What it holds.</param>
/// <param name="Rank">How well the header names the field; 0 is best.</param>
/// <param name="Unit">The unit that the header states.</param>
internal sealed partial record Column(Field Field, int Rank, Unit? Unit)
{
    private const int MappedRank = -1;
    private const int RankOfARemark = 100;

    /// <summary>Its place in a row, from 0.</summary>
    public int Index { get; init; }

    /// <summary>The header as written.</summary>
    public string Header { get; init; } = "";

    /// <summary>The multiplier that the header states.</summary>
    public double Factor { get; init; } = 1;

    /// <summary>The order that a header such as "Date (MM/DD/YYYY)" states.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>What the header adds that is not understood. Such a column is never read.</summary>
    public string? Unknown { get; init; }

    /// <summary>Whether the user said what it holds, which settles every doubt about it.</summary>
    public bool IsMapped => Rank == MappedRank;

    public bool IsSomethingElse => Unknown is not null && HeaderWords.NameSomethingElse(Unknown, Field);

    /// <summary>"N × 10⁻³" and "Depth × 1000" may tell the factor to apply, or the one that was applied.</summary>
    public bool HasDoubtfulFactor => Factor != 1 && (Field.Quantity!.IsLarge ? Factor < 100 : Factor > 1);

    public static Column? Recognise(string header, int index, IReadOnlyList<Field> fields, Mapping mapping)
    {
        var meaning = mapping.MeaningOf(header);
        var column = Parse(HeaderWords.SinceNewAsTotal(meaning ?? header), fields);
        return column is null ? null
            : meaning is null ? column with { Index = index, Header = header }
            : column.KeepingUnitOf(header, meaning) with { Index = index, Header = header, Rank = MappedRank };
    }

    /// <summary>The column with what a bracket, or a row of units, says of it.</summary>
    public Column With(string remark)
    {
        var (factor, rest) = Field.Quantity is null || UnitIn(remark) is not null ? (1, remark) : Multiplier.Split(remark);
        var column = factor == 1 ? this : this with { Factor = factor };
        return UnitIn(rest) is null && !Field.IsChoice
            ? rest.Split([',', ';'], StringSplitOptions.TrimEntries).Aggregate(column, (sofar, part) => sofar.WithPart(part))
            : column.WithPart(rest);
    }

    private static Column? Parse(string header, IReadOnlyList<Field> fields)
    {
        if (Named(header, fields) is { } plain)
        {
            return plain;
        }

        if (Multiplier.Split(header) is (not 1 and var factor, var rest)
            && Parse(rest, fields) is { Field.Quantity: not null } of)
        {
            return of with { Factor = factor * of.Factor };
        }

        // The first bracket may belong to the name, as in "Thickness (remaining) (mm)".
        var (name, remarks) = (Bracketed().Replace(header, " "), Bracketed().Matches(header).Select(each => each.Value[1..^1]));
        var (column, further) = remarks.Skip(1).Any() && Named(name + remarks.First(), fields) is { } longer
            ? (longer, remarks.Skip(1))
            : (remarks.Any() ? Named(name, fields) : null, remarks);
        return column is null
            ? null
            : further.Aggregate(column with { Rank = column.Rank + RankOfARemark }, (sofar, remark) => sofar.With(remark));
    }

    // A whole name wins over a name and a unit: "Air time min" is not looked at until "Air time" has been.
    private static Column? Named(string text, IReadOnlyList<Field> fields)
    {
        var key = Quantity.Key(text);
        return fields.Select(field => Whole(key, field)).FirstOrDefault(column => column is not null)
            ?? fields.SelectMany(field => WithUnit(key, field)).FirstOrDefault();
    }

    private static Column? Whole(string key, Field field) =>
        key == Names.Key(field.Name) ? new Column(field, 0, field.Quantity?.Units[0])
        : field.Aliases.Index().FirstOrDefault(alias => alias.Item == key) is { Item: not null } found
            ? new Column(field, found.Index + 1, null)
            : null;

    private static IEnumerable<Column> WithUnit(string key, Field field) =>
        from alias in field.Aliases.Prepend(field.Quantity?.Setting is null ? Names.Key(field.Name) : null).Index()
        where field.Quantity is not null && alias.Item is not null && key.StartsWith(alias.Item, StringComparison.Ordinal)
        let unit = UnitIn(key[alias.Item!.Length..], field)
        where unit is not null
        select new Column(field, alias.Index, unit);

    private static Unit? UnitIn(string text, Field field) =>
        field.Quantity?.Find(text) ?? field.Quantity?.Find(Preposition().Replace(Quantity.Key(text), ""));

    private Unit? UnitIn(string text) => UnitIn(text, Field);

    private Column WithPart(string part)
    {
        var telling = string.Concat(
            part.Split(' ').Where(word => !word.Any(char.IsLetter) || !HeaderWords.AddNothing(word, Field)));
        if ((UnitIn(part) ?? UnitIn(telling)) is { } stated)
        {
            // "depthMm (in)" contradicts itself.
            return Unit is null || Unit == stated || Field.Quantity!.Setting is null
                ? this with { Unit = stated }
                : NotUnderstanding(part);
        }

        if (Field.Quantity is null && DatePattern().Match(Names.Key(part)) is { Success: true } pattern)
        {
            return pattern.Groups["dayFirst"].Success ? this with { DateOrder = Intake.DateOrder.Dmy }
                : pattern.Groups["monthFirst"].Success ? this with { DateOrder = Intake.DateOrder.Mdy }
                : this;
        }

        return IsHarmless(part) ? this : NotUnderstanding(part);
    }

    private bool IsHarmless(string part) =>
        Field.IsIncidental
        || (Field.IsLabel && !HeaderWords.NameSomethingElse(part, Field))
        || (Field.IsChoice && ListOfChoices().IsMatch(part))
        || Field.Quantity is { TakesAnyUnit: true }
        || FormOfNumber().IsMatch(part)
        || (!part.Contains('%') && HeaderWords.AddNothing(part, Field));

    private Column NotUnderstanding(string part) => this with { Unknown = Unknown ?? part, Rank = Rank + RankOfARemark };

    // "Max pit depth (in)" is still in inches when it is mapped to depthMm, unless the mapping writes out a unit of its own.
    private Column KeepingUnitOf(string header, string meaning)
    {
        var (factor, rest) = Field.Quantity is null ? (1, header) : Multiplier.Split(header);
        var own = Bracketed().Matches(header)
            .Aggregate(new Column(Field, 0, null), (sofar, each) => sofar.With(each.Value[1..^1]));
        var unit = own.Unit ?? (header.Contains('%') ? UnitIn("%") : null)
            ?? rest.Split([' ', ',', '_']).Skip(1).TakeLast(1).Select(UnitIn).FirstOrDefault();
        var inherited = this with { Unit = unit ?? Unit, Factor = own.Unit is null ? factor : own.Factor };
        var statesItsOwn = Factor != 1 || (Unit is not null && meaning != Field.Name);
        return (statesItsOwn || inherited.HasDoubtfulFactor ? this : inherited) with { DateOrder = DateOrder ?? own.DateOrder };
    }

    [GeneratedRegex("^(in|в)")]
    private static partial Regex Preposition();

    [GeneratedRegex(@"[(\[{]([^()\[\]{}]|\([^()]*\))*[)\]}]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(
        "^((?<dayFirst>[dд]{1,2}([mм]{1,3}|mon)[yг]{0,4}|daymonthyear|dayfirst|ttmmjjjj)"
        + "|(?<monthFirst>[mм]{1,3}[dд]{1,2}[yг]{0,4}|monthdayyear|monthfirst)"
        + "|[yг]{1,4}[mм]{1,2}[dд]{1,2}|yearmonthday|iso8601)(t?hh?mm(ss)?)?(utc|z)?$")]
    private static partial Regex DatePattern();

    [GeneratedRegex(@"^\s*([\w ]+([/,|][\w .…]+)+|[0-9]\s*[-–]\s*[0-9]|e\.?g\b.*)\s*$")]
    private static partial Regex ListOfChoices();

    [GeneratedRegex(@"^\s*(h+:mm(:ss)?|1|0\s*(-|–|to|\.\.)\s*1(00)?|(at )?2 ?m)\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex FormOfNumber();
}
