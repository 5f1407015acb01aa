namespace FleetCorrosion.Application;

/// <summary>One tail's comparison, its share of each year's work, and its losses on both sides and at each base.</summary>
internal sealed record ComparedTail(
    TailComparison Comparison,
    IReadOnlyDictionary<int, SideBySide<Workload>> Years,
    SideBySide<TailForecast> Losses,
    IReadOnlyDictionary<string, TailForecast> LossesByBase,
    IReadOnlyList<string> PlannedMoves);

/// <summary>
/// A checked what-if. Tails are compared one by one, in any thread, so a fleet's facts need not be held at once.
/// </summary>
internal sealed class WhatIf
{
    private readonly WhatIfRequest request;
    private readonly Catalogue catalogue;
    private readonly Catalogue revised;
    private readonly DateOnly today;

    /// <exception cref="BadInputException">The request is wrong, changes nothing, or chooses no tail.</exception>
    public WhatIf(WhatIfRequest request, Catalogue catalogue, IReadOnlyList<Candidate> fleet, DateOnly today)
    {
        (this.request, this.catalogue, this.today) = (request, catalogue, today);
        (Chosen, revised) = WhatIfChecks.Admit(request, catalogue, fleet, today);
    }

    public IReadOnlyList<AircraftDefinition> Chosen { get; }

    private DateOnly From => request.From ?? today;

    private IEnumerable<string> Bases => (request.Bases ?? []).Distinct();

    /// <summary>False for a request that only compares bases, whose scenario is the plan as it stands.</summary>
    public static bool HasScenario(WhatIfRequest request) =>
        request is not { Base: null, CyclesPerYear: null, ServiceLifeYears: null, AssignedLifeCycles: null };

    /// <summary>The what-if straight from facts, with no store. They are as <see cref="OfflinePlan"/> takes them.</summary>
    public static WhatIfResult Run(WhatIfRequest request, Catalogue catalogue, IEnumerable<Fact> admittedFacts, DateOnly today)
    {
        var tails = admittedFacts.ToLookup(fact => fact.Tail);
        var whatIf = new WhatIf(request, catalogue, Candidate.Among(tails, today), today);
        var received = whatIf.Chosen.AsParallel().Select(aircraft => TailFacts.Received([.. tails[aircraft.Tail]], today));
        return whatIf.Result([.. received.Select(whatIf.Compare)]);
    }

    /// <param name="facts">All the standing facts of one of the chosen tails.</param>
    public ComparedTail Compare(IReadOnlyList<KnownFact> facts)
    {
        var asPlanned = new TailFacts(catalogue, facts);
        var baseline = TailFuture.Of(asPlanned, facts, catalogue, today);
        var tail = baseline.Tail;
        TailFuture Changed(string? place) => TailFuture.Of(
            new TailFacts(
                revised,
                place is null ? facts : Moved(tail, facts, place),
                rateChange: request.CyclesPerYear is { } rate ? new RateChange(From, rate) : null),
            facts,
            catalogue,
            today);
        var scenario = HasScenario(request) ? Changed(request.Base) : baseline;
        var futures = baseline.Elements
            .Join(scenario.Elements, now => now.Outlook.Element, then => then.Outlook.Element, (now, then) => (now, then))
            .ToList();
        var pairs = futures.ConvertAll(pair => new SideBySide<Outlook>(pair.now.Outlook, pair.then.Outlook));
        var work = futures.ConvertAll(pair => WorkOf(pair.now, pair.then));
        var elements = pairs.Zip(work, (pair, days) => Compare(pair, days.Select(day => day.Work).Sum())).ToList();
        return new ComparedTail(
            new TailComparison
            {
                Tail = tail,
                Retirement = new(
                    RetirementOf(pairs.Select(pair => pair.Baseline)), RetirementOf(pairs.Select(pair => pair.Scenario))),
                Workload = elements.Select(element => element.Workload).Sum(),
                Elements = elements,
            },
            work.SelectMany(days => days).GroupBy(day => day.Year, day => day.Work)
                .ToDictionary(year => year.Key, year => year.Sum()),
            new(baseline.Losses(), scenario.Losses()),
            Bases.ToDictionary(place => place, place => Changed(place).Losses()),
            [
                .. asPlanned.Decisions.Moves.Where(move => move.Key > today).OrderBy(move => move.Key)
                    .Select(move => $"{tail} to {move.Value} on {move.Key:O}"),
            ]);
    }

