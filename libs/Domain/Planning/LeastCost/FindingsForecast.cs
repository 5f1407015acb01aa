using static FleetCorrosion.Domain.RepairRisk;

namespace FleetCorrosion.Domain;

/// <summary>What one look is expected to find, and the looks at craters that come before it.</summary>
internal readonly record struct ExpectedFindings(double BlendOuts, double HeavyRepairs, double FollowUps);

/// <summary>
/// The blend-outs and heavy repairs at each look of a path, with the craters that the earlier looks will leave.
/// </summary>
/// <remarks>
/// Those craters are counted in a few classes of room. A heavy repair removes them, but earns no credit for a new coating.
/// </remarks>
internal sealed class FindingsForecast
{
    private const int RoomClasses = 10;
    private const int DepthSlices = 6;
    private const int MostLooksInAStep = 16;
    private const double Negligible = 1e-6;

    private readonly RepairRisk risk;
    private readonly Prices? followUpPrices;
    private readonly double classMm;
    private readonly SlicedRoom[] classes;
    private readonly List<Craters> craters;
    private readonly double[] blendedByClass = new double[RoomClasses + 1];

    private FindingsForecast(ElementModel model, RepairRisk risk, Look last, bool followsUpCraters)
    {
        (this.risk, followUpPrices) = (risk, followsUpCraters ? model.Prices : null);
        var mostRoomMm = risk.Craters.Select(known => known.RoomMm).Append(risk.RoomForNewSiteMm(last)).Max();
        classMm = Math.Max(mostRoomMm, SpareDepth.AllowanceMm) / RoomClasses;
        classes = [.. Enumerable.Range(0, RoomClasses + 1).Select(index => Sliced(model.DetectableDepthMm, index * classMm))];
        craters =
        [
            .. risk.Craters.Select(known => new Craters(Sliced(model.DetectableDepthMm, known.RoomMm, known.Pace), IsKnown: true)
            {
                Clean = 1,
                ToRecur = risk.StillToRecur(known, known.CleanAt),
                CleanAt = known.CleanAt,
            }),
        ];
    }

    /// <param name="model">The element.</param>
    /// <param name="risk">Its risk by the law in question.</param>
    /// <param name="days">In order, from the start to retirement.</param>
    /// <param name="followsUpCraters">Whether a crater that is yet to be made gets further looks where they pay.</param>
    public static List<ExpectedFindings> Along(ElementModel model, RepairRisk risk, List<double> days, bool followsUpCraters)
    {
        var looks = risk.LooksOn(days);
        var forecast = new FindingsForecast(model, risk, looks[^1], followsUpCraters);
        return [.. looks.Zip(looks.Skip(1), forecast.Step)];
    }

    private ExpectedFindings Step(Look from, Look to)
    {
        Array.Clear(blendedByClass);
        var tooDeep = Find(Sliced(from.UnseenMm, risk.RoomForNewSiteMm(from)), window => risk.NewSitesPast(window, from, to));
        var followUps = 0.0;
        foreach (var group in craters.Where(group => to.Exposure > group.CleanAt))
        {
            var exposure = to.Exposure - group.CleanAt;
            var (looks, recurred) = (LooksAt(group, exposure), group.ToRecur * risk.RecurrencesPast(window: 0, exposure));
            tooDeep += Find(group.Room, window => recurred * SharePast(window, exposure / looks));
            followUps += group.Clean * (looks - 1);
            (group.Clean, group.ToRecur, group.CleanAt) = (group.Clean - recurred, group.ToRecur - recurred, to.Exposure);
        }

        craters.AddRange(classes.Zip(blendedByClass, (room, count) => new Craters(room, IsKnown: false)
        {
            Clean = count,
            ToRecur = count * risk.Delay.Law.RecurrenceShare,
            CleanAt = to.Exposure,
        }));
        var heavy = AtLeastOne(tooDeep);
        craters.ForEach(group => (group.Clean, group.ToRecur) = ((1 - heavy) * group.Clean, (1 - heavy) * group.ToRecur));
        craters.RemoveAll(group => group.ToRecur < Negligible);
        return new((1 - heavy) * blendedByClass.Sum(), heavy, followUps);
    }

    /// <summary>
    /// The number of equal looks that makes a step cheapest for these craters. The path allows for the known ones.
    /// </summary>
    private int LooksAt(Craters group, double exposure)
    {
        if (followUpPrices is not { } prices || group.IsKnown)
        {
            return 1;
        }

        var atStake = prices.HeavyRepairHours * group.ToRecur / group.Clean * risk.RecurrencesPast(window: 0, exposure);
        double Hours(int looks) =>
            (looks * prices.InspectionHours) + (atStake * SharePast(group.Room.Windows[^1], exposure / looks));

        var best = 1;
        while (best < MostLooksInAStep && Hours(best + 1) < Hours(best))
        {
            best++;
        }

        return best;
    }

    /// <summary>Of the recurrences in a step, the share that is past the depth which has this window.</summary>
    private double SharePast(double window, double exposure) =>
        risk.RecurrencesPast(window, exposure) / risk.RecurrencesPast(window: 0, exposure);

    /// <summary>Files the sites that can be blended under the room that they leave, and gives the number that cannot.</summary>
    private double Find(SlicedRoom room, Func<double, double> foundPast)
    {
        var deeper = foundPast(0);
        for (var slice = 0; slice < DepthSlices; slice++)
        {
            var past = Math.Min(deeper, foundPast(room.Windows[slice]));
            var leftMm = (room.Mm * (1 - ((slice + 0.5) / DepthSlices))) - SpareDepth.AllowanceMm;
            var position = Math.Clamp(leftMm / classMm, 0, RoomClasses);
            var lower = Math.Min((int)position, RoomClasses - 1);
            blendedByClass[lower] += (deeper - past) * (lower + 1 - position);
            blendedByClass[lower + 1] += (deeper - past) * (position - lower);
            deeper = past;
        }

        return deeper;
    }

    private SlicedRoom Sliced(double unseenMm, double roomMm, double pace = 1) => new(
        roomMm,
        [.. Enumerable.Range(1, DepthSlices).Select(slice => risk.Delay.Window(unseenMm, roomMm * slice / DepthSlices) / pace)]);

    /// <summary>A room, with the window to the bottom of each of its equal slices.</summary>
    private sealed record SlicedRoom(double Mm, double[] Windows);

    private sealed record Craters(SlicedRoom Room, bool IsKnown)
    {
        /// <summary>The expected number that are still clean.</summary>
        public double Clean { get; set; }

        /// <summary>Those of them that will corrode again.</summary>
        public double ToRecur { get; set; }

        public double CleanAt { get; set; }
    }
}
