namespace FleetCorrosion.Gateway;

/// <summary>A tail's facts as they stand now, which the stored plan may not have caught up with.</summary>
internal sealed record PresentFacts(TailRow Row, TailInputs Inputs, TailDecisions Decisions, StandingRule Rule)
{
    public DateOnly Today => Rule.Today;

    public string Base => TailBase.On(Today, Aircraft, Decisions.Moves);

    public AircraftDefinition Aircraft => Decisions.Aircraft;

    public ResolvedType Type => Inputs.Catalogue.Resolve(Aircraft.Type);

    public IReadOnlyList<KnownFact> Of(string element) => [.. Inputs.ElementFacts[element]];
}

/// <summary>A tail's latest counter that is not held.</summary>
internal sealed record LatestCounter(DateOnly Date, int FlightCycles);

internal sealed class PresentFactsReader(Database database, TailInputReader reader, TimeProvider clock)
{
    /// <summary>Reads the facts about the whole aircraft, and about the named elements or, with null, all of them.</summary>
    public async Task<PresentFacts> ReadAsync(
        Caller caller, string tail, IReadOnlyCollection<string>? elements, CancellationToken cancellation)
    {
        var row = await database.RequireTailAsync(caller, tail, cancellation);

        // PostgreSQL refuses a NUL in text, and no element has one.
        var selection = new TailSelection(row.Tail, row.FactsVersion, elements?.Where(name => !name.Contains('\0')).ToList());
        var inputs = (await reader.ReadAsync(database, [selection], withFlying: true, cancellation))[0];
        if (inputs.Decisions() is not { } decisions
            || await TailFlying.ReadAsync(database, [row.Tail], cancellation) is not [var flying])
        {
            throw new RefusedException(
                StatusCodes.Status404NotFound, "tail", $"The registration of '{row.Tail}' was withdrawn.");
        }

        var noticeDays = StandingRule.NoticeDaysOf(inputs.Catalogue);
        return new(row, inputs, decisions, new StandingRule(flying.StateOf(decisions.Airframe), clock.Today(), noticeDays));
    }

    public async Task<LatestCounter?> LatestCounterAsync(TailRow tail, CancellationToken cancellation) =>
        (await database.QueryAsync(
        "select latest_day, latest_cycles from tails where tail = $1 and latest_cycles is not null",
        [tail.Tail], row => new LatestCounter(row.Get<DateOnly>("latest_day"), row.Get<int>("latest_cycles")),
        cancellation)).SingleOrDefault();
}
