using System.Text.Json;

namespace FleetCorrosion.Store;

/// <summary>Finds the steps of a tail's history that closed an item.</summary>
internal static class ClosureCauses
{
    // Each event that made or ended a row of the index which bears on the element, the element's own first.
    private const string BearingSql = """
        select step from (
            select version as step, scope, element from tail_index where tail = $1 and version > $2 and version <= $3
            union all
            select superseded_at, scope, element from tail_index where tail = $1 and superseded_at > $2 and superseded_at <= $3) i
        where scope <> $4 or element = $5
        group by step order by bool_or(scope = $4) desc, step desc limit 10
        """;

    // A release is the product's own act, so the person behind it made the last change before it.
    private const string LastChangeSql = """
        select coalesce(greatest(
            (select max(version) from tail_index where tail = $1 and version < $2 and scope < $3),
            (select max(superseded_at) from tail_index where tail = $1 and superseded_at < $2 and scope < $3)), 1)
        """;

    public static async Task<List<HistoryEntry>> FindAsync(
        Database database, ReviewItem item, long after, long upTo, CancellationToken cancellation)
    {
        var steps = item.Element is null ? [upTo] : await database.QueryAsync(
            BearingSql, [item.Tail, after, upTo, IndexScope.Element, item.Element], row => row.Get<long>("step"), cancellation);
        List<HistoryEntry> causes = [];
        foreach (var step in steps.Order())
        {
            causes.Add(await ReadAsync(step));
        }

        if (item.Element is null && causes is [{ By: null }])
        {
            var lastChange = await database.ScalarAsync<long>(LastChangeSql, [item.Tail, upTo, IndexScope.Hold], cancellation);
            causes.Insert(0, await ReadAsync(lastChange));
        }

        return causes;

        async Task<HistoryEntry> ReadAsync(long version)
        {
            var entry = HistoryEntries.From(
                (await database.ReadStreamAsync(Streams.Facts(item.Tail), version, version, cancellation))[0]);
            return entry.Fact is InspectionReport ? entry with { Fact = null } : entry;
        }
    }

    public static string Summary(IReadOnlyList<HistoryEntry> causes) =>
        causes.Count == 0 ? "A new version of the method decided it again." : string.Join(' ', causes.Select(Sentence));

    private static string Sentence(HistoryEntry cause)
    {
        var (fact, by) = ($"The {cause.FactType} '{cause.FactId}'", cause.By is null ? "" : $" by {cause.By}");
        by += cause.ApprovedBy is null ? "" : $", with the approval of {cause.ApprovedBy}";
        var sentence = cause switch
        {
            { Type: "factRecorded", Fact: Disposition decided } =>
                $"{fact} was recorded{by} as {JsonNamingPolicy.CamelCase.ConvertName($"{decided.Kind}")}: {decided.Reason}",
            { Type: "factCorrected" } => $"{fact} was corrected{by}: {cause.Reason}",
            { Type: "factWithdrawn" } => $"{fact} was withdrawn{by}: {cause.Reason}",
            { Type: "factConfirmed" } => $"{fact} was confirmed{by}: {cause.Reason}",
            { Type: "factHeld" } => $"{fact} was held: {cause.Reason}",
            { Type: "factReleased" } => $"{fact} now agrees with the tail's other records",
            { Type: "changeApproved" } => $"The change was approved{by}: {cause.Reason}",
            { Type: "changeDeclined" } => $"The change was declined{by}: {cause.Reason}",
            { Type: "changeLapsed" } => $"The change lapsed, overtaken{by}: {cause.Reason}",
            { Type: "askedDamageCounted" } => $"{fact} was counted: {cause.Reason}",
            { Type: "askedDamageDropped" } => $"{fact} no longer counts, since that change no longer waits",
            { FleetRevision: { } revision } => $"Fleet revision {revision} was applied{by}",
            _ => $"{fact} was recorded{by}",
        };
        return sentence.EndsWith('.') ? sentence : sentence + ".";
    }
}
