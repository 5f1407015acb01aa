namespace FleetCorrosion.Gateway;

/// <summary>What each kind of e-mail has to say, given how far it has got. The letter is null if none is due.</summary>
internal sealed class Mailings(
    MailSettings settings, InboxReader inbox, WebhookFeed feed, ProgrammeReader programme, TailFinder finder,
    CatalogueStore catalogues, TimeProvider clock)
{
    // The links lead to an engineer's actions. Whoever follows one signs in with a key of their own.
    private static readonly Caller Reader = new("e-mail", Role.Engineer, Tails: null);

    public async Task<(Letter? Letter, MailProgress Reached)> DigestAsync(MailProgress progress, CancellationToken cancellation)
    {
        var (today, time) = clock.GetUtcNow().UtcDateTime;
        if (progress.SentOn >= today || time < settings.DigestAtUtc)
        {
            return (null, progress);
        }

        var units = UnitChoice.Of((await catalogues.CurrentAsync(cancellation)).Policy.Value).Units;
        return (Letter.Digest(await inbox.ReadAsync(Reader, new(), units, cancellation)), progress with { SentOn = today });
    }

    /// <summary>The clocks that were announced since, apart from those that have been stopped while the letter waited.</summary>
    public async Task<(Letter? Letter, MailProgress Reached)> ClocksAsync(MailProgress progress, CancellationToken cancellation)
    {
        var (messages, next) = await feed.ReadAsync(new(progress.Sequence, 0), [nameof(ReportingClockOverdue)], cancellation);
        var reached = progress with { Sequence = next.Sequence };
        var announced = messages.Select(message => ClockKey.Of(((ReportingClockOverdue)message.Content).Clock)).ToHashSet();
        var open = announced.Count == 0 ? [] : (await programme.ClocksAsync(tails: null, cancellation))
            .FindAll(each => each.Filing is null && announced.Contains(ClockKey.Of(each)));
        if (open is [])
        {
            return (null, reached);
        }

        var items = new InboxItems(Reader, await finder.FindAsync(Reader, tail: null, type: null, place: null, cancellation));
        return (Letter.ClocksRanOut(open.ConvertAll(items.Of)), reached);
    }
}
