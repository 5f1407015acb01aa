namespace FleetCorrosion.Gateway;

/// <summary>Words each thing that waits as a row of the inbox, with the actions that one caller may take.</summary>
internal sealed class InboxItems(Caller caller, FoundTails found)
{
    private const int SistersNamed = 5;

    private readonly ElementNames names = new(found);

    public InboxItem Of(ReviewItem item)
    {
        var (when, resolve) = ($"Since {Show.Date(item.Since)}", ReviewsPage.PageToResolve(item));
        return item.Element is { } element
            ? About(item.Tail, element, item.Why, when, If(Permission.Engineer, "Resolve", resolve))
            : new(
                item.Tail, $"{Show.Words(item.FactType!)} {item.FactId}", Links.ToRecord(new(item.FactType!, item.FactId!)),
                item.Why, when, If(Permission.Engineer, item.Change is null ? "Resolve" : "Decide", resolve));
    }

    public InboxItem Of(DueItem item) => About(
        item.Tail,
        item.Element,
        Plain.Joined(" ", item.Reason, item.Task is null ? null : $"Task {item.Task}."),
        $"Due {Show.Date(item.DueDate)}",
        [
            .. If(Permission.ReportFindings, "Report", Links.Report.For(item.Tail, item.Element)),
            .. If(Permission.Plan, "Plan", Links.Packages.For(item.Tail)),
        ]);

    public InboxItem Of(ReportingClock clock) => About(
        clock.Tail,
        clock.Element,
        $"The {Plain.Words(clock.Duty)} {(clock.State == ClockState.Overdue ? "is overdue" : "is due")} for the level "
            + $"{clock.Level} finding at site {clock.Site} in {clock.ReportId}.",
        $"{(clock.State == ClockState.Overdue ? "Ran out" : "Runs out")} {Show.Time(clock.DueAt)}",
        If(Permission.Engineer, "Record it", ClocksPage.FilingAddress(clock)));

    public InboxItem Of(FleetAlert alert)
    {
        var (cause, page) = (alert is { Kind: AlertKind.SisterTails, Findings: [var only] } ? only : null, Links.ToAlert(alert));
        var sisters = alert.SisterTails.Take(SistersNamed).Select(sister => sister.Tail);
        var others = alert.SisterTails.Count > SistersNamed ? $" and {alert.SisterTails.Count - SistersNamed:N0} more" : "";
        return new(
            cause?.Tail,
            cause is null ? AlertPage.TitleOf(alert) : names.Of(cause.Tail, cause.Element),
            page,
            alert.SisterTails is [] ? alert.Message : $"{alert.Message} Look at {string.Join(", ", sisters)}{others}.",
            $"Raised {Show.Date(alert.RaisedAt)}",
            AlertPage.MayAcknowledge(caller) ? [new("Acknowledge", page)] : []);
    }

    private InboxItem About(string tail, string element, string why, string when, List<InboxAction> actions) =>
        new(tail, names.Of(tail, element), Links.Element.For(tail, element), why, when, actions);

    private List<InboxAction> If(Permission needed, string name, string link) => caller.Role.May(needed) ? [new(name, link)] : [];
}
