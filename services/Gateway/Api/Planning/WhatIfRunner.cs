namespace FleetCorrosion.Gateway;

/// <summary>Runs a what-if on the stored facts, and writes nothing.</summary>
internal sealed class WhatIfRunner(TailFinder finder, WholeTails tails)
{
    public async Task<WhatIfResult> RunAsync(WhatIfRequest request, Caller caller, CancellationToken cancellation)
    {
        foreach (var tail in (request.Tails ?? []).OfType<string>())
        {
            caller.Demand(tail);
        }

        var found = await finder.FindAsync(caller, tail: null, type: null, place: null, cancellation);
        var whatIf = new WhatIf(
            request, found.Catalogue, [.. found.Tails.Select(tail => new Candidate(tail.Aircraft, tail.BaseOn(found.Today)))],
            found.Today);
        return whatIf.Result(
            await tails.SelectAsync(
                whatIf.Chosen.Select(aircraft => aircraft.Tail), tail => whatIf.Compare(tail.Facts), cancellation));
    }
}
