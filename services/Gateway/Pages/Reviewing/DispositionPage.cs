using FleetCorrosion.Contracts;
using FleetCorrosion.Records;

namespace FleetCorrosion.Gateway.Pages;

/// <summary>An engineer's decision on an element in the review queue.</summary>
internal static class DispositionPage
{
    private static readonly (string, string)[] Decisions =
    [
        ("remeasured", "Measured again"), ("replaced", "Part replaced"), ("reinforced", "Reinforced under approved data"),
        ("accepted", "Accepted under approved data"),
    ];

    public static async Task<Page> ShowAsync(Form form, Caller caller, PresentFactsReader reader, CancellationToken cancellation)
    {
        var element = form["element"] ?? "";
        var facts = await reader.ReadAsync(caller, form["tail"] ?? "", [element], cancellation);
        var plan = facts.Decisions.Plan(element, facts.Of(element))
            ?? throw new RefusedException(StatusCodes.Status404NotFound, "element", $"'{element}' has no open item.");
        var definition = facts.Type[element].Definition;
        form.Suggest("date", Show.Date(facts.Today));
        form.Suggest("dispositionId", FindingFields.NewId("D", facts.Today));
        Html fields = $"""
            {form.Hidden("tail", "element")}
            <div class="fields">{form.Select("kind", "Decision", Decisions, "Choose…", "wide")}
            {FindingFields.When(form, await reader.LatestCounterAsync(facts.Row, cancellation))}
            {form.TextField("dispositionId", "Disposition id")}</div>
            <div data-for="remeasured"><div class="fields">
            {form.Select("site", "Site that was measured again", Form.Options(plan.Sites.Select(site => site.Id)), null, "wide")}
            {FindingFields.Damage(form, "found", "No damage: close the site")}{FindingFields.Repair(form)}</div>
            <p><small>A site at an edge or a hole keeps that position, and a blended site keeps its craters: one that you
            state replaces only the last reading's. The shape is not kept: choose the one that you measured.</small></p></div>
            <div data-for="approval"><div class="fields">
            {form.TextField("approvalReference", "Approved data", "It covers the open sites as they are")}
            {form.NumberField("intervalDays", "Interval, days")}
            {form.NumberField("intervalCycles", "Interval, cycles", "If it has one")}</div></div>
            {form.NoteField("reason", "Reason")}
            """;
        return new("Record a disposition", $"""
            <div class="split">
            <form class="card stack" method="post" action="{Links.Disposition}">{form.Problems()}{fields}
            <div class="actions"><button class="primary">Save the disposition</button></div></form>
            <div class="stack">{PlanSummary.Card(plan, facts.Rule)}
            {Blocks.Card("Open sites", PlanSummary.Sites(plan))}</div></div>
            """)
        {
            Subtitle = $"{Links.ToTail(plan.Tail)} · {Links.ToElement(plan.Tail, element, definition?.Name)}",
            Status = form.Status,
        };
    }

    public static async Task<IResult> SubmitAsync(
        Form form, Caller caller, PresentFactsReader reader, FactIntake intake, CancellationToken cancellation)
    {
        if (await form.StoreAsync(() => Read(form), caller, intake, cancellation) is not { } saved)
        {
            return await ShowAsync(form, caller, reader, cancellation);
        }

        // An element that the type does not define has no page once its damage is closed.
        var isDefined = (await reader.ReadAsync(caller, saved.Tail, [], cancellation)).Type[saved.Element].Definition is not null;
        return TypedResults.LocalRedirect(
            isDefined ? ElementPage.AfterSaving(saved.Tail, saved.Element, saved.DispositionId) : Links.Reviews);
    }

    // The other decisions' fields are hidden, and what is hidden must not count.
    private static Disposition Read(Form form)
    {
        var kind = form.Required("kind", form.Choice<DispositionKind>);
        var approves = kind is DispositionKind.Reinforced or DispositionKind.Accepted;
        return new()
        {
            DispositionId = form.Required("dispositionId"),
            Tail = form.Required("tail"),
            Element = form.Required("element"),
            Date = form.Required("date", form.Date),
            FlightCycles = form.Required("flightCycles", form.Whole),
            Kind = kind,
            Reason = form.Required("reason"),
            Findings = kind == DispositionKind.Remeasured && form["kind"] is not null
                ? [FindingFields.Read(form, "found")]
                : null,
            ApprovalReference = approves ? form["approvalReference"] : null,
            IntervalDays = approves ? form.Whole("intervalDays") : null,
            IntervalCycles = approves ? form.Whole("intervalCycles") : null,
        };
    }
}
