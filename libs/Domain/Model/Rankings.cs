namespace FleetCorrosion.Domain;

/// <summary>Which of two kinds, places, verdicts or statuses is the worse. No rule rests on the order of an enum.</summary>
internal static class Rankings
{
    private static readonly FindingKind[] Kinds =
    [
        FindingKind.Pit, FindingKind.Cavity, FindingKind.Inclusion, FindingKind.Exfoliation,
        FindingKind.Unspecified, FindingKind.Intergranular, FindingKind.StressCorrosion, FindingKind.Crack,
    ];

    private static readonly DamagePosition[] Positions = [DamagePosition.Surface, DamagePosition.Edge, DamagePosition.HoleEdge];

    // Damage that cannot be judged may be worse than any that can.
    private static readonly Verdict[] Verdicts =
        [Verdict.Clean, Verdict.Admissible, Verdict.LifeLimited, Verdict.Inadmissible, Verdict.OutOfScope];

    private static readonly ElementStatus[] Statuses =
    [
        ElementStatus.Expired, ElementStatus.RunOut, ElementStatus.Inspect,
        ElementStatus.Repair, ElementStatus.Review, ElementStatus.Ground,
    ];

    public static bool IsCrackLike(this FindingKind kind) =>
        kind is FindingKind.Crack or FindingKind.Intergranular or FindingKind.StressCorrosion;

    /// <summary>Whether the damage measure describes it.</summary>
    public static bool IsPlainCorrosion(this FindingKind kind) =>
        kind is FindingKind.Pit or FindingKind.Cavity or FindingKind.Inclusion or FindingKind.Exfoliation;

    public static bool NeedsEngineer(this ElementStatus status) => status is ElementStatus.Ground or ElementStatus.Review;

    public static int Gravity(this FindingKind kind) => Array.IndexOf(Kinds, kind);

    public static bool IsWorseThan(this FindingKind kind, FindingKind other) => Follows(Kinds, kind, other);

    public static bool IsWorseThan(this DamagePosition position, DamagePosition other) => Follows(Positions, position, other);

    public static bool IsWorseThan(this Verdict verdict, Verdict other) => Follows(Verdicts, verdict, other);

    public static bool IsStricterThan(this ElementStatus status, ElementStatus other) => Follows(Statuses, status, other);

    public static FindingKind Worse(FindingKind first, FindingKind second) => second.IsWorseThan(first) ? second : first;

    public static DamagePosition Worse(DamagePosition first, DamagePosition second) => second.IsWorseThan(first) ? second : first;

    public static Verdict Worse(Verdict first, Verdict second) => second.IsWorseThan(first) ? second : first;

    private static bool Follows<T>(T[] mildestFirst, T value, T other) =>
        Array.IndexOf(mildestFirst, value) > Array.IndexOf(mildestFirst, other);
}
