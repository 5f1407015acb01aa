using FleetCorrosion.Contracts;
using FleetCorrosion.Platform;
using FleetCorrosion.Records;

namespace FleetCorrosion.Assessment;

/// <summary>The service that says whether each damage is admissible, and how much life is left.</summary>
internal sealed class AssessmentModule : IServiceModule
{
    public string Name => "assessment";

    public ServiceQueue Queue => ServiceQueue.Assessment;

    public RelayDefinition Relay { get; } = new("assessment-relay", [typeof(TailAssessed)], stored => [Message(stored)]);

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

    private static InspectionAssessed Message(StoredEvent stored)
    {
        var assessed = (TailAssessed)stored.Data;
        return new()
        {
            Tail = assessed.Tail,
            Version = stored.Version,
            FactsVersion = assessed.FactsVersion,
            Elements = assessed.Elements,
            RemovedElements = assessed.Removed,
        };
    }
}
