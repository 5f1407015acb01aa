using Hangfire;

namespace FleetCorrosion.Planner;

/// <summary>Announces each reporting clock that has run out, once. It works from stored state, like the due sweep.</summary>
internal sealed class ClockSweep(Database database, ProgrammeReader programme, TimeProvider time)
{
    [JobDisplayName("Clock sweep")]
    public async Task RunAsync(CancellationToken cancellation)
    {
        var clocks = await programme.ClocksAsync(tails: null, cancellation);
        foreach (var ofTail in clocks.Where(clock => clock.State == ClockState.Overdue).GroupBy(clock => clock.Tail))
        {
            await AnnounceAsync(ofTail.Key, ofTail, cancellation);
        }
    }

    private async Task AnnounceAsync(string tail, IEnumerable<ReportingClock> overdue, CancellationToken cancellation)
    {
        var stream = Streams.Clocks(tail);
        await using var transaction = await database.BeginAsync(cancellation);
        await transaction.LockStreamAsync(stream, cancellation);
        var announcedAt = (await database.ReadStreamAsync(stream, fromVersion: 1, cancellation))
            .Select(stored => (ClocksRanOut)stored.Data)
            .SelectMany(ranOut => ranOut.Clocks, (ranOut, clock) => (Key: ClockKey.Of(clock), ranOut.At))
            .ToLookup(notice => notice.Key, notice => notice.At);

        // A correction may give a clock more time after it was announced. When that time is up too, it is news again.
        List<ReportingClock> news = [.. overdue.Where(clock => !announcedAt[ClockKey.Of(clock)].Any(at => at >= clock.DueAt))];
        if (news.Count > 0)
        {
            transaction.Append(stream, new ClocksRanOut(tail, news, time.GetUtcNow()), traceParent: null);
            await transaction.CommitAsync(cancellation);
        }
    }
}
