using System.Text.RegularExpressions;
using Fastenshtein;

namespace FleetCorrosion.Intake;

/// <summary>A row read as the header of one kind of table.</summary>
internal sealed partial class Header
{
    private const int LongestHeader = 120;

    private readonly Mapping mapping;
    private readonly List<(int Index, string Text)> cells;
    private readonly ILookup<Field, Column> candidates;

    public Header(Grid grid, RawRow row, TableSchema schema, Mapping mapping)
    {
        (Grid, Row, Schema, this.mapping) = (grid, row, schema, mapping);
        cells =
        [
            .. row.Cells.Index()
                .Select(cell => (cell.Index, Text: CellText.Of(cell.Item as string) ?? ""))
                .Where(cell => cell.Text.Length is > 0 and <= LongestHeader && cell.Text.Any(char.IsLetter)),
        ];
        var recognised = cells.Select(cell => Column.Recognise(cell.Text, cell.Index, schema.Fields, mapping))
            .OfType<Column>().ToList();

        // "Work order" alone is the report's id. Beside a better name for that, it is the work order.
        Column Settled(Column column) => recognised.Exists(other => other.Field == column.Field && other.Rank < column.Rank)
            ? Column.Recognise(column.Header, column.Index, [.. schema.Fields.Where(one => one.IsIncidental)], mapping) ?? column
            : column;
        candidates = recognised.Select(Settled).OrderBy(column => column.Rank).ToLookup(column => column.Field);
    }

    public Grid Grid { get; }

    public RawRow Row { get; }

    public TableSchema Schema { get; }

    /// <summary>How many of the schema's fields it names.</summary>
    public int Score => candidates.Count(columns => !columns.Key.IsIncidental);

    public bool IsMarked => Schema.Marks.Count == 0 || Schema.Marks.Any(candidates.Contains);

    public bool IsComplete => !Missing.Any();

    /// <summary>
    /// Ranks the kinds that a header may be. The most columns win, so that inspections with one column missing are refused and
    /// not taken for readings; but first it must have half of the required ones, since many optional ones are shared.
    /// </summary>
    public (bool, int, bool) Fit => (2 * Missing.Count() <= Schema.Fields.Count(wanted => wanted.IsRequired), Score, IsComplete);

    public IEnumerable<Column> Columns => candidates.Select(columns => columns.First());

    public IEnumerable<string> Unread =>
        cells.ExceptBy(Columns.Select(column => column.Index), cell => cell.Index).Select(cell => cell.Text);

    private IEnumerable<Field> Missing => Schema.Fields.Where(wanted => wanted.IsRequired && !candidates.Contains(wanted));

    public IEnumerable<InputProblem> Problems() =>
        NamingProblems().Concat(MeaningProblems()).DistinctBy(problem => problem.Field);

    private IEnumerable<InputProblem> NamingProblems()
    {
        var unknown = Unread.Where(header => mapping.MeaningOf(header) is null).ToList();
        foreach (var field in Missing)
        {
            var hint = Names.Nearest(field.Name, unknown) is { } near
                ? $"If '{Names.Printable(near)}' is meant, rename it"
                : "Add it";
            yield return Problem(
                field.Name, $"A table of {Schema.Kind} needs this column. {hint}, or name its column in a --mapping file.");
        }

        // Two sizes may differ in more than their names, so neither is preferred.
        foreach (var rivals in candidates.Where(columns => !columns.Key.IsIncidental).Select(columns => columns.Take(2).ToList()))
        {
            if (!Schema.HasManyOtherColumns
                && rivals is [var best, var next]
                && (best.Rank == next.Rank || (best.Rank >= 0 && best.Field.Quantity is { IsSize: true })))
            {
                yield return Problem(
                    next.Header,
                    $"This column and '{Names.Printable(best.Header)}' both hold {best.Field.Name}. {OrIgnore("Remove one")}");
            }
        }

        // Passing over a misspelt "position" would judge damage at an edge as if it were on a surface.
        var absent = Schema.Fields.Where(field => !field.IsRequired && !field.IsIncidental && !candidates.Contains(field));
        foreach (var field in Schema.HasManyOtherColumns ? [] : absent)
        {
            if (unknown.Find(header => IsMisspelling(header, field)) is { } misspelt)
            {
                yield return Problem(misspelt, $"Did you mean '{field.Name}'? {OrIgnore("Rename the column")}");
            }
        }

        foreach (var header in Unread.Except(candidates.SelectMany(columns => columns).Select(column => column.Header)))
        {
            if (mapping.MeaningOf(header) is { } meaning && meaning != Mapping.Ignore)
            {
                var known = Schema.Fields.Select(field => field.Name).ToList();
                yield return Problem(
                    header,
                    $"The mapping calls it '{Names.Printable(meaning)}', which is unknown. {Names.Suggest(meaning, known)}");
            }
        }
    }

    // "Repeat (weeks)" or "Service life (months)" must be neither dropped nor read as if it said nothing more.
    private IEnumerable<InputProblem> MeaningProblems()
    {
        foreach (var column in Columns.Where(column => !Schema.HasManyOtherColumns && HasUnreadRemark(column)))
        {
            yield return Problem(
                column.Header,
                $"'{Names.Printable(column.Remark!)}' is not understood here, and may change what the column means. "
                + $"If it holds {column.Field.Name}, name it so. {OrIgnore("Otherwise convert it")}");
        }

        var telling = Schema.Defaulted.Where(each => !candidates.Contains(each.Field)).Select(each => each.TellingWords)
            .Append(Schema.TellingWords)
            .SelectMany(words => words.Split(',', StringSplitOptions.RemoveEmptyEntries))
            .ToList();
        bool Tells(string word) => telling.Any(start => word.StartsWith(start, StringComparison.OrdinalIgnoreCase));
        foreach (var header in Unread.Where(header => mapping.MeaningOf(header) is null && WordBreak().Split(header).Any(Tells)))
        {
            yield return Problem(
                header,
                $"This column is not read in a table of {Schema.Kind}, and may change what a row means. "
                + $"{Names.Suggest(header, [.. Schema.Fields.Select(field => field.Name)])} {OrIgnore("Rename or remove it")}");
        }
    }

    private bool HasUnreadRemark(Column column) =>
        column is { Remark: { } remark, DateOrder: null }
        && Names.Key(remark) != "yyyymmdd"
        && (Schema.Exact.Contains(column.Field) || column.Field.Quantity?.IsForeign(remark) is true);

    [GeneratedRegex(@"\P{L}+|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex WordBreak();

    private static string OrIgnore(string cure) => $"{cure}, or map it to \"{Mapping.Ignore}\" in a --mapping file.";

    private static bool IsMisspelling(string header, Field field) =>
        Names.Key(field.Name) is { Length: >= 5 } name
            && Levenshtein.Distance(Names.Key(header), name) <= (name.Length >= 7 ? 2 : 1);

    private InputProblem Problem(string column, string message) =>
        new() { File = Grid.Name, Row = Row.Number, Field = Names.Printable(column), Message = message };
}
