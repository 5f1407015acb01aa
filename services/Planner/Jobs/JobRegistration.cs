using Hangfire;
using Hangfire.PostgreSql;
using Npgsql;

namespace FleetCorrosion.Planner;

/// <summary>Hangfire, stored in the same database under its own schema.</summary>
internal static class JobRegistration
{
    public const string DashboardPath = "/jobs";

    public static void AddJobs(this IServiceCollection services)
    {
        services.AddSingleton<DueSweep>();
        services.AddSingleton<ClockSweep>();
        services.AddSingleton<ReplanJob>();
        services.AddSingleton<FleetHistory>();
        services.AddSingleton<CalibrationJob>();
        services.AddSingleton<AlertJob>();

        // Storage and activator are this host's own, not Hangfire's static ones, so that hosts in one process stay apart.
        services.AddSingleton(CreateStorage);
        services.AddHangfire(configuration => configuration
            .SetDataCompatibilityLevel(CompatibilityLevel.Version_180)
            .UseSimpleAssemblyNameTypeSerializer()
            .UseRecommendedSerializerSettings());
        services.AddHostedService<RecurringJobs>();
        services.AddHangfireServer((provider, options) =>
        {
            options.Activator =
                new Hangfire.AspNetCore.AspNetCoreJobActivator(provider.GetRequiredService<IServiceScopeFactory>());
            options.WorkerCount = 2;
            options.ShutdownTimeout = TimeSpan.FromSeconds(5);
        });
    }

    /// <summary>Hangfire's own filter trusts any local address, so it is replaced by the product's check.</summary>
    public static void MapJobDashboard(this WebApplication app) => app
        .MapHangfireDashboard(
            DashboardPath,
            new DashboardOptions { Authorization = [], AppPath = null, DisplayStorageConnectionString = false })
        .Allow(Permission.Administer, wholeFleet: true)
        .WithMetadata(new BrowserSignIn());

    private static JobStorage CreateStorage(IServiceProvider provider)
    {
        var options = new PostgreSqlStorageOptions
        {
            SchemaName = "hangfire",
            AllowDegradedModeWithoutStorage = false,
            EnableLongPolling = true,
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = TimeSpan.FromMinutes(1),

            // Its locks are rows, which outlive a killed planner until they are this old.
            DistributedLockTimeout = TimeSpan.FromMinutes(1),
        };
        var connections = new PooledConnections(provider.GetRequiredKeyedService<NpgsqlDataSource>(ConnectionPools.ForJobs));

        // The storage installs its schema as it is made, and copies that start together must take turns at that.
        using var connection = provider.GetRequiredService<NpgsqlDataSource>().OpenConnection();
        using var turn = connection.BeginTransaction();
        using var takeTurn = new NpgsqlCommand("select pg_advisory_xact_lock(hashtext('fleetcorrosion jobs'))", connection, turn);
        takeTurn.ExecuteNonQuery();
        return new PostgreSqlStorage(connections, options);
    }

    private sealed class PooledConnections(NpgsqlDataSource pool) : IConnectionFactory
    {
        public NpgsqlConnection GetOrCreateConnection() => pool.CreateConnection();
    }
}
