namespace FleetCorrosion.Application;

/// <summary>The damage that only an engineer may leave in service, whatever the method makes of it.</summary>
internal static class Referrals
{
    /// <summary>A level that a person gave a site, and the fact in which they gave it.</summary>
    private sealed record GivenLevel(string Site, DateOnly FoundOn, int Level, DateOnly GivenOn, long Version);

    public static List<Referral>? Of(TailDecisions decisions, ElementResult result)
    {
        var state = result.Judgement.State;
        var levels = state.Sites.Count == 0 ? [] : GivenLevels(decisions, result);
        List<Referral> referrals =
        [
            .. from site in state.Sites
               let why = WhyReferred(site, result, levels.FindAll(level => IsOf(level, site)))
               where why is not null
               select Refer(site, why, result.Element.Model),
        ];
        return referrals.Count == 0 ? null : referrals;
    }

    private static Referral Refer(Site site, string why, ElementModel model) =>
        model.Section.BeyondManualLimit(site.DepthMm) && CrackJudge.FlightsAsThroughCrack(model, site) is { } flights
            ? new() { Site = site.Id, Why = $"{why} {CrackWording.AsThroughCrack(flights)}", ThroughCrackLifeCycles = flights }
            : new() { Site = site.Id, Why = why };

    private static string? WhyReferred(Site site, ElementResult result, List<GivenLevel> levels)
    {
        var (model, register) = (result.Element.Model, result.Judgement.State.Register);
        var level = levels.Select(given => given.Level).Append(1).Max();
        if (register.CoverOf(site) == SiteCover.Approved)
        {
            var approval = register.Of(site).Last().Terms;
            var version = result.Parts.First(known => known.Fact is Disposition && known.Fact.Key.Id == approval.Id).Version;
            var seen = levels.Where(given => given.GivenOn <= approval.At.Date && given.Version <= version);
            return level > seen.Select(given => given.Level).Append(1).Max()
                ? $"Site {site.Id} was raised to level {level} after its approval."
                : null;
        }

        var (depthMm, limitMm) = Figures.Against(site.DepthMm, model.Section.ManualLimitMm);
        return site switch
        {
            _ when site.Kind.IsCrackLike() => $"Site {site.Id} is {Phrases.Of(site.Kind)}.",
            _ when model.IsDefined && model.Section.BeyondManualLimit(site.DepthMm) =>
                $"Site {site.Id} is {depthMm} mm deep; the manual allows {limitMm} mm.",
            _ when level > 1 => $"Site {site.Id} has a level {level} finding.",
            _ => null,
        };
    }

    // A site of the same name on an earlier part has its own levels.
    private static bool IsOf(GivenLevel level, Site site) =>
        level.Site.Equals(site.Id, StringComparison.OrdinalIgnoreCase) && level.FoundOn >= site.History.Last().Last.At.Date;

    /// <summary>The levels that do not follow from a depth: stated by the shop, widespread, or set by an engineer.</summary>
    private static List<GivenLevel> GivenLevels(TailDecisions decisions, ElementResult result)
    {
        var byShop = result.Levels.Select(level => level.Finding).Where(found => found.Widespread || found.StatedLevel > 1)
            .Select(found => (found.Source, found.Site)).ToHashSet();
        var determinations = result.Parts.Where(known => known.Fact is LevelDetermination).ToLookup(known => known.Fact.Key.Id);
        if (byShop.Count == 0 && determinations.Count == 0)
        {
            return [];
        }

        return
        [
            .. from level in CorrosionProgramme.WithoutClocks(decisions).Levels(result.Id, result.Parts)
               let set = determinations[level.DeterminationId ?? ""].FirstOrDefault()
               where set is not null || byShop.Contains((level.ReportId, level.Site))
               let source = set ?? result.Parts.First(known => known.Fact.Key.Id == level.ReportId)
               select new GivenLevel(
                   level.Site, level.Date, level.Level, (set?.Fact as LevelDetermination)?.Date ?? level.Date, source.Version),
        ];
    }
}
