namespace FleetCorrosion.Gateway;

/// <summary>An element's facts in words.</summary>
internal static class ElementRecords
{
    public static Html Table(ElementOverview sheet, PlanWords words, bool mayDecide) => Blocks.Table("Record", sheet.Facts)
        .Date("Date", record => FactText.Of(record.Fact).Date)
        .Count("Cycles", record => record.Fact.Counters?.FlightCycles)
        .Markup("Record", record => Links.ToRecord(
            record.Fact.Key, record.Fact is InspectionReport or Disposition ? record.Fact.Key.Id : FactKind.Of(record.Fact).Noun))
        .Markup("What it says", record => $"{Describe(record.Fact, words.Units)}{Badges.Held(record.HeldBecause)}")
        .Markup("Programme level", record => Html.Each(
            sheet.Levels.Where(level => RowOf(level, sheet) == record.Fact.Key.Id),
            level => Level(level, words, mayDecide, hasFinding: level.ReportId == record.Fact.Key.Id)))
        .Or("Nothing has been reported, so its interval counts from entry into service.");

    private static Html Level(ProgrammeLevel level, PlanWords words, bool mayDecide, bool hasFinding) => $"""
        <div>Level {level.Level} at {level.Site}{(level.Untypical is true ? ", from an untypical event" : "")}
        <small>{words.Of(level)}</small>
        {Html.If(level.FollowUp is { Closure: null }, SmallLink(Links.FollowUps.For(level.Tail), "Its follow-up is open"))}
        {Html.If(hasFinding, LevelCard.Actions(level, mayDecide, words.Units))}
        {Html.If(mayDecide && hasFinding && level.Level > 1, SmallLink(
            Links.Untypical.About(level.Tail, level.ReportId, level.Element, level.Site), "State an untypical event"))}</div>
        """;

    private static Html SmallLink(string address, string words) => $"""<small><a href="{address}">{words}</a></small>""";

    // A determination outlives a report that was withdrawn or moved.
    private static string? RowOf(ProgrammeLevel level, ElementOverview sheet) =>
        sheet.Facts.Any(record => record.Fact.Key.Id == level.ReportId) ? level.ReportId : level.DeterminationId;

    public static Html Describe(Fact fact, DisplayUnits units)
    {
        var names = UsersWords.In(fact);
        return Html.Each(FactText.Of(fact).Lines, line => $"<div>{units.Say(line.Text, names)}<small>{line.Note}</small></div>");
    }
}
