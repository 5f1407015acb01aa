using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>
/// The FAA's export of Service Difficulty Reports. It states no sizes and no kind of corrosion, so each row becomes an
/// unsized finding, which goes to review.
/// </summary>
internal static partial class SdrTable
{
    private const int LongestNarrative = 8000;

    private static readonly Field ControlNumber = Field.Text("OperatorControlNumber", required: true);
    private static readonly Field Date = Field.Day("DifficultyDate", required: true);
    private static readonly Field Registry = Field.Text("RegistryNNumber", required: true);
    private static readonly Field Cycles = Field.Number("AircraftTotalCycles", Quantity.Count, required: true);
    private static readonly Field Hours = Field.Number("AircraftTotalTime", Quantity.Hours);
    private static readonly Field Condition = Field.Text("PartCondition", required: true);
    private static readonly Field Jasc = Field.Text("JASCCode");
    private static readonly Field Part = Field.Text("PartName");
    private static readonly Field Level = Field.Text("CorrosionLevel");
    private static readonly Field Narrative = Field.Text("Discrepancy");

    public static TableSchema Schema { get; } = new(
        "sdr", [ControlNumber, Date, Registry, Cycles, Hours, Condition, Jasc, Part, Level, Narrative, .. SdrLocation.Fields])
    {
        Marks = [ControlNumber, Registry],
        DateOrder = DateOrder.Mdy,
        HasManyOtherColumns = true,
    };

    public static void Read(FactReading reading)
    {
        var reports = new ReportCollector(reading.Facts, new(Registry, Date, Cycles, Hours));
        foreach (var row in reading.Table.Rows().Where(row => !IsPassedOver(reading, row)))
        {
            var id = row.Text(ControlNumber);
            var tail = TailOf(row.Text(Registry), reading.Fleet);
            reports.Add(
                row,
                new ReportCollector.Head(id, tail, row.Date(Date), row.Whole(Cycles), row.Number(Hours)),
                FindingIn(row, id));
        }

        reports.Finish();
    }

    private static bool IsPassedOver(FactReading reading, TableRow row)
    {
        var isCorroded = Corrosion().IsMatch(row.Peek(Condition) ?? "");
        if (!isCorroded && row.Peek(Level) is null && !Corrosion().IsMatch(row.Peek(Narrative) ?? ""))
        {
            return reading.Skip(row, "as the report is not about corrosion");
        }

        // A report with no registry number cannot be about one of the fleet's own aircraft.
        return reading.SkipsTail(row, TailOf(row.Peek(Registry), reading.Fleet) ?? "")
            || (!isCorroded && !row.Table.Options.TakeMentionsOfCorrosion
                && reading.Skip(
                    row, "as corrosion is mentioned but is not the part's condition (--sdr-rows mentioned takes these)"));
    }

    // The export leaves off the N, and a fleet may have done the same.
    private static string? TailOf(string? registry, FleetLookup fleet) =>
        registry is [>= '0' and <= '9', ..] && (fleet.HasTail("N" + registry) || !fleet.HasTail(registry))
            ? "N" + registry
            : registry;

    private static Finding FindingIn(TableRow row, string? id)
    {
        var narrative = row.Peek(Narrative)?.Replace("\0", "", StringComparison.Ordinal) ?? "";
        var sizes = NarrativeSizes.In(narrative);
        string?[] note =
        [
            sizes.Count > 0 ? $"Sizes in the narrative, for an engineer to confirm: {string.Join("; ", sizes)}." : null,
            $"{row.Peek(Part)} {row.Peek(Condition)}.".TrimStart(' ', '.'),
            narrative.Length > LongestNarrative
                ? string.Concat(narrative.EnumerateRunes().Take(LongestNarrative / 2)) + "…"
                : narrative,
        ];
        return new Finding
        {
            Kind = FindingKind.Unspecified,
            Site = id,
            Location = SdrLocation.Of(row, narrative),
            Ata = row.Peek(Jasc) is { } jasc && WrittenNumber.Parse(jasc) is { Suffix: "" } code
                ? $"{(code.IsDoubtful ? code.AsThousands : code.Value):0000}"
                : row.Peek(Jasc),
            Level = LevelIn(row.Peek(Level), narrative),
            Note = string.Join(' ', note.Where(part => !string.IsNullOrEmpty(part))),
        };
    }

    private static int? LevelIn(string? stated, string narrative) =>
        stated is ['1' or '2' or '3', ..] ? stated[0] - '0'
        : NarrativeLevel().Matches(narrative).Max(match => (int?)(match.Groups["level"].Value[0] - '0'));

    [GeneratedRegex(@"CORR+O[DS]|\bRUST|\bPITT(ED|ING)|EXFOLIAT", RegexOptions.IgnoreCase)]
    private static partial Regex Corrosion();

    [GeneratedRegex(@"(?:CORROSION\s+LEVEL\s*(?<level>[123])\b|LEVEL\s*(?<level>[123])\s+CORROSION)", RegexOptions.IgnoreCase)]
    private static partial Regex NarrativeLevel();
}
