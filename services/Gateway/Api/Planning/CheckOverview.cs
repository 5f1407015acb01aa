namespace FleetCorrosion.Gateway;

/// <summary>A hangar check with its work, and the results so far.</summary>
/// <param name="Check">The check.</param>
/// <param name="Stage">Where it is in its life.</param>
/// <param name="LabourHours">Those of all its work.</param>
/// <param name="Work">The elements to inspect, in the type's order.</param>
/// <param name="AlsoReported">The elements that were reported during it without being on its list.</param>
internal sealed record CheckOverview(
    HangarCheck Check, CheckStage Stage, double LabourHours, IReadOnlyList<CheckEntry> Work,
    IReadOnlyList<CheckEntry> AlsoReported)
{
    public static CheckOverview Of(CheckWork work) => new(
        work.Check, work.Stage, work.LabourHours,
        [.. work.Items.Select(CheckEntry.Of)], [.. work.AlsoReported.Select(CheckEntry.Of)]);
}

/// <summary>One element in a check.</summary>
/// <param name="Element">Its id.</param>
/// <param name="ElementName">Its name.</param>
/// <param name="Tasks">The approved tasks to do.</param>
/// <param name="Added">Whether a planner added it, or one of its tasks.</param>
/// <param name="DueDate">Its last day, as planned before the check. Null for added work, and once the check is closed.</param>
/// <param name="Result">What the check's reports say. Only <c>nothingNew</c> and <c>findings</c> mean that it is done.</param>
/// <param name="ReportIds">Those reports.</param>
internal sealed record CheckEntry(
    string Element, string? ElementName, IReadOnlyList<string> Tasks, bool Added, DateOnly? DueDate, CheckResult Result,
    IReadOnlyList<string> ReportIds)
{
    public static CheckEntry Of(CheckItem item) => new(
        item.Element.Id, item.Element.Name, [.. item.Tasks.Select(task => task.Id)], item.IsAdded, item.DueDate, item.Result,
        [.. item.Reports.Select(report => report.ReportId)]);
}

/// <summary>A check's new day.</summary>
internal sealed record CheckMove
{
    public required DateOnly Date { get; init; }
}

/// <summary>A check on its new day.</summary>
/// <param name="Check">The check.</param>
/// <param name="NoLongerInTime">The work that it listed, and that falls due before that day.</param>
internal sealed record MovedCheck(HangarCheck Check, IReadOnlyList<CheckEntry> NoLongerInTime);
