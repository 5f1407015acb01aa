using FleetCorrosion.Contracts;
using FleetCorrosion.Platform;

namespace FleetCorrosion.Records;

/// <summary>What is published for the result streams: by their services on the broker, and by the gateway to webhooks.</summary>
internal static class ResultMessages
{
    public static RelayDefinition AssessmentRelay { get; } = new("assessment-relay", [typeof(TailAssessed)], For);

    public static RelayDefinition PlannerRelay { get; } = new(
        "planner-relay", [typeof(TailScheduled), typeof(DueNoticesRaised), typeof(GrowthProposed), typeof(FleetAlerted)], For);

    private static IEnumerable<object> For(StoredEvent stored) => stored.Data switch
    {
        TailAssessed assessed =>
        [
            new InspectionAssessed
            {
                Tail = assessed.Tail,
                Version = stored.Version,
                FactsVersion = assessed.FactsVersion,
                Elements = assessed.Elements,
                RemovedElements = assessed.Removed,
            },
        ],
        TailScheduled scheduled =>
        [
            new InspectionScheduled
            {
                Tail = scheduled.Tail,
                Version = stored.Version,
                FactsVersion = scheduled.FactsVersion,
                Elements = scheduled.Elements,
                RemovedElements = scheduled.Removed,
            },
        ],
        DueNoticesRaised raised => raised.Notices.Select(object (notice) => notice.Item.Urgency == Urgency.Overdue
            ? new InspectionOverdue { Item = notice.Item }
            : new InspectionDueSoon { Item = notice.Item }),
        GrowthProposed proposed => [new GrowthLawProposed { Number = stored.Version, Findings = proposed.Fit.Findings }],
        FleetAlerted alerted => [new AlertRaised { Alert = alerted.Alert }],
        _ => [],
    };
}
