using FleetCorrosion.Engineering.Fatigue;
using FleetCorrosion.Engineering.Growth;
using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Domain;

/// <summary>An element's cycles, exposure and damage on any day after its last inspection. Days are day numbers.</summary>
internal sealed class Forecast(ElementModel model, Airframe airframe, Ramp cycles)
{
    private readonly Ramp? exposureByDay = model.ExposurePerFlight > 0
        ? Ramp.Sum(model.ZoneFactor, airframe.SeverityYears, model.ExposurePerFlight, cycles)
        : null;

    public Moment At(double day) => new(day, cycles.At(day));

    public double DayAtCycles(double flightCycles) => cycles.FirstReaching(flightCycles);

    public double ExposureAt(double day) => model.Exposure(airframe, day, cycles.At(day));

    public double DayAtExposure(double exposure) =>
        exposureByDay?.FirstReaching(exposure) ?? airframe.SeverityYears.FirstReaching(exposure / model.ZoneFactor);

    /// <summary>All that it holds from a day on, with no date in it. Two tails that agree in this have the same future.</summary>
    public IEnumerable<double> Ahead(double day) =>
        [cycles.At(day), .. cycles.RatesFrom(day), double.NegativeInfinity, .. airframe.SeverityYears.RatesFrom(day)];

    /// <summary>A sized site, grown at the policy's exceedance and at its own pace.</summary>
    public (double DepthMm, double Measure) SizeAt(Site site, double day) => Grown(site, ExposureAt(day));

    /// <summary>The depth at which new damage reaches a measure or the depth limit.</summary>
    public double NewDamageLimitMm(double measure) => model.Forecasts.NewDamage.Min(curve => LimitMm(curve, measure, null));

    /// <summary>When damage that an inspection just failed to see reaches a measure or the depth limit.</summary>
    public double DayNewDamageReaches(double measure, ElementState state, double? depthLimitMm = null)
    {
        var (curves, needed) = (model.Forecasts.NewDamage, double.PositiveInfinity);
        for (var kind = 0; kind < curves.Count; kind++)
        {
            var limitMm = LimitMm(curves[kind], measure, depthLimitMm);
            needed = Math.Min(needed, curves[kind].ExposureBetween(state.UnseenMm(model), limitMm, everBlended: false));
        }

        return Math.Max(state.Start.Day, DayAtExposure(ExposureAt(state.Start.Day) + needed));
    }

    /// <summary>The largest measure that damage which an inspection just failed to see can have on a day.</summary>
    public double NewDamageMeasureAt(ElementState state, double day) => model.Forecasts.NewDamage.Max(curve =>
    {
        var depthMm = curve.Deepen(state.UnseenMm(model), ExposureAt(day) - ExposureAt(state.Start.Day), everBlended: false);
        return Math.Pow(depthMm / curve.NewDamageDepthMm(measure: 1, model.Section), 2);
    });

    /// <summary>When a site reaches a measure or the depth limit. If the last inspection omitted it, that may be past.</summary>
    public double DaySiteReaches(double measure, Site site, double? depthLimitMm = null)
    {
        var (from, growth) = (site.Growing, model.Forecasts.OfSite(site));
        var limitMm = Math.Min(growth.DepthAtMeasure(from, measure, model.Section), depthLimitMm ?? model.Section.DepthLimitMm);
        var needed = growth.ExposureBetween(from.DepthMm, limitMm, from.EverBlended);
        return DayAtExposure(site.ClockExposure + (needed / site.Pace));
    }

    /// <summary>1 − (1 − PK)(1 − PD) on a day, with each site taken to have had its grown size since its onset.</summary>
    public double CrackProbabilityAt(CrackRisk risk, IReadOnlyList<Site> sites, double day)
    {
        var exposure = ExposureAt(day);
        var notches = sites.Count <= 64 ? stackalloc Notch[sites.Count] : new Notch[sites.Count];
        for (var index = 0; index < notches.Length; index++)
        {
            notches[index] = new Notch(Grown(sites[index], exposure).Measure, model.Load(sites[index].OnsetCycles));
        }

        return risk.OfElement(notches, model.Load(cycles.At(day)));
    }

    /// <summary>The calendar life: the last moment at which the grown sites are in scope and the risk is within P.</summary>
    public Moment SafeUntil(CrackRisk risk, ElementState state, long limitCycles)
    {
        // Growth only shortens the life at today's sizes, so that life closes the bracket.
        var latest = Math.Min(DayAtCycles(limitCycles + 1.0), DayOutOfScope(state));

        // Counted from the start, because the root finder's tolerance is relative and day numbers are large.
        var start = state.Start.Day;
        var days = Crossing.LastWithin(
            after => CrackProbabilityAt(risk, state.Sites, start + after), risk.Permitted, 0, latest - start);
        return new Moment(start + days, Math.Min(cycles.At(start + days), limitCycles + 0.5));
    }

    /// <summary>The same, but before the last inspection if that omitted sites whose life had already ended.</summary>
    public Moment EndOfLife(CrackRisk risk, ElementState state, long limitCycles)
    {
        var (end, start) = (SafeUntil(risk, state, limitCycles), state.Start.Day);
        var hadEnded = DayOutOfScope(state) <= start - 1 || CrackProbabilityAt(risk, state.Sites, start) > risk.Permitted;
        return hadEnded ? end with { Day = start - 1 } : end;
    }

    private double DayOutOfScope(ElementState state) => state.Sites.Min(site => DaySiteReaches(model.Section.MaxMeasure, site));

    private double LimitMm(GrowthCurve curve, double measure, double? depthLimitMm) =>
        Math.Min(curve.NewDamageDepthMm(measure, model.Section), depthLimitMm ?? model.Section.DepthLimitMm);

    private (double DepthMm, double Measure) Grown(Site site, double exposure)
    {
        var (from, growth) = (site.Growing, model.Forecasts.OfSite(site));
        var depthMm = growth.Deepen(from.DepthMm, site.Pace * (exposure - site.ClockExposure), from.EverBlended);
        return (depthMm, growth.MeasureAtDepth(from, depthMm, model.Section));
    }
}
