using static FleetCorrosion.Domain.RepairRisk;

namespace FleetCorrosion.Domain;

/// <summary>The blend-outs and heavy repairs at each look of a path, with the craters that the earlier looks will leave.</summary>
/// <remarks>
/// The wait for a recurrence has no memory, so craters differ only in their room, and those to come are counted in a few classes
/// of room. A heavy repair removes the craters, but earns no credit for a new coating.
/// </remarks>
internal sealed class FindingsForecast
{
    private const int RoomClasses = 10;
    private const int DepthSlices = 6;

    private readonly RepairRisk risk;
    private readonly double classMm;
    private readonly Craters[] craters;
    private readonly double[] blendedByClass = new double[RoomClasses + 1];

    private FindingsForecast(ElementModel model, RepairRisk risk, Look last)
    {
        this.risk = risk;
        var mostRoomMm = risk.Craters.Select(known => known.RoomMm).Append(risk.RoomForNewSiteMm(last)).Max();
        classMm = Math.Max(mostRoomMm, SpareDepth.AllowanceMm) / RoomClasses;
        craters =
        [
            .. Enumerable.Range(0, RoomClasses + 1).Select(index => new Craters(Sliced(model.DetectableDepthMm, index * classMm))),
            .. risk.Craters.Select(known => new Craters(Sliced(model.DetectableDepthMm, known.RoomMm, known.Pace))
            {
                ToRecur = risk.StillToRecur(known, known.CleanAt),
                CleanAt = known.CleanAt,
            }),
        ];
    }

    /// <param name="model">The element.</param>
    /// <param name="risk">Its risk by the law in question.</param>
    /// <param name="days">In order, from the start to retirement.</param>
    public static List<(double BlendOuts, double HeavyRepairs)> Along(ElementModel model, RepairRisk risk, List<double> days)
    {
        var looks = risk.LooksOn(days);
        var forecast = new FindingsForecast(model, risk, looks[^1]);
        return [.. looks.Zip(looks.Skip(1), forecast.Step)];
    }

    private (double BlendOuts, double HeavyRepairs) Step(Look from, Look to)
    {
        Array.Clear(blendedByClass);
        var tooDeep = Find(Sliced(from.UnseenMm, risk.RoomForNewSiteMm(from)), window => risk.NewSitesPast(window, from, to));
        foreach (var group in craters.Where(group => group.ToRecur > 0))
        {
            var exposure = Math.Max(0, to.Exposure - group.CleanAt);
            tooDeep += Find(group.Room, window => group.ToRecur * risk.RecurrencesPast(window, exposure));
            group.ToRecur *= 1 - risk.RecurrencesPast(window: 0, exposure);
        }

        var heavy = AtLeastOne(tooDeep);
        foreach (var (index, group) in craters.Index())
        {
            var fresh = index <= RoomClasses ? risk.Delay.Law.RecurrenceShare * blendedByClass[index] : 0;
            (group.ToRecur, group.CleanAt) = ((1 - heavy) * (group.ToRecur + fresh), Math.Max(group.CleanAt, to.Exposure));
        }

        return ((1 - heavy) * blendedByClass.Sum(), heavy);
    }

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

    private sealed class Craters(SlicedRoom room)
    {
        public SlicedRoom Room => room;

        /// <summary>The expected number that are clean now and will corrode again.</summary>
        public double ToRecur { get; set; }

        public double CleanAt { get; set; }
    }
}
