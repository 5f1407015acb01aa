namespace FleetCorrosion.Store;

/// <summary>Lists alerts, without showing a caller who is limited to some tails anything of the others.</summary>
internal sealed class AlertReader(Database database)
{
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
               },
        ];
    }

    // A sister-tail alert rests on one finding, and goes when nothing stands on that element and day any more.
    private async Task<List<FleetAlert>> StandingAsync(CancellationToken cancellation)
    {
        var alerts = await database.AlertsAsync(cancellation);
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
}
