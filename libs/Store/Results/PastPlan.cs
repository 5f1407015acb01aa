using System.Globalization;

namespace FleetCorrosion.Store;

/// <summary>The plan as it was served at a past moment: the results that were stored then, and not a new calculation.</summary>
internal static class PastPlan
{
    private static readonly string[] MomentFormats = ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd'T'HH:mmK"];

    /// <summary>A date stands for its last moment. Both are in UTC unless an offset is given.</summary>
    public static DateTimeOffset Moment(string asOf)
    {
        if (DateOnly.TryParseExact(asOf, "yyyy-MM-dd", out var day))
        {
            return new(day, TimeOnly.MaxValue, TimeSpan.Zero);
        }

        // An offset's plus sign that was not escaped in the query arrives as a space.
        return DateTimeOffset.TryParseExact(
            asOf.Replace(' ', '+'), MomentFormats, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var moment)
            ? moment.ToUniversalTime()
            : throw new BadInputException("asOf", "must be a date such as 2025-03-01, or a moment such as 2025-03-01T14:30:00Z.");
    }

    /// <summary>A tail's entries, and whether it had facts that were not yet in them.</summary>
    public static async Task<(IEnumerable<ElementPlan> Entries, bool Pending)> OfAsync(
        Database database, string tail, DateTimeOffset moment, CancellationToken cancellation)
    {
        var planned = await database.ScalarAsync<long>(
            "select coalesce(max(facts_version), 0) from progress where stage = $1 and tail = $2",
            [Stage.Planning.Name, tail], cancellation);
        var known = await RawEvents.VersionAtAsync(database, Streams.Facts(tail), moment, cancellation);
        var passes = (await database.ReadStreamAsync(Streams.Schedules(tail), fromVersion: 1, cancellation))
            .Select(stored => stored.Data).OfType<TailScheduled>().ToList();
        var past = passes.FindLastIndex(pass => pass.At <= moment) + 1;

        var entries = new SortedDictionary<string, ElementPlan>(StringComparer.Ordinal);
        foreach (var pass in passes.Take(past))
        {
            pass.Elements.ToList().ForEach(plan => entries[plan.Element] = plan);
            pass.Removed.ToList().ForEach(element => entries.Remove(element));
        }

        return (entries.Values, (passes.ElementAtOrDefault(past)?.SinceVersion ?? planned) < known);
    }
}
