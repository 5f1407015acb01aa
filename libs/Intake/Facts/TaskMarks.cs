using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>What a shop writes against a task that it did not carry out in full.</summary>
internal enum TaskMark
{
    /// <summary>Nobody saw the element.</summary>
    Unseen,

    /// <summary>The work was put off. Beside damage, that work may be the repair.</summary>
    PutOff,

    /// <summary>A part of it was done.</summary>
    Partial,
}

/// <summary>Recognises such marks, in English and Russian.</summary>
internal static partial class TaskMarks
{
    /// <summary>The mark that a cell consists of. Further words could name damage, so they are not passed over.</summary>
    public static TaskMark? Whole(string? cell) =>
        cell is not null && Words().Match(Spaced(cell)) is { Success: true } match && match.Length == Spaced(cell).Length
            ? Of(match)
            : null;

    /// <summary>The first mark anywhere in a cell of free text.</summary>
    public static TaskMark? Within(string? cell) =>
        cell is not null && Words().Match(Spaced(cell)) is { Success: true } match ? Of(match) : null;

    /// <summary>Whether a status says that the task card is still to be worked.</summary>
    public static bool IsStillOpen(string? status) => status is not null && OpenCard().IsMatch(Spaced(status));

    private static TaskMark Of(Match match) =>
        match.Groups["unseen"].Success ? TaskMark.Unseen : match.Groups["putOff"].Success ? TaskMark.PutOff : TaskMark.Partial;

    private static string Spaced(string cell) => Separators().Replace(cell, " ").Trim();

    [GeneratedRegex(
        @"^(open(ed)?|pending|scheduled|planned|issued|assigned|started|outstanding|(over)?due|to ?do|wip|on hold"
        + @"|in (progress|work)|(await|wait)ing\b.*|открыт\w*|запланирован\w*|в работе|ожида\w+)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OpenCard();

    [GeneratedRegex(@"[\s_.\-]+")]
    private static partial Regex Separators();

    [GeneratedRegex(
        """
        \b(
          (?<unseen> (not|un)\ ?(accessed|accessible|inspected|examined|checked|opened) | no\ ?access | inaccessible
            | (unable\ to|could\ not|cannot)\ (access|inspect) | access\ (denied|not\ (possible|available|gained))
            | нет\ доступа | без\ доступа | недоступ\w+ | не\ ?(осмотрен|осматривал|проверен|проверял)\w* )
        | (?<putOff> not\ ?(done|performed|completed?|accomplished|carried\ out|started) | deferred | postponed | skipped
            | cancell?ed | не\ ?(выполн|проводил)\w+ | (отложен|перенес[её]н|отмен[её]н)\w* )
        | (partial(ly)?|partly)(\ (inspected|accessed|accessible|done|completed?|inspection|access))? | in\ part | incomplete
            | not\ fully\ (inspected|accessed|accessible) | (limited|restricted)\ access | частичн\w+(\ осмотр\w*)?
        )\b
        """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Words();
}
