namespace FleetCorrosion.Application;

/// <summary>A hangar check with its work, and the results so far.</summary>
/// <remarks>
/// A report is a check's result if it is on that tail and is dated within <see cref="CheckSpan"/>: from the check's day until it
/// is closed. It needs no work order, and may come by any route. The list of work does not depend on those reports.
/// </remarks>
internal sealed record CheckWork
{
    public required HangarCheck Check { get; init; }

    public required DateOnly Today { get; init; }

    public required ResolvedType Type { get; init; }

    /// <summary>A forecast for the check's day. It is a hint for people, and never stands in for a counter.</summary>
    public required long ExpectedCycles { get; init; }

    /// <summary>The elements to inspect, in the type's order.</summary>
    public required IReadOnlyList<CheckItem> Items { get; init; }

    /// <summary>The elements that were reported during the check without being on its list.</summary>
    public required IReadOnlyList<CheckItem> AlsoReported { get; init; }

    /// <summary>The tail's elements that are grounded or in review today, on its list or not.</summary>
    public required IReadOnlyList<Standing> NeedEngineer { get; init; }

    public CheckStage Stage => CheckSpan.StageOf(Check, Today);

    public double LabourHours => Math.Round(Items.Sum(item => item.LabourHours), 6);

    /// <summary>The work that is still to do, and falls due before a day.</summary>
    public List<CheckItem> DueBefore(DateOnly day) => [.. Items.Where(item => !item.IsDone && item.DueDate < day)];

    /// <summary>Whether a report of that day would count as its result.</summary>
    public bool Takes(DateOnly reportDate) => CheckSpan.Covers(Check, reportDate);
}

/// <summary>One element in a check.</summary>
internal sealed record CheckItem
{
    public required ElementDefinition Element { get; init; }

    /// <summary>The approved tasks to do. A finding must name its task, or it credits only the most frequent.</summary>
    public required IReadOnlyList<TaskDefinition> Tasks { get; init; }

    /// <summary>Whether a planner added it, or one of its tasks.</summary>
    public required bool IsAdded { get; init; }

    /// <summary>Its last day, as planned before the check. Null for added work, and once the check is closed.</summary>
    public required DateOnly? DueDate { get; init; }

    /// <summary>The damage that is open now, including any that this check found.</summary>
    public required IReadOnlyList<KnownSite> Sites { get; init; }

    /// <summary>The check's reports, each cut down to this element, the earliest first.</summary>
    public required IReadOnlyList<InspectionReport> Reports { get; init; }

    public required CheckResult Result { get; init; }

    /// <summary>Those of its tasks that no report of the check has credited.</summary>
    public required IReadOnlyList<TaskDefinition> TasksLeft { get; init; }

    /// <summary>Its verdict and schedule now.</summary>
    public required ElementPlan Plan { get; init; }

    /// <summary>Where it stands on the due list today.</summary>
    public required Standing Standing { get; init; }

    public string Name => Element.Name ?? Element.Id;

    public double LabourHours => Element.InspectionHours ?? Outlook.DefaultInspectionHours;

    public bool IsDone => Result is CheckResult.NothingNew or CheckResult.Findings;
}

/// <summary>An open damage site as it was last measured, with any blend-out. A size that was not given then is null.</summary>
internal sealed record KnownSite(string Id, FindingKind Kind, DamagePosition Position, DateOnly MeasuredOn, SiteSizes Sizes)
{
    public bool WasBlended { get; init; }
}

/// <summary>What a check's reports say of one element. Only the last two restart its intervals.</summary>
internal enum CheckResult
{
    NoResult,
    NotAccessed,

    /// <summary>Only a part of it was seen, or one of its tasks was not done.</summary>
    PartlyDone,

    /// <summary>Its report's date or cycles are in doubt, and wait for an engineer.</summary>
    Held,
    NothingNew,
    Findings,
}
