namespace FleetCorrosion.Gateway;

/// <summary>The state of the tails that a caller may see.</summary>
/// <param name="Today">The day from which it counts, in UTC.</param>
/// <param name="Pending">The tails with accepted facts that are not yet in it.</param>
/// <param name="Counts">The entries on the due list that are grounded, in review, overdue, and due within each horizon.</param>
/// <param name="Zones">The groups of zones that the tails have.</param>
/// <param name="Tails">The most pressing first.</param>
/// <param name="Months">Each element's next inspection or repair, by the month in which it falls due.</param>
/// <param name="Bases">Open damage by the tails' present base.</param>
/// <param name="Types">Open damage by type.</param>
/// <param name="Clocks">The reporting clocks that are overdue or running.</param>
/// <param name="OpenFollowUps">How many level 2 and 3 findings wait for a decision on the programme.</param>
internal sealed record FleetOverview(
    DateOnly Today, int Pending, IReadOnlyList<BandCount> Counts, IReadOnlyList<string> Zones, IReadOnlyList<TailHeat> Tails,
    IReadOnlyList<MonthOfWork> Months, IReadOnlyList<DamageShare> Bases, IReadOnlyList<DamageShare> Types,
    IReadOnlyList<ReportingClock> Clocks, int OpenFollowUps);

/// <summary>A horizon's count includes the shorter horizons, and not what needs action now.</summary>
internal sealed record BandCount(Band Band, int Elements, int Tails);

/// <summary>A tail's most pressing entry in each group of zones.</summary>
internal sealed record TailHeat(
    string Tail, string Type, string Base, bool IsExpired, IReadOnlyDictionary<string, Pressure> Zones);

/// <summary>How many elements of some tails have open damage, blend-outs included.</summary>
internal sealed record DamageShare(string Name, int Tails, int Elements, int Damaged);

internal sealed class FleetOverviewReader(TailFinder finder, TailSummaries summaries, ProgrammeReader programme)
{
    public async Task<FleetOverview> ReadAsync(Caller caller, string? type, string? place, CancellationToken cancellation)
    {
        var found = await finder.FindAsync(caller, tail: null, type, place, cancellation);
        var tails = await summaries.ReadAsync(found, cancellation);
        var (clocks, followUps) = await programme.DutiesAsync([.. tails.Select(tail => tail.Tail)], cancellation);
        return new(
            found.Today,
            found.Pending,
            [.. Enum.GetValues<Band>().Where(band => band < Band.Later).Select(band => Count(tails, band))],
            Zones.InOrder(tails.SelectMany(tail => tail.Zones.Keys)),
            [
                .. tails.OrderBy(tail => (tail.Worst.Band, tail.Worst.Days)).ThenBy(tail => tail.Tail, StringComparer.Ordinal)
                    .Select(tail => new TailHeat(tail.Tail, tail.Type, tail.Base, tail.IsExpired, tail.Zones)),
            ],
            [
                .. TailSummaries.Months(found.Today).Select((month, index) => new MonthOfWork(
                    month, tails.Sum(tail => tail.Months[index].Items), tails.Sum(tail => tail.Months[index].LabourHours))),
            ],
            Shares(tails, tail => tail.Base),
            Shares(tails, tail => tail.Type),
            clocks.FindAll(clock => clock.Filing is null),
            followUps.Count(followUp => followUp.Closure is null));
    }

    private static BandCount Count(List<TailSummary> tails, Band band)
    {
        var from = band < Band.Within30Days ? band : Band.Within30Days;
        var counts = tails.ConvertAll(
            tail => tail.Bands.Where(count => count.Key >= from && count.Key <= band).Sum(count => count.Value));
        return new(band, counts.Sum(), counts.Count(count => count > 0));
    }

    private static List<DamageShare> Shares(List<TailSummary> tails, Func<TailSummary, string> by) =>
    [
        .. tails.GroupBy(by)
            .Select(group =>
                new DamageShare(group.Key, group.Count(), group.Sum(tail => tail.Elements), group.Sum(tail => tail.Damaged)))
            .OrderByDescending(share => share.Damaged / (double)Math.Max(1, share.Elements))
            .ThenBy(share => share.Name, StringComparer.Ordinal),
    ];
}
