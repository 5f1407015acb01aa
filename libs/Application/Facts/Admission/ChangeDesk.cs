namespace FleetCorrosion.Application;

/// <summary>The events by which one stored fact is corrected or withdrawn.</summary>
internal sealed record Revision(FactKey Key, IReadOnlyList<FactEvent> Events);

/// <summary>A revision that must wait.</summary>
/// <param name="Lifts">What it would lift.</param>
/// <param name="Standing">The report that it revises, if it is one and stands.</param>
internal sealed record Objection(IReadOnlyList<string> Lifts, InspectionReport? Standing);

/// <summary>Drafts the events by which a change begins to wait, and ends. At most one waits for a fact.</summary>
internal sealed class ChangeDesk(LedgerDraft draft, Sender caller, DateTimeOffset now)
{
    /// <summary>False if the same change waits already.</summary>
    public bool Ask(FactRow known, Fact? correction, string reason, Objection objection)
    {
        var earlier = draft.Waiting(known.Key);
        if (earlier is not null && DigestOf(earlier.Request.Correction) == DigestOf(correction))
        {
            return false;
        }

        if (earlier is not null)
        {
            draft.Add(Ending(earlier, ChangeOutcome.Lapsed, "Another change of it was asked for."));
        }

        // The earlier request's damage stays, or asking again would lift what that damage grounds.
        var inherited = earlier?.Request.Damage ?? [];
        var added = DamageOf(correction, objection, known.Tail, number: draft.Tail(known.Tail)!.FactsVersion + 1);
        draft.Add(new ChangeRequested(known.Tail, known.Key, reason, objection.Lifts, now, caller.Name)
        {
            Correction = correction,
            Damage = added is null ? inherited : [.. inherited, new(added.Tail, added.ReportId)],
        });
        if (added is not null)
        {
            draft.Add(new AskedDamageCounted(
                added, $"It is the damage in a correction of the {known.Key}, which waits for an engineer.", now));
        }

        return true;
    }

    /// <summary>Ends the change that waits for a fact, if one does.</summary>
    public void End(FactKey key, ChangeOutcome outcome, string reason)
    {
        if (draft.Waiting(key) is not { } waiting)
        {
            return;
        }

        draft.Add(Ending(waiting, outcome, reason));
        foreach (var damage in waiting.Request.Damage)
        {
            draft.Add(new AskedDamageDropped(damage.Tail, damage.ReportId, now));
        }
    }

    private ChangeEnded Ending(NumberedChange change, ChangeOutcome outcome, string reason) =>
        new(change.Request.Tail, change.Number, change.Request.Key, outcome, reason, now, caller.Name);

    private static InspectionReport? DamageOf(Fact? correction, Objection objection, string tail, long number) =>
        correction is InspectionReport asked && AskedDamage.In(objection.Standing, asked) is [_, ..] findings
            ? asked with { ReportId = $"{asked.ReportId} (change {number} of {tail})", Findings = findings }
            : null;

    private static Guid? DigestOf(Fact? correction) => correction is null ? null : FactKind.Digest(correction);
}
