using FleetCorrosion.Contracts;
using FleetCorrosion.Platform;
using FleetCorrosion.Records;

namespace FleetCorrosion.Planner;

/// <summary>The service that sets each element's next inspection, and runs the timed work.</summary>
internal sealed class PlannerModule : IServiceModule
{
    public string Name => "planner";

    public ServiceQueue Queue => ServiceQueue.Planner;

    public RelayDefinition Relay { get; } = new(
        "planner-relay", [typeof(TailScheduled), typeof(DueNoticesRaised), typeof(GrowthProposed), typeof(FleetAlerted)], Messages);

    public void AddServices(WebApplicationBuilder builder, ServiceSettings settings)
    {
        builder.Services.AddStage<ElementPlan, Planning>();
        builder.Services.AddSingleton<IMessageHandler<InspectionAssessed>, PlannerInbox>();
        builder.Services.AddSingleton<IMessageHandler<FleetRevised>, PlannerInbox>();
        builder.Services.AddSingleton<IMessageHandler<CalibrationRequested>, PlannerInbox>();
        builder.Services.AddJobs();
    }

    public void MapRoutes(WebApplication app) => app.MapJobDashboard();

    private static IEnumerable<object> Messages(StoredEvent stored) => stored.Data switch
    {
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
