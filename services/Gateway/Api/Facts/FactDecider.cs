using static Microsoft.AspNetCore.Http.StatusCodes;

namespace FleetCorrosion.Gateway;

/// <summary>What became of one change: an HTTP status, and the problems if it was refused.</summary>
internal sealed record FactDecision(int Status, IReadOnlyList<InputProblem> Problems)
{
    public static FactDecision Stored { get; } = new(Status201Created, []);

    public static FactDecision Duplicate { get; } = new(Status200OK, []);

    public static FactDecision Waits { get; } = new(Status202Accepted, []);

    public static FactDecision Refused(int status, string field, string message) =>
        new(status, [new() { Field = field, Message = message }]);
}

/// <summary>Turns one caller's changes into events on a draft, or refuses them and adds none. It does no I/O.</summary>
/// <remarks>It makes every correction and withdrawal but those that have an objection, which wait for an engineer.</remarks>
internal sealed class FactDecider(
    LedgerDraft draft,
    Catalogue catalogue,
    ElementRules rules,
    IReadOnlyDictionary<FactKey, Objection> objections,
    Caller caller,
    DateTimeOffset now)
{
    private const int LongestReason = 2000;

    private readonly ChangeDesk desk = new(draft, caller, now);
    private readonly List<Revision> revisions = [];

    /// <summary>The corrections and withdrawals that it has made.</summary>
    public IReadOnlyList<Revision> Revisions => revisions;

    public FactDecision Decide(FactChange change) => change switch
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
        if ((caller.Lacks(Permissions.ToState(fact.Key.Type)) ?? caller.Lacks(fact.Tail)) is { } lack)
        {
            return new(Status403Forbidden, [lack]);
        }

        var tail = draft.Tail(fact.Tail);
        var aircraft = fact is AircraftDefinition defined
            ? defined with { Tail = tail?.Tail ?? defined.Tail.Trim() }
            : tail?.Aircraft;
        if (aircraft is null)
        {
            return FactDecision.Refused(
                Status422UnprocessableEntity, "tail", $"'{fact.Tail}' is not a registered tail. Add it to the fleet first.");
        }

        List<InputProblem> problems = [];
        var admitted = FactChecks.Admit(fact is AircraftDefinition ? aircraft : fact, aircraft, catalogue, problems);
        return problems.Count == 0 ? next(admitted) : new(Status422UnprocessableEntity, problems);
    }

    private FactDecision WhenFound(FactChange.Revise change, Func<FactRow, FactDecision> next)
    {
        var needed =
            change is FactChange.Confirm or FactChange.Answer ? Permission.Engineer : Permissions.ToState(change.Key.Type);
        if (caller.Lacks(needed) is { } lack)
        {
            return new(Status403Forbidden, [lack]);
        }

        if (draft.Fact(change.Key) is not { } known)
        {
            return FactDecision.Refused(Status404NotFound, "", $"There is no {change.Key}.");
        }

        // Changing the fact ends the change that waits for it, whose damage may count on another tail.
        var tails = (draft.Waiting(known.Key)?.Request.Damage ?? []).Select(damage => damage.Tail).Append(known.Tail);
        if (!tails.All(caller.MaySee) || (caller.Role == Role.Reporter && known.SentBy != caller.Name))
        {
            return FactDecision.Refused(
                Status403Forbidden, "", $"'{caller.Name}' may not change the {change.Key}. Ask an engineer.");
        }

        return string.IsNullOrWhiteSpace(change.Reason) || change.Reason.Length > LongestReason || change.Reason.Contains('\0')
            ? FactDecision.Refused(
                Status422UnprocessableEntity, "reason", $"is required: say why, in at most {LongestReason} characters.")
            : next(known);
    }

    private FactDecision Send(Fact fact)
    {
        if (draft.Fact(fact.Key) is not { } known)
        {
            return rules.WhenAnswering(fact, complete => State(new FactRecorded(complete, now, caller.Name)));
        }

        // These describe a present state, so the last one sent stands. Any other fact needs a reason to change.
        if (fact is AircraftDefinition || (fact is FlightLeg && !known.Withdrawn))
        {
            return Correct(known, fact, "It was sent again with other values.");
        }

        // A sender's retry may arrive after its report was corrected or withdrawn, and must not undo that.
        if (known.HasHad(fact) && !rules.ChangesCovers(fact))
        {
            // Nothing tells a retry of these from a plan that is back on, and a success would pass for the latter.
            return known.Withdrawn && RouteToRestore(fact) is { } route
                ? FactDecision.Refused(
                    Status409Conflict,
                    "date",
                    $"The {fact.Key} was withdrawn, and does not stand. To restore it, send it with a reason to "
                    + $"PUT /{route}/{fact.Key.Id}. Otherwise leave it out.")
                : FactDecision.Duplicate;
        }

        // It brings its own reason, and an engineer may think again on the same day.
        if (fact is LevelDetermination determination)
        {
            return Correct(known, fact, determination.Reason);
        }

        return known.Withdrawn && IdField(fact) is null
            ? Correct(known, fact, "It was stated anew after its withdrawal.")
            : FactDecision.Refused(
                Status409Conflict,
                IdField(fact) ?? "date",
                $"The {fact.Key} is already stored with other content. Correct it, with a reason.");
    }

    private FactDecision Correct(FactRow known, Fact fact, string reason) =>
        fact.Key == known.Key && !known.Withdrawn && known.Digests[^1] == FactRows.Digest(fact) && !rules.ChangesCovers(fact)
            ? FactDecision.Duplicate
            : WhenKeyIsFree(known, fact, () => rules.WhenAnswering(fact, complete => Revise(known, complete, reason)));

    private FactDecision WhenKeyIsFree(FactRow known, Fact fact, Func<FactDecision> next)
    {
        var sameKey = fact.Key == known.Key;
        if (!sameKey && IdField(fact) is { } field)
        {
            return FactDecision.Refused(
                Status422UnprocessableEntity, field, $"must stay '{known.Key.Id}'. To rename it, withdraw it and send anew.");
        }

        return !sameKey && draft.Fact(fact.Key) is { Withdrawn: false }
            ? FactDecision.Refused(
                Status409Conflict, "date", $"The {fact.Key} is already stored. Correct or withdraw that one first.")
            : next();
    }

    private FactDecision Withdraw(FactRow known, string reason)
    {
        if (known.Key.Type == FactTypes.Aircraft && draft.HasOtherFacts(known.Tail))
        {
            return FactDecision.Refused(
                Status409Conflict,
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
                Status409Conflict, "number", $"Change {number} no longer waits: it was answered, or a later one overtook it.");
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
        ? FactDecision.Refused(Status409Conflict, "", $"The {known.Key} is not held, so there is nothing to confirm.")
        : Add(new FactConfirmed(known.Tail, known.Key, reason, now, caller.Name));

    private FactDecision State(FactStated stated)
    {
        draft.Add(stated);

        // These may name a type or base that is newer than the tail's revision.
        return stated.Fact is AircraftDefinition or BaseMove && draft.Tail(stated.Tail)?.CatalogueRevision != catalogue.Revision
            ? Add(new CatalogueAdopted(stated.Tail, catalogue.Revision, now, caller.Name))
            : FactDecision.Stored;
    }

    private FactDecision Add(FactEvent change)
    {
        draft.Add(change);
        return FactDecision.Stored;
    }

    private static string? RouteToRestore(Fact fact) => fact switch
    {
        BaseMove => "moves",
        HangarCheck => "checks",
        Retirement => "retirements",
        _ => null,
    };

    // Null for a fact that is known by its tail and date, and not by an id that the sender chose.
    private static string? IdField(Fact fact) => fact switch
    {
        InspectionReport => "reportId",
        Disposition => "dispositionId",
        AircraftDefinition => "tail",
        _ => null,
    };
}
