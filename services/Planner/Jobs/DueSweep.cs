using Hangfire;

namespace FleetCorrosion.Planner;

/// <summary>
/// Announces what is due soon and each limit that has passed, once each. It works from stored state and not from the time of
/// the last run, so a missed run loses nothing and a repeated one adds nothing.
/// </summary>
internal sealed class DueSweep(Database database, CatalogueStore catalogues, StandingReader standings, TimeProvider clock)
{
    [JobDisplayName("Due sweep")]
    public async Task RunAsync(CancellationToken cancellation)
    {
        var today = clock.Today();
        var unannounced = await UnannouncedAsync(database, tails: null, today, cancellation);
        foreach (var tail in unannounced.Select(notice => notice.Item.Tail).Distinct())
        {
            await AnnounceAsync(tail, today, cancellation);
        }
    }

    private async Task AnnounceAsync(string tail, DateOnly today, CancellationToken cancellation)
    {
        await using var transaction = await database.BeginAsync(cancellation);
        await Progress.LockAsync(transaction, Stage.Planning, [tail], cancellation);
        var notices = await UnannouncedAsync(transaction, [tail], today, cancellation);
        if (notices.Count > 0)
        {
            var raised = new DueNoticesRaised(tail, notices, clock.GetUtcNow());
            transaction.Append(Streams.Schedules(tail), raised, traceParent: null);
            await ResultTables.WriteAsync(transaction, raised, cancellation);
            await transaction.CommitAsync(cancellation);
        }
    }

    private async Task<List<DueNotice>> UnannouncedAsync(
        SqlSession sql, string[]? tails, DateOnly today, CancellationToken cancellation)
    {
        var noticeDays = StandingRule.NoticeDaysOf(await catalogues.CurrentAsync(sql, cancellation));
        var due = (await standings.ReadAsync(sql, tails, today, cancellation)).SelectMany(tail => tail.Elements)
            .Where(standing => standing.Urgency == Urgency.DueSoon || standing.Limit is { HasPassed: true })
            .Order(Standing.MostUrgentFirst)
            .Select(standing => new DueNotice(standing.ToNotice()!, standing.Plan.LastInspectionDate))
            .ToList();
        var announced = (await sql.QueryAsync(
            """
            select tail, element, urgency, last_inspection_date, max(due_date) as due_date
            from due_notices where tail = any($1) group by tail, element, urgency, last_inspection_date
            """,
            [due.Select(notice => notice.Item.Tail).Distinct().ToArray()],
            row => (
                new Subject(
                    row.Text("tail"), row.Text("element"), (Urgency)row.Get<short>("urgency"),
                    row.Get<DateOnly?>("last_inspection_date")),
                row.Get<DateOnly>("due_date")),
            cancellation)).ToDictionary();

        // A date that drifts with each counter reading is not news. One that moved by more than the notice period is.
        return due.FindAll(notice =>
            !announced.TryGetValue(
                new(notice.Item.Tail, notice.Item.Element, notice.Item.Urgency, notice.LastInspectionDate), out var date)
            || notice.Item.DueDate?.DayNumber > date.DayNumber + noticeDays);
    }

    private sealed record Subject(string Tail, string Element, Urgency Urgency, DateOnly? LastInspectionDate);
}
