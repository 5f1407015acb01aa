namespace FleetCorrosion.Domain;

/// <summary>Which sites an approval is for, when it names none.</summary>
internal static class UnnamedSites
{
    public static IReadOnlyList<Site> MeantBy(ElementModel model, ElementState state)
    {
        var waiting = StillWaiting(state);

        Judgement Alone(IEnumerable<Site> sites) => Judge.Assess(model, state with { Sites = [.. sites] });

        // The engineer may have meant only the site in doubt, so graver damage beside it needs an approval of its own.
        var inDoubt = waiting.FindAll(site => Alone([site]) is { Verdict: Verdict.OutOfScope, LimitsLife: false });
        if (inDoubt.Count > 0 && Alone(waiting.Except(inDoubt)).LimitsLife)
        {
            return inDoubt;
        }

        var cracks = waiting.FindAll(site => site.Kind.IsCrackLike());
        return cracks.Count > 0 && Alone(waiting.Except(cracks)).Grounds ? cracks : waiting;
    }

    /// <summary>What is new to the register; failing that, what it has not approved; failing that, all, as a renewal.</summary>
    private static List<Site> StillWaiting(ElementState state)
    {
        var byCover = state.Sites.ToLookup(state.Register.CoverOf);
        List<Site>[] choices =
        [
            [.. byCover[SiteCover.BeyondApproval], .. byCover[SiteCover.Unseen]],
            [.. byCover[SiteCover.LeftToMethod]],
            [.. state.Sites],
        ];
        return Array.Find(choices, sites => sites.Count > 0) ?? [];
    }
}
