namespace FleetCorrosion.Store;

/// <summary>
/// Keeps <c>review_items</c> in step with the streams. It follows the plan and the holds themselves, so an item is recorded
/// as closed whatever made it leave.
/// </summary>
internal static class ReviewRows
{
    public const string Table = "review_items";

    private const string ElementsSql = """
        with plans as (
            select *
            from unnest($1::text[], $2::text[], $3::int2[], $4::text[], $5::text[], $6::timestamptz[], $7::int8[], $8::int8[])
                as p (tail, element, kind, why, status, at, since, version)),
        closed as (
            update review_items r
            set closed_at = p.at, closed_after = p.since, closed_version = p.version, closed_status = p.status
            from plans p
            where p.kind is null and r.tail = any($9) and r.tail = p.tail and r.element = p.element and r.closed_at is null)
        insert into review_items (tail, element, fact_type, fact_id, kind, why, opened_at)
        select tail, element, '', '', kind, why, at from plans where kind is not null
        on conflict (tail, element, fact_type, fact_id) where closed_at is null
        do update set kind = excluded.kind, why = excluded.why
        """;

    public static ReviewKind? KindOf(ElementStatus? status) => status switch
    {
        ElementStatus.Ground => ReviewKind.Ground,
        ElementStatus.Review => ReviewKind.Review,
        ElementStatus.Repair => ReviewKind.Repair,
        _ => null,
    };

    /// <summary>An element has one item. Referrals open one where the status does not.</summary>
    private static ReviewKind? ItemKindOf(ElementPlan? plan) =>
        KindOf(plan?.Status) ?? (plan?.Referrals is [_, ..] ? ReviewKind.Finding : null);

    private static string? WhyOf(ElementPlan? plan) => plan is null || ItemKindOf(plan) is not { } kind ? null : string.Join(
        ' ',
        (plan.Referrals ?? []).Select(referral => referral.Why)
            .Prepend(kind == ReviewKind.Finding ? null : plan.Explanation).OfType<string>());

    /// <summary>Writes events of which no two concern one tail.</summary>
    public static Task WriteAsync(SqlSession sql, IReadOnlyList<TailScheduled> events, CancellationToken cancellation)
    {
        var rows = events.SelectMany(pass => pass.Elements.Select(plan => (Pass: pass, plan.Element, Plan: (ElementPlan?)plan))
            .Concat(pass.Removed.Select(element => (Pass: pass, Element: element, Plan: (ElementPlan?)null)))).ToList();
        return rows.Count == 0 ? Task.CompletedTask : sql.ExecuteAsync(
            ElementsSql,
            [
                rows.Column(row => row.Pass.Tail),
                rows.Column(row => row.Element),
                rows.Column(row => (short?)ItemKindOf(row.Plan)),
                rows.Column(row => WhyOf(row.Plan)),
                rows.Column(row => row.Plan?.Status.ToString()), rows.Column(row => row.Pass.At),
                rows.Column(row => row.Pass.SinceVersion),
                rows.Column(row => row.Pass.FactsVersion),
                events.Column(pass => pass.Tail),
            ],
            cancellation);
    }

    public static Task WriteAsync(SqlSession sql, VersionedFactEvent versioned, CancellationToken cancellation)
    {
        var (version, change) = versioned;
        return change switch
        {
            FactHeld held => sql.ExecuteAsync(
                """
                insert into review_items (tail, element, fact_type, fact_id, kind, why, opened_at)
                values ($1, '', $2, $3, $4, $5, $6)
                """,
                [held.Tail, held.Key.Type, held.Key.Id, (short)ReviewKind.HeldFact, held.Reason, held.At], cancellation),
            FactCorrected corrected => CloseAsync(corrected.Fact.Key),
            FactWithdrawn withdrawn => CloseAsync(withdrawn.Key),
            FactConfirmed confirmed => CloseAsync(confirmed.Key),
            FactReleased released => CloseAsync(released.Key),
            ChangeRequested request => ChangeRows.OpenAsync(sql, new(version, request), cancellation),
            ChangeEnded ended => CloseAsync(ChangeRows.ItemKey(ended.Number)),
            _ => Task.CompletedTask,
        };

        Task CloseAsync(FactKey key) => sql.ExecuteAsync(
            """
            update review_items set closed_at = $4, closed_after = $5 - 1, closed_version = $5
            where tail = $1 and element = '' and fact_type = $2 and fact_id = $3 and closed_at is null
            """,
            [change.Tail, key.Type, key.Id, change.At, version], cancellation);
    }
}
