using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>Whether a specimen ran out. Laboratories mark either those that did or those that broke.</summary>
internal static partial class RunOutColumns
{
    private const string Cure = "Put yes or no in a column 'runOut', or in a column 'failed'";

    private static readonly Vocabulary<bool> Outcomes = new(
        (true, "runOut,ro,unbroken,survived,censored,right censored,suspended,suspension,no failure,not failed,did not fail,dnf,"
            + "не разрушен"),
        (false, "failure,failed,fail,fracture,fractured,broken,broke,разрушен"));

    // "Yes" or "1" under one of these could mean either.
    private static readonly string[] Vague = ["outcome", "result", "status", "censoring indicator", "censoring", "censor"];

    private static readonly Field RunOut = Field
        .Text("runOut", $"censored,survived,unbroken,suspended,ran out,не разрушен,{string.Join(',', Vague)}")
        .Among(word => Outcomes.Find(word) ?? Vocabulary.YesNo.Find(word));

    private static readonly Field Failed = Field.Text("failed", "failure,fractured,fracture,broken,broke,разрушен")
        .Among(Vocabulary.YesNo);

    private static readonly Field Comment = Field.Text("comment", "comments,note,notes,remark,remarks,примечание");

    public static IReadOnlyList<Field> Fields { get; } = [RunOut, Failed, Comment];

    public static IReadOnlyList<Sign> Signs { get; } =
    [
        new(null, (row, cell) => RunOutWords().IsMatch(cell) && Stated(row) != true, $"seems to mark a run-out. {Cure}"),
        new(
            "run,censor,fail,fractur,broke,ruptur,surviv,suspen,stop,event,crack,разруш",
            (row, cell) => Stated(row) is null && (cell.Length == 1 || Vocabulary.YesNo.Find(cell) is not null),
            $"may tell whether the specimen broke. {Cure}"),
    ];

    public static bool? Read(TableRow row)
    {
        var (stated, comment) = (Stated(row), row.Peek(Comment));
        if (row.Value(RunOut) is { } text && FromRunOut(row) is null)
        {
            return row.Ask<bool>(RunOut, Vocabulary.YesNo.Find(text) is null
                ? $"{TableRow.Quote(text)} is not one of runOut, failure. Correct it, or give its meaning in a --mapping file."
                : $"{TableRow.Quote(text)} could mean either. If it marks a run-out, pass "
                    + $"{Advice.Map(row.Table.Label(RunOut), RunOut)}; "
                    + $"if a failure, {Advice.Map(row.Table.Label(RunOut), Failed)}.");
        }

        if (FromFailed(row) is { } ranOut && ranOut != stated)
        {
            return row.Refuse<bool>(Failed, $"This contradicts {TableRow.Quote(row.Table.Label(RunOut))}. Make them agree.");
        }

        if (row.Value(Failed) is { } mark && FromFailed(row) is null)
        {
            return row.Refuse<bool>(
                Failed, Advice.OrIgnore($"{TableRow.Quote(mark)} is not one of yes, no. Correct it", row.Table.Label(Failed)));
        }

        if (row.Table.Has(Failed) && stated is null)
        {
            return row.Refuse<bool>(Failed, "An empty cell here may be a run-out. Write yes or no.");
        }

        var said = stated ?? (comment is null ? null : Outcomes.Find(comment));
        return said != true && comment is not null && RunOutWords().IsMatch(comment)
            ? row.Refuse<bool>(Comment, $"{TableRow.Quote(comment)} seems to mark a run-out. {Cure}, and make them agree.")
            : said;
    }

    /// <summary>Whether a life is written as a lower bound, as "&gt;1e7" is.</summary>
    public static bool IsLowerBound(string? cycles) => cycles is ['>' or '≥', ..] or [.., '+' or '*' or '→'];

    private static bool? Stated(TableRow row) => FromRunOut(row) ?? FromFailed(row);

    private static bool? FromRunOut(TableRow row) => row.Value(RunOut) is not { } text ? null
        : Outcomes.Find(text)
            ?? (row.Table.ColumnOf(RunOut) is { IsMapped: false } column
                && Vague.Any(header => Names.Key(header) == Names.Key(column.Header.Split('(')[0]))
                ? null
                : Vocabulary.YesNo.Find(text));

    private static bool? FromFailed(TableRow row) =>
        row.Value(Failed) is { } text ? Outcomes.Find(text) ?? !Vocabulary.YesNo.Find(text) : null;

    [GeneratedRegex(
        @"\b(r[ua]n[-\s]?outs?|r/?o|dnf|unbroken|unfailed|intact|surviv\w+|censored|suspen\w+|stopped|discontinued|interrupted"
        + @"|(no|not|without)\s+(fail|fractur|break|broke|crack)\w*|не\s+разруш\w*)\b|^[>→]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex RunOutWords();
}
