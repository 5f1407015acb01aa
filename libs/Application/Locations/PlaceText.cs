using System.Globalization;
using System.Text.RegularExpressions;

namespace FleetCorrosion.Application;

/// <summary>Reads places as inspectors write them: STA 727+10, BS 500D, FR30-31, S-26L, STR41L, RBL 24.75, WL 208.</summary>
internal static partial class PlaceText
{
    // Stringers count from the crown to the keel on each side, so a range from left to right may pass either.
    private const int LastNearCrown = 10;
    private const int FirstNearKeel = 20;

    private const string Prefix =
        "(?<prefix>STATIONS?|STA|BS|FS|FRAMES?|FR|WL|STRINGERS?|STGR|STR|S|[LR]?W?BL|[LR]?WS|RIBS?"
        + "|ШПАНГОУТ[А-Я]{0,3}|ШП|СТРИНГЕР[А-Я]{0,3}|СТР|НЕРВЮР[А-Я]{0,3}|НЕРВ)";

    private const string SideWord = @"(LEFT|RIGHT|[LR]/?H|ЛЕВ[А-Я]{0,3}|ПРАВ[А-Я]{0,3}|СЛЕВА|СПРАВА)(?!\p{L})";
    private const string Decimal = @"[0-9]{1,6}(\.[0-9]{1,4})?";

    // Longer text is a narrative, in which the first place named need not be the damage's.
    private const int LongestText = 500;

    // "650 + 780" is two stations.
    private const int LongestOffset = 100;

    /// <summary>The place, which has no extents if the text names none.</summary>
    public static Place Parse(string text)
    {
        text = text.Length > LongestText ? "" : DecimalComma().Replace(text.ToUpperInvariant(), "${line}.");
        var marks = Marks(text).ToList();
        var rest = marks.AsEnumerable().Reverse().Aggregate(
            text, (left, mark) => left.Remove(mark.Start, mark.End - mark.Start).Insert(mark.Start, " "));
        var general = Side().Matches(rest).Aggregate(default(Sides), (sides, word) => sides | SideOf(word.Value)!.Value);
        var ownSides = marks.Aggregate(default(Sides), (sides, mark) => sides | (mark.Side ?? default));
        var fallback = general != default ? general : Sides.Both;

        List<Extent> extents = [];
        for (var index = 0; index < marks.Count; index++)
        {
            var from = marks[index];
            var to = index + 1 < marks.Count && marks[index + 1].EndsRange ? marks[++index] : from;

            // A station beside "S-26L" is on the left too.
            extents.AddRange(
                Between(from, to, HasSides(from.Axis) || general != default || ownSides == default ? fallback : ownSides));
        }

        return new Place(extents) { IsReadInPart = LeavesSomethingOver(text, marks) };
    }

