using Microsoft.AspNetCore.Http;

namespace FleetCorrosion.Store;

/// <summary>Lists alerts, without showing a caller who is limited to some tails anything of the others.</summary>
internal sealed class AlertReader(Database database)
{
    // An alert may name every tail, so they are read again only when one is raised or acknowledged.
    private volatile Known known = new(Versions: 0, []);

    public async Task<FleetAlert> FindAsync(string id, Caller caller, CancellationToken cancellation) =>
        (await ListAsync(caller, tail: null, cancellation)).Find(alert => alert.Id == id)
        ?? throw new RefusedException(StatusCodes.Status404NotFound, "id", "There is no such alert, or its finding is gone.");

    /// <summary>The latest first; with a tail, only those that name it.</summary>
    public async Task<List<FleetAlert>> ListAsync(Caller caller, string? tail, CancellationToken cancellation)
    {
        var alerts = await StandingAsync(cancellation);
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
                   Acknowledgement = caller.Tails is not null && alert.Acknowledgement is { } given
                       ? given with { Reason = null }
                       : alert.Acknowledgement,
               },
        ];
    }

    // A sister-tail alert rests on one finding, and goes when nothing stands on that element and day any more.
    private async Task<List<FleetAlert>> StandingAsync(CancellationToken cancellation)
    {
        var alerts = await AllAsync(cancellation);
        var causes = alerts.Where(alert => alert.Kind == AlertKind.SisterTails).SelectMany(alert => alert.Findings).ToList();
        var gone = (await database.QueryAsync(
            """
            select c.tail, c.element, c.day from unnest($1::text[], $2::text[], $3::date[]) as c (tail, element, day)
            where not exists (
                select from tail_index i
                where i.tail = c.tail collate "C" and i.scope = $4 and i.element = c.element collate "C" and i.day = c.day
                  and i.superseded_at is null)
            """,
            [
                causes.Column(found => found.Tail), causes.Column(found => found.Element), causes.Column(found => found.Date),
                IndexScope.Element,
            ],
            row => (row.Text("tail"), row.Text("element"), row.Get<DateOnly>("day")), cancellation)).ToHashSet();
        return alerts.FindAll(alert => alert.Kind != AlertKind.SisterTails
            || !alert.Findings.All(found => gone.Contains((found.Tail, found.Element, found.Date))));
    }

    private async Task<List<FleetAlert>> AllAsync(CancellationToken cancellation)
    {
        var (versions, kept) = (await database.AlertVersionsAsync(cancellation), known);
        if (kept.Versions != versions)
        {
            var given = (await database.ReadStreamAsync(Streams.AlertAcknowledgements, fromVersion: 1, cancellation))
                .Select(stored => (AlertAcknowledged)stored.Data).ToLookup(each => each.AlertId, each => each.Acknowledgement);
            var raised = await database.AlertsAsync(cancellation);
            known = kept = new(
                versions, raised.ConvertAll(alert => alert with { Acknowledgement = given[alert.Id].FirstOrDefault() }));
        }

        return kept.Alerts;
    }

    private sealed record Known(long Versions, List<FleetAlert> Alerts);
}
