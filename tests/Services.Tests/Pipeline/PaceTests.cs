using Microsoft.Extensions.Time.Testing;

namespace FleetCorrosion.Services.Tests;

public class PaceTests
{
    private const int FreeTurns = 3;
    private const int FullGroup = 5;
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(80);

    private readonly FakeTimeProvider clock = new();
    private readonly Pace pace;

    public PaceTests() => pace = new(Interval, FreeTurns, FullGroup, clock);

    [Fact]
    public async Task A_few_pass_at_once_and_a_stream_then_goes_in_groups_until_there_is_a_lull()
    {
        Assert.All(Arrive(FreeTurns), turn => Assert.True(turn.IsCompleted));

        var first = pace.WaitAsync();
        clock.Advance(Interval / 2);
        var second = pace.WaitAsync();
        Assert.False(first.IsCompleted || second.IsCompleted);

        clock.Advance(Interval / 2);
        await Task.WhenAll(first, second).WaitAsync(Support.Patience.Limit, TestContext.Current.CancellationToken);

        clock.Advance(Interval * FreeTurns);
        Assert.All(Arrive(FreeTurns), turn => Assert.True(turn.IsCompleted));
        Assert.False(pace.WaitAsync().IsCompleted);
    }

    [Fact]
    public async Task A_flood_never_waits_for_the_clock_and_its_last_few_wait_only_one_interval()
    {
        Assert.All(Arrive(FreeTurns + (100 * FullGroup)), turn => Assert.True(turn.IsCompleted));

        var last = pace.WaitAsync();
        Assert.False(last.IsCompleted);

        clock.Advance(Interval);
        await last.WaitAsync(Support.Patience.Limit, TestContext.Current.CancellationToken);
    }

    [Fact]
    public void A_turn_that_is_nearer_than_a_timer_can_count_comes_at_once()
    {
        Arrive(FreeTurns);
        clock.Advance(Interval - TimeSpan.FromMicroseconds(500));

        Assert.True(pace.WaitAsync().IsCompletedSuccessfully);
    }

    private List<Task> Arrive(int callers) => [.. Enumerable.Range(0, callers).Select(_ => pace.WaitAsync())];
}
