namespace FleetCorrosion.Application;

internal enum CheckStage
{
    Planned,
    Open,

    /// <summary>Nobody closed it, and it is too old to take reports.</summary>
    Lapsed,
    Closed,
}

/// <summary>The days whose reports are a check's results.</summary>
internal static class CheckSpan
{
    /// <summary>Longer than any heavy check. Without it, a check that nobody closed would claim every later report.</summary>
    public const int LongestDays = 120;

    public static DateOnly LastDay(HangarCheck check) =>
        check.ClosedOn is { } closed && closed < check.Date.AddDays(LongestDays) ? closed : check.Date.AddDays(LongestDays);

    public static bool Covers(HangarCheck check, DateOnly day) => day >= check.Date && day <= LastDay(check);

    public static CheckStage StageOf(HangarCheck check, DateOnly today) =>
        check.ClosedOn is not null ? CheckStage.Closed
        : today < check.Date ? CheckStage.Planned
        : Covers(check, today) ? CheckStage.Open
        : CheckStage.Lapsed;
}
