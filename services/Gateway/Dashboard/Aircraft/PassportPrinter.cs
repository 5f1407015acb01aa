namespace FleetCorrosion.Gateway;

/// <summary>
/// Prints a tail's corrosion passport. It decides afresh from the facts, so its verdicts always match its records.
/// </summary>
internal sealed class PassportPrinter(Database database, WholeTails tails, TimeProvider clock)
{
    public const string MediaType = "application/pdf";

    public async Task<IResult> PrintAsync(string tail, Caller caller, DisplayUnits units, CancellationToken cancellation)
    {
        var registered = (await database.RequireTailAsync(caller, tail, cancellation)).Tail;
        var now = clock.GetUtcNow();
        byte[] Print(WholeTail stored) =>
            new PassportLayout(stored.Catalogue, stored.Facts, stored.FactsVersion, now, units).ToPdf();
        if (await tails.SelectAsync([registered], Print, cancellation) is not [var pdf])
        {
            throw new RefusedException(
                StatusCodes.Status404NotFound, "tail", $"The registration of '{registered}' was withdrawn.");
        }

        var name = string.Concat(registered.Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'));
        return TypedResults.File(pdf, MediaType, $"passport-{name}-{clock.Today():O}.pdf");
    }
}
