namespace FleetCorrosion.Application;

/// <summary>A size on a day. Either figure is null where it was not measured or does not apply.</summary>
internal sealed record SizeOnDay(DateOnly Date, double? DepthMm, double? Measure);

/// <summary>A site's sizes through time, from the same forecast that set its dates.</summary>
/// <param name="Site">Null for damage that the last inspection was too coarse to see.</param>
/// <param name="Found">Its sizes as found.</param>
/// <param name="Craters">The craters that blend-outs left.</param>
/// <param name="Forecast">The planning curve. Empty where the growth law does not describe the site.</param>
/// <param name="AdmissibleDepthMm">The depth at which it reaches [f] or the depth limit. Null if it is beyond them.</param>
/// <param name="AdmissibleMeasure">[f]. Null for a site that is out of scope, which no size makes admissible.</param>
/// <param name="DepthLimitMm">Deeper damage is out of scope.</param>
/// <param name="MaxMeasure">Larger damage is out of scope.</param>
internal sealed record GrowthOutlook(
    string? Site, IReadOnlyList<SizeOnDay> Found, IReadOnlyList<SizeOnDay> Craters, IReadOnlyList<SizeOnDay> Forecast,
    double? AdmissibleDepthMm, double? AdmissibleMeasure, double DepthLimitMm, double MaxMeasure)
{
    private const int Points = 48;

    public static List<GrowthOutlook> Of(ElementWorking working, DateOnly today)
    {
        if (!working.Element.Model.IsDefined)
        {
            return [];
        }

        List<GrowthOutlook> outlooks = [.. working.Judgement.Sites.Select(judged => OfSite(working, judged, today))];
        return working.Schedule.Drivers is null ? outlooks : [.. outlooks, OfNewDamage(working, today)];
    }

    private static GrowthOutlook OfSite(ElementWorking working, JudgedSite judged, DateOnly today)
    {
        var (site, section, forecast) = (judged.Site, working.Element.Model.Section, working.Schedule.Forecast);
        List<SiteReading> readings = [];
        for (var then = site; then is not null; then = then.Before)
        {
            readings.Insert(0, then.Last);
        }

        var grows = judged.Breach == ScopeBreach.None && !site.Kind.IsCrackLike();
        var admissible = judged.AdmissibleMeasure ?? section.MaxMeasure;
        var curve = working.Element.Model.Forecasts.OfSite(site);
        return new(
            site.Id,
            [.. readings.Select(reading => new SizeOnDay(reading.At.Date, reading.FoundDepthMm, reading.FoundMeasure))],
            [
                .. readings.Where(reading => reading.CraterDepthMm is not null)
                    .Select(reading => new SizeOnDay(reading.At.Date, reading.CraterDepthMm, reading.CraterMeasure)),
            ],
            !grows ? [] :
            [
                .. Days(working, site.ClockStart.Day, today).Select(day => (day, size: forecast.SizeAt(site, day)))
                    .Select(grown => new SizeOnDay(Moment.DateOf(grown.day), grown.size.DepthMm, grown.size.Measure)),
            ],
            grows && site.Measure <= admissible
                ? Math.Min(curve.DepthAtMeasure(site.Growing, admissible, section), section.DepthLimitMm)
                : null,
            grows ? judged.AdmissibleMeasure : null,
            section.DepthLimitMm,
            section.MaxMeasure);
    }

    private static GrowthOutlook OfNewDamage(ElementWorking working, DateOnly today)
    {
        var (model, state, forecast) = (working.Element.Model, working.Judgement.State, working.Schedule.Forecast);
        double DepthMm(int day) => model.Forecasts.NewDamageMm(
            state.UnseenMm(model), forecast.ExposureAt(day) - forecast.ExposureAt(state.Start.Day));
        return new(
            Site: null,
            Found: [],
            Craters: [],
            [.. Days(working, state.Start.Day, today).Select(day => new SizeOnDay(Moment.DateOf(day), DepthMm(day), null))],
            forecast.NewDamageLimitMm(working.Judgement.AdmissibleMeasure ?? model.Section.MaxMeasure),
            working.Judgement.AdmissibleMeasure,
            model.Section.DepthLimitMm,
            model.Section.MaxMeasure);
    }

    // Somewhat past today, the next inspection and any repair, so that the crossings can be seen.
    private static IEnumerable<int> Days(ElementWorking working, int first, DateOnly today)
    {
        var schedule = working.Schedule;
        var repair = schedule.Status == ElementStatus.Repair ? schedule.SafeUntil?.Day : null;
        var latest = new[] { today.DayNumber, schedule.Due?.At.Day ?? 0, repair ?? 0, first + Moment.DaysPerYear }.Max();
        var span = Math.Min(1.25 * (latest - first), DateOnly.MaxValue.DayNumber - first);
        return Enumerable.Range(0, Points + 1).Select(step => first + (int)(span * step / Points)).Distinct();
    }
}
