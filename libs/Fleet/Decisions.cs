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
    public const int MethodVersion = 2;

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
        return new Decision(judgement, Stricter(judgement, Scheduler.Plan(model, airframe, usage, doubted), schedule));
    }

    /// <summary>A judgement, made no better than the one that would follow if some contested counters were right.</summary>
    public static Judgement NoBetterThan(Judgement standing, Judgement rival)
    {
        // Even so a held fact closes no site, and is not shown as the last inspection.
        var worse = rival.Verdict >= standing.Verdict ? standing
            : standing.Sites.All(open => rival.Sites.Any(judged => judged.Site.Id == open.Site.Id))
                ? rival with { State = rival.State with { LastInspection = standing.State.LastInspection } }
            : standing with { Verdict = rival.Verdict };
        long?[] limits = worse.Verdict == VerdictKind.OutOfScope ? [] : [standing.LimitCycles, rival.LimitCycles];
        return worse with { LimitCycles = limits.Min() };
    }

    /// <summary>The same for a verdict and its schedule.</summary>
    public static Decision NoBetterThan(Decision standing, Decision rival)
    {
        var judgement = NoBetterThan(standing.Judgement, rival.Judgement);
        return new Decision(judgement, Stricter(judgement, standing.Schedule, rival.Schedule));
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

    // Review sorts first because of damage that is out of scope. A review for lack of time must not hide a grounding.
    private static Schedule Stricter(Judgement judgement, Schedule first, Schedule second) =>
        (judgement.Verdict == VerdictKind.Inadmissible
            ? Array.Find([first, second], candidate => candidate.Status == PlanStatus.Ground)
            : null) ?? first.NoLaxerThan(second);

    private static Judgement Worse(Judgement trusted, Judgement doubted) =>
        trusted.Verdict < doubted.Verdict ? trusted
        : trusted.LimitCycles < doubted.LimitCycles ? doubted with { LimitCycles = trusted.LimitCycles }
        : doubted;
}
