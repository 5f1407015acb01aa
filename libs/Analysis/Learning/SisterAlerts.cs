namespace FleetCorrosion.Analysis;

/// <summary>Alerts for a serious finding that suggests looking at the same element on tails with like exposure.</summary>
internal sealed class SisterAlerts(DateTimeOffset now)
{
    /// <summary>Older findings are history, so that loading years of records raises no flood.</summary>
    public const int RecentDays = 365;

    /// <summary>The least share of the damaged part's exposure that counts as like.</summary>
    public const double LikeShare = 0.8;

    private readonly DateOnly today = DateOnly.FromDateTime(now.UtcDateTime);
    private readonly List<(string Type, string Element, string Tail, SeriousFinding Finding)> serious = [];
    private readonly List<(string Type, string Element, Part Part)> inService = [];

    public void Add(TailFacts tail)
    {
        var (decisions, aircraft) = (tail.Decisions, tail.Decisions.Aircraft);
        foreach (var id in decisions.ElementIds)
        {
            var (element, facts) = decisions.Resolve(id, tail.Of(id));
            serious.AddRange(SeriousFindings.Since(today.AddDays(-RecentDays), element.Model, decisions.Airframe, facts)
                .Select(finding => (aircraft.Type, id, aircraft.Tail, finding)));

            // A planned retirement may not have happened, so only a recorded one takes a tail off the list.
            if (!(decisions.Usage.WithdrawnOn <= today))
            {
                var (judgement, schedule) = Decisions.Plan(element.Model, decisions.Airframe, decisions.Usage, facts);
                var counters = new Counters(today, (int)Math.Min(schedule.Forecast.At(today.DayNumber).Cycles, int.MaxValue));
                var exposure = SeriousFindings.PartExposure(element.Model, decisions.Airframe, facts, counters);
                var part = new Part(aircraft.Tail, exposure, judgement.State.LastInspection?.Date, schedule.Next?.At.Date);
                inService.Add((aircraft.Type, id, part));
            }
        }
    }

    /// <summary>A tail that has been inspected there since the finding is not listed.</summary>
    public IEnumerable<FleetAlert> Result()
    {
        var parts = inService.ToLookup(each => (each.Type, each.Element), each => each.Part);
        foreach (var (type, element, tail, (inspection, exposure)) in serious)
        {
            var date = inspection.At.Date;
            var sisters = parts[(type, element)]
                .Where(part => part.Tail != tail && part.Exposure > LikeShare * exposure && !(part.LastInspection >= date))
                .OrderByDescending(part => part.Exposure)
                .Select(part => new SisterTail
                {
                    Tail = part.Tail,
                    ExposureRatio = part.Exposure / Math.Max(exposure, 0.001),
                    LastInspectionDate = part.LastInspection,
                    DueDate = part.Due,
                })
                .ToList();
            if (sisters.Count > 0)
            {
                var depthMm = inspection.Damage.Max(found => found.Size.DepthMm);
                yield return new FleetAlert
                {
                    Id = ForecastAlerts.Id(AlertKind.SisterTails, tail, element, date.DayNumber),
                    Kind = AlertKind.SisterTails,
                    RaisedAt = now,
                    Message =
                        $"Serious damage was found on {element} of a {type} on {date:O}. Consider inspecting that element on the "
                        + $"tails listed: it has seen over {100 * LikeShare:0}% of that exposure, and has not been inspected "
                        + "since.",
                    Findings = [new AlertFinding { Tail = tail, Element = element, Date = date, DepthMm = depthMm }],
                    SisterTails = sisters,
                };
            }
        }
    }

    private sealed record Part(string Tail, double Exposure, DateOnly? LastInspection, DateOnly? Due);
}
