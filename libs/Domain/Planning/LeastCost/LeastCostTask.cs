namespace FleetCorrosion.Domain;

/// <summary>A threshold and a repeat for some elements, and the labour that they come to over the elements' lives.</summary>
/// <param name="ThresholdYears">From each outlook's start, so give it the outlooks of new elements.</param>
/// <param name="RepeatYears">The interval after that.</param>
/// <param name="Hours">Σ (inspectionHours + heavyRepairHours · R), over all the elements.</param>
internal readonly record struct LeastCostTask(double ThresholdYears, double RepeatYears, double Hours)
{
    /// <summary>
    /// The cheapest task, to an eighth of a year, that keeps the safety bound and the law's evidence on each element.
    /// </summary>
    /// <remarks>
    /// It takes the place of the elements' present tasks and ceilings, so those do not limit it. Of two that cost the same, the
    /// longer is taken.
    /// </remarks>
    /// <returns>Null with no element, or if not even an eighth of a year is safe.</returns>
    public static LeastCostTask? Best(IReadOnlyCollection<LeastCostOutlook> elements)
    {
        if (elements.Count == 0)
        {
            return null;
        }

        List<Pricing> pricings = [.. elements.CountBy(element => element).Select(same => new Pricing(same.Key, same.Value))];
        var mostSteps = pricings.Max(each => each.Last);
        var longestThreshold = Math.Min(mostSteps, pricings.Min(each => each.LongestFirstStep));
        LeastCostTask? best = null;
        for (var repeat = 1; repeat <= mostSteps; repeat++)
        {
            var hours = new double[longestThreshold + 1];
            pricings.ForEach(each => each.AddTo(hours, repeat));
            for (var threshold = 1; threshold <= longestThreshold; threshold++)
            {
                if (double.IsFinite(hours[threshold]) && !(hours[threshold] > best?.Hours))
                {
                    best = new(threshold * DayGrid.StepYears, repeat * DayGrid.StepYears, hours[threshold]);
                }
            }
        }

        return best;
    }

    /// <summary>Any task at the same prices, such as the present one, whether or not it keeps the limits.</summary>
    /// <param name="elements">As for <see cref="Best"/>.</param>
    /// <param name="thresholdYears">From each outlook's start.</param>
    /// <param name="repeatYears">Null for a task that is done once.</param>
    public static double HoursOf(IEnumerable<LeastCostOutlook> elements, double thresholdYears, double? repeatYears) =>
        elements.Sum(element =>
        {
            var days = element.DaysOfTask(thresholdYears, repeatYears);
            var looks = element.Risk.LooksOn([element.StartDay, .. days, element.Grid.EndDay]);
            var repairs = looks.Zip(looks.Skip(1), (from, to) => element.Risk.OfHeavyRepair(from, to)).Sum();
            return ((looks.Length - 2) * element.Prices.InspectionHours) + (repairs * element.Prices.HeavyRepairHours);
        });

    private sealed class Pricing
    {
        private readonly LeastCostOutlook element;
        private readonly int copies;
        private readonly RepairRisk.Look[] looks;
        private readonly int[] furthest;

        public Pricing(LeastCostOutlook element, int copies)
        {
            (this.element, this.copies, looks) = (element, copies, element.Risk.LooksOn(element.Grid.Days()));
            var firstDay = Math.Min(element.Limits.Safety.Day, element.Limits.Evidence.Day);
            furthest = element.Limits.Furthest(looks, firstDay, repeatDays: double.PositiveInfinity);
            LongestFirstStep = firstDay < looks[1].Day - 1 ? 0 : furthest[0] == Last ? int.MaxValue : furthest[0];
        }

        public int Last => looks.Length - 1;

        public int LongestFirstStep { get; }

        /// <summary>Adds its cost at each threshold, which is infinite where a repeat would pass a limit.</summary>
        public void AddTo(double[] hoursByThreshold, int repeat)
        {
            var fromLook = new double[looks.Length];
            for (var from = Last - 1; from > 0; from--)
            {
                var to = Math.Min(from + repeat, Last);
                fromLook[from] = to > furthest[from] || double.IsInfinity(fromLook[to])
                    ? double.PositiveInfinity
                    : element.Prices.InspectionHours + Loss(from, to) + fromLook[to];
            }

            for (var threshold = 1; threshold < hoursByThreshold.Length; threshold++)
            {
                var first = Math.Min(threshold, Last);
                hoursByThreshold[threshold] +=
                    copies * (double.IsInfinity(fromLook[first]) ? fromLook[first] : Loss(0, first) + fromLook[first]);
            }
        }

        private double Loss(int from, int to) =>
            element.Prices.HeavyRepairHours * element.Risk.OfHeavyRepair(looks[from], looks[to]);
    }
}
