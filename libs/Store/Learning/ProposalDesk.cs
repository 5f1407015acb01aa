using System.Diagnostics;
using Microsoft.AspNetCore.Http;

namespace FleetCorrosion.Store;

/// <summary>Shows proposals, and records decisions. New laws are a catalogue revision, which replans the fleet.</summary>
internal sealed class ProposalDesk(Database database, CatalogueStore catalogues, TimeProvider clock)
{
    /// <summary>The latest first. They rest on every tail's findings, so they are for callers who may see them all.</summary>
    public async Task<List<GrowthProposal>> ListAsync(Caller caller, CancellationToken cancellation)
    {
        caller.DemandWholeFleet();
        return await database.ProposalsAsync(await catalogues.CurrentAsync(cancellation), cancellation);
    }

    public async Task<GrowthProposal> FindAsync(long number, Caller caller, CancellationToken cancellation) =>
        Find(await ListAsync(caller, cancellation), number);

    /// <summary>Why approving a fit takes an explicit override. Null if each of its laws is shown to forecast well.</summary>
    public static string? Doubt(GrowthFit fit) => fit.BackTest switch
    {
        null => "has no back-test",
        { Passed: false } => "failed its back-test",
        { UntestedLaws: > 0 } => "has laws that its back-test does not cover",
        _ => null,
    };

    /// <summary>Approves, rejects or rolls back. The same outcome again is harmless.</summary>
    public async Task<GrowthProposal> DecideAsync(
        long number, ProposalStatus outcome, string? reason, bool overrideBackTest, Caller caller,
        CancellationToken cancellation)
    {
        caller.Demand(Permission.Engineer);
        caller.DemandWholeFleet();
        var why = Checker.Reason(reason);
        await using var transaction = await database.BeginAsync(cancellation);
        await CatalogueLock.TakeAsync(transaction, cancellation);
        var current = await catalogues.CurrentAsync(transaction, cancellation);
        var proposal = Find(await database.ProposalsAsync(current, cancellation), number);
        if (proposal.Status == outcome)
        {
            return proposal;
        }

        var laws = (outcome, proposal.Status) switch
        {
            (ProposalStatus.Approved, ProposalStatus.Pending) => proposal.Fit.Laws,
            (ProposalStatus.Rejected, ProposalStatus.Pending) => null,
            (ProposalStatus.RolledBack, ProposalStatus.Approved) =>
                (await catalogues.AtAsync(proposal.FleetRevision, cancellation)).GrowthLaws.Value,
            _ => throw Conflict(proposal, outcome),
        };
        var needsOverride = outcome == ProposalStatus.Approved && Doubt(proposal.Fit) is not null;
        if (needsOverride && !overrideBackTest)
        {
            throw Untested(proposal);
        }

        var now = clock.GetUtcNow();
        if (laws is not null)
        {
            var change = new CatalogueChange { GrowthLaws = laws };
            var affected = await TailDirectory.AffectedAsync(transaction, current, change, cancellation);
            transaction.Append(Streams.Catalogue, new CatalogueRevised(change, affected, now, caller.Name), Activity.Current?.Id);
            current = current.With(change);
            await new FactLedger(transaction, current, now).AdoptAsync(affected, caller, cancellation);
        }

        var decision = new ProposalDecision
        {
            Outcome = outcome,
            Reason = why,
            OverrodeBackTest = needsOverride ? true : null,
            By = caller.Name,
            At = now,
            FleetRevision = current.Revision,
        };
        transaction.Append(Streams.ProposalDecisions, new ProposalDecided(number, decision), Activity.Current?.Id);
        await transaction.CommitAsync(cancellation);
        return proposal with { Status = outcome, Decisions = [.. proposal.Decisions, decision] };
    }

    private static GrowthProposal Find(List<GrowthProposal> proposals, long number) =>
        proposals.Find(proposal => proposal.Number == number)
        ?? throw new RefusedException(StatusCodes.Status404NotFound, "number", $"There is no proposal {number}.");

    private static RefusedException Untested(GrowthProposal proposal) => new(
        StatusCodes.Status409Conflict,
        "overrideBackTest",
        $"Proposal {proposal.Number} {Doubt(proposal.Fit)}. To approve it all the same, override the back-test. "
            + "The override is recorded with your reason.");

    private static RefusedException Conflict(GrowthProposal proposal, ProposalStatus outcome) => new(
        StatusCodes.Status409Conflict,
        "number",
        outcome == ProposalStatus.RolledBack
            ? $"The laws of proposal {proposal.Number} are not in force, so it cannot be rolled back."
            : $"Proposal {proposal.Number} is no longer pending: it was decided, or the fleet or its findings have moved on. "
                + "Use the latest, or ask for a new one.");
}
