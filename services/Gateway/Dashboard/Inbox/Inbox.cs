namespace FleetCorrosion.Gateway;

/// <summary>All that waits for somebody, on the tails that a caller may see.</summary>
/// <param name="Today">The day from which it counts, in UTC.</param>
/// <param name="Pending">The tails with accepted facts that are not yet in it.</param>
/// <param name="Groups">Every group, empty or not, the most urgent first.</param>
internal sealed record Inbox(DateOnly Today, int Pending, IReadOnlyList<InboxGroup> Groups);

/// <summary>The things of one kind that wait.</summary>
/// <param name="Kind">What they are.</param>
/// <param name="Count">How many there are in all.</param>
/// <param name="Items">The first few, or the page that was asked for. The most urgent is first.</param>
internal sealed record InboxGroup(InboxKind Kind, int Count, IReadOnlyList<InboxItem> Items);

/// <summary>One thing that waits.</summary>
/// <param name="Tail">Null for an alert about no one tail that the caller may see.</param>
/// <param name="Subject">The element or record that it is about, by name.</param>
/// <param name="Link">The page that shows that subject.</param>
/// <param name="Why">Why it waits, in plain words.</param>
/// <param name="When">Since when it has waited, or by when it is due, in plain words.</param>
/// <param name="Actions">What the caller may do about it.</param>
internal sealed record InboxItem(
    string? Tail, string Subject, string Link, string Why, string When, IReadOnlyList<InboxAction> Actions);

/// <summary>The page on which something is done about an item.</summary>
internal sealed record InboxAction(string Name, string Link);

/// <summary>What an inbox is grouped by.</summary>
internal enum InboxKind
{
    Ground,
    Review,
    Overdue,
    Clock,
    Change,
    Held,
    Repair,
    Alert,
}

/// <summary>Which of an inbox's items are wanted: the first few of each group, or one page of one group.</summary>
internal sealed record InboxQuery(InboxKind? Group = null, int Page = 1)
{
    private const int FirstFew = 5;
    private const int WholePage = 50;

    public int PageSize => Group is null ? FirstFew : WholePage;

    public static InboxQuery Of(string? group, string? page) => string.IsNullOrWhiteSpace(group)
        ? new()
        : new(QueryValues.Choice<InboxKind>("group", group), QueryValues.Number("page", page, 1, 1_000_000) ?? 1);

    public bool Wants(InboxKind kind) => Group is null || Group == kind;

    public List<T> Cut<T>(InboxKind kind, IEnumerable<T> all) =>
        Wants(kind) ? [.. all.Skip((Page - 1) * PageSize).Take(PageSize)] : [];
}
