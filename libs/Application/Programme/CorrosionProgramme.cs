namespace FleetCorrosion.Application;

/// <summary>The levels of a tail's findings, and the reporting clocks that they start.</summary>
/// <param name="decisions">The tail's decisions.</param>
/// <param name="policy">It sets the time allowed.</param>
/// <param name="clocksFrom">A clock that would have started before this day belongs to the records of an earlier system.</param>
internal sealed class CorrosionProgramme(TailDecisions decisions, Policy policy, DateOnly clocksFrom)
{
    private const int DefaultDefectReportHours = 96;
    private const int DefaultLevel3ActionDays = 7;

    // A first load holds decades of findings that were reported long ago, and a few weeks of some that may not have been.
    private const int DaysBeforeRegistration = 30;

    public static CorrosionProgramme WithoutClocks(TailDecisions decisions) => new(decisions, new Policy(), DateOnly.MaxValue);

    public static DateOnly ClocksFrom(Policy policy, DateOnly registeredOn) =>
        policy.ClocksFrom ?? registeredOn.AddDays(-DaysBeforeRegistration);

    /// <summary>A clock as it stands at a moment. Those that <see cref="Levels"/> gives are never overdue.</summary>
    public static ReportingClock At(ReportingClock clock, DateTimeOffset now) =>
        clock.State == ClockState.Running && now >= clock.DueAt ? clock with { State = ClockState.Overdue } : clock;

    /// <summary>Whether a statement is about a site in a report. A site's name matches in any letter case.</summary>
    public static bool IsAbout(FindingStatement statement, string reportId, string site) =>
        statement.ReportId == reportId && statement.Site.Equals(site, StringComparison.OrdinalIgnoreCase);

    /// <summary>One entry for each site in each report, by date, and then for each determination that lost its finding.</summary>
    public List<ProgrammeLevel> Levels(string element, IReadOnlyList<KnownFact> facts)
    {
        var sources = facts.Where(known => known.Fact is InspectionReport or Disposition).ToLookup(known => known.Fact.Key.Id);
        var statements = facts.Where(known => known.Fact is FindingStatement).ToList();
        List<KnownFact> About(string reportId, string site) =>
            statements.FindAll(known => IsAbout((FindingStatement)known.Fact, reportId, site));

        List<ProgrammeLevel> levels = [];
        foreach (var same in decisions.Levels(element, facts).GroupBy(found => (found.ReportId, found.Site)))
        {
            var (source, site) = (sources[same.Key.ReportId].MinBy(known => known.Fact.Counters?.Date)!, same.Key.Site);
            var about = About(same.Key.ReportId, site);
            var level = Level(element, same.MaxBy(found => found.Level)!, source, about);

            // Measuring the same damage again is not a new defect.
            var isKnownDefect = source.Fact is Disposition
                && levels.Exists(other => other.Site.Equals(site, StringComparison.OrdinalIgnoreCase) && other.Level >= 2);
            var duties = Enum.GetValues<ReportingDuty>().Where(duty => duty != ReportingDuty.DefectReport || !isKnownDefect);
            var clocks = duties.Select(duty => Clock(level, duty, source, about)).OfType<ReportingClock>();
            levels.Add(level with { Clocks = [.. clocks] });
        }

        // A correction or withdrawal is never refused for an engineer's decision, so that decision must outlive it.
        foreach (var set in statements.Select(known => known.Fact).OfType<LevelDetermination>().OrderBy(set => set.Date))
        {
            if (!levels.Exists(level => IsAbout(set, level.ReportId, level.Site)))
            {
                levels.Add(Orphan(About(set.ReportId, set.Site)));
            }
        }

        return levels;
    }

    private static KnownFact? LatestDetermination(List<KnownFact> statements) => statements
        .Where(known => known.Fact is LevelDetermination).MaxBy(known => (((LevelDetermination)known.Fact).Date, known.Version));

    private ProgrammeLevel Orphan(List<KnownFact> statements)
    {
        var set = (LevelDetermination)LatestDetermination(statements)!.Fact;
        var level = new ProgrammeLevel
        {
            Tail = decisions.Aircraft.Tail,
            ReportId = set.ReportId,
            Element = set.Element,
            Site = set.Site,
            Date = set.Date,
            Level = set.Level,
            Reason = "Its finding was since withdrawn, or corrected to another site, element or tail. Set the level there if it "
                + $"still holds, and withdraw this one. It was set because: {set.Reason}",
            SuggestedLevel = 1,
            DeterminationId = set.Key.Id,
            Clocks = [],
        };
        var clocks = Enum.GetValues<ReportingDuty>().Select(duty => Clock(level, duty, source: null, statements));
        return level with { Clocks = [.. clocks.OfType<ReportingClock>()] };
    }

    private ProgrammeLevel Level(string element, LevelledFinding suggested, KnownFact source, List<KnownFact> statements)
    {
        var latest = LatestDetermination(statements);
        var determined = (LevelDetermination?)latest?.Fact;

        // The engineer who lowered the level did not see what the report says now.
        var lapsed = determined?.Level < suggested.Level && latest?.Version < source.Version;
        var applied = lapsed ? null : determined;
        return new()
        {
            Tail = decisions.Aircraft.Tail,
            ReportId = suggested.ReportId,
            Element = element,
            Site = suggested.Site,
            Date = source.Fact.Counters!.Value.Date,
            Level = applied?.Level ?? suggested.Level,
            Reason = applied?.Reason
                ?? suggested.Reason + (lapsed ? " A lower level was set before the report was corrected, and has lapsed." : ""),
            SuggestedLevel = suggested.Level,
            DeterminationId = applied?.Key.Id,
            Clocks = [],
        };
    }

    private ReportingClock? Clock(ProgrammeLevel finding, ReportingDuty duty, KnownFact? source, List<KnownFact> about)
    {
        var (fromLevel, allowed) = duty == ReportingDuty.DefectReport
            ? (2, TimeSpan.FromHours(policy.DefectReportHours ?? DefaultDefectReportHours))
            : (3, TimeSpan.FromDays(policy.Level3ActionDays ?? DefaultLevel3ActionDays));
        if (finding.Level < fromLevel)
        {
            return null;
        }

        var statements = about.ConvertAll(known => known.Fact);

        // From when the operator could have known, not from when the record arrived. Nothing is found after it arrives.
        var start = source is not null && finding.SuggestedLevel >= fromLevel
            ? (finding.Date < source.ReceivedOn ? finding.Date : source.ReceivedOn)
            : statements.OfType<LevelDetermination>().Where(set => set.Level >= fromLevel).Min(set => set.Date);
        var filing = statements.OfType<Filing>().FirstOrDefault(filed => filed.Duty == duty);

        // A held report's date may be the part that is wrong, so it cannot pass for history.
        if (start < clocksFrom && source?.HeldBecause is null && filing is null)
        {
            return null;
        }

        var dueAt = StartOf(start) + allowed;
        return new()
        {
            Tail = finding.Tail,
            ReportId = finding.ReportId,
            Element = finding.Element,
            Site = finding.Site,
            Level = finding.Level,
            Duty = duty,
            State = filing is null ? ClockState.Running : StartOf(filing.Date) < dueAt ? ClockState.Met : ClockState.MetLate,
            StartedOn = start,
            DueAt = dueAt,
            Filing = filing,
            FilingId = filing?.Key.Id,
        };
    }

    private static DateTimeOffset StartOf(DateOnly day) => new(day, TimeOnly.MinValue, TimeSpan.Zero);
}
