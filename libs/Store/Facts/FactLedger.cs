using Microsoft.AspNetCore.Http;

namespace FleetCorrosion.Store;

/// <summary>Writes submissions into one transaction: lock the tails, decide, index, check the counters, append.</summary>
/// <remarks>The reader is needed for what <see cref="ElementRules"/> govern, and for revisions that may have to wait.</remarks>
internal sealed class FactLedger(
    StoreTransaction transaction, Catalogue catalogue, DateTimeOffset now, TailInputReader? reader = null)
{
    private readonly List<FactEvent> written = [];
    private readonly CheckedFacts checks = new(catalogue);

    public IEnumerable<Fact> StatedFacts => written.OfType<FactStated>().Select(stated => stated.Fact);

    public async Task<IReadOnlyList<SubmissionResult>> WriteAsync(
        IReadOnlyList<Submission> submissions, CancellationToken cancellation)
    {
        var draft = await LockAsync(submissions, cancellation);
        var answered = new AnsweredFacts(
            await ElementsAnsweredAsync(submissions, draft, cancellation),
            await WithdrawnApprovalsAsync(submissions, draft, cancellation));
        List<(Submission Submission, SubmissionResult Result, LedgerDraft? Accepted)> decided = [];
        foreach (var submission in submissions)
        {
            var (branch, result, revisions) = Decide(submission, draft, answered, objections: []);
            if (submission.IsAccepted(result) && revisions.Count > 0 && !submission.Caller.Role.May(Permission.Engineer)
                && await ObjectionsAsync(draft, branch, revisions, cancellation) is { Count: > 0 } objections)
            {
                (branch, result, _) = Decide(submission, draft, answered, objections);
            }

            var accepted = submission.IsAccepted(result);
            decided.Add((submission, result, accepted ? branch : null));
            if (accepted)
            {
                draft.Merge(branch);
                Append(branch.Events, submission.TraceParent);
            }
        }

        var holds = await IndexAsync(transaction, draft, now, cancellation);
        Append(holds, submissions[0].TraceParent);
        await new AttachmentLedger(transaction, now)
            .FollowAsync(draft.Events.Select(item => item.Event).OfType<FactCorrected>(), cancellation);

        return decided.ConvertAll(item => item.Accepted is { } branch
            ? item.Result with { Receipt = item.Result.Receipt with { Held = HeldOn(branch, holds) } }
            : item.Result with { Receipt = item.Result.Receipt with { Stored = 0, Waiting = null, Replaced = null } });
    }

    /// <summary>Indexes a draft's events, and the holds and releases that they call for, which it returns.</summary>
    public static async Task<IReadOnlyList<VersionedFactEvent>> IndexAsync(
        StoreTransaction transaction, LedgerDraft draft, DateTimeOffset now, CancellationToken cancellation)
    {
        await FactIndex.WriteAsync(transaction, draft.Events, cancellation);
        var holds = await CounterReview.ReviewAsync(transaction, draft, now, cancellation);
        await FactIndex.WriteAsync(transaction, holds, cancellation);
        return holds;
    }

    /// <summary>Puts tails under the present catalogue revision.</summary>
    public async Task AdoptAsync(IReadOnlyList<string> tails, Sender reviser, CancellationToken cancellation)
    {
        var locked = await TailRows.LockAsync(transaction, tails, cancellation);
        var adoptions = locked
            .Where(tail => tail.CatalogueRevision < catalogue.Revision)
            .Select(
                tail => new VersionedFactEvent(
                    tail.FactsVersion + 1, new CatalogueAdopted(tail.Tail, catalogue.Revision, now, reviser.Name)))
            .ToList();
        await FactIndex.WriteAsync(transaction, adoptions, cancellation);
        Append(adoptions, traceParent: null);
    }

    private async Task<LedgerDraft> LockAsync(IReadOnlyList<Submission> submissions, CancellationToken cancellation)
    {
        var changes = submissions.SelectMany(submission => submission.Changes).ToList();
        var revised = changes.OfType<FactChange.Revise>().Select(change => change.Key).ToList();
        var targets = revised.Count == 0 ? [] : await FactRows.FindAsync(transaction, revised, cancellation);
        var tails = changes.Select(change => change.Content?.Tail).OfType<string>()
            .Concat(targets.Values.Select(row => row.Tail))
            .Concat(DamagedBy(await WaitingForAsync(targets, cancellation)));
        var draft = new LedgerDraft(await TailRows.LockAsync(transaction, tails, cancellation));

        // Facts are read only now, under the lock: looking first spares a failed insert, whose rollback would stall the relay.
        // A key may hold the tail's name and trimmed ids, so it is known only in the fact's canonical form.
        var keys = changes.Select(change => change.Content).OfType<Fact>()
            .Select(fact => (checks.Of(fact, draft)?.Fact ?? fact).Key).Concat(revised);
        var stored = await FactRows.FindAsync(transaction, [.. keys.Where(key => !key.Id.Contains('\0'))], cancellation);
        var waiting = await WaitingForAsync(stored, cancellation);
        if (revised.Exists(key => stored.GetValueOrDefault(key)?.Tail != targets.GetValueOrDefault(key)?.Tail)
            || DamagedBy(waiting.Where(change => revised.Contains(change.Request.Key))).Any(tail => draft.Tail(tail) is null))
        {
            throw new RefusedException(
                StatusCodes.Status409Conflict, "", "Someone else changed this fact at the same moment. Read it again.");
        }

        draft.Know(stored.Values, await TailsWithOtherFactsAsync(revised, cancellation));
        draft.Know(waiting);
        return draft;

        static IEnumerable<string> DamagedBy(IEnumerable<NumberedChange> changes) =>
            changes.SelectMany(change => change.Request.Damage).Select(damage => damage.Tail);
    }

    private async Task<List<NumberedChange>> WaitingForAsync(
        Dictionary<FactKey, FactRow> facts, CancellationToken cancellation) =>
        (await ChangeRows.WaitingAsync(transaction, facts.Values.Select(row => row.Tail), cancellation))
            .FindAll(change => facts.ContainsKey(change.Request.Key));

    private async Task<Dictionary<FactKey, Objection>> ObjectionsAsync(
        LedgerDraft draft, LedgerDraft branch, IReadOnlyList<Revision> revisions, CancellationToken cancellation)
    {
        var drafted = draft.Events.Concat(branch.Events).Select(item => item.Event);
        Dictionary<FactKey, Objection> objections = [];
        foreach (var (key, lifts) in await new ChangeTrial(transaction, reader!, now).RunAsync(drafted, revisions, cancellation))
        {
            objections[key] = new(lifts, await FactRows.ReportAsync(transaction, draft.Fact(key), cancellation));
        }

        return objections;
    }

    private async Task<IReadOnlyList<TailInputs>> ElementsAnsweredAsync(
        IReadOnlyList<Submission> submissions, LedgerDraft draft, CancellationToken cancellation)
    {
        List<TailSelection> selections =
        [
            .. from change in submissions.SelectMany(submission => submission.Changes)
               where ElementRules.Govern(change.Content)
               let tail = draft.Tail(change.Content!.Tail)
               where tail?.Aircraft is not null
               from element in checks.Of(change.Content!, draft)!.Fact.Elements
               where !element.Contains('\0')
               group element by tail into elements
               select new TailSelection(elements.Key.Tail, elements.Key.FactsVersion, [.. elements.Distinct()]),
        ];
        return selections.Count == 0 ? [] : await reader!.ReadAsync(transaction, selections, withFlying: true, cancellation);
    }

    private async Task<List<KnownFact>> WithdrawnApprovalsAsync(
        IReadOnlyList<Submission> submissions, LedgerDraft draft, CancellationToken cancellation)
    {
        List<KnownFact> approvals = [];
        foreach (var correction in submissions.SelectMany(submission => submission.Changes).OfType<FactChange.Correct>())
        {
            if (correction.Fact is Disposition { IsApproval: true } && draft.Fact(correction.Key) is { Withdrawn: true } row)
            {
                TailSelection asStated = new(row.Tail, row.Version, Elements: null);
                var then = await reader!.ReadAsync(transaction, [asStated], withFlying: false, cancellation);
                approvals.AddRange(then[0].ElementFacts.SelectMany(parts => parts).Where(known => known.Fact.Key == row.Key));
            }
        }

        return approvals;
    }

    private async Task<List<string>> TailsWithOtherFactsAsync(List<FactKey> revised, CancellationToken cancellation)
    {
        var tails = revised.Where(key => key.Is<AircraftDefinition>()).Column(key => key.Id);
        return tails.Length == 0 ? [] : await transaction.QueryAsync(
            """
            select distinct tail from tail_index
            where tail = any($1) and scope <= $2 and fact_type <> $3 and superseded_at is null
            """,
            [tails, IndexScope.Aircraft, FactTypes.Of<AircraftDefinition>()], row => row.Text("tail"), cancellation);
    }

    private (LedgerDraft Branch, SubmissionResult Result, IReadOnlyList<Revision> Revisions) Decide(
        Submission submission, LedgerDraft draft, AnsweredFacts answered, Dictionary<FactKey, Objection> objections)
    {
        var branch = draft.Branch();
        var decider = new FactDecider(branch, checks, answered, objections, submission.Caller, now);
        return (branch, decider.Decide(submission), decider.Revisions);
    }

    private void Append(IEnumerable<VersionedFactEvent> events, string? traceParent)
    {
        foreach (var (_, change) in events)
        {
            transaction.Append(Streams.Facts(change.Tail), change, traceParent);
            written.Add(change);
        }
    }

    private static List<HeldFact> HeldOn(LedgerDraft branch, IReadOnlyList<VersionedFactEvent> holds)
    {
        var tails = branch.Events.Select(item => item.Event.Tail).ToHashSet();
        return
        [
            .. holds.Select(item => item.Event).OfType<FactHeld>().Where(held => tails.Contains(held.Tail))
                .Select(held =>
                    new HeldFact { Tail = held.Tail, FactType = held.Key.Type, FactId = held.Key.Id, Reason = held.Reason }),
        ];
    }
}
