namespace FleetCorrosion.Application;

/// <summary>The heaviest chains through a sequence, where an item may follow only some of those before it.</summary>
internal static class LongestChains
{
    /// <summary>For each item, whether every heaviest chain passes through it.</summary>
    /// <param name="weights">Positive.</param>
    /// <param name="linked">Whether the second item may directly follow the first, which comes before it.</param>
    public static bool[] OnEvery(long[] weights, Func<int, int, bool> linked)
    {
        var last = weights.Length - 1;
        var ending = Heaviest(weights, linked);
        var starting = Heaviest([.. Enumerable.Reverse(weights)], (first, second) => linked(last - second, last - first));
        var total = ending.Max();

        // A heaviest chain tiles the span from 0 to the total with its items' weights, and an item's place in that span is
        // the same on all of them. So an item can be avoided exactly when another item's place overlaps its own.
        (long From, long To, int Item)[] places =
        [
            .. Enumerable.Range(0, weights.Length)
                .Where(item => ending[item] + starting[last - item] - weights[item] == total)
                .Select(item => (ending[item] - weights[item], ending[item], item))
                .Order(),
        ];
        var onEvery = new bool[weights.Length];
        var covered = 0L;
        for (var index = 0; index < places.Length; index++)
        {
            var (from, to, item) = places[index];
            onEvery[item] = covered <= from && (index == places.Length - 1 || places[index + 1].From >= to);
            covered = Math.Max(covered, to);
        }

        return onEvery;
    }

    /// <summary>The weight of the heaviest chain that ends at each item. It is near linear where most items are linked.</summary>
    private static long[] Heaviest(long[] weights, Func<int, int, bool> linked)
    {
        var (ending, bestSoFar) = (new long[weights.Length], new long[weights.Length]);
        for (var item = 0; item < weights.Length; item++)
        {
            var best = 0L;
            for (var before = item - 1; before >= 0 && bestSoFar[before] > best; before--)
            {
                best = ending[before] > best && linked(before, item) ? ending[before] : best;
            }

            ending[item] = best + weights[item];
            bestSoFar[item] = Math.Max(ending[item], item > 0 ? bestSoFar[item - 1] : 0);
        }

        return ending;
    }
}
