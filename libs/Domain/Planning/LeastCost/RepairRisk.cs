using FleetCorrosion.Engineering.Economics;
using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Domain;

/// <summary>R(a, b): the chance that, after a clean look at a, a look at b finds damage that no blend-out can save.</summary>
/// <remarks>It sums new sites, sites that were missed at a, and recurrence in each crater. Every open site must be one.</remarks>
internal sealed class RepairRisk
{
    private const double DaysBetweenWindows = 2 * Moment.DaysPerYear;

    private readonly ElementModel model;
    private readonly ElementState state;
    private readonly Forecast forecast;
    private readonly SpareDepth room;
    private readonly Tabulated onsets;
    private readonly Tabulated windows;

    public RepairRisk(ElementModel model, ElementState state, Forecast forecast, DayGrid grid, DelayTime delay)
    {
        (this.model, this.state, this.forecast, Delay) = (model, state, forecast, delay);
        room = new SpareDepth(model, delay.Law, state.Sites);
        Craters = [.. state.Sites.Select((site, index) => CraterOf(site, room.InCraterMm(index)))];
        onsets = CountOnsets(grid);
        windows = new Tabulated(
            grid.SpanDays,
            (int)Math.Ceiling(grid.SpanDays / DaysBetweenWindows),
            after => delay.Window(model.DetectableDepthMm, room.ForNewSiteMm(forecast.At(StartDay + after).Cycles)));

        // The last look may have used a coarser method than the element's own, and a new part hides nothing.
        var unseenMm = StartDay <= state.PartOrigin.Day ? 0 : state.UnseenMm(model);
        Start = At(StartDay) with { IsLastRecorded = true, UnseenMm = unseenMm };
        Start = Start with { Window = delay.Window(unseenMm, RoomForNewSiteMm(Start)) };
    }

    public DelayTime Delay { get; }

    public Crater[] Craters { get; }

    /// <summary>The last inspection, or entry into service.</summary>
    private Look Start { get; }

    private double StartDay => state.Start.Day;

    /// <param name="days">In order, from the start to retirement.</param>
    public Look[] LooksOn(List<double> days)
    {
        Look[] looks = [Start, .. days.Skip(1).Select(At)];
        looks[^1] = looks[^1] with { IsRetirement = true };
        return looks;
    }

    public double RoomForNewSiteMm(Look from) =>
        room.ForNewSiteMm(from.IsLastRecorded ? state.UnseenOnsetCycles : forecast.At(from.Day).Cycles);

    public double OfHeavyRepair(in Look from, in Look to)
    {
        var chance = AtLeastOne(NewSitesPast(from.Window, from, to));
        foreach (var crater in Craters)
        {
            chance = Gauss.Either(chance, Recurs(crater, crater.Window, from, to));
        }

        return chance;
    }

    /// <summary>The chance that the later look finds any new corrosion.</summary>
    public double OfFinding(Look from, Look to) => Craters.Aggregate(
        AtLeastOne(NewSitesPast(window: 0, from, to)),
        (chance, crater) => Gauss.Either(chance, Recurs(crater, window: 0, from, to)));

    /// <summary>The expected number of new sites that are found past the depth which has this window.</summary>
    public double NewSitesPast(double window, in Look from, in Look to)
    {
        var exposure = to.Exposure - from.Exposure;
        var late = Delay.Late(exposure, window);
        var shown = onsets.At(from.Day - StartDay + (late.Part * (to.Day - from.Day))) - from.Onsets;
        return (late.Chance * Math.Max(0, shown)) + (late.Overlooked * from.Rate * exposure);
    }

    /// <summary>
    /// Of craters that are sure to corrode again some day, the share found past the depth which has this window.
    /// </summary>
    public double RecurrencesPast(double window, double exposure)
    {
        var (late, meanLives) = (Delay.Late(exposure, window), exposure / Delay.Law.RecurrenceMeanExposure);
        return Math.Min(1, (late.Chance * AtLeastOne(late.Part * meanLives)) + (late.Overlooked * AtLeastOne(meanLives)));
    }

    /// <summary>
    /// The chance that a crater will ever corrode again, if it is still clean at an exposure. It falls with each look.
    /// </summary>
    public double StillToRecur(Crater crater, double exposure)
    {
        var law = Delay.Law;
        var waiting = law.RecurrenceShare * Math.Exp(-Math.Max(0, exposure - crater.BlendedAt) / law.RecurrenceMeanExposure);
        return law.RecurrenceShare >= 1 ? 1 : waiting / (1 - law.RecurrenceShare + waiting);
    }

    /// <summary>1 − e^(−μ), the chance of any event where μ are expected.</summary>
    public static double AtLeastOne(double expected) =>
        expected < 1e-3 ? expected * (1 - (expected / 2)) : 1 - Math.Exp(-expected);

    private Look At(double day) => new(day, forecast.ExposureAt(day))
    {
        Onsets = onsets.At(day - StartDay),
        Rate = day > state.PartOrigin.Day ? Delay.Law.Rate(PartYears(day)) : 0,
        Window = windows.At(day - StartDay),
        UnseenMm = model.DetectableDepthMm,
    };

    private double Recurs(Crater crater, double window, in Look from, in Look to)
    {
        var cleanAt = from.IsLastRecorded ? crater.CleanAt : Math.Max(crater.CleanAt, from.Exposure);
        return StillToRecur(crater, cleanAt) * RecurrencesPast(window, Math.Max(0, to.Exposure - cleanAt));
    }

    // A site that has outgrown the forecast keeps its pace, which shortens its window.
    private Crater CraterOf(Site site, double roomMm) => new(
        roomMm,
        Delay.Window(model.DetectableDepthMm, roomMm) / site.Pace,
        BlendedAt: site.DepthExposure,
        CleanAt: site.ClockExposure,
        site.Pace);

    /// <summary>Λ, the expected number of onsets since the start, against the days since then.</summary>
    private Tabulated CountOnsets(DayGrid grid)
    {
        var (count, exposure) = (0.0, forecast.ExposureAt(StartDay));
        return new Tabulated(grid.Steps * DayGrid.StepDays, grid.Steps, after =>
        {
            var before = exposure;
            exposure = forecast.ExposureAt(StartDay + after);
            return count += (exposure - before) * Delay.Law.Rate(PartYears(StartDay + after - (DayGrid.StepDays / 2)));
        });
    }

    private double PartYears(double day) => (day - state.PartOrigin.Day) / Moment.DaysPerYear;

    /// <summary>A clean look, with all that the risk of the step after it depends on.</summary>
    internal readonly record struct Look(double Day, double Exposure)
    {
        /// <summary>Λ at this look.</summary>
        public double Onsets { get; init; }

        /// <summary>Onsets per unit of exposure.</summary>
        public double Rate { get; init; }

        /// <summary>The median window of a new site.</summary>
        public double Window { get; init; }

        /// <summary>The depth that it finds nine times in ten.</summary>
        public double UnseenMm { get; init; }

        public bool IsLastRecorded { get; init; }

        public bool IsRetirement { get; init; }
    }

    /// <summary>A blended site: the new depth that it can take and the window for that, and two of its exposures.</summary>
    internal readonly record struct Crater(double RoomMm, double Window, double BlendedAt, double CleanAt, double Pace);
}
