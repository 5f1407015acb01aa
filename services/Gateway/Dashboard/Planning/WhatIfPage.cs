namespace FleetCorrosion.Gateway;

/// <summary>Compares the plan with the plan under a change. Nothing is stored, so the address is the whole scenario.</summary>
internal static class WhatIfPage
{
    private const int ElementsShown = 100;

    public static async Task<Page> ShowAsync(
        Form form, Caller caller, FleetFilters filters, WhatIfRunner runner, CancellationToken cancellation)
    {
        var answer = form["run"] is null
            ? null
            : await form.TryAsync(
                () => Read(form), async request => Answer(request, await runner.RunAsync(request, caller, cancellation)));
        var bases = caller.Tails is null
            ? filters.All.Catalogue.Bases.Keys
            : filters.All.Tails.SelectMany(tail => new[] { tail.Aircraft.Base, tail.BaseOn(filters.All.Today) });
        return new("What-if", $"""
            <form class="card stack" action="{Links.WhatIf}"><div class="split trail">
            <fieldset><legend>Which aircraft</legend><div class="filters">
            {form.TextField("tails", "Tails, with commas")}{filters.Types(form)}{filters.Bases(form, "atBase")}</div></fieldset>
            <fieldset><legend>What changes</legend><div class="filters">
            {form.Select("base", "Move to", Form.Options(bases), "No move")}
            {form.NumberField("cyclesPerYear", "Cycles a year")}
            {form.DateField("from", "From")}{form.NumberField("serviceLifeYears", "Service life, years")}
            {form.NumberField("assignedLifeCycles", "Life, cycles")}</div></fieldset></div>
            <fieldset><legend>Bases to compare by their expected losses</legend><div class="filters">
            {Html.Each(Form.Options(bases), place => form.Tick("bases", place.Words, place.Value))}</div></fieldset>
            {form.Problems(lead: "It could not be run.")}
            <div class="actions"><button class="primary" name="run" value="true">Compare</button></div></form>
            {answer ?? Html.None}
            """)
        {
            Subtitle = $"Move tails, change their flying or extend their life. A blank stays as it is, and nothing is stored.",
            Status = form.Status,
        };
    }

    private static WhatIfRequest Read(Form form) => new()
    {
        Tails = form.List("tails"),
        Type = form["type"],
        AtBase = form["atBase"],
        From = form.Date("from"),
        Base = form["base"],
        Bases = form.Ticked("bases"),
        CyclesPerYear = form.Whole("cyclesPerYear"),
        ServiceLifeYears = form.Number("serviceLifeYears"),
        AssignedLifeCycles = form.Whole("assignedLifeCycles"),
    };

    private static Html Answer(WhatIfRequest request, WhatIfResult result) => $"""
        {LossesPage.Comparison(LossWording.Cases(request, result))}
        {(WhatIf.HasScenario(request) ? Comparison(result) : Html.None)}
        """;

    private static Html Comparison(WhatIfResult result) => $"""
        <div class="split trail">
        {Blocks.Card($"Work to retirement on {Show.Several(result.Tails.Count, "tail")}", $"""
            {Totals(result.Total)}
            {Blocks.Fold("assumptions", "What these figures rest on", Blocks.List(result.Assumptions), open: true)}
            """)}
        {Blocks.Card(
            "Inspections by year", result.Years.Count == 0 ? Blocks.Empty("No work is left.") : Years(result.Years))}</div>
        {Blocks.Card("Due dates that move", Elements(result), $"The worst change first, and at most {ElementsShown}.")}
        {Blocks.Card("By tail", Blocks.Table("Tails", result.Tails)
            .Markup("Tail", tail => Links.ToTail(tail.Tail))
            .Date("Retires as planned", tail => tail.Retirement.Baseline)
            .Date("Retires with the change", tail => tail.Retirement.Scenario)
            .Count("Inspections as planned", tail => tail.Workload.Baseline.Inspections)
            .Count("With the change", tail => tail.Workload.Scenario.Inspections)
            .Text("Difference", tail =>
                Show.Change(tail.Workload.Scenario.Inspections - tail.Workload.Baseline.Inspections), "number")
            .Or())}
        """;

    private static Html Totals(SideBySide<Workload> total)
    {
        (string Name, Func<Workload, double> Of)[] rows =
        [
            ("Inspections", work => work.Inspections), ("Labour hours", work => work.LabourHours),
            ("Replacements", work => work.Replacements), ("Elements for an engineer", work => work.Undecided),
        ];
        return Blocks.Table("Totals", rows)
            .Text("Work", row => row.Name)
            .Count("As planned", row => row.Of(total.Baseline))
            .Count("With the change", row => row.Of(total.Scenario))
            .Text("Difference", row => Show.Change(row.Of(total.Scenario) - row.Of(total.Baseline)), "number")
            .Or();
    }

    private static Html Years(IReadOnlyList<YearComparison> years)
    {
        var work = years.Select(year => year.Workload).ToList();
        var largest = work.Max(both => Math.Max(both.Baseline.Inspections, both.Scenario.Inspections));
        var slots = Scale.Slots([.. years.Select(year => $"{year.Year}")], mostLabels: 14);
        return new Plot(slots, Scale.FromZero("Inspections", 1.05 * largest, leastStep: 1), width: 760)
            .Bars("As planned", "before", work.Select(both => (double)both.Baseline.Inspections), -0.38, -0.02, labelled: false)
            .Bars("With the change", "", work.Select(both => (double)both.Scenario.Inspections), 0.02, 0.38, labelled: false)
            .Draw("Inspections by year, as planned and with the change: "
                + string.Join("; ", years.Select(
                    year => $"{year.Year}: {year.Workload.Baseline.Inspections} and {year.Workload.Scenario.Inspections}")));
    }

    private static Html Elements(WhatIfResult result)
    {
        static Html Side(ElementStatus status, Urgency? urgency, DateOnly? date, long? cycles) =>
            urgency is Urgency.Ground or Urgency.Review ? Badges.Of(urgency.Value)
            : date is null ? Badges.Of(status)
            : $"""
                {Show.Date(date)} <span class="soft">or {Show.Count(cycles)} cycles</span>
                {Html.If(urgency is Urgency.Overdue, Badges.Of(Urgency.Overdue))}
                {Html.If(status == ElementStatus.Repair, Badges.Of(status))}
                """;
        var moved = result.Tails.SelectMany(tail => tail.Elements.Select(element => (tail.Tail, Element: element)))
            .Where(row => row.Element.Status.Baseline != row.Element.Status.Scenario
                || row.Element.DueDate.Baseline != row.Element.DueDate.Scenario)
            .OrderBy(row => (row.Element.Status.Scenario >= row.Element.Status.Baseline, row.Element.ShiftDays ?? int.MaxValue));
        return Blocks.Table("Due dates", moved.Take(ElementsShown))
            .Markup("Tail", row => Links.ToTail(row.Tail))
            .Markup("Element", row => Links.ToElement(row.Tail, row.Element.Element, row.Element.ElementName))
            .Markup("As planned", row => Side(
                row.Element.Status.Baseline, row.Element.Urgency.Baseline, row.Element.DueDate.Baseline,
                row.Element.DueCycles.Baseline))
            .Markup("With the change", row => Side(
                row.Element.Status.Scenario, row.Element.Urgency.Scenario, row.Element.DueDate.Scenario,
                row.Element.DueCycles.Scenario))
            .Text("Shift, days", row => Show.Change(row.Element.ShiftDays), "number")
            .Or("No due date moves.");
    }
}
