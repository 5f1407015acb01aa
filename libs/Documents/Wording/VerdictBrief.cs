namespace FleetCorrosion.Documents;

/// <summary>The opening of a verdict, for the person at the aircraft: what was measured, and then what to do.</summary>
internal static class VerdictBrief
{
    private const int SitesNamed = 3;

    /// <summary>"Site A (pit) is 1.3 mm deep; the manual allows 0.7 mm."</summary>
    public static string Measured(ElementPlan plan, PlanWords words)
    {
        if (plan.Sites.Count == 0)
        {
            return plan.LastInspectionDate is { } last
                ? $"No damage is open after the inspection of {Show.Date(last)}."
                : "No damage is on record, and no inspection either.";
        }

        var worstFirst = plan.Sites.OrderBy(site => !ActsAsCrack(site)).ThenByDescending(site => site.DepthMm ?? double.MaxValue);
        var manualLimitMm = plan.Comparison?.ManualLimitMm;
        var named = worstFirst.Take(SitesNamed).Select(site => Measured(site, manualLimitMm, words.Units.Length));
        var others = plan.Sites.Count - SitesNamed;
        return string.Join(' ', named) + (others > 0 ? $" It has {Show.Several(others, "more site")}." : "");
    }

    public static string WhatToDo(ElementPlan plan, Standing standing) => standing.NeedsEngineer
        ? StandingWording.Reason(standing)!
        : Plain.Joined(" ", ApprovedData(plan), Repair(standing), Renewal(standing), Inspection(standing));

    // A crack's depth beside a limit for corrosion would read as a pass.
    private static string Measured(SiteAssessment site, double? manualLimitMm, DisplayUnit unit)
    {
        var subject = $"Site {site.Id} ({Plain.Words(site.Kind)})";
        return site switch
        {
            { Kind: FindingKind.Crack, WidthMm: { } length } => $"{subject} is {unit.Of(length)} long.",
            { DepthMm: null } => $"{subject} has no measured depth.",
            _ when ActsAsCrack(site) => $"{subject} is {unit.Of(site.DepthMm)} deep, and no depth limit clears that kind.",
            _ when manualLimitMm is null => $"{subject} is {unit.Of(site.DepthMm)} deep.",
            _ => $"{subject} is {unit.Of(site.DepthMm)} deep; the manual allows {unit.Of(manualLimitMm)}.",
        };
    }

    private static bool ActsAsCrack(SiteAssessment site) =>
        site.Kind is FindingKind.Crack or FindingKind.Intergranular or FindingKind.StressCorrosion;

    // A site is referred until an approval covers it.
    private static string? ApprovedData(ElementPlan plan) =>
        plan.Referrals is [_, ..] ? "An engineer must see it, and release to service needs approved data." : null;

    private static string? Repair(Standing standing) => standing is { Plan.Status: ElementStatus.Repair, GroundAfter: { } end }
        ? $"Reinforce or replace the part by {Show.Limit(end)}."
        : null;

    private static string? Renewal(Standing standing) =>
        standing.ReviewAfter is { } end ? $"An engineer must decide again by {Show.Limit(end)}." : null;

    private static string? Inspection(Standing standing) => standing switch
    {
        { Inspection: { HasPassed: true } missed } => $"Inspect it now: it was due by {Show.Limit(missed)}.",
        { Inspection: { } next, Plan.Status: ElementStatus.RunOut } =>
            $"If the aircraft is still in service, inspect it by {Show.Limit(next)}.",
        { Inspection: { } next } => $"Inspect it by {Show.Limit(next)}.",
        { Earliest: null } => "Nothing is due before the aircraft retires.",
        _ => null,
    };
}
