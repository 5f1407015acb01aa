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

    public static Judgement Assess(ElementModel model, Airframe airframe, IReadOnlyList<ElementFact> facts) =>
        Judgements(model, airframe, facts).Aggregate(WorseStands.NoBetterThan);

    public static Decision Plan(ElementModel model, Airframe airframe, Usage usage, IReadOnlyList<ElementFact> facts) =>
        Judgements(model, airframe, facts)
            .Select(judgement => new Decision(judgement, Scheduler.Plan(model, airframe, usage, judgement)))
            .Aggregate(WorseStands.NoBetterThan);

    /// <summary>The suggested programme level of every finding, held ones included.</summary>
    public static List<LevelledFinding> Levels(ElementModel model, Airframe airframe, IReadOnlyList<ElementFact> facts) =>
        ProgrammeLevels.Of(model, HeldDamage.Accounts(airframe, facts)[0]);

    private static IEnumerable<Judgement> Judgements(ElementModel model, Airframe airframe, IReadOnlyList<ElementFact> facts) =>
        HeldDamage.Accounts(airframe, facts).Select(each => Judge.Assess(model, ElementHistory.Fold(model, airframe, each)));
}
