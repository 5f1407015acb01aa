namespace FleetCorrosion.Gateway;

internal static class FleetRoutes
{
    public static void MapFleet(this RouteGroupBuilder api)
    {
        var group = api.MapGroup("/fleet").WithTags("Fleet");
        group.MapPut("", RegisterAsync).Accepts<FleetFile>(RequestBodies.Json).Allow(Permission.Engineer, wholeFleet: true)
            .WithSummary(
                "Register or revise what a fleet file holds. A policy, type or other definition that it states is replaced "
                + "whole, and those that it leaves out stay as they are.");
        group.MapGet("", ReadAsync).Allow(Permission.Read).WithSummary("The fleet as a fleet file.");
        group.MapGet("/revisions", RevisionsAsync).Allow(Permission.Read, wholeFleet: true)
            .WithSummary("Each revision of the types, bases, materials and policy: when, by whom, and what it changed.");
        group.MapGet("/revisions/{revision:long}", RevisionAsync).Allow(Permission.Read, wholeFleet: true)
            .WithSummary("The definitions as they stood at a revision, as a fleet file without aircraft.");
    }

    private static async Task<FleetReceipt> RegisterAsync(
        HttpRequest request, Caller caller, FleetRegistry registry, CancellationToken cancellation, bool dryRun = false) =>
        await registry.RegisterAsync(StrictJson.Read<FleetFile>(await request.ReadBodyAsync()), caller, dryRun, cancellation);

    private static async Task<FleetFile> ReadAsync(
        Caller caller, Database database, CatalogueStore catalogues, CancellationToken cancellation)
    {
        var tails = (await TailDirectory.ReadAsync(database, cancellation)).FindAll(tail => caller.MaySee(tail.Aircraft.Tail));
        var catalogue = await catalogues.CurrentAsync(cancellation);

        // An outside shop learns of no base or type that its own tails do not use.
        var types = tails.Select(tail => tail.Aircraft.Type).ToHashSet();
        var bases = tails.SelectMany(TailFinder.BasesOf).ToHashSet();
        return new()
        {
            Bases = Listed(catalogue.Bases, id => caller.Tails is null || bases.Contains(id)),
            Types = Listed(catalogue.Types, id => caller.Tails is null || types.Contains(id)),
            Aircraft = tails.ConvertAll(tail => tail.Aircraft),
            Policy = catalogue.Policy.Value,
            Materials = Listed(catalogue.Materials, _ => true),
            GrowthLaws = catalogue.GrowthLaws.Revision > 0 ? catalogue.GrowthLaws.Value : null,
            DetectionMethods = catalogue.DetectionMethods.Count > 0 ? Listed(catalogue.DetectionMethods, _ => true) : null,
        };
    }

    private static async Task<List<FleetRevision>> RevisionsAsync(Database database, CancellationToken cancellation) =>
    [
        .. from stored in await database.ReadStreamAsync(Streams.Catalogue, fromVersion: 1, cancellation)
           let revised = (CatalogueRevised)stored.Data
           select new FleetRevision
           {
               Revision = stored.Version,
               At = revised.At,
               By = revised.By,
               Changed = revised.Change.Names(),
               AffectedTails = revised.AffectedTails,
           },
    ];

    private static async Task<FleetFile> RevisionAsync(long revision, CatalogueStore catalogues, CancellationToken cancellation)
    {
        if (revision < 0 || revision > (await catalogues.CurrentAsync(cancellation)).Revision)
        {
            throw new RefusedException(StatusCodes.Status404NotFound, "revision", $"There is no revision {revision}.");
        }

        return (await catalogues.AtAsync(revision, cancellation)).ToFile();
    }

    private static List<T> Listed<T>(IReadOnlyDictionary<string, Revised<T>> definitions, Func<string, bool> isShown) =>
    [
        .. definitions.Where(entry => isShown(entry.Key)).OrderBy(entry => entry.Key, StringComparer.Ordinal)
            .Select(entry => entry.Value.Value)
    ];
}
