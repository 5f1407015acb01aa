namespace FleetCorrosion.Store;

/// <summary>One of the two steps that derive results from a tail's facts.</summary>
/// <param name="Name">Its name in <c>progress</c>, and in metrics.</param>
/// <param name="ResultTable">Where the digests of its present results are.</param>
/// <param name="After">The stage that it follows and never overtakes, or null if it follows the facts.</param>
/// <param name="UsesFlying">Whether counter readings and legs can change its results.</param>
internal sealed record Stage(string Name, string ResultTable, Stage? After, bool UsesFlying)
{
    public static Stage Assessment { get; } = new("assessment", ResultTables.Assessments, After: null, UsesFlying: false);

    public static Stage Planning { get; } = new("planning", ResultTables.Schedules, After: Assessment, UsesFlying: true);
}

/// <summary>What differs in a tail's results once its facts are taken up to a version.</summary>
internal sealed record TailOutcome<TResult>(
    string Tail, long FactsVersion, IReadOnlyList<TResult> Changed, IReadOnlyList<string> Removed, string? TraceParent)
{
    /// <summary>The version that the stage had taken before.</summary>
    public long SinceVersion { get; init; }

    /// <summary>Those of the changed results, in their order.</summary>
    public required IReadOnlyList<Guid> Digests { get; init; }

    /// <summary>True if the tail's other elements still wait for a replan, else null, as the events store it.</summary>
    public bool? LeftReplan { get; init; }

    public int MethodVersion { get; } = Decisions.MethodVersion;
}

/// <summary>What a service brings to its stage: one pure decision, and the events that record it.</summary>
internal interface IStageWork<TResult>
    where TResult : ElementAssessment
{
    Stage Stage { get; }

    /// <summary>Null if the tail has no such element, and no damage on record under that name.</summary>
    TResult? Decide(TailDecisions decisions, string element, IReadOnlyList<KnownFact> facts);

    /// <summary>The result that stands in, given an out-of-scope assessment, when the decision itself fails.</summary>
    TResult ForReview(ElementAssessment undecided);

    Task RecordAsync(StoreTransaction transaction, IReadOnlyList<TailOutcome<TResult>> outcomes, CancellationToken cancellation);
}
