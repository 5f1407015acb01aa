using Microsoft.AspNetCore.Http;

namespace FleetCorrosion.Store;

/// <summary>Which tails a query covers.</summary>
internal static class TailScope
{
    /// <summary>The named tail if there is one, else all that the caller may see. Null means the whole fleet.</summary>
    public static async Task<string[]?> TailsForAsync(
        this SqlSession sql, Caller caller, string? tail, CancellationToken cancellation)
    {
        if (!string.IsNullOrEmpty(tail))
        {
            return [(await sql.RequireTailAsync(caller, tail, cancellation)).Tail];
        }

        return caller.Tails is null
            ? null
            : [.. await sql.QueryAsync(
                "select tail from tails where match_key = any($1)",
                [caller.Tails.Column(TailName.Key)], row => row.Text("tail"), cancellation)];
    }

    /// <summary>An unknown tail is an error and never an empty answer, which would read as "nothing is due".</summary>
    public static async Task<TailRow> RequireTailAsync(
        this SqlSession sql, Caller caller, string tail, CancellationToken cancellation)
    {
        var name = RouteText.Decode(tail);
        caller.Demand(name);
        return await TailRows.FindAsync(sql, name, cancellation)
            ?? throw new RefusedException(StatusCodes.Status404NotFound, "tail", $"'{name}' is not a registered tail.");
    }
}
