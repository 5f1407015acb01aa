namespace FleetCorrosion.Gateway;

/// <summary>Stores a planner's change of a check.</summary>
internal sealed class CheckPlanner(FactIntake intake)
{
    /// <summary>The check as it then is. Two planners' changes cannot overwrite each other: the later is refused.</summary>
    public async Task<HangarCheck> ApplyAsync(
        StoredCheck stored, CheckChange change, Caller caller, CancellationToken cancellation)
    {
        FactChange.Correct correction = new(stored.Check.Key, change.Check, change.Reason) { OfVersion = stored.Known.Version };
        (await intake.SubmitAsync(new(caller, [correction]), cancellation)).OrThrow();
        return change.Check;
    }
}
