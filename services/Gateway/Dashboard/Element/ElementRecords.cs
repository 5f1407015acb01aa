namespace FleetCorrosion.Gateway;

/// <summary>An element's facts in words.</summary>
internal static class ElementRecords
{
    public static Html Table(ElementOverview sheet) => Blocks.Table("Record", sheet.Facts)
        .Date("Date", record => record.Fact.Counters?.Date ?? (record.Fact as FindingStatement)?.Date)
        .Count("Cycles", record => record.Fact.Counters?.FlightCycles)
        .Text("Record", record =>
            record.Fact is InspectionReport or Disposition ? record.Fact.Key.Id : Show.Words(record.Fact.Key.Type))
        .Markup("What it says", record => $"{Describe(record.Fact)}{Badges.Held(record.HeldBecause)}")
        .Markup("Programme level", record => Html.Each(
            sheet.Levels.Where(level => RowOf(level, sheet) == record.Fact.Key.Id),
            level => $"<div>Level {level.Level} at {level.Site}<small>{level.Reason}</small></div>"))
        .Or("Nothing has been reported, so its interval counts from entry into service.");

    // A determination outlives a report that was withdrawn or moved.
    private static string? RowOf(ProgrammeLevel level, ElementOverview sheet) =>
        sheet.Facts.Any(record => record.Fact.Key.Id == level.ReportId) ? level.ReportId : level.DeterminationId;

    public static Html Describe(Fact fact) => fact switch
    {
        InspectionReport report => Html.Each(report.Findings, Describe),
        Disposition decided => (Html)$"""
            <div><b>{Show.Words(decided.Kind)}</b>{Terms(decided)}<small>{decided.Reason}</small></div>
            {Html.Each(decided.Findings ?? [], Describe)}
            """,
        LevelDetermination level => $"Level {level.Level} at {level.Site}<small>{level.Reason}</small>",
        Filing filing => $"{Show.Words(filing.Duty)} {filing.Reference} for {filing.Site}",
        DampingReading reading => $"Logarithmic decrement {Show.Number(reading.Decrement)}",
        HoleTreatment treatment => $"Holes treated: {treatment.Detail}",
        _ => Html.None,
    };

    private static string Terms(Disposition decided) =>
        (decided.ApprovalReference is { } reference ? $" under {reference}" : "")
        + (decided.IntervalDays is { } days ? $", inspect every {days:N0} days" : "")
        + (decided.IntervalCycles is { } cycles ? $" or {cycles:N0} cycles" : "");

    private static Html Describe(Finding finding) => $"<div>{FindingText.Of(finding)}<small>{finding.Note}</small></div>";
}
