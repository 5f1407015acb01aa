namespace FleetCorrosion.Application;

/// <summary>How much of an element's future its forecast of findings covers.</summary>
internal enum ForecastCover
{
    Whole,
    Part,
    NoLaw,
}

/// <summary>What each piece of an element's planned work is expected to find and to cost.</summary>
/// <param name="Looks">The work, with what it is expected to find.</param>
/// <param name="Planned">The work alone, which no luck saves.</param>
/// <param name="Cover">How much of its future the findings are forecast for.</param>
internal sealed record ElementLosses(IReadOnlyList<LookLosses> Looks, IReadOnlyList<LookLosses> Planned, ForecastCover Cover)
{
    /// <param name="outlook">The element as it stands.</param>
    /// <param name="work">Its work to retirement, from <see cref="WorkForecast"/>.</param>
    /// <param name="today">Nothing before it counts.</param>
    public static ElementLosses Of(Outlook outlook, IEnumerable<PlannedWork> work, DateOnly today)
    {
        var (model, isWhole) = (outlook.Working.Element.Model, true);
        List<LookLosses> looks = [], planned = [];
        foreach (var stretch in Stretches(outlook, work))
        {
            var part = stretch.Start.Working;
            var priced = LeastCostOutlook.Of(part.Element.Model, part.Judgement, part.Schedule);
            var days = stretch.Inspections.Select(day => (double)day.DayNumber);
            var forecast = (priced?.LossesAlong(days, followsUpCraters: model.Intervals == IntervalRule.LeastCost) ?? [])
                .Where(look => look.Date >= today && (look.Losses.Inspections > 0 || stretch.End is null)).ToList();
            var inspections = stretch.Inspections.ConvertAll(day => new LookLosses(day, Inspection(model.Prices)));
            var forecastDays = forecast.Where(look => look.Losses.Inspections > 0).Select(look => look.Date);
            LookLosses[] replacement =
                stretch.End is { Work.Replacements: > 0 } replaced ? [new(replaced.Day, Replacement(model.Prices))] : [];

            planned.AddRange([.. inspections, .. replacement]);
            looks.AddRange([.. forecast, .. inspections.ExceptBy(forecastDays, look => look.Date), .. replacement]);

            var hasRetired = Moment.DateOf(part.Schedule.RetirementDay) <= today;
            isWhole &= hasRetired || (priced is not null && stretch.End is not { Work.Undecided: > 0 });
        }

        var cover = isWhole ? ForecastCover.Whole : ForecastCover.Part;
        return new(looks, planned, model.Onset is null ? ForecastCover.NoLaw : cover);
    }

    private static Losses Inspection(Prices prices) =>
        new() { Inspections = 1, LabourHours = Expected.Certain(prices.InspectionHours) };

    private static Losses Replacement(Prices prices) =>
        new() { HeavyRepairs = Expected.Certain(1), LabourHours = Expected.Certain(prices.HeavyRepairHours) };

    /// <summary>A new part starts a forecast of its own, and nothing is forecast after an engineer's decision.</summary>
    private static IEnumerable<Stretch> Stretches(Outlook start, IEnumerable<PlannedWork> work)
    {
        List<DateOnly> inspections = [];
        foreach (var done in work)
        {
            if (done.Work.Inspections > 0)
            {
                inspections.Add(done.Day);
                continue;
            }

            yield return new(start, inspections, done);
            if (done.NewPart is null)
            {
                yield break;
            }

            (start, inspections) = (done.NewPart, []);
        }

        yield return new(start, inspections, End: null);
    }

    /// <summary>One part's inspections, and the replacement or decision that ends them. Null stands for retirement.</summary>
    private sealed record Stretch(Outlook Start, List<DateOnly> Inspections, PlannedWork? End);
}
