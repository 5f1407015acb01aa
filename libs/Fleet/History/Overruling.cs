namespace FleetCorrosion.Fleet;

/// <summary>What an engineer's re-measurement may undo. Apart from that it is a further reading, like an inspector's.</summary>
/// <remarks>
/// Lost metal never comes back and cracks do not heal, so a smaller reading can only mean that the last one was wrong. That is
/// believed of a prompt check, and of no reading before the last. It is never believed of a crater, which the shop made.
/// </remarks>
internal static class Overruling
{
    public const int PromptDays = 30;

    /// <summary>Rewrites, in a list of facts in date order, the findings that re-measurements show to be wrong.</summary>
    public static List<ElementFact> Applied(List<ElementFact> facts)
    {
        var fitted = 0;
        for (var index = 0; index < facts.Count; index++)
        {
            fitted = facts[index].FitsNewPart ? index + 1 : fitted;
            if (facts[index] is Remeasurement check)
            {
                foreach (var site in check.Cleared.Concat(check.Damage.Select(found => found.Site)).Distinct())
                {
                    var readings = Enumerable.Range(fitted, index - fitted).Where(at => At(facts[at], site).Count > 0).ToList();
                    Apply(facts, readings, check, site);
                }
            }
        }

        return facts;
    }

    private static void Apply(List<ElementFact> facts, List<int> readings, Remeasurement check, string site)
    {
        var stated = At(check, site);
        if (readings is [.., var last] && Overrules(check, stated, facts[last], At(facts[last], site), readings.Count))
        {
            facts[last] = With(facts[last], site, [.. stated, .. Surviving(At(facts[last], site), stated)]);
        }

        // Naming the kind of corrosion that had none takes no size away, so it holds at any time.
        if (stated.Find(found => found.Kind.IsPlainCorrosion()) is { Kind: var kind })
        {
            foreach (var at in readings)
            {
                var named = At(facts[at], site)
                    .Select(old => old.Kind == DamageKind.Unspecified ? old with { Kind = kind } : old);
                facts[at] = With(facts[at], site, named);
            }
        }
    }

    private static bool Overrules(
        Remeasurement check, List<Observation> stated, ElementFact earlier, List<Observation> last, int readings)
    {
        var isPrompt = check.At.Day - earlier.At.Day <= PromptDays;
        var showsGrowth = check.At.Cycles > earlier.At.Cycles && (IsLarger(crackLike: true) || IsLarger(crackLike: false));
        var hadNoSize = SiteSizes.AsFound(last) == default;
        var wasFalseCrack = readings == 1
            && last.TrueForAll(found => found.Kind.IsCrackLike())
            && !stated.Exists(found => found.Kind.IsCrackLike());
        return (isPrompt && !showsGrowth) || (hadNoSize && stated is []) || (hadNoSize && readings == 1) || wasFalseCrack;

        bool IsLarger(bool crackLike) => SiteSizes.AsFound(stated.Where(found => found.Kind.IsCrackLike() == crackLike))
            .ExceedsAnyOf(SiteSizes.AsFound(last.Where(found => found.Kind.IsCrackLike() == crackLike)));
    }

    /// <summary>Every crater survives. So does measured corrosion, where only the crack in it was measured again.</summary>
    private static IEnumerable<Observation> Surviving(List<Observation> overruled, List<Observation> stated)
    {
        var onlyCracksChecked = stated.Count > 0 && stated.TrueForAll(found => found.Kind.IsCrackLike());
        return overruled
            .Select(old => onlyCracksChecked && !old.Kind.IsCrackLike() && old.Size.DepthMm is not null ? old : old.BareCrater())
            .OfType<Observation>();
    }

    private static List<Observation> At(ElementFact fact, string site) => [.. fact.Damage.Where(found => found.Site == site)];

    // A re-measurement gives sizes and moves no site. A wrong position is cured by correcting the report.
    private static ElementFact With(ElementFact fact, string site, IEnumerable<Observation> findings) => fact with
    {
        Damage =
        [
            .. fact.Damage.Where(found => found.Site != site),
            .. findings.Select(found => At(fact, site).Aggregate(found, (moved, old) => moved.NoMilderThan(old.Placement))),
        ],
    };
}
