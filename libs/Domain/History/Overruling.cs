namespace FleetCorrosion.Domain;

/// <summary>What an engineer's re-measurement may undo. Apart from that it is a further reading, like an inspector's.</summary>
/// <remarks>
/// Lost metal never comes back and cracks do not heal, so a smaller reading can only mean that the last one was wrong. That is
/// believed of a prompt check that agrees with the readings before. It is never believed of a crater, which the shop made.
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
        List<Observation> before = [.. readings.SkipLast(1).SelectMany(at => At(facts[at], site))];
        if (readings is [.., var last] && Overrules(check, stated, facts[last].At, At(facts[last], site), before))
        {
            facts[last] = With(facts[last], site, [.. stated, .. Surviving(At(facts[last], site), stated)]);
        }

        // Naming the kind of corrosion that had none takes no size away, so it holds at any time.
        if (stated.Find(found => found.Kind.IsPlainCorrosion()) is { Kind: var kind })
        {
            foreach (var at in readings)
            {
                var named = At(facts[at], site)
                    .Select(old => old.Kind == FindingKind.Unspecified ? old with { Kind = kind } : old);
                facts[at] = With(facts[at], site, named);
            }
        }
    }

    private static bool Overrules(
        Remeasurement check, List<Observation> stated, Counters lastAt, List<Observation> last, List<Observation> before)
    {
        var isPrompt = check.At.Day - lastAt.Day <= PromptDays;
        var showsGrowth = check.At.Cycles > lastAt.Cycles && (IsLarger(crackLike: true) || IsLarger(crackLike: false));
        var hadNoSize = SiteSizes.AsFound(last) == default;
        if (before is [])
        {
            var wasFalseCrack = last.TrueForAll(IsCrack) && !stated.Exists(IsCrack);
            return (isPrompt && !showsGrowth) || hadNoSize || wasFalseCrack;
        }

        // A crack that two readings saw keeps its growth, and a check that contradicts an earlier reading settles nothing.
        var fitsEarlierReadings = !before.Exists(IsCrack)
            && (last.TrueForAll(IsCrack) || !(SiteSizes.AsFound(stated).DepthMm < SiteSizes.AsFound(before).DepthMm));
        return (isPrompt && !showsGrowth && fitsEarlierReadings) || (hadNoSize && stated is []);

        bool IsLarger(bool crackLike) => SiteSizes.AsFound(stated.Where(found => IsCrack(found) == crackLike))
            .ExceedsAnyOf(SiteSizes.AsFound(last.Where(found => IsCrack(found) == crackLike)));
    }

    /// <summary>Every crater survives. So does measured corrosion, unless the check gives that corrosion a size.</summary>
    private static IEnumerable<Observation> Surviving(List<Observation> overruled, List<Observation> stated)
    {
        var sizesNoCorrosion = stated.TrueForAll(IsCrack);
        return overruled.Select(old => sizesNoCorrosion && !IsCrack(old) && old.Size.DepthMm is not null ? old : old.BareCrater())
            .OfType<Observation>();
    }

    private static bool IsCrack(Observation found) => found.Kind.IsCrackLike();

    private static List<Observation> At(ElementFact fact, string site) => [.. fact.Damage.Where(found => found.Site == site)];

    // A re-measurement gives sizes and moves no site. A wrong position is cured by correcting the report.
    private static ElementFact With(ElementFact fact, string site, IEnumerable<Observation> findings) => fact with
    {
        Damage =
        [
            .. fact.Damage.Where(found => found.Site != site),
            .. findings.Select(found => At(fact, site).Aggregate(found, (moved, old) => moved.NoMilderThan(old.Position))),
        ],
    };
}
