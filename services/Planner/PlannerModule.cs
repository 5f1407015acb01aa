namespace FleetCorrosion.Planner;

/// <summary>The service that sets each element's next inspection, and runs the timed work.</summary>
internal sealed class PlannerModule : IServiceModule
{
    public string Name => "planner";

    public ServiceQueue Queue => ServiceQueue.Planner;

    public RelayDefinition Relay => ResultMessages.PlannerRelay;

    public void AddServices(WebApplicationBuilder builder, ServiceSettings settings)
    {
        builder.Services.AddStage<ElementPlan, Planning>();
        builder.Services.AddSingleton<IMessageHandler<InspectionAssessed>, PlannerInbox>();
        builder.Services.AddSingleton<IMessageHandler<FleetRevised>, PlannerInbox>();
        builder.Services.AddSingleton<IMessageHandler<CalibrationRequested>, PlannerInbox>();
        builder.Services.AddJobs();
    }

    public void MapRoutes(WebApplication app) => app.MapJobDashboard();
}