    public WhatIfResult Result(IReadOnlyCollection<ComparedTail> tails)
    {
        var years = tails.SelectMany(tail => tail.Years).ToLookup(year => year.Key, year => year.Value);
        var lastYear = years.Select(year => year.Key).Append(today.Year).Max();
        LossForecast Sum(Func<ComparedTail, TailForecast> of) => LossForecasts.Sum(tails.Select(of), today);
        var hasLosses = Bases.Any() || tails.Any(tail => tail.Losses.Baseline.Covers.Any(cover => cover != ForecastCover.NoLaw));
        return new WhatIfResult
        {
            Today = today,
            Assumptions = [.. Assumptions(), .. PlannedMoves(tails)],
            Total = tails.Select(tail => tail.Comparison.Workload).Sum(),
            Years =
            [
                .. Enumerable.Range(today.Year, lastYear - today.Year + 1)
                    .Select(year => new YearComparison { Year = year, Workload = years[year].Sum() }),
            ],
            Tails = [.. tails.Select(tail => tail.Comparison).OrderBy(tail => tail.Tail, StringComparer.Ordinal)],
            Losses = hasLosses ? new(Sum(tail => tail.Losses.Baseline), Sum(tail => tail.Losses.Scenario)) : null,
            Bases = Bases.Any() ? [.. Bases.Select(place => new BaseLosses(place, Sum(tail => tail.LossesByBase[place])))] : null,
        };
    }

    private static ElementComparison Compare(SideBySide<Outlook> pair, SideBySide<Workload> work)
    {
        SideBySide<T> Both<T>(Func<Outlook, T> value) => new(value(pair.Baseline), value(pair.Scenario));
        var dates = Both(side => side.Standing.Limit?.Date);
        return new ElementComparison
        {
            Element = pair.Baseline.Element,
            ElementName = pair.Baseline.Definition?.Name,
            Status = Both(side => side.Standing.Plan.Status),
            Urgency = Both(side => side.Standing.Urgency),
            DueDate = dates,
            DueCycles = Both(side => side.Standing.Limit?.Cycles),
            ShiftDays = dates.Scenario?.DayNumber - dates.Baseline?.DayNumber,
            Workload = work,
        };
    }

    // Each element counts cycles from its own last inspection, so the one seen last knows best.
    private static DateOnly RetirementOf(IEnumerable<Outlook> elements) =>
        Moment.DateOf(elements.MaxBy(element => element.Working.Judgement.State.Start)!.Schedule.RetirementDay);

    private static List<(int Year, SideBySide<Workload> Work)> WorkOf(ElementFuture baseline, ElementFuture scenario) =>
    [
        .. baseline.Work.Select(done => (done.Day.Year, new SideBySide<Workload>(done.Work, WorkForecast.None))),
        .. scenario.Work.Select(done => (done.Day.Year, new SideBySide<Workload>(WorkForecast.None, done.Work))),
    ];

    private IEnumerable<KnownFact> Moved(string tail, IReadOnlyList<KnownFact> facts, string place) => facts
        .Where(known => !(known.Fact is BaseMove move && move.Date >= From))
        .Select(known => known.Fact is AircraftDefinition { Moves: { } moves } aircraft
            ? known with { Fact = aircraft with { Moves = [.. moves.Where(move => move.Date < From)] } }
            : known)
        .Append(new KnownFact(new BaseMove { Tail = tail, Date = From, Base = place }, today));

    private IEnumerable<string> PlannedMoves(IEnumerable<ComparedTail> tails)
    {
        if (tails.SelectMany(tail => tail.PlannedMoves).Order(StringComparer.Ordinal).ToList() is [_, ..] moves)
        {
            yield return $"The plan as it stands includes moves that are already planned: {Phrases.Several(moves, "; ")}."
                + (request is { Base: null, Bases: null or [] } ? "" : $" A new base replaces those from {From:O} on.");
        }
    }

    private IEnumerable<string> Assumptions()
    {
        yield return "Both sides roll the plan forward with clean findings: each inspection is done on its last day, finds "
            + "nothing new, and finds known damage no larger. Real findings will add work.";
        yield return "What is overdue is done today. "
            + "A part whose life ends before retirement is replaced once its corrosion or its crack sets the date.";
        yield return "An element that needs an engineer's decision counts as undecided, and its later work is left out.";
        var elements = Chosen.Select(aircraft => aircraft.Type).Distinct().SelectMany(id => catalogue.Types[id].Value.Elements)
            .ToList();
        if (elements.Exists(element => element.InspectionHours is null))
        {
            yield return $"An element with no inspectionHours counts {Outlook.DefaultInspectionHours} labour hour an inspection.";
        }

        if (request is not { Base: null, Bases: null or [], CyclesPerYear: null })
        {
            yield return $"The change of base or rate applies from {From:O}. Exposure and flying before that stay as they are.";
        }

        if (request is not { ServiceLifeYears: null, AssignedLifeCycles: null })
        {
            yield return "A tail retires at its age, its cycles or its recorded retirement, whichever comes first.";
        }

        if (request.AssignedLifeCycles is not null)
        {
            yield return "An element that states no critical location is taken to meet the new assigned life. "
                + "That needs its own proof.";
        }
    }
}
