using static FleetCorrosion.Application.Plain;

namespace FleetCorrosion.Documents;

/// <summary>An element's facts as the rows of its record in the passport.</summary>
internal static class PassportRecords
{
    public static IReadOnlyList<(string Title, double Width)> Columns { get; } =
        [("Date", 9), ("Cycles", 7), ("Record", 14), ("Site", 8), ("Found", 20), ("Done", 20), ("Notes", 24)];

    /// <summary>Whether anything but clean inspections was ever recorded.</summary>
    public static bool HasHistory(IEnumerable<KnownFact> facts) => facts.Any(known =>
        known.Fact is not InspectionReport report
            || report.Findings.Any(found => found is not { Kind: FindingKind.None, Action: null }));

    public static IEnumerable<PdfRow> Rows(IEnumerable<KnownFact> facts, DisplayUnits units) =>
        from known in facts
        let at = known.Fact.Counters
        where at is not null
        orderby at.Value.Date, at.Value.FlightCycles, known.Fact is not InspectionReport, known.Version
        from cells in Cells(known.Fact, units)
        let held = known.HeldBecause is null ? null : $"HELD: {known.HeldBecause}"
        select new PdfRow(
            [$"{at.Value.Date:O}", $"{at.Value.FlightCycles:N0}", .. cells[..^1], Joined("\n", held, cells[^1])],
            Stressed: held is not null);

    /// <summary>The levels that engineers set. One that was overruled or has lapsed says so.</summary>
    public static IEnumerable<PdfRow> Determinations(IEnumerable<KnownFact> facts, List<ProgrammeLevel> levels) =>
        from set in facts.Select(known => known.Fact).OfType<LevelDetermination>()
        orderby set.Date
        let applied = levels.Find(level => level.DeterminationId == set.Key.Id)
        select new PdfRow(
            [
                $"{set.Date:O}", "", set.ReportId, set.Site, "", $"an engineer set level {set.Level}",
                applied?.Reason ?? $"NO LONGER APPLIES\n{set.Reason}",
            ],
            Stressed: applied?.Level == 3);

    private static IEnumerable<string[]> Cells(Fact fact, DisplayUnits units) => fact switch
    {
        InspectionReport report => report.Findings.Select(found => Cells(report.ReportId, found, units)),
        Disposition decided =>
        [
            [
                decided.DispositionId, string.Join(", ", decided.Covers?.Select(site => site.Site) ?? []), "", Done(decided),
                decided.Reason,
            ],
            .. (decided.Findings ?? []).Select(found => Cells(decided.DispositionId, found, units)),
        ],
        _ => [["", "", "", "", FactText.Of(fact).Summary]],
    };

    private static string[] Cells(string source, Finding found, DisplayUnits units) =>
    [
        source, found.Site ?? "", units.Say(FindingText.Found(found), found.Method), units.Say(FindingText.Done(found)),
        Joined("\n", found.Location, found.Note),
    ];

    private static string Done(Disposition decided) => Joined(
        ", ",
        Words(decided.Kind),
        decided.ApprovalReference is { } reference ? $"under {reference}" : null,
        decided.IntervalDays is { } days ? $"inspect every {days:N0} days" : null,
        decided.IntervalCycles is { } cycles ? $"or {cycles:N0} cycles" : null);
}
