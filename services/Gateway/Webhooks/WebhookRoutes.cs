namespace FleetCorrosion.Gateway;

internal static class WebhookRoutes
{
    public static void AddWebhooks(this IServiceCollection services)
    {
        services.AddSingleton<WebhookRegistry>();
        services.AddSingleton<WebhookFeed>();
        services.AddSingleton<WebhookSender>();
        services.AddHostedService<WebhookDispatcher>();
    }

    public static void MapWebhooks(this RouteGroupBuilder api)
    {
        var group = api.MapGroup("/webhooks").WithTags("Webhooks").Allow(Permission.Administer, wholeFleet: true);
        group.MapPost("", RegisterAsync).Accepts<WebhookRequest>(RequestBodies.Json)
            .WithSummary("Register a receiver. The answer has its secret, which is not shown again.");
        group.MapGet("", (WebhookRegistry registry, CancellationToken cancellation) => registry.ListAsync(cancellation))
            .WithSummary("Every webhook, with its failures.");
        group.MapDelete("/{id:guid}", (Guid id, WebhookRegistry registry, CancellationToken cancellation) =>
                registry.RemoveAsync(id, cancellation))
            .WithSummary("Remove one, with whatever it has not delivered.");
        group.MapPost("/{id:guid}/retry", (Guid id, WebhookRegistry registry, CancellationToken cancellation) =>
                registry.RetryAsync(id, cancellation))
            .WithSummary("Try its failing delivery again now.");
        group.MapPost("/{id:guid}/skip", (Guid id, WebhookRegistry registry, CancellationToken cancellation) =>
                registry.SkipAsync(id, cancellation))
            .WithSummary("Give up its failing delivery, and go on with the next.");
    }

    private static async Task<Webhook> RegisterAsync(HttpContext http, Caller caller, WebhookRegistry registry)
    {
        http.Response.Headers.CacheControl = "no-store";
        return await registry.RegisterAsync(
            StrictJson.Read<WebhookRequest>(await http.Request.ReadBodyAsync()), caller, http.RequestAborted);
    }
}
