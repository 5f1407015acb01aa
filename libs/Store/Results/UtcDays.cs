namespace FleetCorrosion.Store;

internal static class UtcDays
{
    /// <summary>Days turn at midnight UTC, so that no result depends on a machine's time zone.</summary>
    public static DateOnly Today(this TimeProvider clock) => DateOnly.FromDateTime(clock.GetUtcNow().UtcDateTime);
}
