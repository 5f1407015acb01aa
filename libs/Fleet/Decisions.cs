namespace FleetCorrosion.Fleet;

/// <summary>An element's verdict and schedule.</summary>
internal readonly record struct Decision(Judgement Judgement, Schedule Schedule);

/// <summary>The two decisions. Both are pure functions of the facts, in any order.</summary>
/// <remarks>
/// Held damage (a <see cref="Sighting"/>) can only make things worse: each decision is taken without it and with it,
/// and the worse of the two stands.
/// </remarks>
internal static class Decisions
{
    /// <summary>Raised whenever the same facts would give another result.</summary>
    public const int MethodVersion = 1;

    public static Judgement Assess(ElementModel model, Airframe airframe, IReadOnlyList<ElementFact> facts)
    {
        var (trusted, doubted) = Judgements(model, airframe, facts);
        return doubted is null ? trusted : Worse(trusted, doubted);
    }

    public static Decision Plan(ElementModel model, Airframe airframe, Usage usage, IReadOnlyList<ElementFact> facts)
    {
        var (trusted, doubted) = Judgements(model, airframe, facts);
        var schedule = Scheduler.Plan(model, airframe, usage, trusted);
        if (doubted is null)
        {
            return new Decision(trusted, schedule);
        }

        var judgement = Worse(trusted, doubted);
        var withHeld = Scheduler.Plan(model, airframe, usage, doubted);

        // Review sorts first because of damage that is out of scope. A review for lack of time must not hide a grounding.
        var grounded = judgement.Verdict == VerdictKind.Inadmissible
            ? Array.Find([withHeld, schedule], candidate => candidate.Status == PlanStatus.Ground)
            : null;
        return new Decision(judgement, grounded ?? withHeld.NoLaxerThan(schedule));
    }

    /// <summary>The suggested programme level of every finding, held ones included.</summary>
    public static List<LevelledFinding> Levels(ElementModel model, Airframe airframe, IReadOnlyList<ElementFact> facts) =>
        ProgrammeLevels.Of(model, Split(airframe, facts).WithHeld ?? facts);

    private static (Judgement Trusted, Judgement? Doubted) Judgements(
        ElementModel model, Airframe airframe, IReadOnlyList<ElementFact> facts)
    {
        var (trusted, withHeld) = Split(airframe, facts);
        return (
            Judge.Assess(model, ElementHistory.Fold(model, airframe, trusted)),
            withHeld is null ? null : Judge.Assess(model, ElementHistory.Fold(model, airframe, withHeld)));
    }

    private static (IReadOnlyList<ElementFact> Trusted, IReadOnlyList<ElementFact>? WithHeld) Split(
        Airframe airframe, IReadOnlyList<ElementFact> facts)
    {
        if (!facts.Any(static fact => fact is Sighting))
        {
            return (facts, null);
        }

        ElementFact[] trusted = [.. facts.Where(fact => fact is not Sighting)];
        return (trusted, HeldDamage.Place(airframe, trusted, facts.OfType<Sighting>()));
    }

    private static Judgement Worse(Judgement trusted, Judgement doubted) =>
        trusted.Verdict < doubted.Verdict ? trusted
        : trusted.LimitCycles < doubted.LimitCycles ? doubted with { LimitCycles = trusted.LimitCycles }
        : doubted;
}
