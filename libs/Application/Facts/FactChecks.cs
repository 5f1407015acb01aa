namespace FleetCorrosion.Application;

/// <summary>Checks a fact against its aircraft and the catalogue, and puts it in the one form in which it is stored.</summary>
/// <remarks>Dates and counters that are well formed but impossible pass here: <see cref="Plausibility"/> holds them.</remarks>
internal static class FactChecks
{
    private const double MaxFlightHours = 1e7;

    /// <summary>The canonical fact, the same whichever format it came in. It is usable only if no problem was added.</summary>
    /// <param name="fact">As it was sent.</param>
    /// <param name="aircraft">The registered aircraft that it is about. For a new aircraft, the definition itself.</param>
    /// <param name="catalogue">It must hold the aircraft's type.</param>
    /// <param name="problems">Each field is a path within the fact as it was sent.</param>
    public static Fact Admit(Fact fact, AircraftDefinition aircraft, Catalogue catalogue, ICollection<InputProblem> problems)
    {
        var check = new Checker(problems);
        if (fact.Counters is { } counters)
        {
            check.Require(counters.Date != default, "date", "is required.");
            check.Range("flightCycles", counters.FlightCycles, 0, int.MaxValue);
            check.Range("flightHours", counters.FlightHours, 0, MaxFlightHours);
        }

        var admitted = fact switch
        {
            InspectionReport report => Admit(report, catalogue.Resolve(aircraft.Type), check),
            Disposition disposition => DispositionChecks.Admit(disposition, catalogue, aircraft.Type, check),
            FindingStatement statement => StatementChecks.Admit(statement, catalogue.Resolve(aircraft.Type), check),
            AircraftDefinition definition => Admit(definition, catalogue, check),
            PartFact part => PartChecks.Admit(part, catalogue.Resolve(aircraft.Type), check),
            FlightLeg leg => Admit(leg, check),
            BaseMove move => Admit(move, catalogue, check),
            HangarCheck hangar => HangarChecks.Admit(hangar, catalogue.Resolve(aircraft.Type), check),
            Retirement retirement => Admit(retirement, aircraft, check),
            _ => fact,
        };
        return admitted.Tail == aircraft.Tail ? admitted : admitted with { Tail = aircraft.Tail };
    }

    /// <summary>A required id, trimmed.</summary>
    public static string Id(Checker check, string field, string? id)
    {
        var trimmed = id?.Trim() ?? "";
        check.Id(field, trimmed);
        return trimmed;
    }

    private static InspectionReport Admit(InspectionReport report, ResolvedType type, Checker check)
    {
        var reportId = Id(check, "reportId", report.ReportId);
        check.Require(report.Findings is not [], "findings", "is empty; report a clean element with the kind 'none'.");
        var before = check.Count;
        var findings = check.Each("findings", report.Findings)
            .ConvertAll(entry => FindingChecks.Admit(entry.Item, type, entry.Check));
        return report with { ReportId = reportId, Findings = check.Count > before ? findings : FindingOrder.Canonical(findings) };
    }

    private static AircraftDefinition Admit(AircraftDefinition aircraft, Catalogue catalogue, Checker check)
    {
        var before = check.Count;
        FleetChecks.Check(aircraft, check, catalogue.Types.Keys, catalogue.Bases.Keys);
        return check.Count > before ? aircraft : aircraft with
        {
            Serial = check.Text("serial", aircraft.Serial),
            Moves = aircraft.Moves is null or [] ? null : [.. aircraft.Moves.OrderBy(move => move.Date)],
        };
    }

    private static FlightLeg Admit(FlightLeg leg, Checker check)
    {
        check.Date("date", leg.Date);
        check.Range("flightHours", leg.FlightHours, 0, 100);
        return leg with { Leg = Id(check, "leg", leg.Leg) };
    }

    private static BaseMove Admit(BaseMove move, Catalogue catalogue, Checker check)
    {
        check.Date("date", move.Date);
        var id = move.Base?.Trim() ?? "";
        if (!catalogue.Bases.ContainsKey(id)
            && catalogue.Bases.Keys.Where(known => known.Equals(id, StringComparison.OrdinalIgnoreCase)).ToList() is [var only])
        {
            id = only;
        }

        FleetChecks.Reference(check, "base", id, catalogue.Bases.Keys);
        return move with { Base = id };
    }

    private static Retirement Admit(Retirement retirement, AircraftDefinition aircraft, Checker check)
    {
        check.Date("date", retirement.Date);
        check.Require(
            retirement.Date >= aircraft.InServiceDate, "date", $"is before entry into service on {aircraft.InServiceDate:O}.");
        return retirement;
    }
}
