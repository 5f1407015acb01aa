using System.Text.RegularExpressions;

namespace FleetCorrosion.Application;

/// <summary>Whether a report's findings on one element amount to a look at all of it.</summary>
internal static partial class ReportCoverage
{
    /// <summary>The tasks that were done in full. Null stands for findings that name none.</summary>
    public static IReadOnlyList<string?> TasksDone(IReadOnlyList<Finding> findings, ResolvedType type)
    {
        if (findings.All(static finding => finding.Task is null))
        {
            return CoverAll(findings, type) ? [null] : [];
        }

        // A row with no task may belong to any of them, and so may speak for a task that another row says was not done.
        IReadOnlyList<Finding> RowsOf(string? task) =>
        [
            .. findings.Where(finding =>
                finding.Task == task || ((finding.Task is null || task is null) && SaysLessThanWhole(finding))),
        ];

        return [.. findings.Select(finding => finding.Task).Distinct().Where(task => CoverAll(RowsOf(task), type))];
    }

    public static bool IsWhole(IReadOnlyList<Finding> findings, ResolvedType type) => TasksDone(findings, type).Count > 0;

    /// <summary>Whether it says that the whole element showed nothing new.</summary>
    public static bool ClearsAllOf(Finding finding, ResolvedType type) =>
        finding.Kind == FindingKind.None && !ShowsOnlyAPart(finding, type) && !SaysLessThanWhole(finding);

    private static bool CoverAll(IReadOnlyList<Finding> findings, ResolvedType type)
    {
        if (findings.Any(SaysLessThanWhole))
        {
            return false;
        }

        var clearsAllOfIt = findings.Any(finding => finding.Coverage == Coverage.Whole || ClearsAllOf(finding, type));
        return clearsAllOfIt || !findings.Any(finding => ShowsOnlyAPart(finding, type));
    }

    // Systems with no field for it write it in the remarks.
    private static bool SaysLessThanWhole(Finding finding) => finding switch
    {
        { Coverage: { } stated } => stated != Coverage.Whole,
        { Action: RepairAction.Replaced } or { Note: null } => false,
        { Kind: FindingKind.None, Note: var note } => NotAccessed().IsMatch(note) || NotDone().IsMatch(note),
        { Note: var note } => NotAccessed().IsMatch(note),
    };

    // The location of damage on a named element says where the damage is. Any other location says where somebody looked.
    private static bool ShowsOnlyAPart(Finding finding, ResolvedType type) =>
        finding is { Coverage: null, Element: { } element, Location: { } location }
        && (finding.Kind == FindingKind.None || finding.Located is true)
        && type.IsPartOf(element, location);

    [GeneratedRegex(
        @"\b(not\W+(accessed|accessible|inspected)|no\W+access|inaccessible"
        + @"|(unable\W+to|could\W+not|cannot)\W+(access|inspect))\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex NotAccessed();

    // Beside damage, these words are more likely to be about its repair.
    [GeneratedRegex(
        @"\b(not\W+(done|performed|opened|completed?)|deferred|incomplete|part(ly|ial(ly)?)\W+inspect\w+)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex NotDone();
}
