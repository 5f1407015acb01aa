using FleetCorrosion.Fleet;

namespace FleetCorrosion.Binding;

/// <summary>What an outlook supposes that a future inspection finds.</summary>
internal static class SupposedFindings
{
    /// <summary>Silence already clears a blended site, so only the others are measured again.</summary>
    public static List<Observation> Unchanged(ElementState state, IReadOnlyList<KnownFact> parts)
    {
        var live = state.Sites.Where(site => !site.Last.Blended).Select(site => site.Id).ToList();
        var facts = live is [] ? [] : ElementFact.InOrder(ElementFacts.Of(parts));
        return
        [
            .. live.SelectMany(site => facts.Last(fact => fact.Damage.Any(found => found.Site == site))
                .Damage.Where(found => found.Site == site)),
        ];
    }
}
