namespace FleetCorrosion.Store;

/// <summary>What is published for the result streams: by their services on the broker, and by the gateway to webhooks.</summary>
internal static class ResultMessages
{
    /// <summary>Bounds the memory of every consumer, and stays far below the broker's limit on a message's size.</summary>
    private const int ElementsPerMessage = 50;

    public static RelayDefinition AssessmentRelay { get; } = new("assessment-relay", [typeof(TailAssessed)], For);

    public static RelayDefinition PlannerRelay { get; } = new(
        "planner-relay",
        [typeof(TailScheduled), typeof(DueNoticesRaised), typeof(ClocksRanOut), typeof(GrowthProposed), typeof(FleetAlerted)],
        For);

    private static IEnumerable<object> For(StoredEvent stored) => stored.Data switch
    {
        TailAssessed assessed => InParts(assessed.Elements).Select(elements => new InspectionAssessed
        {
            Tail = assessed.Tail,
            Version = stored.Version,
            FactsVersion = assessed.FactsVersion,
            Elements = elements,
            RemovedElements = assessed.Removed,
        }),
        TailScheduled scheduled => InParts(scheduled.Elements).Select(elements => new InspectionScheduled
        {
            Tail = scheduled.Tail,
            Version = stored.Version,
            FactsVersion = scheduled.FactsVersion,
            Elements = elements,
            RemovedElements = scheduled.Removed,
        }),
        DueNoticesRaised raised => raised.Notices.Select(object (notice) => notice.Item.Urgency == Urgency.DueSoon
            ? new InspectionDueSoon { Item = notice.Item }
            : new InspectionOverdue { Item = notice.Item }),
        ClocksRanOut ranOut => ranOut.Clocks.Select(clock => new ReportingClockOverdue { Clock = clock }),
        GrowthProposed proposed => [new GrowthLawProposed { Number = stored.Version, Findings = proposed.Fit.Findings }],
        FleetAlerted alerted => [new AlertRaised { Alert = alerted.Alert }],
        _ => [],
    };

    private static IEnumerable<TResult[]> InParts<TResult>(IReadOnlyList<TResult> results) =>
        results.Chunk(ElementsPerMessage).DefaultIfEmpty([]);
}
