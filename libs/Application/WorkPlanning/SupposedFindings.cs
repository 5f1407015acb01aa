namespace FleetCorrosion.Application;

/// <summary>What an outlook supposes that a future inspection finds.</summary>
internal static class SupposedFindings
{
    /// <summary>Each site as it was last found, by every method that its approvals call for.</summary>
    public static List<Observation> Unchanged(ElementState state) =>
    [
        .. from site in state.Sites
           let approvals = state.Register.Of(site).ToList()
           // Silence already clears a blended site, but restarts no approved interval.
           where !site.Last.Blended || approvals.Count > 0
           from found in site.Last.Findings.Union(site.LostMetal?.Last.Findings ?? [])
           from method in approvals.Select(line => line.Terms.Method).DefaultIfEmpty().Distinct()
           select found with { Method = method },
    ];
}
