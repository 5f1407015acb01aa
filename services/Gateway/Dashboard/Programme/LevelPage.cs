namespace FleetCorrosion.Gateway;

/// <summary>An engineer's determination of a finding's corrosion-programme level.</summary>
internal static class LevelPage
{
    private static readonly (string, string)[] Levels =
    [
        ("1", "Level 1: local, and within the limits"),
        ("2", "Level 2: beyond the limits, or widespread"),
        ("3", "Level 3: an urgent airworthiness concern"),
    ];

    public static async Task<Page> ShowAsync(
        Form form, Caller caller, DamageReportReader reader, TimeProvider time, CancellationToken cancellation)
    {
        var report = await reader.ReadAsync(NamedIn(form), caller, cancellation);
        var level = report.Level;
        form.Suggest("date", Show.Date(time.Today()));
        form.Suggest("level", $"{level.Level}");
        Html fields = $"""
            <div class="fields">{form.Select("level", "Level", Levels, null, "double")}{form.DateField("date", "Decided on")}
            {form.NoteField("reason", "Reason")}</div>
            """;
        return new("Set the level", $"""
            <div class="split">
            <form class="card stack" method="post" action="{Links.Level}">{form.Hidden("tail", "reportId", "element", "site")}
            {form.Problems()}{fields}
            <p><small>Levels 2 and 3 start a reporting clock, and level 1 has none. The verdict stays as it is.</small></p>
            <div class="actions"><button class="primary">Save the level</button></div></form>
            {Blocks.Card($"Site {level.Site}, found on {Show.Date(level.Date)}", $"""
                {Blocks.List(report.Findings.Select(found => form.Units.Say(FindingText.Of(found), UsersWords.In(found))))}
                <p><b>It is level {level.Level} now.</b>
                {(level.DeterminationId is null ? form.Units.Say(level.Reason) : level.Reason)}</p>
                <p><a href="{Links.ToRecord(report.Source.Fact.Key)}">{RecordWording.Title(report.Source.Fact)}</a></p>
                """)}</div>
            """)
        {
            Subtitle = $"{Links.ToTail(level.Tail)} · {Links.ToElement(level.Tail, level.Element, report.ElementName)}",
            Status = form.Status,
        };
    }

    public static async Task<IResult> SubmitAsync(
        Form form, Caller caller, DamageReportReader reader, TimeProvider time, FactIntake intake, CancellationToken cancellation)
    {
        var finding = (await reader.ReadAsync(NamedIn(form), caller, cancellation)).Level;
        LevelDetermination Read() => new()
        {
            Tail = finding.Tail,
            ReportId = finding.ReportId,
            Element = finding.Element,
            Site = finding.Site,
            Level = form.Required("level", form.Whole),
            Date = form.Required("date", form.Date),
            Reason = form.Required("reason"),
        };
        if (await form.StoreAsync(Read, caller, intake, cancellation) is null)
        {
            return await ShowAsync(form, caller, reader, time, cancellation);
        }

        var now = await reader.ReadAsync(NamedIn(form), caller, cancellation);
        return TypedResults.LocalRedirect(
            now.Level.Clocks.Count > 0 ? Links.Clocks.For(finding.Tail) : Links.ToRecord(now.Source.Fact.Key));
    }

    private static FindingName NamedIn(Form form) =>
        new(form["tail"] ?? "", form["reportId"] ?? "", form["element"] ?? "", form["site"] ?? "");
}
