namespace FleetCorrosion.Gateway;

/// <summary>What the inbox's page and its e-mail both say.</summary>
internal static class InboxWording
{
    public const string NothingWaits = "Nothing needs attention.";

    public static string Title(InboxKind kind) => kind switch
    {
        InboxKind.Ground => "Grounded",
        InboxKind.Review => "Awaiting review",
        InboxKind.Overdue => "Overdue",
        InboxKind.Clock => "Reporting clocks",
        InboxKind.Change => "Waiting changes",
        InboxKind.Held => "Held records",
        InboxKind.Repair => "Repairs to decide",
        _ => "Alerts",
    };

    public static string Meaning(InboxKind kind) => kind switch
    {
        InboxKind.Ground => "The aircraft must not fly until each of these is resolved.",
        InboxKind.Review => "An engineer must decide on these now.",
        InboxKind.Overdue => "These inspections are past their date or cycle limit.",
        InboxKind.Clock => "Level 2 and 3 findings that must be reported or acted on in time.",
        InboxKind.Change => "Corrections and withdrawals that would lift a grounding or a review.",
        InboxKind.Held => "Their dates or counters cannot be right, so they extend no due date.",
        InboxKind.Repair => "Damage that needs a repair, or an engineer's approval to stay.",
        _ => "Patterns in the fleet's findings. An alert changes no plan.",
    };

    public static string WholeList(InboxKind kind) => Links.Inbox.With(("group", Show.Code(kind)));
}
