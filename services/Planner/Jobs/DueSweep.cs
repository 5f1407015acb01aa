using FleetCorrosion.Contracts;
using FleetCorrosion.Platform;
using FleetCorrosion.Records;
using Hangfire;

namespace FleetCorrosion.Planner;

/// <summary>
/// Announces what is due soon and what is overdue, once each. It works from stored state and not from the time of the last
/// run, so a missed run loses nothing and a repeated one adds nothing.
/// </summary>
internal sealed class DueSweep(Database database, CatalogueStore catalogues, TimeProvider clock)
{
    // A date that drifts with each counter reading is not news. One that moved by more than the notice period is.
    private const string Unannounced = """
        from due_list($1, $2) d
        where d.urgency = any($3) and not exists (
            select from due_notices n
            where n.tail = d.tail and n.element = d.element and n.urgency = d.urgency
              and n.last_inspection_date is not distinct from d.last_inspection_date and d.due_date <= n.due_date + $2)
        """;

    private static readonly int[] Announced = [(int)Urgency.Overdue, (int)Urgency.DueSoon];

    [JobDisplayName("Due sweep")]
    public async Task RunAsync(CancellationToken cancellation)
    {
        var today = clock.Today();
        var noticeDays = DueRows.NoticeDays(await catalogues.CurrentAsync(cancellation));
        var tails = await database.QueryAsync(
            $"select distinct tail {Unannounced}", [today, noticeDays, Announced], row => row.GetString(0), cancellation);
        foreach (var tail in tails)
        {
            await AnnounceAsync(tail, today, noticeDays, cancellation);
        }
    }

    private async Task AnnounceAsync(string tail, DateOnly today, int noticeDays, CancellationToken cancellation)
    {
        await using var transaction = await database.BeginAsync(cancellation);
        await Progress.LockAsync(transaction, Stage.Planning, [tail], cancellation);
        var notices = await transaction.QueryAsync(
            $"select d.* {Unannounced} and d.tail = $4 {DueRows.MostUrgentFirst}",
            [today, noticeDays, Announced, tail], row => DueRows.Map(row, today), cancellation);
        if (notices.Count > 0)
        {
            var raised = new DueNoticesRaised(tail, notices, clock.GetUtcNow());
            transaction.Append(Streams.Schedules(tail), raised, traceParent: null);
            await ResultTables.WriteAsync(transaction, raised, cancellation);
            await transaction.CommitAsync(cancellation);
        }
    }
}
