namespace FleetCorrosion.Intake;

/// <summary>What a reader may need to know of the fleet that the facts are about.</summary>
/// <param name="HasTail">Whether the fleet has an aircraft.</param>
/// <param name="ThicknessMm">The thickness of the element that a finding on a tail names or lies on, if that is known.</param>
internal sealed record FleetLookup(Func<string, bool> HasTail, Func<string, Finding, double?> ThicknessMm)
{
    /// <summary>Whether an aircraft's type has approved tasks, or may have.</summary>
    public Func<string, bool> HasTasks { get; init; } = _ => true;

    /// <summary>For looking at a file by itself.</summary>
    public static FleetLookup None { get; } = new(_ => true, (_, _) => null);

    /// <summary>
    /// For finding the facts' own problems when the fleet has some too. Depths that need a thickness mean nothing.
    /// </summary>
    public static FleetLookup Unusable { get; } = new(_ => true, (_, _) => double.NaN);
}
