namespace FleetCorrosion.Assessment;

/// <summary>The service that says whether each damage is admissible, and how much life is left.</summary>
internal sealed class AssessmentModule : IServiceModule
{
    public string Name => "assessment";

    public ServiceQueue Queue => ServiceQueue.Assessment;

    public RelayDefinition Relay => ResultMessages.AssessmentRelay;

    public void AddServices(WebApplicationBuilder builder, ServiceSettings settings)
    {
        builder.Services.AddStage<ElementAssessment, Assessing>();
        builder.Services.AddSingleton<IMessageHandler<InspectionReported>, AssessmentInbox>();
        builder.Services.AddSingleton<IMessageHandler<TailChanged>, AssessmentInbox>();
    }

    public void MapRoutes(WebApplication app)
    {
        // It has only the health routes that every service has.
    }
}
