using FleetCorrosion.Binding;
using FleetCorrosion.Contracts;
using FleetCorrosion.Records;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace FleetCorrosion.Gateway;

/// <summary>What became of one change: an HTTP status, and the problems if it was refused.</summary>
internal sealed record FactDecision(int Status, IReadOnlyList<InputProblem> Problems)
{
    public static FactDecision Stored { get; } = new(Status201Created, []);

    public static FactDecision Duplicate { get; } = new(Status200OK, []);

    public static FactDecision Refused(int status, string field, string message) =>
        new(status, [new() { Field = field, Message = message }]);
}

/// <summary>Turns one caller's changes into events on a draft, or refuses them and adds none. It does no I/O.</summary>
internal sealed class FactDecider(LedgerDraft draft, Catalogue catalogue, ElementRules rules, Caller caller, DateTimeOffset now)
{
    private const int LongestReason = 2000;

    public FactDecision Decide(FactChange change) => change switch
    {
        FactChange.Send send => WhenAdmitted(send.Fact, Send),
        FactChange.Correct correct =>
            WhenFound(correct, known => WhenAdmitted(correct.Fact, fact => Correct(known, fact, correct.Reason))),
        FactChange.Withdraw withdraw => WhenFound(withdraw, known => Withdraw(known, withdraw.Reason)),
        FactChange.Confirm confirm => WhenFound(confirm, known => Confirm(known, confirm.Reason)),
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
        if (caller.Lacks(change is FactChange.Confirm ? Permission.Engineer : Permissions.ToState(change.Key.Type)) is { } lack)
        {
            return new(Status403Forbidden, [lack]);
        }

        if (draft.Fact(change.Key) is not { } known)
        {
            return FactDecision.Refused(Status404NotFound, "", $"There is no {change.Key}.");
        }

        if (!caller.MaySee(known.Tail) || (caller.Role == Role.Reporter && known.SentBy != caller.Name))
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

    private FactDecision Correct(FactRow known, Fact fact, string reason)
    {
        var sameKey = fact.Key == known.Key;
        if (sameKey && !known.Withdrawn && known.Digests[^1] == FactRows.Digest(fact) && !rules.ChangesCovers(fact))
        {
            return FactDecision.Duplicate;
        }

        if (!sameKey && IdField(fact) is { } field)
        {
            return FactDecision.Refused(
                Status422UnprocessableEntity, field, $"must stay '{known.Key.Id}'. To rename it, withdraw it and send anew.");
        }

        if (!sameKey && draft.Fact(fact.Key) is { Withdrawn: false })
        {
            return FactDecision.Refused(
                Status409Conflict, "date", $"The {fact.Key} is already stored. Correct or withdraw that one first.");
        }

        return rules.WhenAnswering(fact, complete => Replace(known, complete, reason));
    }

    private FactDecision Replace(FactRow known, Fact fact, string reason)
    {
        // A wrong tail, or a wrong date in a key, moves the fact. Its old place keeps the trace.
        if (!known.Withdrawn && (fact.Key != known.Key || fact.Tail != known.Tail))
        {
            draft.Add(new FactWithdrawn(known.Tail, known.Key, reason, now, caller.Name));
        }

        return State(new FactCorrected(fact, reason, now, caller.Name));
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

        return known.Withdrawn ? FactDecision.Duplicate : Add(new FactWithdrawn(known.Tail, known.Key, reason, now, caller.Name));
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
