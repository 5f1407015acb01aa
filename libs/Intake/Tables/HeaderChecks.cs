using Fastenshtein;
using static FleetCorrosion.Intake.Advice;
using static FleetCorrosion.Intake.TableRow;

namespace FleetCorrosion.Intake;

/// <summary>What is wrong with a header, or open in it, whatever the rows below it hold.</summary>
internal static class HeaderChecks
{
    /// <param name="header">The header.</param>
    /// <param name="columns">Its columns, with what the rows above and below it say of them.</param>
    public static List<InputProblem> Problems(Header header, IEnumerable<Column> columns) =>
    [
        .. header.Missing.Select(header.Lacks)
            .Concat(columns.Select(column => NotUnderstood(header, column)).OfType<InputProblem>())
            .Concat(header.Schema.HasManyOtherColumns ? [] : Doubled(header).Concat(Misspelt(header)))
            .Concat(WronglyMapped(header))
            .Concat(Telling(header))
            .DistinctBy(problem => problem.Field),
    ];

    /// <summary>That a field has no column. A header is offered for it only if its words do not say otherwise.</summary>
    public static InputProblem Lacks(this Header header, Field field)
    {
        var alike = header.Unknown.Where(text => field.Likeness(text) > 0).ToList();
        var near = alike.Find(text => !HeaderWords.NameSomethingElse(text, field)) ?? alike.FirstOrDefault()
            ?? Names.Nearest(field.Name, header.Unknown);
        var cure = near is null ? $"Add it, or name its column with {Map("HEADER", field)} or in a --mapping file."
            : HeaderWords.NameSomethingElse(near, field) ? $"{Quote(near)} is not {field.Description}. Add a column that is."
            : $"If {Quote(near)} holds {field.Description}, pass {Map(near, field)}, or say the same in a --mapping file.";
        return header.Problem(field.Name, $"A table of {header.Schema.Kind} needs this column. {cure}");
    }

    private static InputProblem? NotUnderstood(Header header, Column column)
    {
        var (field, text) = (column.Field, column.Header);
        var units = string.Join(", ", field.Quantity?.Names ?? []);
        var message = column switch
        {
            { IsSomethingElse: true } =>
                $"{Quote(column.Unknown)} says that this column is not {field.Description}. "
                + (field.IsRequired ? "Add a column that is." : $"Add a column that is, or {Ignore(text)}."),
            { Unknown: not null } =>
                $"{Quote(column.Unknown)} is not understood here, and may change what the column means. "
                + (units.Length > 0 ? $"The units known here are {units}: convert any other. " : "")
                + $"If it does hold {field.Description}, pass {Map(text, field)}, or say the same in a --mapping file."
                + (field.IsRequired ? "" : $" To leave it out, pass {Map(text, Mapping.Ignore)}."),
            { HasDoubtfulFactor: true, IsMapped: false } =>
                "The header does not show whether the numbers are to be multiplied by its factor, or have been. "
                + $"Write them out in full, or state the factor to apply, as in {Map(text, WithFactor(column))}.",
            _ => null,
        };
        return message is null ? null : header.Problem(text, message);
    }

    private static string WithFactor(Column column) => FormattableString.Invariant(
        $"{column.Field.NameWithoutUnit} (10^{-Math.Log10(column.Factor):0} {column.Unit?.Name}").TrimEnd() + ")";

    // Two sizes may differ in more than their names, so neither is preferred.
    private static IEnumerable<InputProblem> Doubled(Header header) =>
        from columns in header.Candidates
        where !columns.Key.IsIncidental
        let best = columns.First()
        from next in columns.Skip(1).Where(column => column.Unknown is null).Take(1)
        where best.Rank == next.Rank || (!best.IsMapped && best.Field.Quantity is { IsSize: true })
        select header.Problem(
            next.Header,
            $"This column and {Quote(best.Header)} both hold {best.Field.Name}. Remove one"
            + (Quantity.Key(best.Header) == Quantity.Key(next.Header) ? "." : $", or {Ignore(next.Header)}."));

    // Passing over a misspelt "position" would judge damage at an edge as if it were on a surface.
    private static IEnumerable<InputProblem> Misspelt(Header header) =>
        from field in header.Schema.Fields
        where !field.IsRequired && !field.IsIncidental && !header.Candidates.Contains(field)
        from text in header.Unknown.Where(text => IsMisspelling(text, field)).Take(1)
        select header.Problem(text, OrIgnore($"Did you mean '{field.Name}'? Rename the column", text));

    private static IEnumerable<InputProblem> WronglyMapped(Header header) =>
        from cell in header.Unread
        where !header.Candidates.SelectMany(columns => columns).Any(column => column.Index == cell.Index)
        let meaning = header.Mapping.MeaningOf(cell.Text)
        where meaning is not (null or Mapping.Ignore)
        select header.Problem(
            cell.Text, $"The mapping calls it {Quote(meaning)}, which is unknown. {Names.Suggest(meaning, NamesIn(header))}");

    private static IEnumerable<InputProblem> Telling(Header header)
    {
        var telling = string.Join(
            ',',
            header.Schema.Defaulted.Where(each => !header.Candidates.Contains(each.Field)).Select(each => each.TellingWords)
                .Append(header.Schema.TellingWords));
        return header.Unknown.Where(text => HeaderWords.Matching(text, telling) > 0).Select(text => header.Problem(
            text,
            $"This column is not read in a table of {header.Schema.Kind}, and may change what a row means. "
            + OrIgnore($"Put what it says in one of {string.Join(", ", NamesIn(header))}", text)));
    }

    private static List<string> NamesIn(Header header) => [.. header.Schema.Fields.Select(field => field.Name)];

    private static bool IsMisspelling(string header, Field field) =>
        Names.Key(field.Name) is { Length: >= 5 } name
            && Levenshtein.Distance(Names.Key(header), name) <= (name.Length >= 7 ? 2 : 1);
}
