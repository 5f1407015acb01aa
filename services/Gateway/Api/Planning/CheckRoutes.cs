using System.Globalization;

namespace FleetCorrosion.Gateway;

/// <summary>One hangar check: its work, its papers, and what a planner does to it.</summary>
internal static class CheckRoutes
{
    private delegate Task<IResult> Print(StoredCheck stored, DisplayUnits units, CancellationToken cancellation);

    public static void MapChecks(this RouteGroupBuilder api)
    {
        var check = api.MapGroup("/aircraft/{tail}/checks/{date}").WithTags("Hangar checks");
        check.MapGet("", async ([AsParameters] Named named) => await named.OverviewAsync()).Allow(Permission.Read)
            .WithSummary("A check's work, and the result of each element so far.");
        check.MapPost("/move", MoveAsync).Accepts<CheckMove>(RequestBodies.Json).Allow(Permission.Plan)
            .WithSummary("Move it with its added work. The answer lists the work that is then no longer in time.");
        check.MapPost("/work", AddAsync).Accepts<CheckJob>(RequestBodies.Json).Allow(Permission.Plan)
            .WithSummary("Add an element to it, with a task or without.");
        check.MapPost("/closure", CloseAsync).Allow(Permission.Plan)
            .WithSummary("Close it today. Work that was not reported as done stays due.");

        MapPaper(CheckPapers.Cards, PassportPrinter.MediaType, papers => papers.CardsAsync).WithSummary("Its task cards.");
        MapPaper(CheckPapers.Workbook, CheckPapers.WorkbookType, papers => papers.WorkbookAsync)
            .WithSummary("Its remaining work as a sheet, to fill in and import.");
        MapPaper(CheckPapers.Csv, RequestBodies.Csv, papers => papers.CsvAsync).WithSummary("The same sheet as CSV.");

        RouteHandlerBuilder MapPaper(string name, string mediaType, Func<CheckPapers, Print> printer) => check
            .MapGet($"/{name}", async ([AsParameters] Named named, string? units, CheckPapers papers) =>
                await printer(papers)(await named.FindAsync(), await named.Http.UnitsAsync(units), named.Http.RequestAborted))
            .Allow(Permission.Read).Produces<Stream>(contentType: mediaType)
            .WithDescription($"'units' is {UnitChoice.Spelling}. The default is the fleet's.");
    }

    /// <summary>The check that an address names. The tail comes first, so that a stranger learns nothing else.</summary>
    public static Task<StoredCheck> FindAsync(
        this CheckReader reader, string? tail, string? date, Caller caller, CancellationToken cancellation)
    {
        caller.Demand(RouteText.Decode(tail ?? throw new BadInputException("tail", "is required.")));
        return DateOnly.TryParseExact(date, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? reader.FindAsync(tail, day, caller, cancellation)
            : throw new BadInputException("check", "must be the check's date, written as YYYY-MM-DD.");
    }

    private static async Task<MovedCheck> MoveAsync([AsParameters] Named named, CheckPlanner planner)
    {
        var stored = await named.FindAsync();
        var to = StrictJson.Read<CheckMove>(await named.Http.Request.ReadBodyAsync()).Date;
        var work = stored.Work();
        var moved = await planner.ApplyAsync(stored, CheckChanges.Move(work, to), named.Caller, named.Http.RequestAborted);
        return new(moved, work.DueBefore(to).ConvertAll(CheckEntry.Of));
    }

    private static async Task<CheckOverview> AddAsync([AsParameters] Named named, CheckPlanner planner)
    {
        var stored = await named.FindAsync();
        var job = StrictJson.Read<CheckJob>(await named.Http.Request.ReadBodyAsync());
        await planner.ApplyAsync(stored, CheckChanges.Add(stored.Work(), job), named.Caller, named.Http.RequestAborted);
        return await named.OverviewAsync();
    }

    private static async Task<CheckOverview> CloseAsync([AsParameters] Named named, CheckPlanner planner)
    {
        var stored = await named.FindAsync();
        await planner.ApplyAsync(stored, CheckChanges.Close(stored.Work()), named.Caller, named.Http.RequestAborted);
        return await named.OverviewAsync();
    }

    internal readonly record struct Named(string Tail, string Date, Caller Caller, CheckReader Reader, HttpContext Http)
    {
        public Task<StoredCheck> FindAsync() => Reader.FindAsync(Tail, Date, Caller, Http.RequestAborted);

        public async Task<CheckOverview> OverviewAsync() => CheckOverview.Of((await FindAsync()).Work());
    }
}
