using FleetCorrosion.Cli.Output;

namespace FleetCorrosion.Cli.Simulating;

/// <summary>A simulation, for people.</summary>
internal static class SimulationText
{
    private static readonly string[] RoundIntervals =
        ["fixed-0.5y", "fixed-1y", "fixed-2y", "fixed-3y", "fixed-4y", "fixed-6y", "fixed-8y"];

    public static bool IsFleetWide(PolicyResult policy) =>
        policy.Name.StartsWith("fixed-", StringComparison.Ordinal) && policy.IntervalYearsByBase is null;

    public static IEnumerable<string> Lines(SimulationReport report) =>
    [
        $"{report.ElementLives:N0} simulated element lives in {report.Fleets:N0} fleets, seed {report.Seed}. Figures are for "
        + "one life, "
        + "with 95% intervals.",
        "",
        .. TerminalText.Columns(
        [
            ["Policy", "Inspections", "Heavy repairs, %", "Cracks, %", "At corrosion", "Cost", "Life achieved, %"],
            .. report.Policies
                .Where(policy => !IsFleetWide(policy)
                    || RoundIntervals.Contains(policy.Name)
                    || report.Matches.Any(match => match.Rival == policy.Name))
                .Select(policy => new[]
                {
                    policy.Name, Around(policy.Inspections, 1, "F1"), Around(policy.HeavyRepairs, 100, "F2"),
                    Between(policy.CrackRate, 100, "F3"), $"{policy.CracksFromCorrosion:N0}", Around(policy.Cost, 1, "F1"),
                    Around(policy.LifeAchieved, 100, "F2"),
                }),
        ]),
        $"Cost is in inspections. {100 * report.PermittedCrackRate:0.###}% may crack. --json lists every interval.",
        "",
        .. report.Matches.Select(
            match => $"{match.Plan} takes {Between(match.InspectionRatio, 1, "F2")} times the inspections of "
            + $"{match.Rival}, {(match.Matched ? "the best such rival with no more" : "which still has more")} heavy repairs."),
        .. from policy in report.Policies
           let forecast = policy.HeavyRepairForecast
           where forecast is not null
           select $"{policy.Name} forecast {forecast.AtEntry:N0} heavy repairs at entry into service and "
               + $"{forecast.StepByStep:N0} date by date, and {forecast.Followed:N0} followed.",
        "",
        $"Findings deeper than forecast, of which {100 * report.GrowthExceedance:0.###}% may be:",
        .. report.Policies.SelectMany(policy => policy.Forecasts ?? [], (policy, record) =>
            $"  {policy.Name}, {(record.Stage == GrowthStage.NewDamage ? "new damage" : "known sites")}: "
            + (record.Findings == 0
                ? "no findings"
                : $"{record.Exceeded:N0} of {record.Findings:N0}, {Between(record.Rate, 100, "F2")}%")),
    ];

    private static string Around(Estimate estimate, double scale, string format)
    {
        var reach = Math.Max(estimate.Upper - estimate.Value, estimate.Value - estimate.Lower);
        return $"{Number(estimate.Value, scale, format)} ±{Number(reach, scale, format)}";
    }

    private static string Between(Estimate estimate, double scale, string format) =>
        $"{Number(estimate.Value, scale, format)} "
        + $"({Number(estimate.Lower, scale, format)} to {Number(estimate.Upper, scale, format)})";

    private static string Number(double value, double scale, string format) =>
        (scale * value).ToString(format, System.Globalization.CultureInfo.InvariantCulture);
}
