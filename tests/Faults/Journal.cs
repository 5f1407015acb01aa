using System.Collections.Concurrent;
using System.Diagnostics;

namespace FleetCorrosion.Faults;

/// <summary>What a trial has done and found, and its patience: a wait fails only when nothing moves.</summary>
internal sealed class Journal(TimeSpan patience, CancellationToken stopping)
{
    private const int ExamplesShown = 3;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly ConcurrentQueue<(string Promise, string Example)> breaches = new();
    private readonly ConcurrentDictionary<string, int> counts = new();
    private int faultsInProgress;

    public CancellationToken Stopping => stopping;

    public bool IsClean => breaches.IsEmpty;

    public void Say(string text) => Console.WriteLine($"{clock.Elapsed.TotalSeconds,6:F0} s  {text}");

    public void Count(string what, int more = 1) => counts.AddOrUpdate(what, more, (_, count) => count + more);

    /// <summary>Runs a fault. No sender loses patience meanwhile, since a fault has a deadline of its own.</summary>
    public async Task ExcuseAsync(Func<Task> fault)
    {
        Interlocked.Increment(ref faultsInProgress);
        try
        {
            await fault();
        }
        finally
        {
            Interlocked.Decrement(ref faultsInProgress);
        }
    }

    public void Breach(string promise, params IEnumerable<string> examples)
    {
        foreach (var example in examples)
        {
            breaches.Enqueue((promise, example));
        }
    }

    /// <summary>Waits until nothing is left, for as long as what is left keeps reaching new lows.</summary>
    public async Task<bool> DrainAsync(Func<Task<long>> left)
    {
        var (least, since) = (long.MaxValue, clock.Elapsed);
        while (await left() is > 0 and var now)
        {
            if (now < least)
            {
                (least, since) = (now, clock.Elapsed);
            }
            else if (clock.Elapsed - since > patience)
            {
                return false;
            }

            await Task.Delay(250, stopping);
        }

        return true;
    }

    /// <summary>Tries until an attempt gives a result.</summary>
    /// <exception cref="TimeoutException">None did, within the patience.</exception>
    public async Task<T> RetryAsync<T>(string aim, Func<Task<T?>> attempt)
        where T : class
    {
        var since = clock.Elapsed;
        for (var pauseMs = 100; clock.Elapsed - since < patience; pauseMs = Math.Min(2 * pauseMs, 4000))
        {
            if (await attempt() is { } result)
            {
                return result;
            }

            await Task.Delay(pauseMs, stopping);
            since = Volatile.Read(ref faultsInProgress) > 0 ? clock.Elapsed : since;
        }

        throw new TimeoutException($"Could not {aim} in {patience.TotalSeconds} s.");
    }

    public void Conclude()
    {
        foreach (var (what, count) in counts.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            Console.WriteLine($"{count,8:N0}  {what}");
        }

        foreach (var broken in breaches.GroupBy(breach => breach.Promise, breach => breach.Example))
        {
            Console.WriteLine($"BROKEN  {broken.Key}: {broken.Count():N0} cases, such as");
            Console.WriteLine(string.Join('\n', broken.Take(ExamplesShown).Select(example => $"          {example}")));
        }

        Say(IsClean ? "Every promise held." : "The trial failed.");
    }
}
