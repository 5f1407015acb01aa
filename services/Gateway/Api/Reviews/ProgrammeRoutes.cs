namespace FleetCorrosion.Gateway;

internal static class ProgrammeRoutes
{
    private const string Title = "Levels and clocks";

    public static void MapProgramme(this RouteGroupBuilder api)
    {
        api.MapGet("/aircraft/{tail}/levels", LevelsAsync).Allow(Permission.Read).WithTags(Title)
            .WithSummary("The corrosion-programme level of each damage finding, with its clocks.");
        api.MapGet("/clocks", ClocksAsync).Allow(Permission.Read).WithTags(Title)
            .WithSummary("The reporting clocks that are overdue or running; with 'all', the stopped ones too.");
        api.MapGet("/follow-ups", FollowUpsAsync).Allow(Permission.Read).WithTags(Title)
            .WithSummary("The open follow-ups of level 2 and 3 findings; with 'all', the closed ones too.");
        api.MapGet("/programme-review", ReviewAsync).Allow(Permission.Read).WithTags(Title)
            .WithSummary("For each task and climate, what the findings say about its interval. Those that are too long lead.");
        api.MapGet("/programme-review.pdf", PrintAsync).Allow(Permission.Read).WithTags(Title)
            .Produces<Stream>(contentType: PassportPrinter.MediaType).WithSummary("The programme review as a PDF.");
    }

    private static async Task<List<ProgrammeLevel>> LevelsAsync(
        string tail, Caller caller, Database database, ProgrammeReader programme, CancellationToken cancellation) =>
        await programme.LevelsAsync(await database.RequireTailAsync(caller, tail, cancellation), element: null, cancellation);

    private static async Task<List<ReportingClock>> ClocksAsync(
        string? tail,
        Caller caller,
        Database database,
        ProgrammeReader programme,
        CancellationToken cancellation,
        bool all = false) =>
        (await programme.ClocksAsync(await database.TailsForAsync(caller, tail, cancellation), cancellation))
            .FindAll(clock => all || clock.Filing is null);

    private static async Task<List<FollowUp>> FollowUpsAsync(
        string? tail,
        Caller caller,
        Database database,
        ProgrammeReader programme,
        CancellationToken cancellation,
        bool all = false) =>
        (await programme.DutiesAsync(await database.TailsForAsync(caller, tail, cancellation), cancellation))
            .FollowUps.FindAll(followUp => all || followUp.Closure is null);

    private static Task<ProgrammeReview> ReviewAsync(
        string? type, string? from, string? to, Caller caller, ProgrammeReviewReader reader, CancellationToken cancellation) =>
        reader.ReadAsync(caller, type, from, to, cancellation);

    private static async Task<IResult> PrintAsync(
        string? type, string? from, string? to, Caller caller, ProgrammeReviewReader reader, CancellationToken cancellation)
    {
        var review = await reader.ReadAsync(caller, type, from, to, cancellation);
        return TypedResults.File(ReviewLayout.ToPdf(review), PassportPrinter.MediaType, $"programme-review-{review.Today:O}.pdf");
    }
}
