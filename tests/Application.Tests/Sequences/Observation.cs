namespace FleetCorrosion.Sequences;

/// <summary>What a subject says of one tail after a step.</summary>
internal sealed record Observation(IReadOnlyList<ElementPlan> Plans, IReadOnlyList<DueItem> DueList, IReadOnlySet<FactKey> Held)
{
    /// <summary>What the other views say. They are dear, so they are read only after some steps.</summary>
    public IReadOnlyList<Statement> Views { get; init; } = [];

    public IEnumerable<string> Elements => Plans.Select(plan => plan.Element);

    public ElementPlan? Plan(string? element) => Plans.SingleOrDefault(plan => plan.Element == element);

    public DueItem? Due(string? element) => DueList.SingleOrDefault(item => item.Element == element);

    public bool IsGrounded(string? element) =>
        Plan(element)?.Status == ElementStatus.Ground || Due(element)?.Urgency == Urgency.Ground;

    public bool IsGroundedOrInReview(string? element) =>
        IsGrounded(element) || Plan(element)?.Status == ElementStatus.Review || Due(element)?.Urgency == Urgency.Review;

    public string Describe(string? element) => $"{Plan(element)?.Verdict}, {Plan(element)?.Status}, "
        + (Due(element) is { } item ? $"{item.Urgency} {item.DueDate:O}".TrimEnd() : "not listed");
}

/// <summary>What a view shows of an element, beside what the due list calls for.</summary>
internal sealed record Statement(string View, string Element, string Shown, string Expected);
