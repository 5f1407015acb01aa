namespace FleetCorrosion.Application;

/// <summary>What makes a reporting clock the same one, whatever its state. A site's name matches in any letter case.</summary>
internal sealed record ClockKey(string Tail, string ReportId, string Element, string Site, ReportingDuty Duty)
{
    public static ClockKey Of(ReportingClock clock) =>
        new(clock.Tail, clock.ReportId, clock.Element, clock.Site.ToUpperInvariant(), clock.Duty);
}
