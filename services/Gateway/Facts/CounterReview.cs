using FleetCorrosion.Binding;
using FleetCorrosion.Contracts;
using FleetCorrosion.Platform;
using FleetCorrosion.Records;

namespace FleetCorrosion.Gateway;

/// <summary>
/// Holds the facts whose dates or counters are impossible, and releases those that no longer are. Which facts are held
/// depends only on the facts that stand, never on the order in which they came.
/// </summary>
internal static class CounterReview
{
    private const string Standing = "from facts where tail = w.tail and cycles is not null and not withdrawn";

    // The claims between two days, with those of the nearest day on either side.
    private const string ClaimsSql = $"""
        select w.tail, f.* from unnest($1::text[], $2::date[], $3::date[]) as w (tail, first, last)
        cross join lateral (
            select type, id, day, cycles, hours, received_at, confirmed, held_because {Standing}
              and day >= coalesce((select max(day) {Standing} and day < w.first), w.first)
              and day <= coalesce((select min(day) {Standing} and day > w.last), w.last)
            offset 0) f
        """;

    /// <summary>
    /// Adds the holds and releases that the draft's events call for, and returns them. Those events must be indexed.
    /// </summary>
    public static async Task<IReadOnlyList<VersionedFactEvent>> ReviewAsync(
        SqlSession sql, LedgerDraft draft, DateTimeOffset now, CancellationToken cancellation)
    {
        var windows = draft.Events.Select(item => item.Event).Where(BearsOnCounters).GroupBy(change => change.Tail)
            .Select(changes => WindowOf(draft.Tail(changes.Key), [.. changes])).OfType<Window>().ToList();

        // Nearly always the new counters fit between their neighbours, and the rest of the history need not be read.
        var near = await ClaimsAsync(sql, windows.FindAll(window => !window.IsWhole), cancellation);
        var doubtful = windows
            .Where(window => window.IsWhole
                || !Plausibility.Agree(window.Aircraft, [.. near[window.Aircraft.Tail].Select(row => row.Claim)]))
            .Select(window => Window.Whole(window.Aircraft)).ToList();

        var all = await ClaimsAsync(sql, doubtful, cancellation);
        var holds = draft.Branch();
        foreach (var aircraft in doubtful.Select(window => window.Aircraft))
        {
            var claims = all[aircraft.Tail].Select(row => row.Claim).ToList();
            var reasons = Plausibility.Holds(aircraft, claims);
            foreach (var (claim, heldBecause) in all[aircraft.Tail]
                .Where(row => (row.HeldBecause is null) == reasons.ContainsKey(row.Claim.Key)))
            {
                holds.Add(heldBecause is null
                    ? new FactHeld(aircraft.Tail, claim.Key, reasons[claim.Key], now)
                    : new FactReleased(aircraft.Tail, claim.Key, now));
            }

            await sql.ExecuteAsync(
                "update tails set counters_agree = $2 where tail = $1",
                [aircraft.Tail, Plausibility.Agree(aircraft, claims)],
                cancellation);
        }

        return holds.Events;
    }

    private static bool BearsOnCounters(FactEvent change) =>
        change is FactWithdrawn or FactConfirmed or FactStated { Fact: AircraftDefinition or { Counters: not null } };

    private static Window? WindowOf(TailRow? tail, List<FactEvent> changes)
    {
        if (tail?.Aircraft is not { } aircraft)
        {
            return null;
        }

        var newDays = changes.Select(change => (change as FactRecorded)?.Fact.Counters?.Date).OfType<DateOnly>().ToList();
        return tail.CountersAgree && newDays.Count == changes.Count
            ? new(aircraft, newDays.Min(), newDays.Max(), IsWhole: false)
            : Window.Whole(aircraft);
    }

    private static async Task<ILookup<string, (CounterClaim Claim, string? HeldBecause)>> ClaimsAsync(
        SqlSession sql, List<Window> windows, CancellationToken cancellation)
    {
        var rows = windows.Count == 0 ? [] : await sql.QueryAsync(
            ClaimsSql,
            [windows.Column(w => w.Aircraft.Tail), windows.Column(w => w.First), windows.Column(w => w.Last)],
            row => (
                Tail: row.GetString(0),
                Claim: new CounterClaim(
                    new(row.GetString(1), row.GetString(2)),
                    new(row.GetFieldValue<DateOnly>(3), row.GetInt32(4), row.GetFieldValue<double?>(5)),
                    DateOnly.FromDateTime(row.GetDateTime(6)),
                    row.GetBoolean(7)),
                HeldBecause: row.TextOrNull(8)),
            cancellation);
        return rows.ToLookup(row => row.Tail, row => (row.Claim, row.HeldBecause));
    }

    private sealed record Window(AircraftDefinition Aircraft, DateOnly First, DateOnly Last, bool IsWhole)
    {
        public static Window Whole(AircraftDefinition aircraft) =>
            new(aircraft, DateOnly.MinValue, DateOnly.MaxValue, IsWhole: true);
    }
}
