namespace FleetCorrosion.Store;

/// <summary>
/// Finds the revisions that would lift something. It makes them on the locked tails, with the holds and releases that follow,
/// and rolls them back, so that what is compared is just what storing them would give.
/// </summary>
internal sealed class ChangeTrial(StoreTransaction transaction, TailInputReader reader, DateTimeOffset now)
{
    private readonly Dictionary<string, Dictionary<ElementView, Restraints>> present = [];
    private readonly Dictionary<FactKey, IReadOnlyList<string>> lifts = [];

    /// <summary>For each fact whose revision must wait, what it would lift.</summary>
    /// <param name="drafted">All events that are not indexed yet. Those of no revision come first, whatever waits.</param>
    /// <param name="revisions">Those to try.</param>
    /// <param name="cancellation">Stops the trial.</param>
    public async Task<IReadOnlyDictionary<FactKey, IReadOnlyList<string>>> RunAsync(
        IEnumerable<FactEvent> drafted, IReadOnlyList<Revision> revisions, CancellationToken cancellation)
    {
        var onTrial = revisions.SelectMany(revision => revision.Events).ToHashSet<FactEvent>(ReferenceEqualityComparer.Instance);
        var tails = onTrial.Select(change => change.Tail).ToHashSet();
        await BeginAsync(cancellation);
        await MakeAsync([.. drafted.Where(change => tails.Contains(change.Tail) && !onTrial.Contains(change))], cancellation);
        foreach (var tail in tails)
        {
            present[tail] = await ReadAsync(tail, cancellation);
        }

        // One fact's revisions stand or wait together, since each was decided on the one before.
        Revision[] risky =
        [
            .. revisions.GroupBy(revision => revision.Key)
                .Select(ofFact => new Revision(ofFact.Key, [.. ofFact.SelectMany(revision => revision.Events)]))
                .Where(revision => revision.Events.Any(change => present[change.Tail].Count > 0)),
        ];
        await TryAsync(risky, cancellation);
        await EndAsync(keep: false, cancellation);
        return lifts;
    }

    // Halving finds the few that wait among a large import's revisions, and a harmless import costs one comparison.
    private async Task TryAsync(Revision[] revisions, CancellationToken cancellation)
    {
        List<FactEvent> events = [.. revisions.SelectMany(revision => revision.Events)];
        await BeginAsync(cancellation);
        await MakeAsync(events, cancellation);
        Dictionary<string, Dictionary<ElementView, Restraints>> after = [];
        foreach (var tail in events.Select(change => change.Tail).Distinct())
        {
            after[tail] = await ReadAsync(tail, cancellation);
        }

        var lifted = (
            from tail in after.Keys
            from before in present[tail]
            let what = Lifting.Between(before.Value, after[tail].GetValueOrDefault(before.Key, Restraints.None))
            where what is not null
            select $"It would {what} of '{before.Key.Element}' on {tail}.").Distinct().ToList();
        await EndAsync(keep: lifted is [], cancellation);
        if (lifted is [])
        {
            after.Keys.ToList().ForEach(tail => present[tail] = after[tail]);
        }
        else if (revisions is [var only])
        {
            lifts[only.Key] = lifted;
        }
        else
        {
            await TryAsync(revisions[..(revisions.Length / 2)], cancellation);
            await TryAsync(revisions[(revisions.Length / 2)..], cancellation);
        }
    }

    private async Task MakeAsync(List<FactEvent> events, CancellationToken cancellation)
    {
        var draft = new LedgerDraft(await TailRows.LockAsync(transaction, events.Select(change => change.Tail), cancellation));
        events.ForEach(draft.Add);
        await FactLedger.IndexAsync(transaction, draft, now, cancellation);
    }

    private Task<Dictionary<ElementView, Restraints>> ReadAsync(string tail, CancellationToken cancellation) =>
        TailRestraints.ReadAsync(transaction, reader, tail, DateOnly.FromDateTime(now.UtcDateTime), cancellation);

    private Task<int> BeginAsync(CancellationToken cancellation) => transaction.ExecuteAsync("savepoint trial", [], cancellation);

    private async Task EndAsync(bool keep, CancellationToken cancellation)
    {
        if (!keep)
        {
            await transaction.ExecuteAsync("rollback to savepoint trial", [], cancellation);
        }

        await transaction.ExecuteAsync("release savepoint trial", [], cancellation);
    }
}
