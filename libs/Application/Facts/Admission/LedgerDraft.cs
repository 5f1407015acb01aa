namespace FleetCorrosion.Application;

/// <summary>
/// The locked tails and their facts as they will be once the drafted events are stored. A branch takes one submission's
/// events, so that a refused one leaves no trace in the transaction that it shares with others.
/// </summary>
internal sealed class LedgerDraft
{
    private readonly LedgerDraft? trunk;
    private readonly Dictionary<string, TailRow> tails = [];
    private readonly Dictionary<FactKey, FactRow> facts = [];
    private readonly Dictionary<FactKey, NumberedChange?> waiting = [];
    private readonly HashSet<string> tailsWithOtherFacts = [];
    private readonly List<VersionedFactEvent> events = [];

    public LedgerDraft(IEnumerable<TailRow> locked) => tails = locked.ToDictionary(tail => TailName.Key(tail.Tail));

    private LedgerDraft(LedgerDraft trunk) => this.trunk = trunk;

    public IReadOnlyList<VersionedFactEvent> Events => events;

    public TailRow? Tail(string name) => tails.GetValueOrDefault(TailName.Key(name)) ?? trunk?.Tail(name);

    public FactRow? Fact(FactKey key) => facts.GetValueOrDefault(key) ?? trunk?.Fact(key);

    /// <summary>The change of a fact that waits for an engineer, if one does.</summary>
    public NumberedChange? Waiting(FactKey key) => waiting.TryGetValue(key, out var change) ? change : trunk?.Waiting(key);

    public bool HasOtherFacts(string tail) => trunk?.HasOtherFacts(tail) ?? tailsWithOtherFacts.Contains(tail);

    public void Know(IEnumerable<FactRow> stored, IEnumerable<string> withOtherFacts)
    {
        tailsWithOtherFacts.UnionWith(withOtherFacts);
        foreach (var row in stored)
        {
            facts[row.Key] = row;
        }
    }

    public void Know(IEnumerable<NumberedChange> stored)
    {
        foreach (var change in stored)
        {
            waiting[change.Request.Key] = change;
        }
    }

    public LedgerDraft Branch() => new(this);

    public void Merge(LedgerDraft branch)
    {
        events.AddRange(branch.events);
        Know(branch.facts.Values, []);
        foreach (var (key, tail) in branch.tails)
        {
            tails[key] = tail;
        }

        foreach (var (key, change) in branch.waiting)
        {
            waiting[key] = change;
        }
    }

    public void Add(FactEvent change)
    {
        var before = Tail(change.Tail)
            ?? new TailRow(change.Tail, null, FactsVersion: 0, CatalogueRevision: 0, CountersAgree: false);
        var tail = before with { FactsVersion = before.FactsVersion + 1 };
        tails[TailName.Key(tail.Tail)] = change switch
        {
            FactStated { Fact: AircraftDefinition aircraft } => tail with { Aircraft = aircraft },
            FactWithdrawn gone when gone.Key.Is<AircraftDefinition>() => tail with { Aircraft = null },
            CatalogueAdopted adopted => tail with { CatalogueRevision = adopted.Revision },
            _ => tail,
        };
        events.Add(new(tail.FactsVersion, change));

        if (change is FactStated stated)
        {
            var known = Fact(stated.Fact.Key);
            facts[stated.Fact.Key] = new(
                stated.Fact.Key, tail.Tail, tail.FactsVersion, [.. known?.Digests ?? [], FactKind.Digest(stated.Fact)],
                known?.SentBy ?? stated.By, Withdrawn: false, HeldBecause: null);
        }
        else if (change is FactWithdrawn withdrawn && Fact(withdrawn.Key) is { } known)
        {
            facts[withdrawn.Key] = known with { Withdrawn = true, HeldBecause = null };
        }
        else if (change is ChangeRequested request)
        {
            waiting[request.Key] = new(tail.FactsVersion, request);
        }
        else if (change is ChangeEnded ended)
        {
            waiting[ended.Key] = null;
        }
    }
}
