using System.Diagnostics;

namespace FleetCorrosion.Gateway;

/// <summary>
/// Registers or revises what a fleet file holds, all in one transaction. What the file leaves out stays as it is.
/// </summary>
internal sealed class FleetRegistry(Database database, CatalogueStore catalogues, RequestLimits limits, TimeProvider clock)
{
    public async Task<FleetReceipt> RegisterAsync(FleetFile file, Caller caller, bool dryRun, CancellationToken cancellation) =>
        (await RegisterAsync(file, wasInInches: false, new Submission(caller, []) { DryRun = dryRun }, cancellation)).Fleet;

    /// <summary>The same, with facts that may rest on the file. If they are refused, the file is not registered either.</summary>
    public Task<(FleetReceipt Fleet, SubmissionResult Facts)> RegisterAsync(
        FleetFile file, bool wasInInches, Submission facts, CancellationToken cancellation) =>
        RegisterAsync((_, _) => Task.FromResult(file), wasInInches, facts, cancellation);

    /// <summary>Registers a file that is made from the fleet as it stands. Nobody can change the fleet in between.</summary>
    public async Task<FleetReceipt> ReviseAsync(Func<FleetView, FleetFile> revise, Caller caller, CancellationToken cancellation)
    {
        async Task<FleetFile> FileAsync(SqlSession sql, Catalogue catalogue) =>
            revise(new(catalogue, (await TailDirectory.ReadAsync(sql, cancellation)).Select(tail => tail.Aircraft)));

        return (await RegisterAsync(FileAsync, wasInInches: false, new Submission(caller, []), cancellation)).Fleet;
    }

    private async Task<(FleetReceipt Fleet, SubmissionResult Facts)> RegisterAsync(
        Func<SqlSession, Catalogue, Task<FleetFile>> fileUnderLock, bool wasInInches, Submission facts,
        CancellationToken cancellation)
    {
        var caller = facts.Caller;
        facts.DemandWithin(limits);
        await using var transaction = await database.BeginAsync(cancellation);
        if (facts.IsLarge)
        {
            await transaction.AllowLongPausesAsync(cancellation);
        }

        await CatalogueLock.TakeAsync(transaction, cancellation);
        var before = await catalogues.CurrentAsync(transaction, cancellation);
        var file = await fileUnderLock(transaction, before);
        if (FleetChecks.ProblemsOnEntry(file, before) is { Count: > 0 } problems)
        {
            throw new BadInputException(problems);
        }

        var now = clock.GetUtcNow();
        var change = before.Difference(wasInInches ? before.ShownInInchesIfFirst(file) : file);
        var after = change is null ? before : before.With(change);
        var affected = change is null ? [] : await TailDirectory.AffectedAsync(transaction, before, change, cancellation);
        if (change is not null)
        {
            transaction.Append(Streams.Catalogue, new CatalogueRevised(change, affected, now, caller.Name), Activity.Current?.Id);
        }

        var registered = await TailRows.LockAsync(transaction, file.Aircraft.Select(aircraft => aircraft.Tail), cancellation);
        var ledger = new FactLedger(transaction, after, now);
        var results = await ledger.WriteAsync([Submission.Of(caller, file.Aircraft), facts], cancellation);
        var aircraft = results[0].OrThrow(refusal => refusal.Under($"aircraft[{refusal.Index}]"));
        await ledger.AdoptAsync(affected, caller, cancellation);
        if (!facts.DryRun && (facts.KeepValid || results[1].Refusals.Count == 0))
        {
            await transaction.CommitAsync(cancellation);
        }

        List<string> replaced =
        [
            .. change is null ? [] : Replacements.Of(change, before),
            .. (aircraft.Replaced ?? []).Select(fact => $"aircraft '{fact.Tail}'"),
        ];
        var receipt = new FleetReceipt
        {
            Revision = after.Revision,
            AircraftStored = aircraft.Stored,
            AffectedTails = [.. affected.Union(Redefined(registered, ledger.StatedFacts)).Order(StringComparer.Ordinal)],
            RemovedElements = [.. (change?.Types ?? []).SelectMany(type => RemovedElements(before, type))],
            Replaced = replaced is [] ? null : replaced,
        };
        return (receipt, results[1]);
    }

    /// <summary>The registered tails whose own definition changed in anything that a result rests on.</summary>
    private static IEnumerable<string> Redefined(List<TailRow> registered, IEnumerable<Fact> stated)
    {
        // Only what is known to change nothing is left out, so a field that is added later counts.
        static Guid Substance(AircraftDefinition aircraft) =>
            StoredJson.Digest(aircraft with { Serial = null, UsageSeverity = aircraft.UsageSeverity ?? 1 });

        return from after in stated.OfType<AircraftDefinition>()
               join before in registered on after.Tail equals before.Tail
               where before.Aircraft is not null && Substance(before.Aircraft) != Substance(after)
               select after.Tail;
    }

    private static IEnumerable<string> RemovedElements(Catalogue before, TypeDefinition revised) =>
        (before.Types.GetValueOrDefault(revised.Id)?.Value.Elements ?? []).Select(element => element.Id)
            .Except(revised.Elements.Select(element => element.Id))
            .Select(element => $"{revised.Id}/{element}");
}
