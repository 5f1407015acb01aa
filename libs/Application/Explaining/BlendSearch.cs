namespace FleetCorrosion.Application;

/// <summary>How far one finding may be blended out, with the report's other findings as they are.</summary>
/// <param name="Site">The finding's site, if it names one.</param>
/// <param name="Largest">The deepest crater of each form, and the deepest that the manual allows too.</param>
internal sealed record SiteBlends(string? Site, IReadOnlyList<LargestBlend> Largest);

/// <summary>The deepest crater of one form that leaves the element admissible and fit to fly.</summary>
/// <param name="WidthToDepth">The crater's proportions. Null for the width that the finding states.</param>
/// <param name="DepthMm">From the original surface.</param>
/// <param name="WidthMm">Its width.</param>
/// <param name="NextInspection">What it would leave.</param>
/// <param name="WithinManualLimit">Whether the repair manual would allow it too.</param>
internal sealed record LargestBlend(
    double? WidthToDepth, double DepthMm, double WidthMm, NextInspection? NextInspection, bool WithinManualLimit);

/// <summary>Finds the largest blend-outs by trying them on the decisions themselves, so that the two cannot disagree.</summary>
/// <param name="decisions">The tail's.</param>
/// <param name="element">The element.</param>
/// <param name="others">Its other facts.</param>
/// <param name="added">The part of a new report that concerns it.</param>
internal sealed class BlendSearch(TailDecisions decisions, string element, IReadOnlyList<KnownFact> others, KnownFact added)
{
    private const double StepsPerMm = 100;
    private const double MostSteps = 1000;

    private static readonly double[] UsualProportions = [10, 20];

    private readonly InspectionReport report = (InspectionReport)added.Fact;

    /// <summary>One entry for each finding that has a depth and a width, and whose part was not replaced.</summary>
    public List<SiteBlends> Rooms() =>
    [
        .. report.Findings.Index()
            .Where(found => found.Item is { DepthMm: not null, WidthMm: not null, Action: not RepairAction.Replaced })
            .Select(found => new SiteBlends(found.Item.Site, [.. Largest(found.Index).OfType<LargestBlend>()])),
    ];

    private IEnumerable<LargestBlend?> Largest(int index)
    {
        var finding = report.Findings[index];
        if (finding.BlendWidthMm is { } statedMm)
        {
            yield return Largest(index, proportion: null, _ => statedMm);
        }

        // A crater takes in all of the damage, so it is never the narrower.
        foreach (var proportion in UsualProportions)
        {
            double WidthAt(double depthMm) => Math.Max(Math.Round(proportion * depthMm, 2), finding.WidthMm!.Value);
            var largest = Largest(index, proportion, WidthAt);
            if (largest is { WithinManualLimit: false })
            {
                yield return Largest(index, proportion, WidthAt, withinManual: true);
            }

            yield return largest;
        }
    }

    // Step by step and not by halving: a deep blend-out can reset the onset, and so pass where a shallower one fails.
    private LargestBlend? Largest(int index, double? proportion, Func<double, double> widthAt, bool withinManual = false)
    {
        var section = decisions.Working(element, others).Element.Model.Section;
        var step = Math.Ceiling(section.DepthLimitMm * StepsPerMm / MostSteps) / StepsPerMm;
        var damageMm = report.Findings[index].DepthMm!.Value;
        List<KnownFact> With(double depthMm) => Blended(index, depthMm, widthAt(depthMm));

        var admissible = Enumerable.Range(0, (int)MostSteps + 1)
            .Select(
                count => count == 0 ? damageMm : Math.Round(Math.Round(damageMm, 2, MidpointRounding.ToZero) + (count * step), 2))
            .TakeWhile(depthMm => !(withinManual && section.BeyondManualLimit(depthMm)))
            .TakeWhile(depthMm => decisions.VerdictOf(element, With(depthMm)) == Verdict.Admissible);
        return admissible.Reverse()
            .Select(depthMm => (DepthMm: depthMm, Plan: decisions.Plan(element, With(depthMm))!))
            .Where(tried => tried.Plan.Status is not (ElementStatus.Review or ElementStatus.Ground))
            .Select(tried => new LargestBlend(
                proportion, tried.DepthMm, widthAt(tried.DepthMm), tried.Plan.NextInspection ?? tried.Plan.IfStillInService,
                !section.BeyondManualLimit(tried.DepthMm)))
            .FirstOrDefault();
    }

    private List<KnownFact> Blended(int index, double depthMm, double widthMm)
    {
        var findings = report.Findings.ToArray();
        findings[index] = findings[index] with { Action = RepairAction.Blended, BlendDepthMm = depthMm, BlendWidthMm = widthMm };
        return [.. others, added with { Fact = report with { Findings = findings } }];
    }
}
