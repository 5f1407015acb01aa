using Npgsql;

namespace FleetCorrosion.Gateway;

/// <summary>The one way in for facts, whether they come over HTTP, from the broker or from a file.</summary>
internal sealed class FactIntake : IDisposable
{
    private const int SubmissionsPerTransaction = 256;
    private const int Attempts = 3;

    private readonly Database database;
    private readonly CatalogueStore catalogues;
    private readonly PipelineMetrics metrics;
    private readonly TimeProvider clock;
    private readonly Batcher<Submission, SubmissionResult> shared;

    public FactIntake(
        Database database, CatalogueStore catalogues, PipelineMetrics metrics, TimeProvider clock, RequestLimits limits)
    {
        Limits = limits;
        (this.database, this.catalogues, this.metrics, this.clock) = (database, catalogues, metrics, clock);
        shared = new(SubmissionsPerTransaction, WriteAsync);
    }

    public RequestLimits Limits { get; }

    /// <summary>Returns only once what was accepted is committed.</summary>
    public async Task<SubmissionResult> SubmitAsync(Submission submission, CancellationToken cancellation)
    {
        submission.DemandWithin(Limits);

        // Everyday reports share a commit. A large load runs apart, so that they do not wait behind it.
        var isEveryday = submission is { DryRun: false, IsLarge: false }
            && submission.Changes.All(change => change is FactChange.Send && !ElementRules.Govern(change.Content));
        return isEveryday ? await shared.RunAsync(submission, cancellation) : (await WriteAsync([submission], cancellation))[0];
    }

    public void Dispose() => shared.Dispose();

    private async Task<IReadOnlyList<SubmissionResult>> WriteAsync(
        IReadOnlyList<Submission> submissions, CancellationToken cancellation)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return await WriteOnceAsync(submissions, cancellation);
            }
            catch (PostgresException race)
                when (race.SqlState is PostgresErrorCodes.UniqueViolation or PostgresErrorCodes.DeadlockDetected
                    && attempt < Attempts)
            {
                // Another transaction took the same id for another tail. The next attempt sees it, and answers with a conflict.
            }
        }
    }

    private async Task<IReadOnlyList<SubmissionResult>> WriteOnceAsync(
        IReadOnlyList<Submission> submissions, CancellationToken cancellation)
    {
        await using var transaction = await database.BeginAsync(cancellation);
        await (submissions[0].IsLarge
            ? transaction.AllowLongPausesAsync(cancellation)
            : transaction.KeepPlansAsync(cancellation));
        await CatalogueLock.ShareAsync(transaction, cancellation);
        var catalogue = await catalogues.CurrentAsync(transaction, cancellation);
        var ledger = new FactLedger(transaction, catalogue, clock.GetUtcNow(), new TailInputReader(catalogues));
        var results = await ledger.WriteAsync(submissions, cancellation);
        if (!submissions[0].DryRun)
        {
            await transaction.CommitAsync(cancellation);
            foreach (var fact in ledger.StatedFacts)
            {
                metrics.Stored(fact);
            }
        }

        return results;
    }
}
