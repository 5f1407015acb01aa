using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>
/// Writes a defect report's location as an inspector would, from its columns and, where they are empty, its narrative.
/// </summary>
internal static partial class SdrLocation
{
    private const string Number = @"[0-9]+(\.[0-9]+)?";
    private const string Through = @"\s*(-|TO|THRU|THROUGH|AND)\s*";
    private const string Station = $@"(STA|BS|FS|FR|FRAME)\.?\s*{Number}[A-Z]?(\s*\+\s*{Number}(MM)?)?";
    private const string Stringer = @"(STGR|STR|STRINGER|S)[-.\s]?[0-9]{1,2}\s?[LR]?H?";

    private static readonly Field Zone = Field.Text("PartLocation");
    private static readonly Axis Stations = new("FuselageStation", hasSides: false, (value, _) => $"STA {value}");
    private static readonly Axis Stringers = new("Stringer", hasSides: true, (value, side) => $"S-{value}{side}");
    private static readonly Axis WingStations = new("WingStation", hasSides: true, (value, side) => $"{side}WS {value}");
    private static readonly Axis ButtLines = new("ButtLine", hasSides: true, (value, side) => $"{side}BL {value}");
    private static readonly Axis WaterLines = new("WaterLine", hasSides: false, (value, _) => $"WL {value}");

    public static IEnumerable<Field> Fields =>
        new[] { Stations, Stringers, WingStations, ButtLines, WaterLines }.SelectMany(axis => axis.Fields).Append(Zone);

    public static string Of(TableRow row, string narrative)
    {
        string?[] parts =
        [
            AsFrames(Stations.Of(row), narrative) ?? Phrase(StationPhrase(), narrative),
            Stringers.Of(row) ?? Phrase(StringerPhrase(), narrative),
            WingStations.Of(row),
            ButtLines.Of(row) ?? Phrase(ButtLinePhrase(), narrative),
            WaterLines.Of(row) ?? Phrase(WaterLinePhrase(), narrative),
            row.Peek(Zone),
        ];
        return string.Join(", ", parts.OfType<string>().DefaultIfEmpty("not stated"));
    }

    // The form has no columns for frames, so their numbers are entered as stations. The narrative gives them away.
    private static string? AsFrames(string? stations, string narrative) =>
        stations?.Split(' ') is ["STA", var first, ..]
            && Frame().Matches(narrative).Any(frame => frame.Groups["number"].Value == first)
            ? stations.Replace("STA", "FR", StringComparison.Ordinal)
            : stations;

    private static string? Phrase(Regex pattern, string narrative) =>
        pattern.Match(narrative) is { Success: true } phrase ? phrase.Value.Trim() : null;

    [GeneratedRegex($@"\b{Station}({Through}({Station}|{Number}[A-Z]?))?\b", RegexOptions.IgnoreCase)]
    private static partial Regex StationPhrase();

    [GeneratedRegex($@"(?<![\w'/-]){Stringer}({Through}({Stringer}|[0-9]{{1,2}}\s?[LR]?H?))?\b", RegexOptions.IgnoreCase)]
    private static partial Regex StringerPhrase();

    [GeneratedRegex($@"\b[LR]BL\s*{Number}({Through}([LR]BL\s*)?{Number})?\b", RegexOptions.IgnoreCase)]
    private static partial Regex ButtLinePhrase();

    [GeneratedRegex($@"\bWL\s*{Number}({Through}(WL\s*)?{Number})?\b", RegexOptions.IgnoreCase)]
    private static partial Regex WaterLinePhrase();

    [GeneratedRegex(@"\b(FR|FRAMES?)\.?\s*(?<number>[0-9]+[A-Z]?)", RegexOptions.IgnoreCase)]
    private static partial Regex Frame();

    /// <summary>The columns From and To of one direction, each with a side if it has any.</summary>
    private sealed class Axis(string name, bool hasSides, Func<string, string?, string> write)
    {
        private readonly (Field Value, Field Side)[] ends =
            [(Field.Text($"{name}From"), Field.Text($"{name}FromSide")), (Field.Text($"{name}To"), Field.Text($"{name}ToSide"))];

        public IEnumerable<Field> Fields => ends.SelectMany(end => hasSides ? [end.Value, end.Side] : new[] { end.Value });

        public string? Of(TableRow row) =>
            string.Join(" to ", ends.Select(end => End(row, end.Value, end.Side)).OfType<string>().Distinct())
                is { Length: > 0 } text
                ? text
                : null;

        // Some reporters write the prefix themselves, as in "FR 69" and "WBL 268.16".
        private string? End(TableRow row, Field value, Field side) => row.Peek(value) switch
        {
            null => null,
            [>= '0' and <= '9' or '-' or '.', ..] text => write(text, char.IsLetter(text[^1]) ? null : row.Peek(side)),
            var text => text,
        };
    }
}
