namespace FleetCorrosion.Gateway;

/// <summary>The planner's tools. Each is a class that routes and pages share.</summary>
internal static class PlanningTools
{
    public static void AddPlanningTools(this IServiceCollection services)
    {
        services.AddSingleton<TailFinder>();
        services.AddSingleton<WholeTails>();
        services.AddSingleton<DueListReader>();
        services.AddSingleton<WorkPackageReader>();
        services.AddSingleton<CheckReader>();
        services.AddSingleton<CheckPlanner>();
        services.AddSingleton<CheckPapers>();
        services.AddSingleton<WhatIfRunner>();
        services.AddSingleton<LossReader>();
        services.AddSingleton<PassportPrinter>();
    }

    public static void MapPlanningTools(this RouteGroupBuilder api)
    {
        api.MapDue();
        api.MapChecks();
        var tools = api.MapGroup("").Allow(Permission.Read).WithTags("Plan");
        tools.MapGet("/work-packages", PackagesAsync)
            .WithSummary("Each inspection in the last suitable hangar check before it is due, and what fits none.");
        tools.MapPost("/what-if", WhatIfAsync).Accepts<WhatIfRequest>(RequestBodies.Json)
            .WithSummary("Due dates and workload to retirement, as they stand and with a change. Nothing is stored.");
        tools.MapGet(
                "/losses",
                (string? tail, string? type, string? @base, Caller caller, LossReader reader, CancellationToken cancellation) =>
                    reader.ReadAsync(caller, tail, type, @base, cancellation))
            .WithSummary("The expected inspections, blend-outs, heavy repairs and labour by year to retirement, with a range.");
        tools.MapGet(
                "/aircraft/{tail}/passport.pdf",
                async (string tail, string? units, Caller caller, PassportPrinter printer, HttpContext http) =>
                    await printer.PrintAsync(tail, caller, await http.UnitsAsync(units), http.RequestAborted))
            .Produces<Stream>(contentType: PassportPrinter.MediaType)
            .WithSummary("The tail's corrosion passport: every site, repair, verdict and due date.")
            .WithDescription($"'units' is {UnitChoice.Spelling}. The default is the fleet's.");
    }

    private static Task<WorkPackageList> PackagesAsync(
        string? tail, string? type, string? @base, string? daysAhead, Caller caller, WorkPackageReader reader,
        CancellationToken cancellation) => reader.ReadAsync(
        new(tail, type, @base, QueryValues.Number("daysAhead", daysAhead, 0, QueryValues.MostDaysAhead)), caller, cancellation);

    private static async Task<WhatIfResult> WhatIfAsync(
        HttpRequest request, Caller caller, WhatIfRunner runner, CancellationToken cancellation) =>
        await runner.RunAsync(StrictJson.Read<WhatIfRequest>(await request.ReadBodyAsync()), caller, cancellation);
}
