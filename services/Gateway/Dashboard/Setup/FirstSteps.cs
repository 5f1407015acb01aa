namespace FleetCorrosion.Gateway;

/// <summary>The way from an empty installation to a first plan.</summary>
/// <param name="fleet">Every tail, and the catalogue.</param>
/// <param name="hasLastDone">Whether any last-done date is on record.</param>
internal sealed class FirstSteps(FoundTails fleet, bool hasLastDone)
{
    /// <summary>The home page while there is no aircraft.</summary>
    public static Page Welcome(FoundTails fleet, Caller caller) => !caller.MayDefineFleet()
        ? new("Fleet", Blocks.Card("No aircraft yet", $"<p>An engineer or an administrator adds them, under Set-up.</p>"))
        {
            IsLive = true,
        }
        : new("Welcome", new FirstSteps(fleet, hasLastDone: false).Draw())
        {
            Subtitle = $"There are no aircraft yet. Enter your fleet step by step, or upload it all at once.",
        };

    public Html Draw()
    {
        var steps = Steps();
        var next = steps.FindIndex(step => step is { IsDone: false, IsPassedOver: false, Address: not null });
        return $"""
            <div class="split lead">
            {Blocks.Card("Steps to a first plan", $"""
                <ol class="steps first-steps">{Html.Each(steps.Index(), each => Draw(each.Item, each.Index == next))}</ol>
                """)}
            {TemplateDownloads.Card()}</div>
            """;
    }

    private static Html Draw(Step step, bool isNext) => $"""
        <li{Html.If(isNext, $" aria-current=\"step\"")}><div>
        <p><b>{step.Title}</b> {Html.If(step.IsDone, Badges.Of("good", "Done"))}{Html.If(isNext, Badges.Of("plain", "Next"))}
        <br><small>{step.Why}</small></p>
        {Html.With(step.Address, address => Blocks.Button(address, step.Action, isNext ? "primary" : ""))}</div></li>
        """;

    private List<Step> Steps()
    {
        var catalogue = fleet.Catalogue;
        var type = catalogue.Types.Values.MaxBy(known => known.Revision)?.Value;
        var hasBase = catalogue.Bases.Count > 0;
        List<string> withTasks = [.. catalogue.Types.Keys.Where(id => catalogue.Types[id].Value.Tasks is [_, ..])];
        var tail = fleet.Tails.FirstOrDefault(listing => withTasks.Contains(listing.Aircraft.Type))?.Aircraft.Tail;
        var hasAircraft = fleet.Tails.Count > 0;
        return
        [
            new("Base", "Where aircraft stand, and how corrosive the air is there.", hasBase, "Add a base", SetupLinks.Base),
            new("Type", "Its limit of validity, and a first element.", type is not null, "Add a type", SetupLinks.Type),
            new(
                "Elements", "The parts that you inspect, with the repair manual's thicknesses and limits.", type is not null,
                "Add an element", type is null ? null : SetupLinks.Element.In(type)),
            new(
                "Tasks", "Your approved corrosion programme. Without one, the growth forecast sets the dates.",
                withTasks is not [], "Add a task", type is null ? null : SetupLinks.Task.In(type))
            {
                IsPassedOver = hasAircraft,
            },
            new(
                "Aircraft", "Each tail, its age and how much it flies.", hasAircraft, "Add an aircraft",
                hasBase && type is not null ? SetupLinks.Aircraft : null),
            new(
                "Last-done dates", "When each task was last done. Without a date, a task counts from entry into service.",
                hasLastDone, "Enter the dates", tail is null ? null : SetupLinks.LastDone.For(tail)),
            new(
                "Plan", "What is due, and when. It follows from the rest within moments.", IsDone: false, "Open the due list",
                hasAircraft ? Links.Due : null),
        ];
    }

    /// <summary>Its address is null until the steps that it rests on are done.</summary>
    private sealed record Step(string Title, string Why, bool IsDone, string Action, string? Address)
    {
        /// <summary>For a step that may be left out: whether the person has gone on without it.</summary>
        public bool IsPassedOver { get; init; }
    }
}
