using System.Globalization;

namespace FleetCorrosion.Store;

/// <summary>Keeps the gateway's tables in step with the facts streams, for new events and for a rebuild alike.</summary>
internal static class FactIndex
{
    public static async Task WriteAsync(SqlSession sql, IReadOnlyList<VersionedFactEvent> events, CancellationToken cancellation)
    {
        // New facts, which are nearly all events, go in bulk. Any other event may concern one of them, so they go in first.
        List<VersionedFactEvent> newFacts = [];
        foreach (var versioned in events)
        {
            if (versioned.Event is FactRecorded)
            {
                newFacts.Add(versioned);
                if (newFacts.Count < FactRows.RowsPerStatement)
                {
                    continue;
                }
            }

            await FactRows.InsertAsync(sql, newFacts, cancellation);
            newFacts.Clear();
            await ReviseAsync(sql, versioned, cancellation);
            await ReviewRows.WriteAsync(sql, versioned, cancellation);
        }

        await FactRows.InsertAsync(sql, newFacts, cancellation);
        await TailRows.AdvanceAsync(sql, events, cancellation);
    }

    private static async Task ReviseAsync(SqlSession sql, VersionedFactEvent versioned, CancellationToken cancellation)
    {
        var (version, change) = versioned;
        switch (change)
        {
            case FactCorrected corrected:
                await SupersedeAsync(corrected.Fact.Key, scope: null);
                await FactRows.ReplaceAsync(sql, versioned, cancellation);
                break;
            case FactWithdrawn withdrawn:
                await SupersedeAsync(withdrawn.Key, scope: null);
                await UpdateAsync(
                    "update facts set withdrawn = true, held_because = null where (tail, type, id) = ($1, $2, $3)",
                    withdrawn.Key);
                break;
            case FactConfirmed confirmed:
                await SupersedeAsync(confirmed.Key, IndexScope.Hold);
                await UpdateAsync(
                    "update facts set confirmed = true, held_because = null where (tail, type, id) = ($1, $2, $3)",
                    confirmed.Key);
                break;
            case FactReleased released:
                await SupersedeAsync(released.Key, IndexScope.Hold);
                await UpdateAsync("update facts set held_because = null where (tail, type, id) = ($1, $2, $3)", released.Key);
                break;
            case FactHeld held:
                await SupersedeAsync(held.Key, IndexScope.Hold);
                await InsertAsync(held.Key, IndexScope.Hold, held.Reason);
                await UpdateAsync(
                    "update facts set held_because = $4 where (tail, type, id) = ($1, $2, $3)", held.Key, held.Reason);
                break;
            case AskedDamageCounted counted:
                await InsertDamageAsync(counted.Damage);
                await InsertAsync(AskedDamageId.KeyOf(counted.Damage.ReportId), IndexScope.Hold, counted.Reason);
                break;
            case AskedDamageDropped dropped:
                await SupersedeAsync(AskedDamageId.KeyOf(dropped.ReportId), scope: null);
                break;
            case CatalogueAdopted adopted:
                await SupersedeAsync(new("", ""), IndexScope.Catalogue);
                await InsertAsync(new("", ""), IndexScope.Catalogue, adopted.Revision.ToString(CultureInfo.InvariantCulture));
                break;
        }

        Task SupersedeAsync(FactKey key, short? scope) => sql.ExecuteAsync(
            """
            update tail_index set superseded_at = $4
            where tail = $1 and fact_type = $2 and fact_id = $3 and superseded_at is null and scope between $5 and $6
            """,
            [change.Tail, key.Type, key.Id, version, scope ?? short.MinValue, scope ?? short.MaxValue], cancellation);

        Task InsertAsync(FactKey key, short scope, string body) => sql.ExecuteAsync(
            """
            insert into tail_index (tail, fact_type, fact_id, version, scope, element, received_at, body)
            values ($1, $2, $3, $4, $5, '', $6, $7)
            """,
            [change.Tail, key.Type, key.Id, version, scope, change.At, body], cancellation);

        Task InsertDamageAsync(InspectionReport damage)
        {
            var (key, parts) = (AskedDamageId.KeyOf(damage.ReportId), damage.ByElement().ToList());
            return sql.ExecuteAsync(
                """
                insert into tail_index (tail, fact_type, fact_id, version, scope, day, received_at, element, body)
                select $1, $2, $3, $4, $5, $6, $7, element, body from unnest($8::text[], $9::text[]) as p (element, body)
                """,
                [
                    change.Tail, key.Type, key.Id, version, IndexScope.Element, damage.Date, change.At,
                    parts.Column(part => part.Element), parts.Column(part => StoredJson.Write(part.Part)),
                ],
                cancellation);
        }

        // The tail is matched too, since a correction may already have moved the fact to another one.
        Task UpdateAsync(string statement, FactKey key, params object[] values) =>
            sql.ExecuteAsync(statement, [change.Tail, key.Type, key.Id, .. values], cancellation);
    }
}
