namespace FleetCorrosion.Application;

/// <summary>Every intermediate value behind an element's plan, for a page that shows the working.</summary>
internal sealed record ElementWorking(ResolvedElement Element, Airframe Airframe, Judgement Judgement, Schedule Schedule);

/// <summary>The decisions for one tail, in contract terms. It is immutable, and safe to share between threads.</summary>
/// <remarks>
/// An element's facts are its parts from <see cref="Fact.ByElement"/>, in any order. A counter that is held only because
/// another contradicts it may be the right one, so each decision is also taken as if it were, and the worse stands.
/// </remarks>
internal sealed class TailDecisions
{
    private readonly ResolvedType type;
    private readonly long factsVersion;
    private readonly IReadOnlyList<ResultFlag> climateFlags;
    private readonly KnownFact[] heldReadings;

    /// <param name="catalogue">It must hold the tail's type and bases.</param>
    /// <param name="tailFacts">One aircraft definition, and any moves, retirement, readings and legs, in any order.</param>
    /// <param name="factsVersion">The version that results name as their input.</param>
    /// <param name="lastWorkedOn">The latest date in any element's facts. Only a tail with a retirement needs it.</param>
    /// <param name="rateChange">A what-if's flying rate.</param>
    public TailDecisions(
        Catalogue catalogue,
        IReadOnlyList<KnownFact> tailFacts,
        long factsVersion,
        DateOnly? lastWorkedOn = null,
        RateChange? rateChange = null)
    {
        var facts = tailFacts.Select(known => known.Fact);
        Aircraft = facts.OfType<AircraftDefinition>().Last();
        Moves = Airframes.Moves(Aircraft, facts.OfType<BaseMove>());
        Airframe = Airframes.Of(catalogue, Aircraft, Moves);
        Usage = Airframes.Usage(tailFacts, lastWorkedOn, rateChange);
        type = catalogue.Resolve(Aircraft.Type);
        this.factsVersion = factsVersion;
        climateFlags = DefinitionFlags.Of(Moves.Values.Append(Aircraft.Base).Select(id => catalogue.Bases[id].Value));
        heldReadings = [.. tailFacts.Where(known => known.HeldBecause is not null)];
    }

    public AircraftDefinition Aircraft { get; }

    /// <summary>The base from each date on.</summary>
    public IReadOnlyDictionary<DateOnly, string> Moves { get; }

    public Airframe Airframe { get; }

    public Usage Usage { get; }

    /// <summary>The type's elements, in its order.</summary>
    public IReadOnlyList<string> ElementIds => type.ElementIds;

    /// <summary>The verdict, which does not depend on readings, legs or retirement.</summary>
    /// <returns>Null for an element that the type does not define and that has no open damage.</returns>
    public ElementAssessment? Assess(string element, IReadOnlyList<KnownFact> elementFacts)
    {
        var (resolved, facts) = Resolve(element, elementFacts);
        return Result(element, resolved, elementFacts, facts, Judged(element, elementFacts, resolved, facts))?.Assessment();
    }

    /// <summary>The verdict alone, for a search that tries many.</summary>
    public Verdict VerdictOf(string element, IReadOnlyList<KnownFact> elementFacts)
    {
        var (resolved, facts) = Resolve(element, elementFacts);
        return Judged(element, elementFacts, resolved, facts).Verdict;
    }

    /// <summary>An element as it is on this tail, and what its facts add up to.</summary>
    public (ElementModel Model, ElementState State) StateOf(string element, IReadOnlyList<KnownFact> elementFacts)
    {
        var (resolved, facts) = Resolve(element, elementFacts);
        return (resolved.Model, Judged(element, elementFacts, resolved, facts).State);
    }

    /// <summary>An element's plan counts from its last sound look at the whole, so flying before that cannot affect it.</summary>
    public static DateOnly FlyingMattersFrom(IEnumerable<KnownFact> elementFacts, ResolvedType type) => elementFacts
        .Where(known => known.HeldBecause is null).Select(known => known.Fact).OfType<InspectionReport>()
        .Where(report => ReportCoverage.IsWhole(report.Findings, type))
        .Select(report => report.Date).DefaultIfEmpty().Max();

    /// <summary>The verdict and the schedule. Readings and legs before the last unheld inspection make no difference.</summary>
    /// <returns>Null where <see cref="Assess"/> is.</returns>
    public ElementPlan? Plan(string element, IReadOnlyList<KnownFact> elementFacts)
    {
        var (resolved, facts) = Resolve(element, elementFacts);
        var (judgement, schedule) = Planned(element, elementFacts, resolved, facts, supposed: null);
        var from = judgement.State.LastInspection?.Date ?? DateOnly.MinValue;
        return Result(element, resolved, elementFacts, facts, judgement)
            ?.Plan(this, schedule, heldReadings.Where(known => known.Fact.Counters?.Date >= from));
    }

