using FleetCorrosion.Contracts;
using FleetCorrosion.Platform;
using FleetCorrosion.Records;

namespace FleetCorrosion.Gateway;

/// <summary>Filters, sorts and pages the due list in the database, and adds names only to the rows that are wanted.</summary>
internal sealed class DueListReader(Database database, TailFinder finder)
{
    // A tail's type and base are not columns, so the tails come in as a list, each with its rank under the wanted sort.
    private const string Matching = """
        from due_list($1, $2) d
        join unnest($3::text[], $4::int[], $5::float8[]) as w (name, rank, cycles_per_year) on w.name = d.tail collate "C"
        where (cardinality($6::text[]) = 0 or d.status = any($6))
          and (cardinality($7::int[]) = 0 or d.urgency = any($7))
          and ($8::int is null or d.urgency <= 2 or d.due_date <= $1 + $8 or d.cycles_left <= w.cycles_per_year * $8 / 365.25)
        """;

    public async Task<DueList> ReadAsync(DueQuery query, Caller caller, CancellationToken cancellation)
    {
        var found = await finder.FindAsync(caller, query.Tail, query.Type, query.Base, cancellation);
        var today = found.Today;
        var names = found.Tails.Column(listing => query.Sort switch
        {
            DueSort.Type => listing.Aircraft.Type,
            DueSort.Base => listing.BaseOn(today),
            _ => listing.Aircraft.Tail,
        });
        var ranks = names.Distinct().Order(StringComparer.Ordinal).Index().ToDictionary(name => name.Item, name => name.Index);
        object?[] filters =
        [
            today, DueRows.NoticeDays(found.Catalogue), found.Tails.Column(listing => listing.Aircraft.Tail),
            names.Column(name => ranks[name]), found.Tails.Column(listing => listing.Aircraft.CyclesPerYear),
            query.Statuses.Column(status => status.ToString()), query.Urgencies.Column(urgency => (int)urgency), query.DaysAhead,
        ];

        var counting = query.PageSize is null
            ? null
            : database.ScalarAsync<int>($"select count(*)::int {Matching}", filters, cancellation);
        var reading = database.QueryAsync(
            $"select d.* {Matching} order by {OrderBy(query)} limit $9::int8 offset $10",
            [.. filters, (long?)query.PageSize, (query.Page - 1L) * (query.PageSize ?? 0)],
            row => DueRows.Map(row, today).Item, cancellation);
        await Task.WhenAll(reading, counting ?? Task.CompletedTask);

        var items = Described(await reading, found);
        return new()
        {
            Today = today,
            Pending = found.Pending,
            Total = counting is null ? items.Count : await counting,
            Items = items,
        };
    }

    // What has no date needs action now, so it sorts as the earliest.
    private static string OrderBy(DueQuery query)
    {
        var direction = query.Descending ? "desc nulls last" : "nulls first";
        var first = query.Sort switch
        {
            DueSort.Urgency => $"d.urgency {direction}, d.due_date",
            DueSort.DueDate => "d.due_date",
            DueSort.CyclesLeft => "case when d.due_date is null then -1e18::int8 else coalesce(d.cycles_left, d.due_cycles) end",
            DueSort.Element => "d.element collate \"C\"",
            DueSort.Status => "array_position(array['Ground', 'Review', 'Repair', 'Inspect', 'RunOut'], d.status)",
            _ => "w.rank",
        };
        return $"{first} {direction}, d.urgency, d.due_date nulls first, d.tail collate \"C\", d.element collate \"C\"";
    }

    private static List<DueItem> Described(List<DueItem> items, FoundTails found)
    {
        var tails = found.Tails.ToDictionary(
            listing => listing.Aircraft.Tail, listing => (listing.Aircraft.Type, Base: listing.BaseOn(found.Today)));
        return items.ConvertAll(item =>
        {
            var (type, place) = tails[item.Tail];
            var element = found.Catalogue.Resolve(type)[item.Element].Definition;
            return item with
            {
                Reason = DueWording.Reason(item),
                ElementName = element?.Name,
                Zone = element?.Zone,
                Type = type,
                Base = place,
            };
        });
    }
}
