using JasperFx;
using JasperFx.Events;
using JasperFx.Events.Daemon;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Weasel.Core;

namespace FleetCorrosion.Platform;

internal static class StoreRegistration
{
    private const string MartensOwn = "marten";

    // Marten's own connections read events and store the relays' progress. Events are appended on ours.
    private static readonly string[] RelaySettings =
    [
        // Progress that a crash loses only repeats messages, so it need not wait for the disk.
        "synchronous_commit=off",

        // A plan made while the store was small would otherwise read all of it at every poll.
        "enable_seqscan=off", "plan_cache_mode=force_generic_plan",
    ];

    public static void AddStore(this IServiceCollection services, string connectionString, StoreDefinition definition)
    {
        services.AddSingleton(definition);
        services.AddSingleton<EventAppends>();
        services.AddSingleton(_ => Tuned(connectionString, poolSize: 30));
        services.AddKeyedSingleton(MartensOwn, (_, _) => Tuned(connectionString, poolSize: 10, RelaySettings));
        services.AddKeyedSingleton(ConnectionPools.ForJobs, (_, _) => Connections.Pool(connectionString));
        services.AddSingleton<Database>();
        services.AddSingleton(provider => new ConnectionPools(
            provider.GetRequiredService<NpgsqlDataSource>(),
            provider.GetRequiredKeyedService<NpgsqlDataSource>(MartensOwn),
            provider.GetRequiredKeyedService<NpgsqlDataSource>(ConnectionPools.ForJobs)));
        services.AddHostedService<StoreSetup>();
        services.AddHostedService(provider => provider.GetRequiredService<ConnectionPools>());
    }

    /// <summary>Adds Marten with one subscription for each relay. Of several copies of a service, one runs its relay.</summary>
    public static void AddEventStreams(
        this IServiceCollection services, StoreDefinition definition, IReadOnlyList<RelayDefinition> relays)
    {
        services.AddSingleton(provider => ActivatorUtilities.CreateInstance<RelayMonitor>(provider, relays));
        services.AddHostedService(provider => provider.GetRequiredService<RelayMonitor>());
        services.AddHealthChecks().AddCheck<RelayMonitor>("relay", timeout: DatabaseHealth.Timeout);
        services.AddSingleton(provider => ActivatorUtilities.CreateInstance<RelayWakeup>(provider, relays));
        services.AddHostedService(provider => provider.GetRequiredService<RelayWakeup>());
        services.AddMarten(provider =>
        {
            var options = new StoreOptions { DatabaseSchemaName = Database.Schema, AutoCreateSchemaObjects = AutoCreate.None };
            options.Connection(provider.GetRequiredKeyedService<NpgsqlDataSource>(MartensOwn));
            options.DisableNpgsqlLogging = true;

            // Of several hosts, Marten would also take a former primary that is now read-only.
            options.Advanced.MultiHostSettings.ReadSessionPreference = TargetSessionAttributes.ReadWrite;
            options.Advanced.MultiHostSettings.WriteSessionPreference = TargetSessionAttributes.ReadWrite;

            // Callers retry whole pieces of work. Marten's own retry reuses a command that a lost connection has spoilt.
            options.ConfigurePolly(_ => { });
            options.ConfigureWritePolly(_ => { });

            // Marten would capitalise enums. Events are exported as they are stored, so they keep the contracts' spelling.
            options.UseSystemTextJsonForSerialization(
                new(ContractJson.Compact), EnumStorage.AsString, Casing.CamelCase, json => ContractJson.Configure(json));
            options.Projections.Wakeup = provider.GetRequiredService<RelayWakeup>();

            // Three relays need no throttle, and the daemon disposes of its throttles while a stopped relay may still hold one.
            options.Projections.MaxConcurrentEventLoadsPerDatabase = options.Projections.MaxConcurrentBatchWritesPerDatabase = 0;
            ConfigureEvents(options, definition);
            foreach (var relay in relays)
            {
                options.Events.Subscribe(ActivatorUtilities.CreateInstance<EventRelay>(provider, relay));
            }

            return options;
        }).AddAsyncDaemon(DaemonMode.ExternallyManaged);
        services.AddHostedService(provider => ActivatorUtilities.CreateInstance<RelayRunner>(provider, relays));
    }

    private static void ConfigureEvents(StoreOptions options, StoreDefinition definition)
    {
        options.Events.StreamIdentity = StreamIdentity.AsString;
        options.Events.MetadataConfig.HeadersEnabled = true;
        foreach (var (name, type) in definition.EventTypes)
        {
            options.Events.MapEventType(type, name);
        }

        // By default Marten skips an event that it cannot handle. Here that would be a lost finding, so the relay halts instead.
        options.Projections.Errors.SkipApplyErrors = false;
        options.Projections.Errors.SkipSerializationErrors = false;
        options.Projections.Errors.SkipUnknownEvents = false;
    }

    private static NpgsqlDataSource Tuned(string connectionString, int poolSize, params string[] sessionSettings)
    {
        var given = new NpgsqlConnectionStringBuilder(connectionString);
        var tuned = new NpgsqlConnectionStringBuilder
        {
            MaxAutoPrepare = 100,
            AutoPrepareMinUsages = 2,
            MaxPoolSize = poolSize,
            Timeout = 5,
            CommandTimeout = 120,
        };
        foreach (var key in given.Keys)
        {
            tuned[key] = given[key];
        }

        // Compiling a plan costs more than any of these queries takes to run.
        return Connections.Pool(tuned.ConnectionString, ["jit=off", $"search_path={Database.Schema}", .. sessionSettings]);
    }
}