    /// <summary>The working, with any facts that an outlook supposes beside the recorded ones.</summary>
    public ElementWorking Working(
        string element, IReadOnlyList<KnownFact> elementFacts, IEnumerable<ElementFact>? supposed = null)
    {
        ElementFact[] added = [.. supposed ?? []];
        var (resolved, facts) = Resolve(element, elementFacts, added);
        var (judgement, schedule) = Planned(element, elementFacts, resolved, facts, added);
        return new ElementWorking(resolved, Airframe, judgement, schedule);
    }

    /// <summary>The suggested level of every damage finding, held and closed ones included, by date.</summary>
    public IEnumerable<LevelledFinding> Levels(string element, IReadOnlyList<KnownFact> elementFacts) =>
        Decisions.Levels(type[element].Model, Airframe, ElementFacts.Of(elementFacts, type))
            .OrderBy(level => level.At.Date)
            .ThenBy(level => level.ReportId, StringComparer.Ordinal)
            .ThenBy(level => level.Site, StringComparer.Ordinal)
            .ThenBy(level => level.Level)
            .ThenBy(level => level.Reason, StringComparer.Ordinal)
            .DistinctBy(level => (level.At.Date, level.ReportId, level.Site, level.Level, level.Reason));

    /// <summary>An element as it is on this tail, and its facts, in Fleet's terms.</summary>
    public (ResolvedElement Element, List<ElementFact> Facts) Resolve(
        string element, IReadOnlyList<KnownFact> parts, IEnumerable<ElementFact>? supposed = null)
    {
        var facts = ElementFacts.Of(new ApprovalPinning(this, element).PinAll(parts), type);
        facts.AddRange(supposed ?? []);
        return (TailParts.Fit(type[element], Aircraft, Airframe, parts, facts), facts);
    }

    private Judgement Judged(string element, IReadOnlyList<KnownFact> parts, ResolvedElement resolved, List<ElementFact> facts) =>
        Rivals(element, parts, supposed: null)
            .Select(rival => Decisions.Assess(rival.Element.Model, Airframe, rival.Facts))
            .Aggregate(Decisions.Assess(resolved.Model, Airframe, facts), WorseStands.NoBetterThan);

    private Decision Planned(
        string element,
        IReadOnlyList<KnownFact> parts,
        ResolvedElement resolved,
        List<ElementFact> facts,
        ElementFact[]? supposed)
    {
        if (heldReadings.Length == 0 && !parts.Any(static known => known.HeldBecause is not null))
        {
            return Decisions.Plan(resolved.Model, Airframe, Usage, facts);
        }

        // The server reads no flying from before the last sound inspection, so none of it may count here either.
        var since = FlyingMattersFrom(parts, type);
        KnownFact[] held = [.. heldReadings.Where(known => known.Fact.Counters?.Date >= since)];
        Usage[] usages =
        [
            Usage,
            .. Plausibility.RivalAccounts(Aircraft, held).Select(account => Usage.With(
                from known in held
                where account.Contains(known.Fact.Key)
                let stated = known.Fact.Counters!.Value
                select new Counters(stated.Date, stated.FlightCycles))),
        ];
        return Rivals(element, parts, supposed).Prepend((Element: resolved, Facts: facts))
            .SelectMany(_ => usages, (account, usage) => Decisions.Plan(account.Element.Model, Airframe, usage, account.Facts))
            .Aggregate(WorseStands.NoBetterThan);
    }

    /// <summary>The element and its facts as they would be if its contested facts were right.</summary>
    private IEnumerable<(ResolvedElement Element, List<ElementFact> Facts)> Rivals(
        string element, IReadOnlyList<KnownFact> parts, ElementFact[]? supposed) =>
        Plausibility.RivalAccounts(Aircraft, parts).Select(account => Resolve(
            element,
            [.. parts.Select(known => account.Contains(known.Fact.Key) ? known with { HeldBecause = null } : known)],
            supposed));

    private ElementResult? Result(
        string element, ResolvedElement resolved, IReadOnlyList<KnownFact> parts, List<ElementFact> facts, Judgement judgement)
    {
        return resolved.Definition is null && judgement.Verdict == Verdict.Clean ? null : new ElementResult
        {
            Tail = Aircraft.Tail,
            Id = element,
            Element = resolved,
            Parts = parts,
            Judgement = judgement,
            Levels = judgement.Sites.Count == 0 ? [] : Decisions.Levels(resolved.Model, Airframe, facts),
            ClimateFlags = climateFlags,
            FactsVersion = factsVersion,
        };
    }
}
