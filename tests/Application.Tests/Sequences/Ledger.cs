namespace FleetCorrosion.Sequences;

/// <summary>A fact as it was last sent, and as the subject stored it.</summary>
internal sealed record Entry(Fact Sent, Fact Stored, Role FirstSender)
{
    public bool Withdrawn { get; init; }

    public bool Confirmed { get; init; }

    /// <summary>For an approval: the findings that were on record when its engineer decided.</summary>
    public IReadOnlyList<Finding> Seen { get; init; } = [];
}

/// <summary>One finding of damage, with the report or re-measurement that holds it.</summary>
internal sealed record Reading(Fact Source, Finding Finding);

/// <summary>The model: what was recorded about one tail. It knows nothing of the method.</summary>
internal sealed class Ledger(DateOnly today)
{
    private readonly OrderedDictionary<FactKey, Entry> entries = [];

    public DateOnly Today => today;

    public FleetFile Fleet { get; private set; } = null!;

    public AircraftDefinition Aircraft => Fleet.Aircraft[0];

    /// <summary>Which facts are held is the subject's word. The checks ask what follows from it.</summary>
    public IReadOnlySet<FactKey> Held { get; set; } = new HashSet<FactKey>();

    public (Step Asked, WaitingChange Waiting)? Unanswered { get; set; }

    public IEnumerable<Entry> Entries => entries.Values;

    public IEnumerable<Entry> Standing => Entries.Where(entry => !entry.Withdrawn);

    public IEnumerable<Fact> Facts => Standing.Select(entry => entry.Sent);

    public IEnumerable<Fact> SoundFacts => Facts.Where(fact => !Held.Contains(fact.Key));

    /// <summary>No file can hold a confirmation, a change that waits, or a record of an element that was removed.</summary>
    public bool FitsInFiles => Unanswered is null && !Standing.Any(entry => entry.Confirmed)
        && Fleet.Types[0].Elements.Count == SyntheticTail.ElementIds.Count;

    public IEnumerable<Reading> Readings =>
        from fact in Facts
        from finding in FindingsOf(fact)
        where finding.Kind != FindingKind.None
        select new Reading(fact, finding);

    public static IReadOnlyList<Finding> FindingsOf(Fact fact) =>
        (fact as InspectionReport)?.Findings ?? (fact as Disposition)?.Findings ?? [];

    public static Fact WithFindings(Fact fact, IEnumerable<Finding> findings) => fact is InspectionReport report
        ? report with { Findings = [.. findings] }
        : (Disposition)fact with { Findings = [.. findings] };

    public static DateOnly DateOf(Fact fact) => fact.Counters!.Value.Date;

    public Entry? Find(Fact fact) => entries.GetValueOrDefault(fact.Key);

    public IEnumerable<Reading> ReadingsAt(string? element, string? site) =>
        Readings.Where(reading => reading.Finding.Element == element && reading.Finding.Site == site);

    /// <summary>Takes in a step that the subject has put into effect.</summary>
    public void Record(Step step, Fact? stored)
    {
        switch (step)
        {
            case Step.Revise revise:
                Fleet = revise.Fleet;
                break;
            case Step.Send { Fact: var fact }:
                entries[fact.Key] = new(fact, stored!, step.Sender) { Seen = OnRecordFor(fact) };
                break;
            case Step.Correct { Fact: var fact }:
                // An engineer who names the sites again has looked again. One who mends another field has not.
                var known = entries[fact.Key];
                entries[fact.Key] = new(fact, stored!, known.FirstSender)
                {
                    Seen = fact is Disposition { Covers: not null } ? [.. known.Seen, .. OnRecordFor(fact)] : known.Seen,
                };
                break;
            case Step.Withdraw { Fact.Key: var key }:
                entries[key] = entries[key] with { Withdrawn = true };
                break;
            case Step.Confirm { Fact.Key: var key }:
                entries[key] = entries[key] with { Confirmed = true };
                break;
            case Step.Answer answer:
                Unanswered = null;
                if (answer.Approves)
                {
                    Record(answer.Asked, (answer.Asked as Step.Correct)?.Fact);
                }

                break;
        }
    }

    /// <summary>The day from which a later record can close a reading. A held one's date may be the wrong part.</summary>
    public DateOnly OpenFrom(Reading reading) => Held.Contains(reading.Source.Key) ? today : DateOf(reading.Source);

    /// <summary>Whether a sound record says that the part was replaced on that day or later.</summary>
    public bool ReplacedSince(string? element, DateOnly day) => SoundFacts.Any(fact => fact switch
    {
        Disposition { Kind: DispositionKind.Replaced } disposition => disposition.Element == element && disposition.Date >= day,
        InspectionReport report => report.Date >= day
            && report.Findings.Where(finding => finding.Element == element).ToList() is [_, ..] findings
            && findings.TrueForAll(finding => finding.Action == RepairAction.Replaced),
        _ => false,
    });

    /// <summary>What sound re-measurements found at a site on that day or later.</summary>
    public IEnumerable<Reading> RemeasuredSince(Finding site, DateOnly day) =>
        from disposition in SoundFacts.OfType<Disposition>()
        where disposition.Date >= day
        from finding in disposition.Findings ?? []
        where finding.Element == site.Element && finding.Site == site.Site
        select new Reading(disposition, finding);

    /// <summary>Whether nothing on record could have closed or overruled a reading.</summary>
    public bool IsBeyondDoubt(Reading reading) => !ReplacedSince(reading.Finding.Element, OpenFrom(reading))
        && RemeasuredSince(reading.Finding, OpenFrom(reading)).All(later => later == reading);

    private List<Finding> OnRecordFor(Fact fact) => fact is Disposition { IsApproval: true } approval
        ? [.. Readings.Select(reading => reading.Finding).Where(finding => finding.Element == approval.Element)]
        : [];
}
