namespace FleetCorrosion.Analysis;

/// <summary>Calibration in contract terms: the same for the planner's proposals and for <c>fit growth</c>.</summary>
internal static class GrowthFitting
{
    public static async Task<FleetEvidence> ReadAsync(Catalogue catalogue, FleetReader read)
    {
        var evidence = new FleetEvidence();
        await foreach (var tail in read(catalogue))
        {
            evidence.Add(tail);
        }

        return evidence;
    }

    public static async Task<GrowthFit> FitAsync(Catalogue catalogue, FleetReader read) =>
        await FitAsync(catalogue, await ReadAsync(catalogue, read), read);

    /// <summary>The laws with their evidence. It reads the fleet again to see which dates would move.</summary>
    public static async Task<GrowthFit> FitAsync(Catalogue catalogue, FleetEvidence evidence, FleetReader read)
    {
        var exceedance = LearnedModels.Exceedance(catalogue);
        var groups = Calibration.Fit(evidence.Learning, exceedance);
        var laws = Laws(groups, catalogue.GrowthLaws.Value);
        var moves = new PlanComparison();
        if (groups.Count > 0)
        {
            var revised = catalogue.With(new CatalogueChange { GrowthLaws = laws });
            await foreach (var tail in read(catalogue))
            {
                moves.Add(tail, revised);
            }
        }

        var findings = Findings(evidence);
        var fit = new GrowthFit
        {
            GrowthExceedance = exceedance,
            Findings = findings,
            CleanIntervals = evidence.Learning.Count - findings,
            Groups = groups.ConvertAll(group => Describe(group, catalogue)),
            Laws = laws,
            Bases = FitChecks.Severities(catalogue, evidence.Learning, groups),
            BackTest = groups.Count > 0 ? FitChecks.BackTest(evidence, exceedance) : null,
            Moves = moves.Result(),
            Warnings = [],
        };
        return fit with { Warnings = [.. Warnings(fit, evidence)] };
    }

    public static int Findings(FleetEvidence evidence) => evidence.Learning.Count(each => each.Interval.FoundMm is not null);

    /// <summary>The fitted laws, and the ones in force for any material and stage that had too few findings.</summary>
    public static List<GrowthLawDefinition> Laws(List<GroupLaw> groups, IEnumerable<GrowthLawDefinition> inForce)
    {
        bool IsFitted(GrowthLawDefinition law, GrowthStage stage) =>
            groups.Exists(group => group.Material == law.Material && group.Stage == stage);

        var kept = inForce
            .Select(law => IsFitted(law, GrowthStage.NewDamage) ? law with { NewDamage = null, Onset = null } : law)
            .Select(law => IsFitted(law, GrowthStage.KnownSites) ? law with { KnownSites = null } : law)
            .Where(law => law is not { NewDamage: null, KnownSites: null, Onset: null });
        return
        [
            .. kept.Concat(groups.Select(LawWriting.Definition))
                .GroupBy(law => (law.Material, law.Kind, law.Zone), (_, parts) => parts.Aggregate((law, other) => law with
                {
                    NewDamage = law.NewDamage ?? other.NewDamage,
                    KnownSites = law.KnownSites ?? other.KnownSites,
                    Onset = law.Onset ?? other.Onset,
                }))
                .OrderBy(law => law.Material, StringComparer.Ordinal)
                .ThenBy(law => law.Kind)
                .ThenBy(law => law.Zone, StringComparer.Ordinal),
        ];
    }

    private static GroupFit Describe(GroupLaw group, Catalogue catalogue)
    {
        var (law, exceedance) = (LawWriting.Curve(group), LearnedModels.Exceedance(catalogue));
        var curve = LearnedModels.Curve(group.Stage == GrowthStage.NewDamage ? law : law with { OnsetLateness = 0 }, exceedance);
        var inForce =
            LearnedModels.Forecasts(LearnedModels.Applicable(catalogue.GrowthLaws.Value, group.Material, group.Zone), exceedance);
        return new GroupFit
        {
            Material = group.Material,
            Kind = group.Kind,
            Zone = group.Zone,
            Stage = group.Stage,
            Findings = group.Findings,
            CleanIntervals = group.CleanIntervals,
            Law = law,
            PlanningDepthAtOneYearMm = curve.DepthAtOneYearMm,
            YearsToOneMm = GrowthForecasts.YearsToOneMm(curve),
            YearsToOneMmInForce =
                GrowthForecasts.YearsToOneMm(
                    group.Stage == GrowthStage.NewDamage ? inForce.NewDamage[0] : inForce.OfSite(group.Kind, blended: false)),
        };
    }

    private static IEnumerable<string> Warnings(GrowthFit fit, FleetEvidence evidence)
    {
        if (fit.Groups.Count == 0)
        {
            yield return $"Nothing was fitted. A material needs {Calibration.FewestFindings} findings of new damage beyond the "
                + "detectable depth, or as many of a known site that grew, on elements that state no growth law of their own.";
        }
        else if (fit.BackTest is not { } test)
        {
            yield return "The earlier findings alone are too few to fit, so there is no back-test.";
        }
        else if (!test.Passed)
        {
            yield return $"The back-test failed: {test.Exceeded} of {test.LaterFindings} later findings beat the earlier fit. "
                + "These laws take them in, but growth may still be quickening.";
        }
        else if (test.LaterFindings * fit.GrowthExceedance < 3)
        {
            yield return $"The back-test has {test.LaterFindings} findings, too few to confirm a share of "
                + $"{fit.GrowthExceedance}.";
        }

        foreach (var (material, stage) in fit.BackTest is { FittedUntil: var until } ? FitChecks.Untested(evidence, until) : [])
        {
            yield return $"The back-test does not cover {(stage == GrowthStage.NewDamage ? "new damage" : "known sites")} in "
                + $"{material ?? "elements with no material"}, which had too few findings before it or none in it.";
        }

        if (evidence.Unsized > 0)
        {
            yield return $"{evidence.Unsized} findings lack a depth or a kind, and were left out. If they were the deep ones, "
                + "the fit is too slow.";
        }

        if (evidence.Learning.Count(each => each.Interval.Found is { IsLowerBound: true }) is > 0 and var scrapped)
        {
            yield return $"Parts that were scrapped for corrosion with no size count as at least at their limit: {scrapped} of "
                + "the findings. Measuring such parts would show how far beyond it they were.";
        }

        foreach (var place in fit.Bases.Where(place => place.Agrees is false))
        {
            yield return $"The depths at '{place.Base}' suggest {place.Factor!.Value:0.0#} times its severity. Review it, and "
                + "fit again.";
        }
    }
}
