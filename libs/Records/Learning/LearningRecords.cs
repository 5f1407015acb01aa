using FleetCorrosion.Binding;
using FleetCorrosion.Contracts;
using FleetCorrosion.Platform;

namespace FleetCorrosion.Records;

/// <summary>Proposals and alerts are few, so they are read straight from their streams and have no tables.</summary>
internal static class LearningRecords
{
    /// <summary>Every proposal, the latest first, as it stands under the current catalogue.</summary>
    public static async Task<List<GrowthProposal>> ProposalsAsync(
        this Database database, Catalogue current, CancellationToken cancellation)
    {
        var decisions = (await database.ReadStreamAsync(Streams.ProposalDecisions, fromVersion: 1, cancellation))
            .Select(stored => (ProposalDecided)stored.Data).ToLookup(decided => decided.Number, decided => decided.Decision);
        var proposals = await database.ReadStreamAsync(Streams.Proposals, fromVersion: 1, cancellation);
        return
        [
            .. from stored in proposals.Reverse()
               let proposed = (GrowthProposed)stored.Data
               select new GrowthProposal
               {
                   Number = stored.Version,
                   ProposedAt = proposed.At,
                   FleetRevision = proposed.CatalogueRevision,
                   Fit = proposed.Fit,
                   Decisions = [.. decisions[stored.Version]],
                   Status = decisions[stored.Version].LastOrDefault()?.Outcome switch
                   {
                       null when stored.Version == proposals.Count && proposed.CatalogueRevision == current.Revision =>
                           ProposalStatus.Pending,
                       null => ProposalStatus.Superseded,
                       ProposalStatus.Approved when !current.HasLaws(proposed.Fit.Laws) => ProposalStatus.Superseded,
                       { } outcome => outcome,
                   },
               },
        ];
    }

    /// <summary>Every alert, the latest first.</summary>
    public static async Task<List<FleetAlert>> AlertsAsync(this Database database, CancellationToken cancellation) =>
    [
        .. (await database.ReadStreamAsync(Streams.Alerts, fromVersion: 1, cancellation))
            .Select(stored => ((FleetAlerted)stored.Data).Alert).Reverse(),
    ];

    /// <summary>Makes the transaction a stream's one writer, and gives its length, to show what came in meanwhile.</summary>
    public static async Task<long> LockStreamAsync(
        this StoreTransaction transaction, string stream, CancellationToken cancellation)
    {
        await transaction.ExecuteAsync("select pg_advisory_xact_lock(hashtext('fleetcorrosion ' || $1))", [stream], cancellation);
        return await transaction.StreamVersionAsync(stream, cancellation);
    }
}
