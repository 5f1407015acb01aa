namespace FleetCorrosion.Analysis;

/// <summary>An inspection at which an element's damage became more than a blend-out can cure.</summary>
/// <param name="Inspection">What it found.</param>
/// <param name="PartExposure">The part's exposure since it was fitted.</param>
internal sealed record SeriousFinding(Inspection Inspection, double PartExposure);

/// <summary>Finds the damage that should make an engineer wonder about the rest of the fleet.</summary>
internal static class SeriousFindings
{
    private const ScopeBreach Oversize = ScopeBreach.TooDeep | ScopeBreach.TooLarge;

    /// <summary>Each is judged as it was found, even if the part was replaced that day.</summary>
    public static IEnumerable<SeriousFinding> Since(
        DateOnly first, ElementModel model, Airframe airframe, IEnumerable<ElementFact> facts)
    {
        var ordered = ElementFact.InOrder(facts.Where(fact => fact is not Sighting));
        bool IsSerious(List<ElementFact> until) => IsBeyondBlending(Decisions.Assess(model, airframe, until));

        foreach (var (index, fact) in ordered.Index())
        {
            if (fact is not Inspection { Damage.Count: > 0 } found || found.At.Date < first)
            {
                continue;
            }

            // An engineer's re-measurement that follows at once may show that it was nothing.
            var before = ordered[..index];
            var corrections = ordered.Skip(index + 1).TakeWhile(later => later is Remeasurement);
            if (found.Damage.Any(damage => damage.StatedLevel == 3)
                || (IsSerious([.. before, found with { Replaced = false }, .. corrections]) && !IsSerious(before)))
            {
                yield return new SeriousFinding(found, PartExposure(model, airframe, before, found.At));
            }
        }
    }

    public static double PartExposure(ElementModel model, Airframe airframe, List<ElementFact> facts, Counters at)
    {
        var fitted = PartHistory.FittedAt(airframe, facts);
        return model.Exposure(airframe, at.Day, at.Cycles) - model.Exposure(airframe, fitted.Day, fitted.Cycles);
    }

    // Damage that is out of scope only for want of a size or a kind is not yet known to be serious.
    private static bool IsBeyondBlending(Judgement judgement) =>
        judgement.Verdict is Verdict.LifeLimited or Verdict.Inadmissible
        || judgement.SectionExceeded
        || judgement.Sites.Any(site => (site.Breach & Oversize) != 0 || site.Site.Kind.IsCrackLike());
}
