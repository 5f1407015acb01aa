namespace FleetCorrosion.Gateway;

/// <summary>Findings' programme levels, with the ways to set one and to report it.</summary>
internal static class LevelCard
{
    public static Html Of(OpenRecord record, List<ProgrammeLevel> levels, Caller caller, DisplayUnits units) => Html.If(
        levels.Count > 0,
        Blocks.Card("Programme levels", Blocks.Table("Programme levels", levels)
            .Text("Finding", level => $"{record.NameOf(level.Element)}, site {level.Site}", "name")
            .Markup("Level", level => $"""
                Level {level.Level}<small>{(level.DeterminationId is null ? units.Say(level.Reason) : level.Reason)}</small>
                """)
            .Markup("To do", level => Actions(level, caller.Role.May(Permission.Engineer), units))
            .Or()));

    public static Html Actions(ProgrammeLevel level, bool mayDecide, DisplayUnits units) => $"""
        {Html.If(mayDecide, $"""
            <small><a href="{Links.Level.About(level.Tail, level.ReportId, level.Element, level.Site)}">Set the level</a></small>
            """)}
        {Html.If(level.Clocks.Any(clock => clock.Filing is null), $"""
            <small><a href="{Links.Clocks.For(level.Tail)}">See its reporting clock</a></small>
            """)}
        {Html.If(level.Level > 1, Downloads(level.Tail, level.ReportId, level.Element, level.Site, units))}
        """;

    public static Html Downloads(string tail, string reportId, string element, string site, DisplayUnits units)
    {
        string Address(string file) =>
            Links.AircraftApi(tail, file).With(("reportId", reportId), ("element", element), ("site", site));
        return $"""
            <small><a href="{Address(DamageReportRoutes.Pdf).In(units)}">Damage report (PDF)</a></small>
            <small><a href="{Address(DamageReportRoutes.Draft)}">FAA draft (CSV)</a></small>
            """;
    }
}
