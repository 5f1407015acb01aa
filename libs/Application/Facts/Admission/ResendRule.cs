namespace FleetCorrosion.Application;

/// <summary>What becomes of a fact that is sent under a key that is already known.</summary>
internal enum ResendOutcome
{
    Replaces,
    ChangesNothing,
    AsksToRestore,
    Amends,
    Conflicts,
}

/// <summary>A kind's rule for resends. Unless it says otherwise, other content needs a correction with a reason.</summary>
/// <param name="IdField">The id that the sender chose. Null for a fact that is known by its tail and date.</param>
internal sealed record ResendRule(string? IdField = null)
{
    /// <summary>It describes a present state, so the last one sent stands.</summary>
    public bool LastStands { get; init; }

    public bool EvenIfWithdrawn { get; init; }

    /// <summary>Nothing tells a retry of it from a plan that is back on, so only a correction restores it.</summary>
    public bool RestoredByPut { get; init; }

    /// <summary>The reason that it brings itself, with which it corrects the earlier one.</summary>
    public Func<Fact, string>? OwnReason { get; init; }

    public string ConflictField => IdField ?? "date";

    public ResendOutcome Decide(bool isWithdrawn, Func<bool> isRepeat)
    {
        if (LastStands && (!isWithdrawn || EvenIfWithdrawn))
        {
            return ResendOutcome.Replaces;
        }

        // A sender's retry may arrive after its report was corrected or withdrawn, and must not undo that.
        if (isRepeat())
        {
            return isWithdrawn && RestoredByPut ? ResendOutcome.AsksToRestore : ResendOutcome.ChangesNothing;
        }

        var takesAFreedDate = isWithdrawn && IdField is null;
        return OwnReason is not null || takesAFreedDate ? ResendOutcome.Amends : ResendOutcome.Conflicts;
    }
}
