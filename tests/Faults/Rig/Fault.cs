namespace FleetCorrosion.Faults;

internal enum FaultKind
{
    KillGateway,
    KillAssessment,
    KillPlanner,
    FreezeService,
    RestartDatabase,
    KillDatabase,
    EndDatabaseSessions,
    HalfOpenDatabase,
    ReadOnlyDatabase,
    RestartBroker,
    KillBroker,
    CutBrokerConnections,
    HalfOpenBroker,
    FullDisk,
    FailOver,
    LoseBrokerNode,
    Upgrade,
}

/// <param name="Kind">What happens.</param>
/// <param name="Choice">Picks the copy that it happens to, if it happens to one.</param>
/// <param name="Severity">From 0 to 1: how long it lasts, within the range of its kind.</param>
internal sealed record Fault(FaultKind Kind, int Choice, double Severity)
{
    private static readonly FaultKind[] ServerOutages =
    [
        FaultKind.RestartDatabase, FaultKind.KillDatabase, FaultKind.RestartBroker, FaultKind.KillBroker,
        FaultKind.FullDisk, FaultKind.FailOver, FaultKind.LoseBrokerNode,
    ];

    /// <summary>The kinds that need a rig of their own, and so come only when asked for.</summary>
    public static IReadOnlyList<FaultKind> Optional { get; } = [FaultKind.FullDisk, FaultKind.FailOver, FaultKind.LoseBrokerNode];

    public static IReadOnlyList<FaultKind> Ordinary { get; } =
        [.. Enum.GetValues<FaultKind>().Except([.. Optional, FaultKind.Upgrade])];

    /// <summary>
    /// The ordinary kinds and some more. Where the broker has three nodes, to kill it is to lose one, and counts as that.
    /// </summary>
    public static IReadOnlyList<FaultKind> OrdinaryAnd(IReadOnlyList<FaultKind> more) =>
        [.. Ordinary.Union(more).Where(kind => kind != FaultKind.KillBroker || !more.Contains(FaultKind.LoseBrokerNode))];

    /// <summary>
    /// Each kind once. After that a server's outage comes half as often as the rest, or little would run between them.
    /// </summary>
    public static IReadOnlyList<Fault> Draw(int count, IReadOnlyList<FaultKind> kinds, Random random)
    {
        List<FaultKind> drawn = [];
        while (drawn.Count < count)
        {
            FaultKind[] round = [.. kinds, .. drawn.Count == 0 ? [] : kinds.Except(ServerOutages)];
            random.Shuffle(round);
            drawn.AddRange(round);
        }

        return [.. drawn.Take(count).Select(kind => new Fault(kind, random.Next(), random.NextDouble()))];
    }

    public TimeSpan Seconds(double least, double most) => TimeSpan.FromSeconds(least + ((most - least) * Severity));

    public T Among<T>(IReadOnlyList<T> targets) => targets[Choice % targets.Count];
}
