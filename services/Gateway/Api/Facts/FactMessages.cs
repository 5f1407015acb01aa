namespace FleetCorrosion.Gateway;

/// <summary>What the gateway publishes for the events that it stores.</summary>
internal static class FactMessages
{
    // A tail's adoption of a revision is not among them: the planner paces those, from the one message for the revision.
    public static RelayDefinition Relay { get; } = new(
        "gateway-relay",
        [
            typeof(FactRecorded), typeof(FactCorrected), typeof(FactWithdrawn), typeof(FactConfirmed), typeof(FactHeld),
            typeof(FactReleased), typeof(TailArrived), typeof(CatalogueRevised), typeof(MessageRejected),
            typeof(ChangeRequested), typeof(ChangeEnded), typeof(AskedDamageCounted), typeof(AskedDamageDropped),
        ],
        stored => [For(stored)]);

    private static object For(StoredEvent stored) => stored.Data switch
    {
        FactStated { Fact: InspectionReport report } stated => new InspectionReported
        {
            Report = report,
            FactsVersion = stored.Version,
            At = stated.At,
            By = stated.By,
            CorrectionReason = (stated as FactCorrected)?.Reason,
        },
        FactEvent change =>
            new TailChanged { Tail = change.Tail, FactsVersion = stored.Version, Change = HistoryEntries.From(stored) },
        CatalogueRevised revised => new FleetRevised { Revision = stored.Version, AffectedTails = revised.AffectedTails },
        MessageRejected rejected => rejected.Rejection,
        _ => throw new ArgumentException($"{stored.Data.GetType().Name} has no message.", nameof(stored)),
    };
}
