namespace FleetCorrosion.Gateway;

/// <summary>The service that takes facts in and answers queries.</summary>
internal sealed class GatewayModule : IServiceModule
{
    public const string ApiPrefix = "/api/v1";

    public string Name => "gateway";

    public ServiceQueue? Queue => null;

    public RelayDefinition Relay => FactMessages.Relay;

    public void AddServices(WebApplicationBuilder builder, ServiceSettings settings)
    {
        var services = builder.Services;
        services.AddStoreReaders();
        services.AddHostedService<FirstKey>();
        services.AddHostedService<UnreviewedCounters>();
        services.AddSingleton<FactIntake>();
        services.AddSingleton<AttachmentDesk>();
        services.AddSingleton<FleetRegistry>();
        services.AddSingleton<InspectionIntake>();
        services.AddSingleton<FileIntake>();
        services.AddSingleton<RejectionLog>();
        services.AddLearning();
        services.AddPlanningTools();
        services.AddWebhooks();
        services.AddMail(builder.Configuration);
        services.AddHostedService<BacklogGauges>();
        services.AddSingleton<ProgrammeReviewReader>();
        services.AddSingleton<ArchiveImport>();
        var brokerNeedsKey = BrokerSenders.NeedsKey(builder.Configuration);
        services.AddSingleton(provider => new BrokerSenders(provider.GetRequiredService<KeyStore>(), brokerNeedsKey));
        services.AddViews();
        services.AddSingleton<ChecklistPage>();
        services.AddRecords();
        services.AddPages();
        services.AddApiReference();
        if (settings.RabbitMq is not null)
        {
            services.AddSingleton<IMessageHandler<RawMessage>>(provider => provider.GetRequiredService<InspectionIntake>());
            services.AddReportQueue();
        }
    }

    public void MapRoutes(WebApplication app)
    {
        app.MapApiReference();
        app.MapPages();

        var api = app.MapGroup(ApiPrefix);
        api.MapFleet();
        api.MapFacts();
        api.MapAttachments();
        api.MapUploads();
        api.MapPlan();
        api.MapPlanningTools();
        api.MapWebhooks();
        api.MapHistory();
        api.MapViews();
        api.MapRejections();
        api.MapReviews();
        api.MapProgramme();
        api.MapDamageReports();
        api.MapKeys();
        api.MapArchive();
        api.MapCalculations();
        api.MapLearning();
    }
}
