using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace FleetCorrosion.Store;

/// <summary>
/// Runs a stage's passes: when a message says that a tail changed, and for any tail that is found stuck. Messages only make
/// the pipeline prompt. If one is lost, as the in-memory transport loses them in a crash, the store still shows the work.
/// </summary>
/// <remarks>
/// New facts and replans each have a lane of their own, so that a grounding never queues behind a revised catalogue.
/// </remarks>
internal sealed partial class StageRunner<TResult> : BackgroundService
    where TResult : ElementAssessment
{
    private const int RequestsPerPass = 256;
    private const int StuckTailsAtOnce = 8;

    // Few, because a new fact on one of them waits for their lock.
    private const int TailsPerReplan = 2;

    private static readonly TimeSpan StuckAfter = TimeSpan.FromSeconds(15);

    private readonly Stage stage;
    private readonly StagePass<TResult> pass;
    private readonly Database database;
    private readonly ILogger<StageRunner<TResult>> log;
    private readonly Batcher<(string Tail, string? TraceParent), bool> news;
    private readonly Batcher<(string Tail, string? TraceParent), bool> replans;
    private readonly ConcurrentDictionary<string, bool> awaitingReplan = new();

    public StageRunner(IStageWork<TResult> work, StagePass<TResult> pass, Database database, ILogger<StageRunner<TResult>> log)
    {
        (stage, this.pass, this.database, this.log) = (work.Stage, pass, database, log);
        news = new(RequestsPerPass, TakeNewsAsync);
        replans = new(TailsPerReplan, ReplanAsync);
    }

    /// <summary>
    /// Returns once the facts that were stored for the tail before the call have been through this stage. A replan that it
    /// needs is only begun: the store shows it as owed until it is done.
    /// </summary>
    public async Task CatchUpAsync(string tail, CancellationToken cancellation)
    {
        var request = (tail, Activity.Current?.Id);
        var needsReplan = await news.RunAsync(request, cancellation);
        if (needsReplan && awaitingReplan.TryAdd(tail, true))
        {
            _ = WatchReplanAsync(tail, replans.RunAsync(request, CancellationToken.None));
        }
    }

    public override void Dispose()
    {
        news.Dispose();
        replans.Dispose();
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
                var behind = await Progress.BehindAsync(database, stage, stoppingToken);
                var stuck = behind.FindAll(tail => behindLastTime?.Contains(tail) ?? true);
                if (behindLastTime is not null && stuck.Count > 0)
                {
                    LogStuck(stage.Name, stuck.Count);
                }

                behindLastTime = [.. behind];
                foreach (var chunk in stuck.Chunk(StuckTailsAtOnce))
                {
                    await Task.WhenAll(chunk.Select(tail => RescueAsync(tail.Tail, stoppingToken)));
                }
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                LogLookFailed(stage.Name, failure.Message);
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private async Task<IReadOnlyList<bool>> TakeNewsAsync(
        IReadOnlyList<(string Tail, string? TraceParent)> requests, CancellationToken cancellation)
    {
        var toReplan = await pass.TakeNewsAsync(requests.DistinctBy(request => request.Tail).ToDictionary(), cancellation);
        return requests.Column(request => toReplan.Contains(request.Tail));
    }

    private async Task<IReadOnlyList<bool>> ReplanAsync(
        IReadOnlyList<(string Tail, string? TraceParent)> requests, CancellationToken cancellation)
    {
        // Struck off first, so that a revision which comes during the pass is queued again.
        var struckOff = requests.Column(request => awaitingReplan.TryRemove(request.Tail, out _));
        await pass.ReplanAsync(requests.DistinctBy(request => request.Tail).ToDictionary(), cancellation);
        return struckOff;
    }

    // After any failure the tail is still behind, and the next look for stuck tails takes it up.
    private async Task WatchReplanAsync(string tail, Task replan)
    {
        try
        {
            await replan;
        }
        catch (Exception failure)
        {
            if (failure is not (OperationCanceledException or ObjectDisposedException) && !Database.IsOutage(failure))
            {
                LogTailFailed(failure, stage.Name, tail);
            }
        }
    }

    private async Task RescueAsync(string tail, CancellationToken stopping)
    {
        try
        {
            await CatchUpAsync(tail, stopping);
        }
        catch (Exception failure) when (!stopping.IsCancellationRequested && !Database.IsOutage(failure))
        {
            LogTailFailed(failure, stage.Name, tail);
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
        services.TryAddSingleton<TouchedElements>();
        services.AddSingleton<StagePass<TResult>>();
        services.AddSingleton<StageRunner<TResult>>();
        services.AddHostedService(provider => provider.GetRequiredService<StageRunner<TResult>>());
    }
}
