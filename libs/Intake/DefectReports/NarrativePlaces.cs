using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>
/// The places that a narrative names on each axis. A phrase takes in every number that goes on from it, however they are
/// joined, so that a list or a range is never cut to its first member.
/// </summary>
internal static partial class NarrativePlaces
{
    private const string Number = @"(?>[0-9]+(\.[0-9]+)?)";
    private const string Words = "TO|THRU|THROUGH|AND|OR|ALSO|AT|UP|UNTIL|AFT|FWD|FORWARD|BACK|DOWN|EXTENDING|APPROX|INCHES|INCH";
    private const string Join = $@"(?>([-–—~\s,;/&""]|\b({Words})\b){{1,20}})";

    // A size, a count, a date or a manual's number.
    private const string NotAPlace =
        @"(?!\s*(""|%|(MM|IN|INCH|INCHES|EA|PLACES?|PLCS?|HOLES?|PITS?|FASTENERS?|CYCLES|HOURS|FT)\b(?!\s+THE))|-[0-9]+-[0-9])";

    private const string StationName = @"(STATIONS?|STAS?|STN|B\.?S|F\.?S|FRAMES?|FRM?)[-.:#]?\s*";
    private const string StationPoint = $@"{Number}[A-Z]?(\s*\+\s*{Number}(MM)?)?\b";
    private const string StringerName = @"(STGRS?|STRG?|STRINGERS?|S)[-.\s]?";
    private const string StringerPoint = @"[0-9]{1,2}(\s?[LR]H?(\s*(/|&|AND)\s*[LR]H?)?)?\b";

    public static IReadOnlyList<string> Stations(string narrative) => Phrases(StationPhrase(), narrative) is [_, ..] named
        ? [.. named, .. Phrases(BareStation(), StationPhrase().Replace(narrative, " "))]
        : [];

    public static IReadOnlyList<string> Stringers(string narrative) => Phrases(StringerPhrase(), narrative);

    public static IReadOnlyList<string> ButtLines(string narrative) => Phrases(ButtLinePhrase(), narrative);

    public static IReadOnlyList<string> WaterLines(string narrative) => Phrases(WaterLinePhrase(), narrative);

    private static List<string> Phrases(Regex pattern, string narrative) =>
        [.. pattern.Matches(narrative).Select(phrase => phrase.Value.Trim()).DistinctBy(Names.Key)];

    [GeneratedRegex(
        $@"\b{StationName}{StationPoint}({Join}(({StationName})+{StationPoint}|{StationPoint}{NotAPlace}))*",
        RegexOptions.IgnoreCase)]
    private static partial Regex StationPhrase();

    [GeneratedRegex($@"\b(AT|TO|THRU|NEAR)\s+[0-9]{{3,4}}[A-Z]?\b(?![-./][0-9]){NotAPlace}", RegexOptions.IgnoreCase)]
    private static partial Regex BareStation();

    [GeneratedRegex(
        $@"(?<![\w'/-]){StringerName}{StringerPoint}({Join}({StringerName}{StringerPoint}|{StringerPoint}{NotAPlace}))*",
        RegexOptions.IgnoreCase)]
    private static partial Regex StringerPhrase();

    [GeneratedRegex($@"\b[LR]BL\s*{Number}({Join}([LR]BL\s*{Number}|{Number}{NotAPlace}))*\b", RegexOptions.IgnoreCase)]
    private static partial Regex ButtLinePhrase();

    [GeneratedRegex($@"\bWL\s*{Number}({Join}(WL\s*{Number}|{Number}{NotAPlace}))*\b", RegexOptions.IgnoreCase)]
    private static partial Regex WaterLinePhrase();
}
