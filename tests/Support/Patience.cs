using System.Diagnostics;

namespace FleetCorrosion.Support;

/// <summary>Waits with a deadline that only a hang reaches, however busy the machine.</summary>
public static class Patience
{
    public static TimeSpan Limit { get; } = TimeSpan.FromMinutes(4);

    public static async Task UntilAsync(Func<Task<bool>> condition, Func<string> failure)
    {
        var clock = Stopwatch.StartNew();
        while (!await condition())
        {
            if (clock.Elapsed > Limit)
            {
                throw new TimeoutException(failure());
            }

            await Task.Delay(100);
        }
    }
}
