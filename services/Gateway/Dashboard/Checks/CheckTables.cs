namespace FleetCorrosion.Gateway;

/// <summary>A check's work as tables: one list while it runs, and sorted by outcome when it closes.</summary>
internal static class CheckTables
{
    public static Html Badge(CheckStage stage) => Badges.Of(
        stage switch { CheckStage.Open => "within365Days", CheckStage.Lapsed => "caution", _ => "plain" },
        CheckWording.Of(stage));

    public static Html Link(HangarCheck check) => $"""<a href="{Links.Check.Of(check)}">{CheckWording.Title(check)}</a>""";

    public static Html Work(CheckWork work, DisplayUnits units, bool mayPlan) => $"""
        {Blocks.Card("Work", Elements(work, "Work", work.Items, "item")
            .Markup("Due by", item => Due(work, item, mayPlan), "whole")
            .Markup("Known damage", item => Sites(item, units), "item")
            .Markup("Result", item => Result(work, item, units))
            .Or("Nothing falls due for this check."))}
        {AlsoReported(work, units)}
        """;

    public static Html Outcome(CheckWork work, DisplayUnits units)
    {
        const string StaysDue = "This restarts no interval. What was due stays due.";
        Html Group(string title, string? note, Func<CheckItem, bool> belongs) => Html.If(work.Items.Any(belongs), Blocks.Card(
            $"{title}: {work.Items.Count(belongs)}", Results(work, title, work.Items.Where(belongs), units), note));
        return $"""
            {Group("No result", StaysDue, item => item.Result == CheckResult.NoResult)}
            {Group("Not accessed", StaysDue, item => item.Result == CheckResult.NotAccessed)}
            {Group("Partly done", "What was not done stays due.", item => item.Result == CheckResult.PartlyDone)}
            {Group("Held", "It stays due until an engineer confirms the report.", item => item.Result == CheckResult.Held)}
            {Group("Reported", null, item => item.IsDone)}{AlsoReported(work, units)}
            {Html.If(work.Items is [], Blocks.Card("Work", Blocks.Empty("This check had no work.")))}
            """;
    }

    private static Html AlsoReported(CheckWork work, DisplayUnits units) => Html.If(
        work.AlsoReported is not [],
        Blocks.Card("Also reported during the check", Results(work, "Also reported", work.AlsoReported, units)));

    private static Html Results(CheckWork work, string label, IEnumerable<CheckItem> items, DisplayUnits units) =>
        Elements(work, label, items, "name")
            .Markup("Result", item => Result(work, item, units), "name")
            .Markup("On the due list now", item => Html.With(item.Standing.Urgency, urgency =>
                $"{Badges.Of(urgency)} {Html.With(item.Standing.Limit, limit => $"{Show.Date(limit.Date)}")}"), "whole")
            .Or();

    private static Grid<CheckItem> Elements(CheckWork work, string label, IEnumerable<CheckItem> items, string style) =>
        Blocks.Table(label, items)
            .Markup("Element", item => $"""
                {Links.ToElement(work.Check.Tail, item.Element.Id, item.Name)}
                {Html.Each(item.Tasks, task => $"<small>{CheckWording.Of(task)}</small>")}
                """, style)
            .Text("Zone", item => item.Element.Zone);

    private static Html Due(CheckWork work, CheckItem item, bool mayPlan) => $"""
        {Html.With(item.DueDate, day => $"{Show.Date(day)}")}
        {Html.If(item.IsAdded, $"<small>Added by a planner</small>")}
        {Html.If(item is { IsAdded: true, Reports: [] } && mayPlan, CheckActions.Removal(work.Check, item))}
        """;

    private static Html Sites(CheckItem item, DisplayUnits units) => item.Sites is []
        ? $"{Show.Nothing}"
        : Html.Each(item.Sites, site => $"<div><b>{site.Id}</b> {CheckWording.Of(site, units)}</div>");

    private static Html Result(CheckWork work, CheckItem item, DisplayUnits units)
    {
        var tone = item.Result switch
        {
            CheckResult.NothingNew => "good",
            CheckResult.NoResult or CheckResult.Findings => "plain",
            _ => "caution",
        };
        var showsTasks = item.Result == CheckResult.PartlyDone && item.TasksLeft is not [];
        return work.Stage == CheckStage.Planned && item.Reports is [] ? $"{Show.Nothing}" : (Html)$"""
            {Badges.Of(tone, CheckWording.Of(item.Result))}
            {Html.If(item.Result == CheckResult.Findings, Badges.Of(item.Plan.Verdict, item.Plan.LastInspectionDate))}
            {Html.If(item.Plan.Referrals is [_, ..], Badges.Of("caution", "For an engineer"))}
            {Html.If(showsTasks, $"<small>Still to do: task {string.Join(", ", item.TasksLeft.Select(task => task.Id))}</small>")}
            {Html.Each(item.Reports, report => Report(report, units))}
            """;
    }

    private static Html Report(InspectionReport report, DisplayUnits units) => $"""
        <small><a href="{Links.ToRecord(report.Key)}">{Plain.Joined(", ", Show.Date(report.Date), report.Inspector)}</a>
        {Html.Each(
            report.Findings.Where(finding => finding.Kind != FindingKind.None),
            finding => $"· {units.Say(FindingText.Of(finding), finding.Site, finding.Location, finding.Method)} ")}</small>
        """;
}
