using System.Diagnostics;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace FleetCorrosion.Store;

/// <summary>
/// Settles a tail from another installation here. None of its events is rewritten: it keeps the catalogue that they refer
/// to, and adopts this one from now on.
/// </summary>
internal sealed class TailArrival(StoreTransaction transaction, string tail, Catalogue local)
{
    private readonly List<CatalogueRevised> brought = [];

    public async Task RequireAbsentAsync(CancellationToken cancellation)
    {
        if (await TailRows.FindAsync(transaction, tail, cancellation) is { } known)
        {
            throw new RefusedException(
                Status409Conflict, "tail", $"'{known.Tail}' already has a history here, and two cannot be merged.");
        }
    }

    public List<RawEvent> WithoutCatalogue(List<RawEvent> batch)
    {
        var isRevision = batch.ToLookup(raw => raw.Stream == Streams.Catalogue);
        brought.AddRange(isRevision[true].Select(raw => StoredFormat.Open(raw).Data).OfType<CatalogueRevised>());
        return isRevision[false].FirstOrDefault(raw => Streams.TailOf(raw.Stream) != tail) is { } stray
            ? throw new BadInputException("archive", $"is that of '{tail}', but holds the stream '{stray.Stream}'.")
            : [.. isRevision[false]];
    }

    public async Task RequireFreeIdsAsync(List<StoredEvent> events, CancellationToken cancellation)
    {
        var keys = events.Select(stored => stored.Data).OfType<FactStated>().Select(stated => stated.Fact.Key).ToHashSet();
        List<InputProblem> clashes =
        [
            .. (await FactRows.FindAsync(transaction, keys, cancellation)).Values.Where(row => row.Tail != tail).Select(row =>
                new InputProblem
                {
                    Field = "archive",
                    Message = $"holds the {row.Key}, and '{row.Tail}' already has that id here.",
                }),
        ];
        if (clashes.Count > 0)
        {
            throw new RefusedException(Status409Conflict, clashes);
        }
    }

    /// <summary>Once its events are stored: adds the definitions that it needs, and puts it under this catalogue.</summary>
    public async Task<ArchiveReceipt> CompleteAsync(
        ArchiveReceipt receipt, Caller caller, DateTimeOffset now, bool acceptDifferences, CancellationToken cancellation)
    {
        var (missing, differing) = await CompareAsync(cancellation);
        if (differing.Count > 0 && !acceptDifferences)
        {
            throw new RefusedException(
                Status409Conflict,
                "acceptDifferences",
                $"'{tail}' was planned under other definitions than those here: {string.Join(", ", differing)}. "
                + "Compare them, and then accept the differences, so that those here apply from now on.");
        }

        var file = new FleetFile
        {
            Bases = missing.Bases,
            Types = missing.Types,
            Materials = missing.Materials,
            DetectionMethods = missing.DetectionMethods,
            Aircraft = [],
        };
        if (FleetChecks.Problems(file, local) is { Count: > 0 } problems)
        {
            throw new BadInputException(problems);
        }

        var adds = missing.Names().Count > 0;
        if (adds)
        {
            // A detection method applies to the whole fleet, whose reports may name it already.
            var affected = await TailDirectory.AffectedAsync(transaction, local, missing, cancellation);
            affected.Remove(tail);
            transaction.Append(
                Streams.Catalogue, new CatalogueRevised(missing, affected, now, caller.Name), Activity.Current?.Id);
            await new FactLedger(transaction, local.With(missing), now).AdoptAsync(affected, caller, cancellation);
        }

        var version = (await TailRows.FindAsync(transaction, tail, cancellation))!.FactsVersion;
        FactEvent[] steps =
        [
            new TailArrived(tail, brought, Decisions.MethodVersion, now, caller.Name),
            new CatalogueAdopted(tail, local.Revision + (adds ? 1 : 0), now, caller.Name),
        ];
        List<StoredEvent> events =
            [.. steps.Select((step, index) => new StoredEvent(Streams.Facts(tail), version + index + 1, 0, step))];
        await Projections.WriteAsync(transaction, events, cancellation);
        events.ForEach(stored => transaction.Append(stored.Stream, stored.Data, Activity.Current?.Id));
        return receipt with { AddedDefinitions = missing.Names(), DifferingDefinitions = differing };
    }

    private async Task<(CatalogueChange Missing, List<string> Differing)> CompareAsync(CancellationToken cancellation)
    {
        var listing = (await TailDirectory.ReadAsync(transaction, cancellation)).Find(listed => listed.Aircraft.Tail == tail)
            ?? throw new BadInputException("archive", $"holds no standing registration of '{tail}'.");
        var theirs = brought.Aggregate(Catalogue.Empty, (catalogue, revised) => catalogue.With(revised.Change)).ToFile();
        var unlike =
            UsedDefinitions.Of([listing.Aircraft, .. listing.Moves], theirs.Types).Among(local.Difference(theirs) ?? new());

        var methods = unlike.DetectionMethods?.Where(method => !local.DetectionMethods.ContainsKey(method.Id)).ToList();

        // The policy and the growth laws are the whole fleet's, so one tail never changes them.
        var missing = new CatalogueChange
        {
            Types = [.. unlike.Types.Where(type => !local.Types.ContainsKey(type.Id))],
            Bases = [.. unlike.Bases.Where(place => !local.Bases.ContainsKey(place.Id))],
            Materials = [.. unlike.Materials.Where(material => !local.Materials.ContainsKey(material.Id))],
            DetectionMethods = methods is [_, ..] ? methods : null,
        };
        return (missing, [.. unlike.Names().Except(missing.Names())]);
    }
}
