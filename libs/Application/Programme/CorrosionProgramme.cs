namespace FleetCorrosion.Application;

/// <summary>A finding's level, with the report or disposition that states the finding.</summary>
/// <param name="Level">Its level, clocks and follow-up.</param>
/// <param name="Source">Null for a determination that lost its finding.</param>
/// <param name="IsNew">False for damage that was only measured again: see <see cref="SeenDamage"/>.</param>
internal sealed record GradedFinding(ProgrammeLevel Level, KnownFact? Source, bool IsNew);

/// <summary>The levels of a tail's findings, and the reporting clocks and follow-ups that they start.</summary>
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
    public List<ProgrammeLevel> Levels(string element, IReadOnlyList<KnownFact> facts) =>
        Findings(element, facts).ConvertAll(found => found.Level);

    /// <summary>The same entries, each with the fact that it comes from.</summary>
    public List<GradedFinding> Findings(string element, IReadOnlyList<KnownFact> facts)
    {
        var sources = facts.Where(known => known.Fact is InspectionReport or Disposition).ToLookup(known => known.Fact.Key.Id);
        var statements = facts.Where(known => known.Fact is FindingStatement).ToList();
        List<KnownFact> About(string reportId, string site) =>
            statements.FindAll(known => IsAbout((FindingStatement)known.Fact, reportId, site));

        List<GradedFinding> findings = [];
        var seen = new SeenDamage(facts);
        foreach (var same in decisions.Levels(element, facts).GroupBy(found => (found.ReportId, found.Site)))
        {
            var (source, site) = (sources[same.Key.ReportId].MinBy(known => known.Fact.Counters?.Date)!, same.Key.Site);
            var about = About(same.Key.ReportId, site);
            var level = Level(element, same.MaxBy(found => found.Level)!, source, about);
            var isNew = seen.Add(level, source.Fact, isBlendedOut: same.Any(found => found.Finding.Crater is not null));

            // Measuring the same damage again is not a new defect.
            var isKnownDefect = source.Fact is Disposition && findings.Exists(
                other => other.Level.Site.Equals(site, StringComparison.OrdinalIgnoreCase) && other.Level.Level >= 2);
            var duties = Enum.GetValues<ReportingDuty>().Where(duty => duty != ReportingDuty.DefectReport || !isKnownDefect);
            var clocks = duties.Select(duty => Clock(level, duty, source, about)).OfType<ReportingClock>();
            var followUp = isNew ? FollowUp(level, source, about) : null;
            findings.Add(new(level with { Clocks = [.. clocks], FollowUp = followUp }, source, isNew));
        }

        // A correction or withdrawal is never refused for an engineer's decision, so that decision must outlive it.
        foreach (var set in statements.Select(known => known.Fact).OfType<LevelDetermination>().OrderBy(set => set.Date))
        {
            if (!findings.Exists(found => IsAbout(set, found.Level.ReportId, found.Level.Site)))
            {
                findings.Add(new(Orphan(About(set.ReportId, set.Site)), Source: null, IsNew: false));
            }
        }

        return findings;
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
        return level with { Clocks = [.. clocks.OfType<ReportingClock>()], FollowUp = FollowUp(level, null, statements) };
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
            Untypical = applied?.Untypical,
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

        var start = KnownFrom(finding, fromLevel, source, about);
        var filing = about.Select(known => known.Fact).OfType<Filing>().FirstOrDefault(filed => filed.Duty == duty);
        if (IsHistory(start, source) && filing is null)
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

    private FollowUp? FollowUp(ProgrammeLevel finding, KnownFact? source, List<KnownFact> about)
    {
        if (finding.Level < 2)
        {
            return null;
        }

        var opened = KnownFrom(finding, finding.Level, source, about);
        var closure = about.Select(known => known.Fact).OfType<FollowUpClosure>()
            .Where(closed => closed.Level >= finding.Level).MinBy(closed => closed.Level);
        return IsHistory(opened, source) && closure is null ? null : new()
        {
            Tail = finding.Tail,
            ReportId = finding.ReportId,
            Element = finding.Element,
            Site = finding.Site,
            Level = finding.Level,
            OpenedOn = opened,
            Closure = closure,
            ClosureId = closure?.Key.Id,
        };
    }

    // From when the operator could have known, not from when the record arrived. Nothing is found after it arrives.
    private static DateOnly KnownFrom(ProgrammeLevel finding, int level, KnownFact? source, List<KnownFact> about) =>
        source is not null && finding.SuggestedLevel >= level
            ? (finding.Date < source.ReceivedOn ? finding.Date : source.ReceivedOn)
            : about.Select(known => known.Fact).OfType<LevelDetermination>().Where(set => set.Level >= level)
                .Min(set => set.Date);

    // A held report's date may be the part that is wrong, so it cannot pass for history.
    private bool IsHistory(DateOnly knownFrom, KnownFact? source) => knownFrom < clocksFrom && source?.HeldBecause is null;

    private static DateTimeOffset StartOf(DateOnly day) => new(day, TimeOnly.MinValue, TimeSpan.Zero);
}
