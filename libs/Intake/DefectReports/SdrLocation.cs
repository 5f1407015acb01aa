using System.Globalization;
using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>
/// Writes a defect report's location as an inspector would, from its columns and what its narrative adds to them.
/// </summary>
internal static partial class SdrLocation
{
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
            .. WithFurther(AsFrames(Stations.Of(row), narrative), NarrativePlaces.Stations(narrative)),
            .. WithFurther(Stringers.Of(row), NarrativePlaces.Stringers(narrative)),
            WingStations.Of(row),
            .. ButtLines.Of(row) is { } buttLines ? [buttLines] : NarrativePlaces.ButtLines(narrative),
            .. WaterLines.Of(row) is { } waterLines ? [waterLines] : NarrativePlaces.WaterLines(narrative),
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

    // The columns hold one range, so a narrative that reaches beyond it tells of further damage.
    private static IEnumerable<string> WithFurther(string? columns, IReadOnlyList<string> phrases)
    {
        if (columns is null)
        {
            return phrases;
        }

        var stated = NumbersIn(columns).DefaultIfEmpty(double.NaN).ToList();
        bool IsFurther(string phrase) => NumbersIn(phrase).Any(number => !(number >= stated.Min() && number <= stated.Max()))
            || Side().Matches(phrase).Any(side => !columns.Contains(side.Value, StringComparison.OrdinalIgnoreCase));

        return phrases.Where(IsFurther).Prepend(columns);
    }

    private static IEnumerable<double> NumbersIn(string place) =>
        NumberBeforeOffset().Matches(place).Select(number => double.Parse(number.ValueSpan, CultureInfo.InvariantCulture));

    [GeneratedRegex(@"(?<![0-9]\.?|\+\s*)[0-9]+(\.[0-9]+)?")]
    private static partial Regex NumberBeforeOffset();

    [GeneratedRegex(@"(?<=[0-9]\s?|[/&]\s?|AND\s)[LR](?=H?\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Side();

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
