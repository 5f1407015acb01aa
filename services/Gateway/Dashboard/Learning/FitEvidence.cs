namespace FleetCorrosion.Gateway;

/// <summary>What an engineer needs to judge calibrated growth laws by.</summary>
internal static class FitEvidence
{
    private const int MovesShown = 15;

    public static Html Of(GrowthFit fit, DisplayUnits units, ElementNames names) => $"""
        {Html.Each(fit.Warnings, warning => Blocks.Notice("caution", $"{warning}"))}
        {Blocks.Card(
            "The laws",
            Laws(fit, units.Length),
            $"From {Show.Several(fit.Findings, "finding")} and {Show.Several(fit.CleanIntervals, "clean interval")}. "
                + units.Say("The years are those at severity 1 in which the planning curve goes from 0.1 to 1 mm."))}
        {Onset(fit, units.Length)}
        <div class="split trail">{Blocks.Card("Back-test", BackTest(fit))}{Blocks.Card("Severity of the bases", Bases(fit))}</div>
        <div class="split">
        {Moves($"Dates that come sooner: {fit.Moves.Earlier:N0}", fit.Moves.Largest.Where(move => move.Days <= 0), names)}
        {Moves($"Dates that go later: {fit.Moves.Later:N0}", fit.Moves.Largest.Where(move => move.Days > 0), names)}</div>
        """;

    public static Html Badge(BackTest? test) =>
        test is null ? Badges.Of("caution", "Too few findings") : Badges.Check(test.Passed, "Passed", "Failed");

    private static Html Laws(GrowthFit fit, DisplayUnit unit)
    {
        var zonal = fit.Groups.Where(group => group.Zone is not null).ToList();
        var fold = Blocks.Fold(
            "zones", $"{Show.Several(zonal.Count, "law")} for single zones", Laws("Laws by zone", zonal, unit));
        return $"{Laws("Laws", fit.Groups.Where(group => group.Zone is null), unit)}{Html.If(zonal.Count > 0, fold)}";
    }

    private static Html Laws(string label, IEnumerable<GroupFit> groups, DisplayUnit unit) => Blocks.Table(label, groups)
        .Text("Material", group => group.Material ?? "None")
        .Text("Kind", group => Show.Words(group.Kind))
        .Text("Zone", group => group.Zone ?? "Any other")
        .Text("For", group => Show.Words(group.Stage))
        .Count("Own findings", group => group.Findings)
        .Quantity("A", unit, group => group.Law.DepthAtOneYearMm)
        .Number("Exponent", group => group.Law.Exponent)
        .Number("Scatter σ", group => group.Law.LogSd)
        .Text("Years, in force", group => $"{group.YearsToOneMmInForce:0.00}", "number")
        .Markup("Years, proposed", group => $"<b>{group.YearsToOneMm:0.00}</b>", "number")
        .Or("No law was fitted.");

    private static Html Onset(GrowthFit fit, DisplayUnit unit)
    {
        var laws = fit.Laws.Where(law => law.Onset is not null).ToList();
        var table = Blocks.Table("Onset", laws)
            .Text("Material", law => law.Material ?? "None")
            .Text("Zone", law => law.Zone ?? "Any other")
            .Count("Own sites", law => law.Onset!.Findings)
            .Text("New sites in 100 years", law => $"{100 * law.Onset!.RatePerExposure:0.00}", "number")
            .Text("Coating, years", law => $"{law.Onset!.CoatingYears:0.0}", "number")
            .Quantity("Depth after a year", unit, law => law.Onset!.DepthAtOneYearMm)
            .Text("Blend-outs that return", law => $"{100 * law.Onset!.RecurrenceShare:0}%", "number")
            .Text("After, years", law => $"{law.Onset!.RecurrenceMeanExposure:0.0}", "number");
        return Html.If(laws.Count > 0, Blocks.Card(
            "How often corrosion starts and returns",
            table.Or(),
            "For one element, with all kinds of corrosion together. Least-cost intervals rest on this. "
                + "The coating's years are calendar years, and the others are years at severity 1."));
    }

    private static Html BackTest(GrowthFit fit) => fit.BackTest is not { } test
        ? Blocks.Empty("The earlier findings alone are too few to fit, so the laws are untested.")
        : $"""
            <p>{Badge(test)} Fitted on the findings up to {Show.Date(test.FittedUntil)}, and judged on the
            {test.LaterFindings:N0} after that.</p>
            {Blocks.Facts(
                ("Deeper than the proposed forecast", $"{test.Exceeded:N0}"),
                ("Deeper than the one in force", $"{test.ExceededInForce:N0}"),
                ("Share", Percent(test.Rate.Value)),
                ("Its 95% interval", $"{Percent(test.Rate.Lower)} to {Percent(test.Rate.Upper)}"),
                ("Permitted", Percent(fit.GrowthExceedance)))}
            """;

    private static string Percent(double share) => $"{100 * share:0.##}%";

    private static Html Bases(GrowthFit fit) => Blocks.Table("Bases", fit.Bases)
        .Text("Base", check => check.Base)
        .Text("Severity", check => $"{check.Severity:0.00}", "number")
        .Count("Findings", check => check.Findings)
        .Text(
            "Best factor on it",
            check => check.Factor is var (best, lower, upper) ? $"{best:0.00} ({lower:0.00} to {upper:0.00})" : null,
            "number")
        .Markup("Agrees", check => Badges.Check(check.Agrees, "Yes", "No"))
        .Or();

    private static Html Moves(string title, IEnumerable<PlanMove> moves, ElementNames names)
    {
        static Html Side(ElementStatus status, DateOnly? date) =>
            date is null
                ? Badges.Of(status)
                : $"{Show.Date(date)} {Html.If(status == ElementStatus.Repair, Badges.Of(status))}";
        var table = Blocks.Table(title, moves.OrderByDescending(move => Math.Abs(move.Days)).Take(MovesShown))
            .Markup("The largest moves", move => names.LinkWithTail(move.Tail, move.Element))
            .Markup("From", move => Side(move.FromStatus, move.From), "whole")
            .Markup("To", move => Side(move.ToStatus, move.To), "whole")
            .Text("Days", move => Show.Change(move.Days), "number");
        return Blocks.Card(title, table.Or());
    }
}
