namespace FleetCorrosion.Store;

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
        var corrections = await database.CorrectionsAsync(cancellation);
        return
        [
            .. from stored in proposals.Reverse()
               let proposed = (GrowthProposed)stored.Data
               let isCurrent = proposed.CatalogueRevision == current.Revision
                   && (proposed.Corrections ?? corrections) == corrections
               select new GrowthProposal
               {
                   Number = stored.Version,
                   ProposedAt = proposed.At,
                   FleetRevision = proposed.CatalogueRevision,
                   Fit = proposed.Fit,
                   Decisions = [.. decisions[stored.Version]],
                   Status = decisions[stored.Version].LastOrDefault()?.Outcome switch
                   {
                       null when stored.Version == proposals.Count && isCurrent => ProposalStatus.Pending,
                       null => ProposalStatus.Superseded,
                       ProposalStatus.Approved when !current.HasLaws(proposed.Fit.Laws) => ProposalStatus.Superseded,
                       { } outcome => outcome,
                   },
               },
        ];
    }

    /// <summary>A count that rises whenever a report or disposition is corrected or withdrawn.</summary>
    public static Task<long> CorrectionsAsync(this Database database, CancellationToken cancellation) =>
        database.ScalarAsync<long>(
            "select count(*) from tail_index where superseded_at is not null and scope = $1 and fact_type in ($2, $3)",
            [IndexScope.Element, FactTypes.Of<InspectionReport>(), FactTypes.Of<Disposition>()], cancellation);

    /// <summary>Every alert, the latest first.</summary>
    public static async Task<List<FleetAlert>> AlertsAsync(this Database database, CancellationToken cancellation) =>
    [
        .. (await database.ReadStreamAsync(Streams.Alerts, fromVersion: 1, cancellation))
            .Select(stored => ((FleetAlerted)stored.Data).Alert).Reverse(),
    ];

    /// <summary>A count that rises whenever an alert is raised or acknowledged.</summary>
    public static async Task<long> AlertVersionsAsync(this Database database, CancellationToken cancellation) =>
        await database.StreamVersionAsync(Streams.Alerts, cancellation)
        + await database.StreamVersionAsync(Streams.AlertAcknowledgements, cancellation);

    /// <summary>Makes the transaction a stream's one writer, and gives its length, to show what came in meanwhile.</summary>
    public static async Task<long> LockStreamAsync(
        this StoreTransaction transaction, string stream, CancellationToken cancellation)
    {
        await transaction.ExecuteAsync("select pg_advisory_xact_lock(hashtext('fleetcorrosion ' || $1))", [stream], cancellation);
        return await transaction.StreamVersionAsync(stream, cancellation);
    }
}
