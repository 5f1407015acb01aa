using FleetCorrosion.Binding;
using FleetCorrosion.Contracts;
using FleetCorrosion.Platform;
using FleetCorrosion.Records;

namespace FleetCorrosion.Gateway;

/// <summary>Lists alerts, without showing a caller who is limited to some tails anything of the others.</summary>
internal sealed class AlertReader(Database database)
{
    /// <summary>The latest first; with a tail, only those that name it.</summary>
    public async Task<List<FleetAlert>> ListAsync(Caller caller, string? tail, CancellationToken cancellation)
    {
        var alerts = await database.AlertsAsync(cancellation);
        if (await database.TailsForAsync(caller, tail, cancellation) is not { } tails)
        {
            return alerts;
        }

        var wanted = tails.Select(TailName.Key).ToHashSet();
        return
        [
            .. from alert in alerts
               where caller.Tails is null || alert.Kind == AlertKind.SisterTails
               let named = alert.Findings.Select(found => found.Tail).Concat(alert.SisterTails.Select(sister => sister.Tail))
               where named.Any(name => wanted.Contains(TailName.Key(name)))
               select alert with
               {
                   Findings = [.. alert.Findings.Where(found => caller.MaySee(found.Tail))],
                   SisterTails = [.. alert.SisterTails.Where(sister => caller.MaySee(sister.Tail))],
               },
        ];
    }
}
