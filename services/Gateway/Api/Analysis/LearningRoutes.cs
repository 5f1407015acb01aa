using Microsoft.AspNetCore.Http.HttpResults;

namespace FleetCorrosion.Gateway;

internal static class LearningRoutes
{
    public static void AddLearning(this IServiceCollection services)
    {
        services.AddSingleton<FleetHistory>();
        services.AddSingleton<ProposalDesk>();
        services.AddSingleton<AlertReader>();
        services.AddSingleton<AlertDesk>();
    }

    public static void MapLearning(this RouteGroupBuilder api)
    {
        api.MapGet("/alerts", (Caller caller, AlertReader alerts, string? tail, CancellationToken cancellation) =>
                alerts.ListAsync(caller, tail, cancellation))
            .Allow(Permission.Read).WithTags("Learning").WithSummary("The fleet's alerts, the latest first.");
        api.MapPost(
                "/alerts/{id}/acknowledgement",
                async (string id, HttpRequest request, Caller caller, AlertDesk desk, CancellationToken cancellation) =>
                    await desk.AcknowledgeAsync(
                        id, StrictJson.Read<Justification>(await request.ReadBodyAsync()).Reason, caller, cancellation))
            .Accepts<Justification>(RequestBodies.Json).Allow(Permission.Engineer, wholeFleet: true).WithTags("Learning")
            .WithSummary("Record what was decided about an alert, which takes it out of the inbox.");

        var growth = api.MapGroup("/growth").WithTags("Learning");
        growth.MapGet("/fit", FitAsync).Allow(Permission.Engineer, wholeFleet: true)
            .WithSummary("Calibrate on the stored history now, and store nothing. It says why if the findings are too few.");
        growth.MapPost("/proposals", RequestAsync).Allow(Permission.Engineer, wholeFleet: true)
            .WithSummary("Ask the planner for a proposal and for alerts now. A proposal follows if the findings give new laws.");
        growth.MapGet("/proposals", (Caller caller, ProposalDesk desk, CancellationToken cancellation) =>
                desk.ListAsync(caller, cancellation))
            .Allow(Permission.Read, wholeFleet: true).WithSummary("The proposed growth laws, the latest first.");
        growth.MapGet(
            "/proposals/{number:long}", (long number, Caller caller, ProposalDesk desk, CancellationToken cancellation) =>
                desk.FindAsync(number, caller, cancellation))
            .Allow(Permission.Read, wholeFleet: true).WithSummary("One proposal: its fit, back-test and moved dates.");

        growth.MapPost("/proposals/{number:long}/approval", ApproveAsync)
            .Accepts<ProposalApproval>(RequestBodies.Json).Allow(Permission.Engineer, wholeFleet: true)
            .WithSummary("Put its laws in force, and plan the fleet again. A failed or missing back-test needs an override.");
        MapDecision("rejection", ProposalStatus.Rejected, "Turn it down.");
        MapDecision("rollback", ProposalStatus.RolledBack, "Put back the laws that it replaced, and plan the fleet again.");

        void MapDecision(string name, ProposalStatus outcome, string summary) => growth
            .MapPost(
                $"/proposals/{{number:long}}/{name}",
                async (long number, HttpRequest request, Caller caller, ProposalDesk desk, CancellationToken cancellation) =>
                    await desk.DecideAsync(
                        number, outcome, StrictJson.Read<Justification>(await request.ReadBodyAsync()).Reason,
                        overrideBackTest: false, caller, cancellation))
            .Accepts<Justification>(RequestBodies.Json).Allow(Permission.Engineer, wholeFleet: true).WithSummary(summary);
    }

    public static async Task<GrowthFit> FitAsync(FleetHistory history, CancellationToken cancellation)
    {
        var (catalogue, read) = await history.OpenAsync(cancellation);
        return await GrowthFitting.FitAsync(catalogue, read);
    }

    public static async Task<Accepted> RequestAsync(Caller caller, IMessagePublisher publisher, CancellationToken cancellation)
    {
        try
        {
            await publisher.PublishAsync(new CalibrationRequested { By = caller.Name }, cancellation);
        }
        catch (IOException)
        {
            throw new RefusedException(
                StatusCodes.Status503ServiceUnavailable,
                "",
                "The broker cannot be reached. Send the same request again later: repeating it is harmless.");
        }

        return TypedResults.Accepted($"{GatewayModule.ApiPrefix}/growth/proposals");
    }

    private static async Task<GrowthProposal> ApproveAsync(
        long number, HttpRequest request, Caller caller, ProposalDesk desk, CancellationToken cancellation)
    {
        var approval = StrictJson.Read<ProposalApproval>(await request.ReadBodyAsync());
        return await desk.DecideAsync(
            number, ProposalStatus.Approved, approval.Reason, approval.OverrideBackTest, caller, cancellation);
    }
}
