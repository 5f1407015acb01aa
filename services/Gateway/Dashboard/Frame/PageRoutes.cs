namespace FleetCorrosion.Gateway;

/// <summary>Marks a route that a person reads in a browser.</summary>
internal sealed class PageRoute;

internal static class PageRoutes
{
    // The first writer that takes a problem writes it, and the framework's takes them all.
    public static void AddPages(this IServiceCollection services) =>
        services.Insert(0, ServiceDescriptor.Singleton<IProblemDetailsWriter, ProblemPages>());

    public static void MapPages(this WebApplication app)
    {
        var entrance = app.MapGroup("").ExcludeFromDescription().WithMetadata(new PageRoute());
        Asset.Map(entrance);
        entrance.MapGet(Links.SignIn, SignInPage.ShowAsync).AllowAnonymous();
        entrance.MapPost(Links.SignIn, SignInPage.SignInAsync).AllowAnonymous();
        entrance.MapPost(Links.SignOut, SignInPage.SignOutAsync).AllowAnonymous();
        entrance.MapPost(Links.Units, ReaderUnits.Remember).Allow(Permission.Read);

        var pages = entrance.MapGroup("").AddEndpointFilter(ReaderUnits.SettleAsync);
        var reading = pages.MapGroup("").Allow(Permission.Read);
        var live = reading.MapGroup("").AddEndpointFilter(NoteFreshnessAsync);
        live.MapGet(Links.Fleet, FleetPage.ShowAsync);
        live.MapGet(Links.Inbox, InboxPage.ShowAsync);
        live.MapGet(Links.Due, DuePage.ShowAsync);
        live.MapGet(Links.Aircraft, TailPage.ShowAsync);
        live.MapGet(Links.DamageMap, DamageMapPage.ShowAsync);
        live.MapGet(Links.HotSpots, HotSpotsPage.ShowAsync);
        live.MapGet(Links.Element, ElementPage.ShowAsync);
        live.MapGet(Links.Reviews, ReviewsPage.ShowAsync);
        reading.MapGet(Links.Search, SearchPage.ShowAsync);
        reading.MapGet(Links.WhatIf, WhatIfPage.ShowAsync);
        reading.MapGet(Links.Losses, LossesPage.ShowAsync);
        reading.MapGet(Links.Programme, ProgrammePage.ShowAsync);

        MapForm(Links.Report, Permission.ReportFindings, ReportPage.ShowAsync, Permission.ReportFindings, ReportPage.SubmitAsync);
        MapForm(
            Links.Disposition, Permission.Engineer, DispositionPage.ShowAsync, Permission.Engineer, DispositionPage.SubmitAsync);
        MapForm(Links.HeldFact, Permission.Engineer, HeldFactPage.ShowAsync, Permission.Engineer, HeldFactPage.SubmitAsync);
        MapForm(Links.Change, Permission.Engineer, ChangePage.ShowAsync, Permission.Engineer, ChangePage.SubmitAsync);
        MapForm(Links.Task, Permission.Engineer, TaskPage.ShowAsync, Permission.Engineer, TaskPage.SubmitAsync);
        MapForm(Links.Clocks, Permission.Read, ClocksPage.ShowAsync, Permission.Engineer, ClocksPage.SubmitAsync);
        MapForm(Links.FollowUps, Permission.Read, FollowUpsPage.ShowAsync, Permission.Engineer, FollowUpsPage.SubmitAsync);
        MapForm(Links.Untypical, Permission.Engineer, UntypicalPage.Open, Permission.Engineer, UntypicalPage.SubmitAsync);
        MapForm(Links.Packages, Permission.Read, PackagesPage.ShowAsync, Permission.Plan, PackagesPage.SubmitAsync);
        MapForm(Links.Check, Permission.Read, CheckPage.ShowAsync, Permission.Plan, CheckActions.SubmitAsync);
        MapForm(Links.Upload, Permission.ReportFlying, UploadPage.Open, Permission.ReportFlying, UploadPage.SubmitAsync)
            .WithMetadata(new Microsoft.AspNetCore.Mvc.RequestSizeLimitAttribute(Upload.LargestBytes));

        pages.MapSetup();
        MapForm(
            Links.Checklist, Permission.ReportFindings, ChecklistPage.AnswerAsync, Permission.ReportFindings,
            ChecklistPage.AnswerAsync).WithFormOptions(valueCountLimit: ChecklistPage.MostFields);

        pages.MapRecords();
        reading.MapGet(Links.Growth, GrowthPage.ShowAsync);
        reading.MapGet(Links.Alert, AlertPage.ShowAsync);
        pages.MapPost(Links.Alert, AlertPage.SubmitAsync).Allow(Permission.Engineer, wholeFleet: true);
        pages.MapGet(Links.Proposal, GrowthPage.ProposalAsync).Allow(Permission.Read, wholeFleet: true);
        pages.MapPost(Links.Growth, GrowthPage.CalibrateAsync).Allow(Permission.Engineer, wholeFleet: true);
        pages.MapPost(Links.Proposal, GrowthPage.DecideAsync).Allow(Permission.Engineer, wholeFleet: true);

        RouteHandlerBuilder MapForm(string path, Permission toSee, Delegate show, Permission toSend, Delegate submit)
        {
            pages.MapGet(path, show).Allow(toSee);
            return pages.MapPost(path, submit).Allow(toSend);
        }
    }

    // Noted before the page reads anything, so that a change in between brings a refresh.
    private static async ValueTask<object?> NoteFreshnessAsync(
        EndpointFilterInvocationContext invocation, EndpointFilterDelegate next)
    {
        var (http, services) = (invocation.HttpContext, invocation.HttpContext.RequestServices);
        http.Features.Set(await Freshness.ReadAsync(
            Caller.Of(http.User)!, services.GetRequiredService<Database>(), services.GetRequiredService<TimeProvider>(),
            http.RequestAborted));
        return await next(invocation);
    }
}
