namespace FleetCorrosion.Sequences;

internal enum Effect
{
    Taken,
    Refused,

    /// <summary>It is stored, and changes nothing until an engineer agrees.</summary>
    Waits,
}

/// <summary>What became of a step, with its fact as it was stored, or the change that waits.</summary>
internal sealed record Outcome(Effect Effect, Fact? Stored = null, WaitingChange? Waiting = null);

/// <summary>A failed trial, with the steps in effect up to it.</summary>
internal sealed record Violation(int Seed, int StepNumber, Trial Trial, IReadOnlyList<Step> Steps);

/// <summary>One tail's run: it keeps the model, and checks the subject against it after every step.</summary>
internal sealed class Sequence(int seed, DateOnly today)
{
    private readonly List<Step> inEffect = [];
    private Observation? before;
    private StepMaker? steps;
    private string? enlarged;
    private bool reporterChanged;
    private int stepNumber;

    public Ledger Ledger { get; } = new(today);

    /// <summary>How often each kind of step took effect, and each premise was met.</summary>
    public Dictionary<string, int> Counts { get; } = [];

    /// <summary>A fault usually outlasts its step, so only the first at each premise is kept.</summary>
    public List<Violation> Violations { get; } = [];

    public Step NextStep() => (steps ??= new(seed, Ledger)).Next(stepNumber);

    public void Record(Step step, Outcome outcome)
    {
        enlarged = outcome.Effect == Effect.Taken && step is Step.Enlarge enlarge && DamageMaker.OnlyAddsDamage(enlarge, Ledger)
            ? enlarge.Grown.Element
            : null;
        reporterChanged = step is Step.Change { Sender: Role.Reporter } && outcome.Effect != Effect.Refused;
        Count(outcome.Effect == Effect.Taken ? step.Kind : $"{outcome.Effect}: {step.Kind}");
        if (outcome.Waiting is { } waiting)
        {
            Ledger.Unanswered = (step, waiting);
        }
        else if (outcome.Effect == Effect.Taken)
        {
            Ledger.Record(step, outcome.Stored);
            inEffect.Add(step);
        }
    }

    public void Check(Observation now)
    {
        Ledger.Held = now.Held;
        Trial[] trials =
        [
            .. enlarged is { } element ? Invariants.MoreDamageIsNeverBetter(element, before!, now) : [],
            .. Invariants.ApprovalCoversOnlyWhatWasSeen(Ledger, now),
            .. Invariants.CraterLeavesOnlyWithItsPart(Ledger, now),
            .. Invariants.FlyingTailStaysListed(Ledger, now),
            .. Invariants.ViewsAgree(now),
            .. reporterChanged ? Invariants.ReporterAloneLiftsNothing(before!, now) : [],
        ];
        foreach (var premise in trials.GroupBy(trial => trial.Premise))
        {
            Count(premise.Key);
            if (premise.FirstOrDefault(trial => !trial.Held) is { } failed
                && !Violations.Exists(known => known.Trial.Premise == premise.Key))
            {
                Violations.Add(new(seed, stepNumber, failed, [.. inEffect]));
            }
        }

        before = now;
        stepNumber++;
    }

    private void Count(string what) => Counts[what] = Counts.GetValueOrDefault(what) + 1;
}