    // Any number may be a station or stringer, unless the words about it make it something else.
    private static bool LeavesSomethingOver(string text, List<Mark> marks)
    {
        for (var index = 0; index <= marks.Count; index++)
        {
            var (before, after) = (marks.ElementAtOrDefault(index - 1), marks.ElementAtOrDefault(index));
            var gap = text[(before?.End ?? 0)..(after?.Start ?? text.Length)];
            if (NotAPlace().Replace(gap, "").Any(char.IsAsciiDigit)
                || (before is not null && after is not { EndsRange: true } && GoesOn().IsMatch(gap))
                || (before is { Axis: Axis.Station, At.Offset: > LongestOffset } && before.At.Offset >= before.At.Number))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The one side that the words of a text name, if they name one.</summary>
    public static Sides? SideIn(string text) =>
        Side().Matches(text.ToUpperInvariant()).Select(word => SideOf(word.Value)).Distinct().ToList() is [var only]
            ? only
            : null;

    private static IEnumerable<Mark> Marks(string text)
    {
        var (previous, isBetween) = (default(Mark), false);
        foreach (Match match in Point().Matches(text))
        {
            var gap = text[(previous?.End ?? 0)..match.Index].Trim();
            var prefix = match.Groups["prefix"].Value;
            var axis = prefix.Length > 0 ? AxisOf(prefix) : previous?.Axis;
            var follows = previous is not null && axis == previous.Axis;
            var endsRange = follows && (Through().IsMatch(gap) || (isBetween && gap is "AND" or "&" or "И"));
            if (prefix.Length == 0 && !(endsRange || (follows && gap is "," or "/" or "&" or "AND" or "И")))
            {
                continue;
            }

            isBetween = BetweenWord().IsMatch(gap);
            yield return previous = MarkOf(match, axis!.Value, prefix.Length > 0 ? prefix : previous!.Prefix, endsRange);
        }
    }

    private static Mark MarkOf(Match match, Axis axis, string prefix, bool endsRange)
    {
        var letter = match.Groups["letter"].Value;
        var prefixSide = prefix is ['L' or 'R', 'B' or 'W', ..] ? SideOf(prefix) : null;
        var side = prefixSide ?? SideOf(match.Groups["side"].Value) ?? (HasSides(axis) ? SideOf(letter) : null);
        var inserted = letter.Length == 0 || (HasSides(axis) && SideOf(letter) is not null)
            ? 0
            : letter[0] - (letter[0] > 'Z' ? 'А' : 'A') + 1;
        var at = new Coordinate(Number(match.Groups["number"]), inserted, Number(match.Groups["offset"]));
        return new Mark(axis, prefix, at, side, endsRange, match.Index, match.Index + match.Length);
    }

    private static IEnumerable<Extent> Between(Mark from, Mark to, Sides fallback)
    {
        var (first, second) = (from.Side ?? to.Side ?? fallback, to.Side ?? from.Side ?? fallback);
        if (first == second || !HasSides(from.Axis))
        {
            Coordinate[] ends = [from.At, to.At];
            return [new(from.Axis, ends.Min(), ends.Max(), first | second)];
        }

        var (centre, keel) = (new Coordinate(0), new Coordinate(double.PositiveInfinity));
        return from.Axis != Axis.Stringer || Math.Max(from.At.Number, to.At.Number) <= LastNearCrown
                ? [new(from.Axis, centre, from.At, first), new(from.Axis, centre, to.At, second)]
            : Math.Min(from.At.Number, to.At.Number) >= FirstNearKeel
                ? [new(from.Axis, from.At, keel, first), new(from.Axis, to.At, keel, second)]
            : [new(from.Axis, centre, keel, Sides.Both, IsVague: true)];
    }

    private static bool HasSides(Axis axis) => axis is not (Axis.Station or Axis.Frame or Axis.WaterLine);

    private static Axis AxisOf(string prefix) => prefix switch
    {
        ['S', 'T', 'A', ..] or "BS" or "FS" => Axis.Station,
        ['F' or 'Ш', ..] => Axis.Frame,
        "WL" => Axis.WaterLine,
        ['S' or 'С', ..] => Axis.Stringer,
        [.., 'W', 'B', 'L'] => Axis.WingButtLine,
        [.., 'B', 'L'] => Axis.ButtLine,
        [.., 'W', 'S'] => Axis.WingStation,
        _ => Axis.Rib,
    };

    private static Sides? SideOf(string word) => word switch
    {
        ['L' or 'Л', ..] or "СЛЕВА" => Sides.Left,
        ['R' or 'П', ..] or "СПРАВА" => Sides.Right,
        _ => null,
    };

    private static double Number(Group digits) =>
        digits.Success ? double.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(
        $@"((?<![\p{{L}}'’/]){Prefix}[-.:=#№\s]{{0,3}})?(?<![0-9])(?<number>{Decimal})"
        + $@"(?<letter>\p{{L}}(?!\p{{L}}|/H))?(\s*\+\s*(?<offset>{Decimal})(\s*(""|MM|ММ|INCHES|IN)(?!\p{{L}}))?)?"
        + $@"(\s?(?<side>{SideWord}|[LRЛП](?![\p{{L}}0-9=:])))?")]
    private static partial Regex Point();

    [GeneratedRegex($@"(?<!\p{{L}}){SideWord}")]
    private static partial Regex Side();

    [GeneratedRegex(@"^([-–—…~÷]|\.\.\.?|TO|THRU|THROUGH|ДО|ПО)$")]
    private static partial Regex Through();

    [GeneratedRegex(
        """
        \b(ZON\s?E|ATA|JASC|SRM|AMM|NTM|IPC|DWG|REF|REV|FIG|FIGURE|ITEM|TASK|CARD|LEVEL|DOOR|PANEL|BAY|SEAT|ROW|GALLEY|LAV|ENGINE
          |SECTION|SECT|QTY|P/?N|S/N|DEPTH|WIDTH|LENGTH|ЗОНА|ПАНЕЛЬ|ЛЮК)[-.:=\#№\s]*(NO\.?\s*)?\p{L}{0,3}[0-9][\w.-]*
        | (\b[LWDXYZ]\s*[=:]|\bNO\.?|[\#№])\s*[0-9.]+
        | [0-9.]+(\s*[XХ×]\s*[0-9.]+)*\s*("|%|(MM|CM|IN|INCH|INCHES|MILS?|ММ|СМ|EA|OFF|PLACES?|PLCS?|SPOTS?|PITS?
          |HOLES?|FASTENERS?|RIVETS?|O.?CLOCK|ШТ|МЕСТА?)\b(?!\s+THE))
        | \b[0-9]+(ST|ND|RD|TH)\b
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex NotAPlace();

    // A range or list with no end that can be read, as in "STA 650 to the aft bulkhead", or a second side, as in "S-26L/R".
    [GeneratedRegex(
        @"^[\s,]*((TO|THRU|THROUGH|ONWARDS?|ETC|ДО)\b|(AND|&)\s+(AFT|FWD|FORWARD|BEYOND|ABOVE|BELOW|OTHERS?|ADJACENT)\b"
        + @"|(/|&|AND|И)\s*([LR]/?H?|LEFT|RIGHT|ЛЕВ\w*|ПРАВ\w*)\b)")]
    private static partial Regex GoesOn();

    [GeneratedRegex(@"(BETWEEN|BTWN?|МЕЖДУ)$")]
    private static partial Regex BetweenWord();

    [GeneratedRegex(@"(?<line>(BL|WL)\s*[0-9]+),(?=[0-9])")]
    private static partial Regex DecimalComma();

    /// <summary>One point in the text, and the characters that it takes up.</summary>
    private sealed record Mark(Axis Axis, string Prefix, Coordinate At, Sides? Side, bool EndsRange, int Start, int End);
}
