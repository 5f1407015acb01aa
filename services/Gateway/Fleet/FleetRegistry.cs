using System.Diagnostics;
using FleetCorrosion.Binding;
using FleetCorrosion.Contracts;
using FleetCorrosion.Platform;
using FleetCorrosion.Records;

namespace FleetCorrosion.Gateway;

/// <summary>Registers or revises what a fleet file holds, all in one transaction. What the file leaves out stays as it is.</summary>
internal sealed class FleetRegistry(Database database, CatalogueStore catalogues, TimeProvider clock)
{
    public async Task<FleetReceipt> RegisterAsync(FleetFile file, Caller caller, bool dryRun, CancellationToken cancellation)
    {
        await using var transaction = await database.BeginAsync(cancellation);
        await CatalogueLock.TakeAsync(transaction, cancellation);
        var before = await catalogues.CurrentAsync(transaction, cancellation);
        if (FleetChecks.Problems(file, before) is { Count: > 0 } problems)
        {
            throw new BadInputException(problems);
        }

        var now = clock.GetUtcNow();
        var change = before.Difference(file);
        var after = change is null ? before : before.With(change);
        var affected = change is null ? [] : await AffectedTailsAsync(transaction, before, change, cancellation);
        if (change is not null)
        {
            transaction.Append(Streams.Catalogue, new CatalogueRevised(change, affected, now, caller.Name), Activity.Current?.Id);
        }

        var ledger = new FactLedger(transaction, after, now);
        var aircraft = (await ledger.WriteAsync([Submission.Of(caller, file.Aircraft)], cancellation))[0]
            .OrThrow(refusal => refusal.Under($"aircraft[{refusal.Index}]"));
        await ledger.AdoptAsync(affected, cancellation);
        if (!dryRun)
        {
            await transaction.CommitAsync(cancellation);
        }

        return new()
        {
            Revision = after.Revision,
            AircraftStored = aircraft.Stored,
            AffectedTails = affected,
            RemovedElements = [.. (change?.Types ?? []).SelectMany(type => RemovedElements(before, type))],
        };
    }

    private static async Task<List<string>> AffectedTailsAsync(
        SqlSession sql, Catalogue catalogue, CatalogueChange change, CancellationToken cancellation) =>
    [
        .. (await TailDirectory.ReadAsync(sql, cancellation))
            .Where(tail => catalogue.Affects(change, tail.Aircraft, tail.Moves))
            .Select(tail => tail.Aircraft.Tail),
    ];

    private static IEnumerable<string> RemovedElements(Catalogue before, TypeDefinition revised) =>
        (before.Types.GetValueOrDefault(revised.Id)?.Value.Elements ?? []).Select(element => element.Id)
            .Except(revised.Elements.Select(element => element.Id))
            .Select(element => $"{revised.Id}/{element}");
}
