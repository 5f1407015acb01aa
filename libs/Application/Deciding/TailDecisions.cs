namespace FleetCorrosion.Application;

/// <summary>Every intermediate value behind an element's plan, for a page that shows the working.</summary>
internal sealed record ElementWorking(ResolvedElement Element, Airframe Airframe, Judgement Judgement, Schedule Schedule);

/// <summary>An element as it is on one tail, and one reading of its facts in the domain's terms.</summary>
internal readonly record struct Account(ResolvedElement Element, List<ElementFact> Facts);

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
    private readonly KnownFact[] ignoredTaskFacts;

    /// <param name="catalogue">It must hold the tail's type and bases.</param>
    /// <param name="tailFacts">One aircraft definition, and any moves, retirement, readings and legs, in any order.</param>
    /// <param name="factsVersion">The version that results name as their input.</param>
    /// <param name="work">What the facts of all its elements say of the whole tail.</param>
    /// <param name="rateChange">A what-if's flying rate.</param>
    public TailDecisions(
        Catalogue catalogue,
        IReadOnlyList<KnownFact> tailFacts,
        long factsVersion,
        TailWork work = default,
        RateChange? rateChange = null)
    {
        var facts = tailFacts.Select(known => known.Fact);
        Aircraft = facts.OfType<AircraftDefinition>().Last();
        Moves = Airframes.Moves(Aircraft, facts.OfType<BaseMove>());
        Airframe = Airframes.Of(catalogue, Aircraft, Moves, Airframes.HoursPerCycle(Aircraft, tailFacts, work));
        Usage = Airframes.Usage(tailFacts, work, rateChange);
        type = catalogue.Resolve(Aircraft.Type);
        this.factsVersion = factsVersion;
        climateFlags = DefinitionFlags.Of(Moves.Values.Append(Aircraft.Base).Select(id => catalogue.Bases[id].Value));
        ignoredTaskFacts = [.. tailFacts.Where(Airframes.IsTaskFactFromFuture)
            .OrderBy(known => $"{known.Fact.Key}", StringComparer.Ordinal)];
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
    public ElementAssessment? Assess(string element, IReadOnlyList<KnownFact> parts)
    {
        var accounts = Accounts(element, parts);
        return Result(element, parts, accounts[0], Judged(accounts))?.Assessment();
    }

    /// <summary>The verdict alone, for a search that tries many.</summary>
    public Verdict VerdictOf(string element, IReadOnlyList<KnownFact> parts) => Judged(Accounts(element, parts)).Verdict;

    /// <summary>An element as it is on this tail, and what its facts add up to.</summary>
    public (ElementModel Model, ElementState State) StateOf(string element, IReadOnlyList<KnownFact> parts)
    {
        var accounts = Accounts(element, parts);
        return (accounts[0].Element.Model, Judged(accounts).State);
    }

    /// <summary>An element's plan counts from its last sound look at the whole, so flying before that cannot affect it.</summary>
    public static DateOnly FlyingMattersFrom(IEnumerable<KnownFact> parts, ResolvedType type) => parts
        .Where(known => known.HeldBecause is null).Select(known => known.Fact).OfType<InspectionReport>()
        .Where(report => ReportCoverage.IsWhole(report.Findings, type))
        .Select(report => report.Date).DefaultIfEmpty().Max();

    /// <summary>The verdict and the schedule. Readings and legs before the last unheld inspection make no difference.</summary>
    /// <returns>Null where <see cref="Assess"/> is.</returns>
    public ElementPlan? Plan(string element, IReadOnlyList<KnownFact> parts)
    {
        var accounts = Accounts(element, parts);
        var (judgement, schedule) = Planned(accounts, parts);
        var from = judgement.State.LastInspection?.Date ?? DateOnly.MinValue;
        var flags = DecisionFlags.Held(HeldReadingsSince(from)).Concat(TaskResults.Flags(schedule, ignoredTaskFacts));
        return Result(element, parts, accounts[0], judgement)?.Plan(this, schedule, flags);
    }

    /// <summary>The working, with any facts that an outlook supposes beside the recorded ones.</summary>
    public ElementWorking Working(string element, IReadOnlyList<KnownFact> parts, IEnumerable<ElementFact>? supposed = null)
    {
        var accounts = Accounts(element, parts, supposed);
        var (judgement, schedule) = Planned(accounts, parts);
        return new ElementWorking(accounts[0].Element, Airframe, judgement, schedule);
    }

    /// <summary>The suggested level of every damage finding, held and closed ones included, by date.</summary>
    public IEnumerable<LevelledFinding> Levels(string element, IReadOnlyList<KnownFact> parts) =>
        Decisions.Levels(type[element].Model, Airframe, ElementFacts.Of(parts, type))
            .OrderBy(level => level.At.Date)
            .ThenBy(level => level.ReportId, StringComparer.Ordinal)
            .ThenBy(level => level.Site, StringComparer.Ordinal)
            .ThenBy(level => level.Level)
            .ThenBy(level => level.Reason, StringComparer.Ordinal)
            .DistinctBy(level => (level.At.Date, level.ReportId, level.Site, level.Level, level.Reason));

    public Account Resolve(string element, IReadOnlyList<KnownFact> parts, IEnumerable<ElementFact>? supposed = null)
    {
        var facts = ElementFacts.Of(new ApprovalPinning(this, element).PinAll(parts), type);
        facts.AddRange(supposed ?? []);
        return new(TailParts.Fit(type[element], Aircraft, Airframe, parts, facts), facts);
    }

    /// <summary>The facts as they stand, and then as they would be if their contested counters were right.</summary>
    private List<Account> Accounts(string element, IReadOnlyList<KnownFact> parts, IEnumerable<ElementFact>? supposed = null) =>
    [
        Resolve(element, parts, supposed),
        .. from believed in Plausibility.RivalAccounts(Aircraft, parts)
           let released = parts.Select(known => believed.Contains(known.Fact.Key) ? known with { HeldBecause = null } : known)
           select Resolve(element, [.. released], supposed),
    ];

    /// <summary>The flying as it stands, and then as it would be if its contested readings were right.</summary>
    private List<Usage> Usages(IReadOnlyList<KnownFact> parts)
    {
        // The server reads no flying from before the last sound inspection, so none of it may count here either.
        List<KnownFact> held = heldReadings is [] ? [] : [.. HeldReadingsSince(FlyingMattersFrom(parts, type))];
        return
        [
            Usage,
            .. Plausibility.RivalAccounts(Aircraft, held).Select(believed => Usage.With(
                from known in held
                where believed.Contains(known.Fact.Key)
                let stated = known.Fact.Counters!.Value
                select new Counters(stated.Date, stated.FlightCycles))),
        ];
    }

    private IEnumerable<KnownFact> HeldReadingsSince(DateOnly day) =>
        heldReadings.Where(known => known.Fact.Counters?.Date >= day);

    private Judgement Judged(List<Account> accounts) => accounts
        .Select(account => Decisions.Assess(account.Element.Model, Airframe, account.Facts))
        .Aggregate(WorseStands.NoBetterThan);

    private Decision Planned(List<Account> accounts, IReadOnlyList<KnownFact> parts) => accounts
        .SelectMany(_ => Usages(parts), (account, usage) => Decisions.Plan(account.Element.Model, Airframe, usage, account.Facts))
        .Aggregate(WorseStands.NoBetterThan);

    private ElementResult? Result(string element, IReadOnlyList<KnownFact> parts, Account account, Judgement judgement) =>
        account.Element.Definition is null && judgement.Verdict == Verdict.Clean ? null : new ElementResult
        {
            Tail = Aircraft.Tail,
            Id = element,
            Element = account.Element,
            Parts = parts,
            Judgement = judgement,
            Levels = judgement.Sites.Count == 0 ? [] : Decisions.Levels(account.Element.Model, Airframe, account.Facts),
            ClimateFlags = climateFlags,
            FactsVersion = factsVersion,
        };
}
