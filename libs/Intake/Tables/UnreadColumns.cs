using static FleetCorrosion.Intake.TableRow;

namespace FleetCorrosion.Intake;

/// <summary>
/// Watches the columns that are not read. One is a question as soon as a cell of it could change a result: it contradicts the
/// column that was read, holds what no other column does, or shows a <see cref="Sign"/>. Until then it is harmless.
/// </summary>
internal sealed class UnreadColumns
{
    private const string Remarks = "status,state,remark,comment,note,flag,result,статус,примечан";

    private readonly Table table;
    private readonly List<Watch> watches = [];

    public UnreadColumns(Table table, Header header)
    {
        this.table = table;
        var unnamed = Enumerable.Range(0, header.Row.Cells.Count).Where(index => CellText.Of(header.Row[index]) is null);
        foreach (var (index, text) in header.Unread.Where(cell => header.Mapping.MeaningOf(cell.Text) is null)
            .Concat(unnamed.Select(index => (index, ""))))
        {
            if (RivalIn(header, index, text) is { } rival)
            {
                watches.Add(new(index, text, (row, cell) => Contradicts(rival, row, cell) ? WhichIsMeant(rival, row) : null));
            }

            watches.AddRange(
                from sign in header.Schema.Signs.Concat(Sign.Everywhere)
                let headers = sign.Headers ?? (header.Schema.HasManyOtherColumns ? Remarks : null)
                where headers is null || HeaderWords.Matching(text, headers) > 0
                select new Watch(index, text, (row, cell) => sign.Shows(row, cell) ? Advice.OrIgnore(sign.Cure, text) : null));
        }
    }

    public void Check(TableRow row, RawRow raw)
    {
        foreach (var watch in watches)
        {
            if (CellText.Of(raw[watch.Index]) is { } cell && watch.Question(row, cell) is { } question)
            {
                table.Log.Stop(new InputProblem
                {
                    File = table.Name,
                    Row = raw.Number,
                    Field = watch.Header.Length > 0 ? Names.Printable(watch.Header) : $"column {watch.Index + 1}",
                    Message = $"This column is not read, but {Quote(cell)} in it {question}",
                });
            }
        }
    }

    private Column? RivalIn(Header header, int index, string text)
    {
        var named = header.Candidates.SelectMany(columns => columns).FirstOrDefault(column => column.Index == index);
        var field = named?.Field
            ?? header.Schema.Fields.Where(each => each.Likeness(text) > 0).MaxBy(each => each.Likeness(text));
        if (field is null || field.IsLabel || text.Length == 1 || HeaderWords.NameSomethingElse(text, field))
        {
            return null;
        }

        // "Inspection date" says which date it is, as a bare "Date" does not. Only a lesser name for it has rivals.
        var read = table.ColumnOf(field);
        var isSettled = read is not null
            && (read.IsMapped || (field.IsDate && HeaderWords.Of(read.Header).Length > 1 && (named is null || read.Rank <= 1)));
        return isSettled ? null : named ?? new Column(field, 0, null) { Index = index, Header = text };
    }

    private bool Contradicts(Column rival, TableRow row, string cell)
    {
        var (field, read) = (rival.Field, row.Peek(rival.Field));
        if (cell == read && rival.Factor == 1)
        {
            return false;
        }

        if (field.Meaning is { } meaning)
        {
            return meaning(cell) is { } said && !said.Equals(read is null ? null : meaning(read));
        }

        return field.IsDate
            ? WrittenDate.Parse(cell) is { } day
                && !(read is not null && WrittenDate.Parse(read) is { } other && day.MayBe(other))
            : WrittenNumber.Parse(cell) is { Value: not 0 } number && !IsAsRead(rival, number, read);
    }

    // Many exports give one reading in two units, each rounded.
    private bool IsAsRead(Column rival, WrittenNumber number, string? read)
    {
        if (read is null || WrittenNumber.Parse(read) is not { } first || table.ColumnOf(rival.Field) is not { } column)
        {
            return false;
        }

        var (one, other) = (first.Value * column.Factor, number.Value * rival.Factor);
        return (column.Unit, rival.Unit) is ({ } unit, { } rivalUnit) && unit != rivalUnit
            ? Math.Abs(unit.ToBase(one) - rivalUnit.ToBase(other)) <= 1
            : one == other || (first.IsDoubtful && first.AsThousands == other)
                || (number.IsDoubtful && number.AsThousands == one);
    }

    private string WhichIsMeant(Column rival, TableRow row) => table.ColumnOf(rival.Field) is { } read
        ? $"differs from {Quote(row.Peek(rival.Field))} under {Quote(read.Header)}. Say which holds {rival.Field.Description}: "
            + $"pass {Advice.Map(rival.Header, rival.Field)} or {Advice.Map(read.Header, rival.Field)}, "
            + "or say the same in a --mapping file."
        : Advice.OrIgnore($"may be {rival.Field.Description}. If so, pass {Advice.Map(rival.Header, rival.Field)}", rival.Header);

    private sealed record Watch(int Index, string Header, Func<TableRow, string, string?> Question);
}
