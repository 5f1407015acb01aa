using FleetCorrosion.Cli.Output;

namespace FleetCorrosion.Cli.Fitting;

/// <summary>A calibration, for people.</summary>
internal static class GrowthFitText
{
    private const int MovesEachWay = 5;

    public static IEnumerable<string> Lines(GrowthFit fit, DisplayUnits units) =>
    [
        $"{Show.Several(fit.Findings, "finding")} and {Show.Several(fit.CleanIntervals, "clean interval")}.",
        .. fit.Groups.Count == 0 ? [] : Sections(fit, units),
        .. fit.Warnings.Select(warning => $"Note: {warning}").Prepend(""),
    ];

    private static IEnumerable<string> Sections(GrowthFit fit, DisplayUnits units) =>
        ["", .. Laws(fit, units), "", .. Onset(fit, units), .. Bases(fit), .. BackTest(fit.BackTest), "", .. Moves(fit.Moves)];

    private static IEnumerable<string> Laws(GrowthFit fit, DisplayUnits units) => TerminalText.Columns(
    [
        [
            "Material", "Kind", "Zone", "Law for", "Findings", units.Length.Heading("A"), "n", "logSd", "Margin", "Width",
            "Years*", "In force*",
        ],
        .. fit.Groups.Select(group => new[]
        {
            group.Material ?? "(none)", Plain.Words(group.Kind), group.Zone ?? "(other)",
            group.Stage == GrowthStage.NewDamage ? "new damage" : "known sites", $"{group.Findings:N0}",
            units.Length.Number(group.Law.DepthAtOneYearMm),
            $"{group.Law.Exponent:F2}", $"{group.Law.LogSd:F3}", $"{group.Law.LogMargin:F3}",
            $"{group.Law.WidthToDepth:F1}", $"{group.YearsToOneMm:F1}", $"{group.YearsToOneMmInForce:F1}",
        }),
    ]).Append(units.Say("* Years at severity 1 in which the planning curve goes from 0.1 to 1 mm."));

    private static IEnumerable<string> Onset(GrowthFit fit, DisplayUnits units) => fit.Laws.All(law => law.Onset is null) ? [] :
    [
        .. TerminalText.Columns(
        [
            [
                "Material", "Zone", "Sites", "New in 100 years*", "Coating, years", units.Length.Heading("A"), "n", "Pace",
                "Blend-outs that return", "After, years*",
            ],
            .. from law in fit.Laws
               where law.Onset is not null
               let onset = law.Onset
               select new[]
               {
                   law.Material ?? "(none)", law.Zone ?? "(other)", $"{onset.Findings:N0}", $"{100 * onset.RatePerExposure:F2}",
                   $"{onset.CoatingYears:F1}", units.Length.Number(onset.DepthAtOneYearMm), $"{onset.Exponent:F2}",
                   $"{onset.PaceLogSd:F3}", $"{100 * onset.RecurrenceShare:F0}%", $"{onset.RecurrenceMeanExposure:F1}",
               },
        ]),
        "* On one element at severity 1, all kinds together. Least-cost intervals rest on these.",
        "",
    ];

    private static IEnumerable<string> Bases(GrowthFit fit) => TerminalText.Columns(
    [
        ["Base", "Severity", "Findings", "Factor that fits (99%)", "Agrees"],
        .. fit.Bases.Select(place => new[]
        {
            place.Base, $"{place.Severity:F2}", $"{place.Findings:N0}",
            place.Factor is var (value, lower, upper) ? $"{value:F2} ({lower:F2} to {upper:F2})" : "too few findings",
            place.Agrees switch { true => "yes", false => "no", null => "" },
        }),
    ]);

    private static IEnumerable<string> BackTest(BackTest? test) => test is null ? [] :
    [
        "",
        $"Back-test {(test.Passed ? "passed" : "FAILED")}: {test.Exceeded} of {test.LaterFindings} findings after "
        + $"{test.FittedUntil:O} "
        + $"beat a fit that had not seen them. {test.ExceededInForce} beat the laws in force.",
    ];

    private static IEnumerable<string> Moves(PlanMoves moves) =>
    [
        $"{moves.Earlier:N0} dates would come sooner, {moves.Later:N0} later, and {moves.Unchanged:N0} would stay.",
        .. moves.Largest.Count == 0 ? [] : TerminalText.Columns(
        [
            ["Tail", "Element", "Now", "Then", "Days"],
            .. moves.Largest.GroupBy(move => move.Days > 0).SelectMany(way => way.Take(MovesEachWay)).Select(move => new[]
            {
                move.Tail, move.Element, When(move.From, move.FromStatus), When(move.To, move.ToStatus), $"{move.Days:N0}",
            }),
        ]),
    ];

    private static string When(DateOnly? date, ElementStatus status) => $"{Plain.Words(status)} {date:O}".TrimEnd();
}
