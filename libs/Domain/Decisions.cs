namespace FleetCorrosion.Domain;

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
        return doubted is null ? trusted : NoBetterThan(doubted, trusted);
    }

    public static Decision Plan(ElementModel model, Airframe airframe, Usage usage, IReadOnlyList<ElementFact> facts)
    {
        Decision Planned(Judgement judgement) => new(judgement, Scheduler.Plan(model, airframe, usage, judgement));

        var (trusted, doubted) = Judgements(model, airframe, facts);
        return doubted is null ? Planned(trusted) : NoBetterThan(Planned(doubted), Planned(trusted));
    }

    /// <summary>The worse result stands: a judgement, made no better than that of another account of the facts.</summary>
    public static Judgement NoBetterThan(Judgement standing, Judgement rival)
    {
        var worse = rival.Verdict.IsWorseThan(standing.Verdict) ? WithVerdictOf(rival, standing) : standing;
        long?[] limits = worse.Verdict == VerdictKind.OutOfScope ? [] : [standing.LimitCycles, rival.LimitCycles];
        return worse with { LimitCycles = limits.Min() };
    }

    /// <summary>The same for a verdict and its schedule.</summary>
    public static Decision NoBetterThan(Decision standing, Decision rival) =>
        new(NoBetterThan(standing.Judgement, rival.Judgement), standing.Schedule.NoLaxerThan(rival.Schedule));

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

    // The rival's sites explain its verdict. Even so it closes or shrinks no site, and is not shown as the last inspection.
    private static Judgement WithVerdictOf(Judgement rival, Judgement standing)
    {
        var keepsEverySite = standing.State.Sites.All(open => rival.State.Sites.Any(same =>
            same.Id == open.Id && SiteSizes.Largest([same.Sizes, open.Sizes]) == same.Sizes));
        return keepsEverySite
            ? rival with { State = rival.State with { LastInspection = standing.State.LastInspection } }
            : standing with { Verdict = rival.Verdict };
    }
}
