namespace FleetCorrosion.Gateway;

/// <summary>
/// Prints a tail's corrosion passport. It decides afresh from the facts, so its verdicts always match its records.
/// </summary>
internal sealed class PassportPrinter(Database database, WholeTails tails, TimeProvider clock)
{
    public const string MediaType = "application/pdf";

    // PDFsharp keeps its fonts in caches that the whole process shares.
    private static readonly Lock OneAtATime = new();

    public async Task<IResult> PrintAsync(string tail, Caller caller, CancellationToken cancellation)
    {
        var registered = (await database.RequireTailAsync(caller, tail, cancellation)).Tail;
        var now = clock.GetUtcNow();
        if (await tails.SelectAsync([registered], stored => new PassportLayout(stored, now), cancellation) is not [var layout])
        {
            throw new RefusedException(
                StatusCodes.Status404NotFound, "tail", $"The registration of '{registered}' was withdrawn.");
        }

        var name = string.Concat(registered.Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'));
        lock (OneAtATime)
        {
            return TypedResults.File(layout.ToPdf(), MediaType, $"passport-{name}-{clock.Today():O}.pdf");
        }
    }
}
