namespace FleetCorrosion.Store;

/// <summary>Reads single entries of the stored plan.</summary>
internal static class StoredPlans
{
    public static async Task<Dictionary<(string Tail, string Element), ElementPlan>> OfAsync(
        SqlSession sql, List<(string Tail, string Element)> elements, CancellationToken cancellation)
    {
        var plans = await sql.QueryAsync(
            "select body from schedules where (tail, element) in (select * from unnest($1::text[], $2::text[]))",
            [elements.Column(each => each.Tail), elements.Column(each => each.Element)],
            row => StoredJson.Read<ElementPlan>(row.Text("body")), cancellation);
        return plans.ToDictionary(plan => (plan.Tail, plan.Element));
    }
}
