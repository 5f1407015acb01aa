namespace FleetCorrosion.Gateway;

/// <summary>A message's place: its event's sequence in the store, and its number among that event's messages.</summary>
internal readonly record struct FeedPlace(long Sequence, int Part)
{
    /// <summary>The same at every attempt. It names the event and not its sequence, which a restore gives out again.</summary>
    public string DeliveryId(Guid webhook, Guid eventId) => $"msg_{webhook:N}_{eventId:N}_{Part}";
}

internal sealed record FeedMessage(FeedPlace Place, Guid EventId, DateTimeOffset At, object Content);

/// <summary>
/// Reads the broker's messages straight from the event store, so webhooks need no queue and cost the pipeline nothing.
/// </summary>
internal sealed class WebhookFeed(Database database)
{
    private const int EventsAtOnce = 50;

    private static readonly (RelayDefinition Relay, string[] Names)[] Sources =
    [
        (FactMessages.Relay, [nameof(InspectionReported), nameof(TailChanged), nameof(FleetRevised), nameof(InspectionRejected)]),
        (ResultMessages.AssessmentRelay, [nameof(InspectionAssessed)]),
        (ResultMessages.PlannerRelay,
        [
            nameof(InspectionScheduled), nameof(InspectionDueSoon), nameof(InspectionOverdue), nameof(GrowthLawProposed),
            nameof(AlertRaised), nameof(ReportingClockOverdue),
        ]),
    ];

    public static IReadOnlyList<string> MessageNames { get; } = [.. Sources.SelectMany(source => source.Names)];

    /// <summary>The next wanted messages from a place on, which may be none, and the place at which to go on.</summary>
    public async Task<(List<FeedMessage> Messages, FeedPlace Next)> ReadAsync(
        FeedPlace from, IReadOnlyList<string> wanted, CancellationToken cancellation)
    {
        var relays = Sources.Where(source => source.Names.Intersect(wanted).Any())
            .SelectMany(source => source.Relay.EventTypes, (source, type) => (type, source.Relay)).ToDictionary();
        var types = StoredFormat.EventTypes.Where(type => relays.ContainsKey(type.Value)).Column(type => type.Key);
        var settled = await RawEvents.SettledSequenceAsync(database, cancellation);
        var heads = await RawEvents.PublishedAsync(database, from.Sequence, settled, types, EventsAtOnce, cancellation);

        List<FeedMessage> messages = [];
        foreach (var head in heads)
        {
            var stored = (await database.ReadStreamAsync(head.Stream, head.Version, head.Version, cancellation)).Single();
            messages.AddRange(relays[stored.Data.GetType()].Messages(stored)
                .Select((content, part) => new FeedMessage(new(head.Sequence, part), head.Id, head.At, content))
                .Skip(head.Sequence == from.Sequence ? from.Part : 0)
                .Where(message => wanted.Contains(message.Content.GetType().Name)));
        }

        var last = heads.Count == EventsAtOnce ? heads[^1].Sequence : settled;
        return (messages, last < from.Sequence ? from : new(last + 1, 0));
    }
}
