using System.Diagnostics;

namespace FleetCorrosion.Application;

/// <summary>One thing that a caller asks of the facts.</summary>
internal abstract record FactChange
{
    /// <summary>States a fact. Repeating it is harmless.</summary>
    public sealed record Send(Fact Fact) : FactChange;

    /// <summary>A change to a stored fact, which needs a reason.</summary>
    public abstract record Revise(FactKey Key, string Reason) : FactChange;

    public sealed record Correct(FactKey Key, Fact Fact, string Reason) : Revise(Key, Reason)
    {
        /// <summary>The version that it was worked out from. It is refused if that one no longer stands.</summary>
        public long? OfVersion { get; init; }
    }

    public sealed record Withdraw(FactKey Key, string Reason) : Revise(Key, Reason);

    public sealed record Confirm(FactKey Key, string Reason) : Revise(Key, Reason);

    /// <summary>An engineer approves or declines a change that waits.</summary>
    public sealed record Answer(NumberedChange Change, bool Approves, string Reason) : Revise(Change.Request.Key, Reason);

    /// <summary>The fact that it states, if it states one.</summary>
    public Fact? Content => this switch
    {
        Send send => send.Fact,
        Correct correct => correct.Fact,
        Answer { Approves: true } approval => approval.Change.Request.Correction,
        _ => null,
    };
}

/// <summary>The changes in one request or message. They are stored together or not at all.</summary>
internal sealed record Submission(Sender Caller, IReadOnlyList<FactChange> Changes)
{
    /// <summary>Checks everything, and stores nothing.</summary>
    public bool DryRun { get; init; }

    /// <summary>Stores the sound changes even if others are refused.</summary>
    public bool KeepValid { get; init; }

    /// <summary>Told how many of the changes have been decided.</summary>
    public Action<int>? Progress { get; init; }

    public string? TraceParent { get; } = Activity.Current?.Id;

    /// <summary>Its findings, and its other changes.</summary>
    public int Rows => Changes.Sum(change => (change.Content as InspectionReport)?.Findings?.Count ?? 1);

    /// <summary>Whether it is a load of history, which others should not wait behind, and which may take minutes.</summary>
    public bool IsLarge => Changes.Count > 100 || Rows > 5000;

    public bool IsAccepted(SubmissionResult result) => result.Refusals.Count == 0 || KeepValid;

    public static Submission Of(Sender caller, IEnumerable<Fact> facts) =>
        new(caller, [.. facts.Select(fact => new FactChange.Send(fact))]);
}

internal enum FactOutcome
{
    Stored,
    Duplicate,
    Waits,
    Forbidden,
    NotFound,
    Invalid,
    Conflict,
}

/// <summary>What became of one change, and the problems if it was refused.</summary>
internal sealed record FactDecision(FactOutcome Outcome, IReadOnlyList<InputProblem> Problems)
{
    public static FactDecision Stored { get; } = new(FactOutcome.Stored, []);

    public static FactDecision Duplicate { get; } = new(FactOutcome.Duplicate, []);

    public static FactDecision Waits { get; } = new(FactOutcome.Waits, []);

    public static FactDecision Refused(FactOutcome kind, string field, string message) =>
        new(kind, [new() { Field = field, Message = message }]);
}

/// <summary>Why one change was refused.</summary>
/// <param name="Index">Its place in the submission.</param>
/// <param name="Kind">The kind of refusal.</param>
/// <param name="Problem">The cause, with the field's path inside the fact.</param>
internal sealed record Refusal(int Index, FactOutcome Kind, InputProblem Problem)
{
    /// <summary>The problem, for a fact that stands at a path in a larger document.</summary>
    public InputProblem Under(string path) =>
        Problem with { Field = Problem.Field.Length == 0 ? path : $"{path}.{Problem.Field}" };
}

/// <summary>What was stored, or would have been, and what was refused.</summary>
internal sealed record SubmissionResult(Receipt Receipt, IReadOnlyList<Refusal> Refusals);
