namespace FleetCorrosion.Gateway;

/// <summary>The expected losses of the tails that a caller may see, from the stored facts.</summary>
internal sealed class LossReader(TailFinder finder, WholeTails tails)
{
    public async Task<LossForecast> ReadAsync(
        Caller caller, string? tail, string? type, string? place, CancellationToken cancellation)
    {
        var found = await finder.FindAsync(caller, tail, type, place, cancellation);
        var forecasts = await tails.SelectAsync(
            found.Tails.Select(listing => listing.Aircraft.Tail),
            each => LossForecasts.OfTail(found.Catalogue, each.Facts, found.Today),
            cancellation);
        return LossForecasts.Sum(forecasts, found.Today);
    }
}
