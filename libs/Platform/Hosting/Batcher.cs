using System.Threading.Channels;

namespace FleetCorrosion.Platform;

/// <summary>
/// Lets concurrent callers share a transaction. A batch is whatever arrived while the last one ran, so a burst pays for one
/// commit. While callers come in company, the first waits a moment for the rest. A lone caller does not.
/// </summary>
internal sealed class Batcher<TItem, TResult> : IDisposable
{
    private static readonly TimeSpan WaitForCompany = TimeSpan.FromMilliseconds(3);

    private readonly Channel<Waiting> waiting = Channel.CreateUnbounded<Waiting>(new() { SingleReader = true });
    private readonly CancellationTokenSource stopping = new();
    private readonly Func<IReadOnlyList<TItem>, CancellationToken, Task<IReadOnlyList<TResult>>> run;
    private readonly int maxBatchSize;

    /// <param name="maxBatchSize">The most items in one batch.</param>
    /// <param name="run">Gives one result for each item, in order. It must be harmless to repeat.</param>
    public Batcher(int maxBatchSize, Func<IReadOnlyList<TItem>, CancellationToken, Task<IReadOnlyList<TResult>>> run)
    {
        (this.maxBatchSize, this.run) = (maxBatchSize, run);

        // The loop serves every caller, so it must not inherit the first one's trace.
        using (ExecutionContext.SuppressFlow())
        {
            var stopped = stopping.Token;
            _ = Task.Run(() => DrainAsync(stopped));
        }
    }

    public Task<TResult> RunAsync(TItem item, CancellationToken cancellation)
    {
        var entry = new Waiting(item, new(TaskCreationOptions.RunContinuationsAsynchronously));
        ObjectDisposedException.ThrowIf(!waiting.Writer.TryWrite(entry), this);
        return entry.Result.Task.WaitAsync(cancellation);
    }

    public void Dispose()
    {
        if (waiting.Writer.TryComplete())
        {
            stopping.Cancel();
            stopping.Dispose();
        }
    }

    private async Task DrainAsync(CancellationToken stopped)
    {
        var hadCompany = false;
        while (await waiting.Reader.WaitToReadAsync(CancellationToken.None))
        {
            if (hadCompany)
            {
                await Task.Delay(WaitForCompany, CancellationToken.None);
            }

            List<Waiting> batch = [];
            while (batch.Count < maxBatchSize && waiting.Reader.TryRead(out var entry))
            {
                batch.Add(entry);
            }

            // After a full batch there is a backlog, and nothing to wait for.
            hadCompany = batch.Count > 1 && batch.Count < maxBatchSize;
            await RunBatchAsync(batch, stopped);
        }
    }

    private async Task RunBatchAsync(List<Waiting> batch, CancellationToken stopped)
    {
        try
        {
            var results = await run([.. batch.Select(entry => entry.Item)], stopped);
            foreach (var (entry, result) in batch.Zip(results))
            {
                entry.Result.SetResult(result);
            }
        }
        catch (Exception failure) when (batch.Count == 1 || stopped.IsCancellationRequested || Database.IsOutage(failure))
        {
            batch.ForEach(entry => entry.Result.SetException(failure));
        }
        catch (Exception)
        {
            // One bad item must not fail its neighbours. Alone, it fails again and its caller gets the cause.
            foreach (var entry in batch)
            {
                await RunBatchAsync([entry], stopped);
            }
        }
    }

    private sealed record Waiting(TItem Item, TaskCompletionSource<TResult> Result);
}
