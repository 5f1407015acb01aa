using Hangfire;

namespace FleetCorrosion.Planner;

/// <summary>Proposes growth laws when the findings allow it. It changes no plan, and a repeated run adds nothing.</summary>
internal sealed class CalibrationJob(Database database, FleetHistory history, TimeProvider clock)
{
    /// <summary>Engineers are not asked again until the findings have grown by this factor.</summary>
    private const double MoreFindings = 1.2;

    /// <param name="requested">Whether an engineer asked, so that it need not wait for more findings.</param>
    /// <param name="cancellation">Stops the job.</param>
    [JobDisplayName("Propose growth laws")]
    public async Task RunAsync(bool requested, CancellationToken cancellation)
    {
        // Counted first, so that a correction during the fit supersedes it.
        var corrections = await database.CorrectionsAsync(cancellation);
        var (catalogue, read) = await history.OpenAsync(cancellation);
        var last = (await database.ProposalsAsync(catalogue, cancellation)).FirstOrDefault();
        var evidence = await GrowthFitting.ReadAsync(catalogue, read);
        var wasOvertaken = last is { Status: ProposalStatus.Superseded, Decisions: [] };
        if (!requested && !wasOvertaken && GrowthFitting.Findings(evidence) < MoreFindings * last?.Fit.Findings)
        {
            return;
        }

        var fit = await GrowthFitting.FitAsync(catalogue, evidence, read);
        if (fit.Groups.Count == 0
            || catalogue.HasLaws(fit.Laws)
            || (last is { Status: ProposalStatus.Pending } && last.Fit.Laws.SequenceEqual(fit.Laws)))
        {
            return;
        }

        await using var transaction = await database.BeginAsync(cancellation);
        if (await transaction.LockStreamAsync(Streams.Proposals, cancellation) == (last?.Number ?? 0))
        {
            var proposed = new GrowthProposed(fit, catalogue.Revision, clock.GetUtcNow(), corrections);
            transaction.Append(Streams.Proposals, proposed, traceParent: null);
            await transaction.CommitAsync(cancellation);
        }
    }
}
