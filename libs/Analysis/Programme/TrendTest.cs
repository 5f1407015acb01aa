using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Analysis;

/// <summary>Fisher's exact test of the later half of the inspections against the earlier half.</summary>
internal static class TrendTest
{
    private const double Significance = 0.05;

    // Fewer than six could all fall in one half by chance more often than that.
    private const int FewestSerious = 6;

    public static RateTrend Of(IReadOnlyDictionary<int, Outcomes> byYear)
    {
        Outcomes Sum(Func<int, bool> takes) =>
            byYear.Where(year => takes(year.Key)).Aggregate(default(Outcomes), (sum, year) => sum.Plus(year.Value));

        var all = Sum(_ => true);
        if (all.Count < FewestSerious || byYear.Count < 2)
        {
            return new() { Direction = TrendDirection.TooFewToTell };
        }

        // The cut looks only at how many inspections there were, and never at what they found.
        var cut = byYear.Keys.Order().Skip(1).MinBy(first => Math.Abs((2 * Sum(year => year < first).Of) - all.Of));
        var (earlier, later) = (Sum(year => year < cut), Sum(year => year >= cut));
        double AsFewAs(Outcomes half) => FisherTest.AsFewAs(half.Count, half.Of, all.Count, all.Of);

        var (ofRise, ofFall) = (AsFewAs(earlier), AsFewAs(later));
        var pValue = Math.Min(1, 2 * Math.Min(ofRise, ofFall));
        return new()
        {
            Direction = pValue > Significance ? TrendDirection.NoClearChange
                : ofRise < ofFall ? TrendDirection.Rising
                : TrendDirection.Falling,
            LaterFromYear = cut,
            Earlier = earlier.Rate(),
            Later = later.Rate(),
            PValue = pValue,
        };
    }
}
