using static FleetCorrosion.Application.FactOutcome;

namespace FleetCorrosion.Application;

/// <summary>Turns one caller's changes into events on a draft, or refuses them and adds none. It does no I/O.</summary>
/// <remarks>It makes every correction and withdrawal but those that have an objection, which wait for an engineer.</remarks>
internal sealed class FactDecider(
    LedgerDraft draft, CheckedFacts checks, AnsweredFacts answered, IReadOnlyDictionary<FactKey, Objection> objections,
    Sender caller, DateTimeOffset now)
{
    private const int LongestReason = 2000;

    private readonly ElementRules rules = new(answered, draft, DateOnly.FromDateTime(now.UtcDateTime));
    private readonly ChangeDesk desk = new(draft, caller, now);
    private readonly List<Revision> revisions = [];
    private readonly List<ReplacedFact> replaced = [];

    /// <summary>The corrections and withdrawals that it has made.</summary>
    public IReadOnlyList<Revision> Revisions => revisions;

    public SubmissionResult Decide(Submission submission)
    {
        List<Refusal> refusals = [];
        var (stored, duplicates) = (0, 0);
        foreach (var (index, change) in submission.Changes.Index())
        {
            var decision = Decide(change);
            submission.Progress?.Invoke(index + 1);
            stored += decision == FactDecision.Stored ? 1 : 0;
            duplicates += decision == FactDecision.Duplicate ? 1 : 0;
            refusals.AddRange(decision.Problems.Select(problem => new Refusal(index, decision.Outcome, problem)));
        }

        List<WaitingChange> waiting =
            [.. objections.Keys.Select(draft.Waiting).OfType<NumberedChange>().Select(change => change.ToContract())];
        var receipt = new Receipt
        {
            Stored = stored,
            Duplicates = duplicates,
            Held = [],
            Waiting = waiting is [] ? null : waiting,
            Replaced = replaced is [] ? null : replaced,
        };
        return new(receipt, refusals);
    }

    private FactDecision Decide(FactChange change) => change switch
    {
        FactChange.Send send => WhenAdmitted(send.Fact, Send),
        FactChange.Correct correct =>
            WhenFound(correct, known => WhenAdmitted(correct.Fact, fact => Correct(known, fact, correct.Reason))),
        FactChange.Withdraw withdraw => WhenFound(withdraw, known => Withdraw(known, withdraw.Reason)),
        FactChange.Confirm confirm => WhenFound(confirm, known => Confirm(known, confirm.Reason)),
        FactChange.Answer answer => WhenFound(answer, known => Answer(known, answer)),
        _ => throw new ArgumentOutOfRangeException(nameof(change)),
    };

    private FactDecision WhenAdmitted(Fact fact, Func<Fact, FactDecision> next)
    {
        if ((caller.Lacks(FactKind.Of(fact).Permission) ?? caller.Lacks(fact.Tail)) is { } lack)
        {
            return new(Forbidden, [lack]);
        }

        return checks.Of(fact, draft) switch
        {
            null => FactDecision.Refused(Invalid, "tail", $"'{fact.Tail}' is not a registered tail. Add it to the fleet first."),
            { Problems: [] } sound => next(sound.Fact),
            var faulty => new(Invalid, faulty.Problems),
        };
    }

    private FactDecision WhenFound(FactChange.Revise change, Func<FactRow, FactDecision> next)
    {
        var needed = change is FactChange.Confirm or FactChange.Answer
            ? Permission.Engineer
            : FactKind.Named(change.Key.Type)?.Permission ?? Permission.Engineer;
        if (caller.Lacks(needed) is { } lack)
        {
            return new(Forbidden, [lack]);
        }

        if (draft.Fact(change.Key) is not { } known)
        {
            return FactDecision.Refused(NotFound, "", $"There is no {change.Key}.");
        }

        // Changing the fact ends the change that waits for it, whose damage may count on another tail.
        var tails = (draft.Waiting(known.Key)?.Request.Damage ?? []).Select(damage => damage.Tail).Append(known.Tail);
        if (!tails.All(caller.MaySee) || FactKind.Named(known.Key.Type)?.MayBeChangedBy(caller, known.SentBy) is false)
        {
            return FactDecision.Refused(Forbidden, "", $"'{caller.Name}' may not change the {change.Key}. Ask an engineer.");
        }

        if (change is FactChange.Correct { OfVersion: { } version } && (known.Withdrawn || known.Version != version))
        {
            return FactDecision.Refused(Conflict, "", $"Someone else changed the {change.Key} at the same moment. Try again.");
        }

        return string.IsNullOrWhiteSpace(change.Reason) || change.Reason.Length > LongestReason || change.Reason.Contains('\0')
            ? FactDecision.Refused(Invalid, "reason", $"is required: say why, in at most {LongestReason} characters.")
            : next(known);
    }

    private FactDecision Send(Fact fact) => draft.Fact(fact.Key) is { } known
        ? Resend(known, fact, FactKind.Of(fact))
        : rules.WhenAnswering(fact, complete => State(new FactRecorded(complete, now, caller.Name)));

    private FactDecision Resend(FactRow known, Fact fact, FactKind kind) =>
        kind.Resend.Decide(known.Withdrawn, () => kind.IsRepeat(fact, known) && !rules.ChangesCovers(fact)) switch
        {
            ResendOutcome.ChangesNothing => FactDecision.Duplicate,
            ResendOutcome.Replaces => Replace(known, fact, "It was sent again with other values."),
            ResendOutcome.Amends =>
                Replace(known, fact, kind.Resend.OwnReason?.Invoke(fact) ?? "It was stated anew after its withdrawal."),
            ResendOutcome.AsksToRestore => FactDecision.Refused(
                Conflict,
                "date",
                $"The {fact.Key} was withdrawn, and does not stand. To restore it, send it with a reason to "
                + $"PUT /{kind.Route}/{fact.Key.Id}. Otherwise leave it out."),
            _ => FactDecision.Refused(
                Conflict,
                kind.Resend.ConflictField,
                $"The {fact.Key} is already stored with other content. Correct it, with a reason."),
        };

    // Its sender asked for no correction, and may not know that it made one.
    private FactDecision Replace(FactRow known, Fact fact, string reason)
    {
        var decision = Correct(known, fact, reason);
        if (decision == FactDecision.Stored && !known.Withdrawn)
        {
            replaced.Add(new() { Tail = known.Tail, FactType = known.Key.Type, FactId = known.Key.Id });
        }

        return decision;
    }

    private FactDecision Correct(FactRow known, Fact fact, string reason) =>
        fact.Key == known.Key && !known.Withdrawn && known.Digests[^1] == FactKind.Digest(fact) && !rules.ChangesCovers(fact)
            ? FactDecision.Duplicate
            : WhenKeyIsFree(known, fact, () => rules.WhenAnswering(fact, complete => Revise(known, complete, reason)));

    private FactDecision WhenKeyIsFree(FactRow known, Fact fact, Func<FactDecision> next)
    {
        var sameKey = fact.Key == known.Key;
        if (!sameKey && FactKind.Of(fact).Resend.IdField is { } field)
        {
            return FactDecision.Refused(Invalid, field, $"must stay '{known.Key.Id}'. To rename it, withdraw it and send anew.");
        }

        return !sameKey && draft.Fact(fact.Key) is { Withdrawn: false }
            ? FactDecision.Refused(Conflict, "date", $"The {fact.Key} is already stored. Correct or withdraw that one first.")
            : next();
    }

    private FactDecision Withdraw(FactRow known, string reason)
    {
        if (known.Key.Is<AircraftDefinition>() && draft.HasOtherFacts(known.Tail))
        {
            return FactDecision.Refused(
                Conflict,
                "tail",
                $"'{known.Tail}' has other facts, which would be lost. Withdraw them first, or record its retirement.");
        }

        return known.Withdrawn ? FactDecision.Duplicate : Revise(known, correction: null, reason);
    }

    // Every correction and withdrawal comes here, by whichever route it arrived.
    private FactDecision Revise(FactRow known, Fact? correction, string reason)
    {
        if (objections.TryGetValue(known.Key, out var objection))
        {
            return desk.Ask(known, correction, reason, objection) ? FactDecision.Waits : FactDecision.Duplicate;
        }

        var first = draft.Events.Count;
        Make(known, correction, reason, caller.Name, approvedBy: null);
        revisions.Add(new(known.Key, [.. draft.Events.Skip(first).Select(item => item.Event)]));
        return FactDecision.Stored;
    }

    private FactDecision Answer(FactRow known, FactChange.Answer answer)
    {
        var (number, request) = answer.Change;
        if (draft.Waiting(known.Key)?.Number != number || known.Tail != request.Tail)
        {
            return FactDecision.Refused(
                Conflict, "number", $"Change {number} no longer waits: it was answered, or a later one overtook it.");
        }

        return answer.Content is { } correction
            ? WhenAdmitted(correction, fact => WhenKeyIsFree(known, fact, () => Settle(fact)))
            : Settle(null);

        FactDecision Settle(Fact? admitted)
        {
            desk.End(known.Key, answer.Approves ? ChangeOutcome.Approved : ChangeOutcome.Declined, answer.Reason);
            if (answer.Approves)
            {
                Make(known, admitted, request.Reason, request.By, approvedBy: caller.Name);
            }

            return FactDecision.Stored;
        }
    }

    private void Make(FactRow known, Fact? correction, string reason, string by, string? approvedBy)
    {
        const string Overtaken = "The fact was changed meanwhile.";
        desk.End(known.Key, ChangeOutcome.Lapsed, Overtaken);

        // A wrong tail, or a wrong date in a key, moves the fact. Its old place keeps the trace.
        if (!known.Withdrawn && (correction is null || correction.Key != known.Key || correction.Tail != known.Tail))
        {
            draft.Add(new FactWithdrawn(known.Tail, known.Key, reason, now, by) { ApprovedBy = approvedBy });
        }

        if (correction is not null)
        {
            desk.End(correction.Key, ChangeOutcome.Lapsed, Overtaken);
            State(new FactCorrected(correction, reason, now, by) { ApprovedBy = approvedBy });
        }
    }

    private FactDecision Confirm(FactRow known, string reason) => known.HeldBecause is null
        ? FactDecision.Refused(Conflict, "", $"The {known.Key} is not held, so there is nothing to confirm.")
        : Add(new FactConfirmed(known.Tail, known.Key, reason, now, caller.Name));

    private FactDecision State(FactStated stated)
    {
        draft.Add(stated);
        var revision = checks.Catalogue.Revision;
        return FactKind.Of(stated.Fact).NamesDefinitions && draft.Tail(stated.Tail)?.CatalogueRevision != revision
            ? Add(new CatalogueAdopted(stated.Tail, revision, now, caller.Name))
            : FactDecision.Stored;
    }

    private FactDecision Add(FactEvent change)
    {
        draft.Add(change);
        return FactDecision.Stored;
    }
}
