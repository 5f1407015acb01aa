namespace FleetCorrosion.Gateway;

/// <summary>The data behind the pages. Each reader is shared by a route and a page.</summary>
internal static class ViewRoutes
{
    public static void AddViews(this IServiceCollection services)
    {
        services.AddSingleton<TailSummaries>();
        services.AddSingleton<SiteReader>();
        services.AddSingleton<StandingReviews>();
        services.AddSingleton<PresentFactsReader>();
        services.AddSingleton<FleetOverviewReader>();
        services.AddSingleton<TailOverviewReader>();
        services.AddSingleton<ElementOverviewReader>();
        services.AddSingleton<ReportPreviewer>();
        services.AddSingleton<InboxReader>();
        services.AddSingleton<SearchReader>();
    }

    public static void MapViews(this RouteGroupBuilder api)
    {
        var views = api.MapGroup("/views").Allow(Permission.Read).WithTags("Views");
        views.MapGet(
            "/fleet", (string? type, string? @base, Caller caller, FleetOverviewReader reader, CancellationToken cancellation) =>
                reader.ReadAsync(caller, type, @base, cancellation))
            .WithSummary("The fleet view: counts, tails by zone, workload by month, damage by base and type, and clocks.");
        views.MapGet(
            "/aircraft/{tail}", (string tail, Caller caller, TailOverviewReader reader, CancellationToken cancellation) =>
                reader.ReadAsync(caller, tail, cancellation))
            .WithSummary("A tail's page: its elements and its timeline.");
        views.MapGet(
                "/aircraft/{tail}/elements/{element}",
                (string tail, string element, Caller caller, ElementOverviewReader reader, CancellationToken cancellation) =>
                    reader.ReadAsync(caller, tail, RouteText.Decode(element), cancellation))
            .WithSummary("An element's page: its plan, the curves of growth and risk, and the working.");
        views.MapGet(
            "/inbox", (string? group, string? page, Caller caller, InboxReader reader, CancellationToken cancellation) =>
                reader.ReadAsync(caller, InboxQuery.Of(group, page), DisplayUnits.Metric, cancellation))
            .WithSummary("What waits: every group's count with its first five items, or with a 'page' of 50 of one 'group'.");
        views.MapGet(
            "/search", (string? q, Caller caller, SearchReader reader, CancellationToken cancellation) =>
                reader.FindAsync(q, caller, cancellation))
            .WithSummary("The tails, elements and reports that 'q' names. A list of 51 was cut short.");
        views.MapGet("/freshness", Freshness.ReadAsync)
            .WithSummary("A stamp that changes whenever a view may have.");
        views.MapPost(
            "/preview", async (HttpRequest request, Caller caller, ReportPreviewer previewer, CancellationToken cancellation) =>
                await previewer.PreviewAsync(
                    StrictJson.Read<InspectionReport>(await request.ReadBodyAsync()), caller, cancellation))
            .Accepts<InspectionReport>(RequestBodies.Json)
            .Allow(Permission.ReportFindings)
            .WithSummary("What a report would do, and the largest blend-outs that stay admissible. Nothing is stored.");
    }
}
