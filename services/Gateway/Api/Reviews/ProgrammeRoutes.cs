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
}
