using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Configuration.Memory;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace FleetCorrosion.Platform;

/// <summary>Builds a process around one service, or around all three.</summary>
internal static class ServiceHost
{
    // Defaults only: every other source of configuration overrides them.
    private static readonly Dictionary<string, string?> QuietLibraries = new()
    {
        ["Logging:LogLevel:Default"] = "Warning",
        ["Logging:LogLevel:Microsoft.Hosting.Lifetime"] = "Information",
        ["Logging:LogLevel:Microsoft.AspNetCore.DataProtection"] = "Error",
    };

    public static WebApplicationBuilder CreateBuilder(string[] args)
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions
        {
            // An installed tool runs from any directory. Files beside it do not change, so watching them only costs handles.
            ContentRootPath = AppContext.BaseDirectory,
            Args = ["--hostBuilder:reloadConfigOnChange=false", .. args],
        });
        builder.Configuration.Sources.Insert(0, new MemoryConfigurationSource { InitialData = QuietLibraries });
        return builder;
    }

    public static WebApplication Build(
        WebApplicationBuilder builder, ServiceSettings settings, StoreDefinition store, params IServiceModule[] modules)
    {
        builder.AddPlatform(settings, store, modules);
        AddSharedServices(builder.Services, builder.Configuration);
        foreach (var module in modules)
        {
            module.AddServices(builder, settings);
        }

        var app = builder.Build();
        app.UseRefusedBodyDiscard();
        app.UseExceptionHandler();
        app.UseStatusCodePages();
        app.UseAuthentication();
        app.UseSessionCookie();
        app.UseAuthorization();
        app.UseRouteAccess();
        app.UseLimits();
        app.MapHealth();
        foreach (var module in modules)
        {
            module.MapRoutes(app);
        }

        CompileRoutesOnce(app);
        return app;
    }

    /// <summary>Runs one service as its own process, configured by the environment, and gives its exit code.</summary>
    public static async Task<int> RunAsync(string[] args, StoreDefinition store, IServiceModule module)
    {
        try
        {
            await using var app = await StartAsync(args, store, module);
            await app.WaitForShutdownAsync();
            return 0;
        }
        catch (Exception failure)
        {
            await Console.Error.WriteLineAsync(failure.Message);
            return failure is BadInputException ? 2 : 1;
        }
    }

    // Several steps of a start need the database. If it is down at any of them, the whole start is made again.
    private static async Task<WebApplication> StartAsync(string[] args, StoreDefinition store, IServiceModule module)
    {
        while (true)
        {
            if (await TryStartAsync(args, store, module) is { } app)
            {
                return app;
            }

            await Task.Delay(TimeSpan.FromSeconds(1));
        }
    }

    // A method of its own, so that what a library keeps in the async context of one try does not reach the next.
    private static async Task<WebApplication?> TryStartAsync(string[] args, StoreDefinition store, IServiceModule module)
    {
        var builder = CreateBuilder(args);
        var settings = ServiceSettings.Read(builder.Configuration);
        WebApplication? app = null;
        try
        {
            await Connections.ProbeAsync(settings.Postgres);
            app = Build(builder, settings, store, module);
            await app.StartAsync();
            return app;
        }
        catch (Exception failure) when (Database.DelaysStart(failure))
        {
            await Console.Error.WriteLineAsync($"Waiting for PostgreSQL: {failure.Message}");
            await using (app)
            {
                await (app?.StopAsync() ?? Task.CompletedTask);
            }

            return null;
        }
    }

    // Authorization and routing each ask for the endpoints, and every asking compiles all of them. A composite keeps them.
    private static void CompileRoutesOnce(IEndpointRouteBuilder routes)
    {
        var kept = new CompositeEndpointDataSource([.. routes.DataSources]);
        routes.DataSources.Clear();
        routes.DataSources.Add(kept);
    }

    private static void AddSharedServices(IServiceCollection services, IConfiguration configuration)
    {
        LastingLoggerFactory.AddTo(services);
        services.AddSingleton<KeyStore>();
        services.AddSingleton<SignIns>();
        services.AddLimits(RequestLimits.Read(configuration));
        services.AddSingleton<SessionStore>();

        services.AddProblemDetails();
        services.AddExceptionHandler<ProblemAnswers>();
        services.Configure<RouteHandlerOptions>(options => options.ThrowOnBadRequest = true);

        services.AddAuthentication(KeyAuthentication.SchemeName)
            .AddScheme<AuthenticationSchemeOptions, KeyAuthentication>(KeyAuthentication.SchemeName, configureOptions: null)
            .AddOidcTokens(configuration);
        services.AddAuthorizationBuilder().SetFallbackPolicy(
            new AuthorizationPolicyBuilder().RequireAssertion(context => Caller.Of(context.User) is not null).Build());
    }
}
