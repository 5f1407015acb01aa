namespace FleetCorrosion.Engineering.Economics;

/// <summary>
/// The looks, among points in a row, that minimise Σ (cost of a look + loss in the step). The last look is free.
/// </summary>
internal sealed class CheapestPath
{
    /// <summary>The same steps in another order cost the same, and rounding must not choose between them.</summary>
    private const double Tie = 1e-9;

    private readonly double[] fromLook;
    private readonly int[] next;

    /// <param name="furthest">For each point but the last, the furthest to which a step may go. It is after that point.</param>
    /// <param name="lookCost">The cost of one look.</param>
    /// <param name="loss">
    /// The expected loss between two looks. It is not negative, and never falls as the second moves on.
    /// </param>
    public CheapestPath(int[] furthest, double lookCost, Func<int, int, double> loss)
    {
        (fromLook, next) = (new double[furthest.Length + 1], new int[furthest.Length + 1]);
        next[Last] = Last;
        for (var from = Last - 1; from >= 0; from--)
        {
            // The neighbour's step is nearly the best, and a step that cannot beat it needs no loss worked out.
            var bestTo = Math.Min(next[from + 1], furthest[from]);
            var (best, lossAtLeast) = (loss(from, bestTo) + FromLookAt(bestTo), 0.0);
            for (var to = from + 1; to <= furthest[from]; to++)
            {
                if (lossAtLeast + FromLookAt(to) > best * (1 + Tie))
                {
                    continue;
                }

                lossAtLeast = loss(from, to);
                var cost = lossAtLeast + FromLookAt(to);
                if (cost < best * (1 - Tie) || (cost <= best * (1 + Tie) && to > bestTo))
                {
                    (best, bestTo) = (cost, to);
                }
            }

            (fromLook[from], next[from], Cost) = (lookCost + best, bestTo, best);
        }
    }

    public int Last => fromLook.Length - 1;

    /// <summary>The least cost of the whole path.</summary>
    public double Cost { get; }

    /// <summary>The best look after one at a point. Of two that cost the same, it is the later.</summary>
    public int After(int point) => next[point];

    /// <summary>The cost of a look at a point, and of the best path from there.</summary>
    public double FromLookAt(int point) => fromLook[point];
}
