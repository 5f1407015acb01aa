using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace FleetCorrosion.Store;

/// <summary>
/// Runs a stage's passes: when a message says that a tail changed, and for any tail that is found stuck. Messages only make
/// the pipeline prompt. If one is lost, as the in-memory transport loses them in a crash, the store still shows the work.
/// </summary>
internal sealed partial class StageRunner<TResult>(
    IStageWork<TResult> work, StagePass<TResult> pass, Database database, ILogger<StageRunner<TResult>> log) : BackgroundService
    where TResult : ElementAssessment
{
    private const int RequestsPerPass = 256;
    private const int StuckTailsAtOnce = 8;
    private static readonly TimeSpan StuckAfter = TimeSpan.FromSeconds(15);

    private readonly Batcher<(string Tail, string? TraceParent), bool> passes = new(
        RequestsPerPass,
        async (requests, cancellation) =>
        {
            await pass.RunAsync(requests.DistinctBy(request => request.Tail).ToDictionary(), cancellation);
            return [.. requests.Select(_ => true)];
        });

    /// <summary>Returns once everything that was stored for the tail before the call has been through this stage.</summary>
    public Task CatchUpAsync(string tail, CancellationToken cancellation) =>
        passes.RunAsync((tail, Activity.Current?.Id), cancellation);

    public override void Dispose()
    {
        passes.Dispose();
        base.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(StuckAfter);
        HashSet<(string Tail, long Since)>? behindLastTime = null;
        do
        {
            try
            {
                // At start every tail that is behind counts as stuck. Later, only one that has not moved since the last look.
                var behind = await Progress.BehindAsync(database, work.Stage, stoppingToken);
                var stuck = behind.FindAll(tail => behindLastTime?.Contains(tail) ?? true);
                if (behindLastTime is not null && stuck.Count > 0)
                {
                    LogStuck(work.Stage.Name, stuck.Count);
                }

                behindLastTime = [.. behind];
                foreach (var chunk in stuck.Chunk(StuckTailsAtOnce))
                {
                    await Task.WhenAll(chunk.Select(tail => RescueAsync(tail.Tail, stoppingToken)));
                }
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                LogLookFailed(work.Stage.Name, failure.Message);
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private async Task RescueAsync(string tail, CancellationToken stopping)
    {
        try
        {
            await CatchUpAsync(tail, stopping);
        }
        catch (Exception failure) when (!stopping.IsCancellationRequested && !Database.IsOutage(failure))
        {
            LogTailFailed(failure, work.Stage.Name, tail);
        }
    }

    // Without this, a dead queue would show only as a slow plan.
    [LoggerMessage(LogLevel.Warning, "The {Stage} stage takes up {Count} tails that have waited too long for a message.")]
    private partial void LogStuck(string stage, int count);

    [LoggerMessage(LogLevel.Warning, "The {Stage} stage could not look for stuck tails: {Cause}")]
    private partial void LogLookFailed(string stage, string cause);

    [LoggerMessage(LogLevel.Error, "The {Stage} stage failed on {Tail}, which stays pending.")]
    private partial void LogTailFailed(Exception failure, string stage, string tail);
}

internal static class StageRegistration
{
    public static void AddStage<TResult, TWork>(this IServiceCollection services)
        where TResult : ElementAssessment
        where TWork : class, IStageWork<TResult>
    {
        services.AddStoreReaders();
        services.AddSingleton<IStageWork<TResult>, TWork>();
        services.AddSingleton<StagePass<TResult>>();
        services.AddSingleton<StageRunner<TResult>>();
        services.AddHostedService(provider => provider.GetRequiredService<StageRunner<TResult>>());
    }
}
