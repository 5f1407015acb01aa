namespace FleetCorrosion.Application;

internal sealed class AircraftKind() : FactKind<AircraftDefinition>(
    "aircraft", "Aircraft", Permission.Engineer, new(IdField: "tail") { LastStands = true, EvenIfWithdrawn = true },
    IndexScope.Aircraft)
{
    public override string Noun => "Aircraft";

    public override bool IsKnownByTail => true;

    public override bool NamesDefinitions => true;

    protected override AircraftDefinition Canonical(AircraftDefinition aircraft, FactSetting on, Checker check)
    {
        var before = check.Count;
        FleetChecks.Check(aircraft, check, on.Catalogue.Types.Keys, on.Catalogue.Bases.Keys);
        return check.Count > before ? aircraft : aircraft with
        {
            Serial = check.Text("serial", aircraft.Serial),
            Moves = aircraft.Moves is null or [] ? null : [.. aircraft.Moves.OrderBy(move => move.Date)],
        };
    }

    protected override DateOnly? Day(AircraftDefinition aircraft) => null;

    protected override FactText Text(AircraftDefinition aircraft) =>
        new(aircraft.InServiceDate, $"Enters service as a {aircraft.Type} at {aircraft.Base}");
}

internal sealed class MoveKind()
    : FactKind<BaseMove>("moves", "Base moves", Permission.Plan, new() { RestoredByPut = true }, IndexScope.Aircraft)
{
    public override bool NamesDefinitions => true;

    protected override BaseMove Canonical(BaseMove move, FactSetting on, Checker check)
    {
        check.Date("date", move.Date);
        var (id, bases) = (move.Base?.Trim() ?? "", on.Catalogue.Bases);
        if (!bases.ContainsKey(id)
            && bases.Keys.Where(known => known.Equals(id, StringComparison.OrdinalIgnoreCase)).ToList() is [var only])
        {
            id = only;
        }

        FleetChecks.Reference(check, "base", id, bases.Keys);
        return move with { Base = id };
    }

    protected override DateOnly? Day(BaseMove move) => null;

    protected override FactText Text(BaseMove move) => new(move.Date, $"Moves to {move.Base}");
}

internal sealed class RetirementKind()
    : FactKind<Retirement>("retirements", "Retirements", Permission.Plan, new() { RestoredByPut = true }, IndexScope.Aircraft)
{
    public override bool IsKnownByTail => true;

    protected override Retirement Canonical(Retirement retirement, FactSetting on, Checker check)
    {
        var entry = on.Aircraft.InServiceDate;
        check.Date("date", retirement.Date);
        check.Require(retirement.Date >= entry, "date", $"is before entry into service on {entry:O}.");
        return retirement;
    }

    protected override DateOnly? Day(Retirement retirement) => retirement.Date;

    protected override FactText Text(Retirement retirement) => new(retirement.Date, "Retires");
}
