using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Gateway;

/// <summary>
/// One element of one aircraft, decided afresh from the facts as they stand, with all that explains the result.
/// </summary>
/// <param name="Today">The day from which it counts, in UTC.</param>
/// <param name="Aircraft">The aircraft's definition.</param>
/// <param name="Definition">Null where findings name an element that the type does not define.</param>
/// <param name="Plan">The verdict and the schedule.</param>
/// <param name="Due">Its entry on the due list. While the plan is pending, it has one only if it needs action now.</param>
/// <param name="Growth">The measured and forecast sizes of each site, and of damage that is not yet seen.</param>
/// <param name="GrowthExceedance">The probability that corrosion outgrows those forecasts.</param>
/// <param name="Risk">Crack probability against flight cycles. Null for an element with no material.</param>
/// <param name="Steps">The working.</param>
/// <param name="Facts">Its standing facts, the latest first.</param>
/// <param name="Levels">Its findings' programme levels.</param>
/// <param name="Life">What is left of its life, counted from today.</param>
/// <param name="Cost">The least-cost date among the others. Null with no onset law, and with open damage.</param>
internal sealed record ElementOverview(
    DateOnly Today, AircraftDefinition Aircraft, ElementDefinition? Definition, ElementPlan Plan, DueItem? Due,
    IReadOnlyList<GrowthOutlook> Growth, double GrowthExceedance, RiskOutlook? Risk, IReadOnlyList<WorkingStep> Steps,
    IReadOnlyList<ElementRecord> Facts, IReadOnlyList<ProgrammeLevel> Levels, RemainingLife Life, CostOutlook? Cost);

/// <summary>The part of a fact that concerns one element.</summary>
internal sealed record ElementRecord(Fact Fact, string? HeldBecause);

internal sealed class ElementOverviewReader(Database database, PresentFactsReader reader, ProgrammeReader programme)
{
    public async Task<ElementOverview> ReadAsync(Caller caller, string tail, string element, CancellationToken cancellation) =>
        (await ReadWithFactsAsync(caller, tail, element, cancellation)).Overview;

    public async Task<(ElementOverview Overview, PresentFacts Facts)> ReadWithFactsAsync(
        Caller caller, string tail, string element, CancellationToken cancellation)
    {
        var facts = await reader.ReadAsync(caller, tail, [element], cancellation);
        if (facts.Type.Spelling(element) is { } registered && registered != element)
        {
            return await ReadWithFactsAsync(caller, tail, registered, cancellation);
        }

        var parts = facts.Of(element);
        var plan = facts.Decisions.Plan(element, parts) ?? throw new RefusedException(
            StatusCodes.Status404NotFound, "element",
            $"'{facts.Row.Tail}' has no element '{element}', and no open damage under that name.");
        var working = facts.Decisions.Working(element, parts);

        // A date is given out once the due list has it too. What needs action now does not wait for that.
        var standing = facts.Rule.Of(plan);
        var due = standing.NeedsActionNow || await Progress.PendingAsync(database, [plan.Tail], cancellation) == 0
            ? standing.ToItem(facts.Type, facts.Base)
            : null;
        var overview = new ElementOverview(
            facts.Today,
            facts.Aircraft,
            working.Element.Definition,
            plan,
            due,
            GrowthOutlook.Of(working, facts.Today),
            facts.Inputs.Catalogue.Policy.Value.GrowthExceedance ?? GrowthLaw.DefaultExceedance,
            RiskOutlook.Of(working),
            new WorkingSteps(working).All(),
            [
                .. parts.OrderByDescending(
                    known => (known.Fact.Counters?.Date ?? (known.Fact as FindingStatement)?.Date, known.Version))
                    .Select(known => new ElementRecord(known.Fact, known.HeldBecause)),
            ],
            await programme.LevelsAsync(facts.Row, element, cancellation),
            facts.Rule.LifeOf(plan),
            CostOutlook.Of(working, facts.Decisions.Usage));
        return (overview, facts);
    }
}
