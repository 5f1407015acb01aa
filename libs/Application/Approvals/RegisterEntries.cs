namespace FleetCorrosion.Application;

/// <summary>An element's repair register, as its plan shows it.</summary>
internal static class RegisterEntries
{
    public static List<RegisterEntry>? Of(ElementState state) => state.Register.Lines.IsEmpty ? null :
    [
        .. state.Register.Lines.Select(line => new RegisterEntry
        {
            DispositionId = line.Terms.Id,
            Kind = line.Terms.Reinforced ? DispositionKind.Reinforced : DispositionKind.Accepted,
            ApprovalReference = line.Terms.Reference,
            Date = line.Terms.At.Date,
            Site = line.Limit,
            State = StateOf(line, state),
            IntervalDays = line.Terms.IntervalDays,
            IntervalCycles = line.Terms.IntervalCycles,
            IntervalFrom = line.IntervalFrom.Date,
            Method = line.Terms.Method,
            ExpiresOn = line.Terms.ExpiresOn,
            ExpiresAtCycles = line.Terms.ExpiresAtCycles,
        }),
    ];

    private static ApprovalState StateOf(RegisterLine line, ElementState state) => line switch
    {
        { Superseded: true } => ApprovalState.Superseded,
        _ when state.Register.HasExpired(line) => ApprovalState.Expired,
        _ when line.Limit is null || state.Sites.Any(line.Holds) => ApprovalState.Standing,
        _ => ApprovalState.Exceeded,
    };
}
