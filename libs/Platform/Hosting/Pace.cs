namespace FleetCorrosion.Platform;

/// <summary>
/// Lets a steady stream through in groups. A transaction or a poll costs many times what one more report in it does, so a stream
/// that is taken one by one fills the machine long before it has to.
/// </summary>
/// <param name="interval">The time between groups, once the free turns are used up.</param>
/// <param name="freeTurns">How many may pass without a wait after a lull. One comes back with each quiet interval.</param>
/// <param name="fullGroup">A group of this size goes at once, so that the pace never limits throughput.</param>
/// <param name="clock">The source of time.</param>
internal sealed class Pace(TimeSpan interval, int freeTurns, int fullGroup, TimeProvider clock)
{
    private readonly Lock gate = new();
    private readonly long startedAt = clock.GetTimestamp();
    private TimeSpan turnsUsedUntil;
    private Group? gathering;

    /// <summary>Ends at the caller's turn, which is at most one interval away.</summary>
    public Task WaitAsync()
    {
        lock (gate)
        {
            var group = gathering;
            if (group is null)
            {
                var wait = TakeTurn();
                if (wait <= TimeSpan.Zero)
                {
                    return Task.CompletedTask;
                }

                group = gathering = new();
                _ = ReleaseAfterAsync(group, wait);
            }

            if (++group.Size >= fullGroup)
            {
                Release(group);
            }

            return group.Released.Task;
        }
    }

    /// <returns>How far off the turn is.</returns>
    private TimeSpan TakeTurn()
    {
        var now = clock.GetElapsedTime(startedAt);
        var allowance = interval * freeTurns;

        // Full groups go early, and must not run up a debt that later callers would wait for.
        var usedAhead = TimeSpan.FromTicks(Math.Clamp((turnsUsedUntil - now).Ticks, 0, allowance.Ticks)) + interval;
        turnsUsedUntil = now + usedAhead;
        return usedAhead - allowance;
    }

    private async Task ReleaseAfterAsync(Group group, TimeSpan wait)
    {
        await Task.Delay(wait, clock).ConfigureAwait(false);
        lock (gate)
        {
            Release(group);
        }
    }

    private void Release(Group group)
    {
        gathering = gathering == group ? null : gathering;
        group.Released.TrySetResult();
    }

    private sealed class Group
    {
        public TaskCompletionSource Released { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public int Size { get; set; }
    }
}
