namespace FleetCorrosion.Application;

/// <summary>All that sets one kind of fact apart. Each derives from <see cref="FactKind{T}"/>, and is found by that.</summary>
internal abstract class FactKind(Type contract, string route, string title, Permission permission, ResendRule resend, short scope)
{
    private const double MaxFlightHours = 1e7;

    private static readonly Dictionary<Type, FactKind> ByContract = typeof(FactKind).Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(FactKind)) && !type.IsAbstract)
        .Select(type => (FactKind)Activator.CreateInstance(type)!).ToDictionary(kind => kind.Contract);

    public static IReadOnlyList<FactKind> All { get; } = [.. FactTypes.Names.Keys.Select(type => ByContract[type])];

    public Type Contract => contract;

    public string Route => route;

    public string Title => title;

    /// <summary>What it takes to state, correct or withdraw one.</summary>
    public Permission Permission => permission;

    public ResendRule Resend => resend;

    /// <summary>Its <see cref="IndexScope"/>.</summary>
    public short Scope => scope;

    /// <summary>Whether its id is its tail, which matches in any spelling.</summary>
    public virtual bool IsKnownByTail => false;

    /// <summary>Whether it may name a type or base that is newer than its tail's catalogue revision.</summary>
    public virtual bool NamesDefinitions => false;

    /// <summary>What one is called.</summary>
    public virtual string Noun => Plain.Capital(Plain.Words(Contract.Name));

    /// <summary>Its fields, or its items', that only the product sets. A correction on the pages keeps them.</summary>
    public virtual IReadOnlyList<string> NotTyped => [];

    /// <summary>Its fields that are filled in as it is stored. A correction on the pages leaves them out, for that.</summary>
    public virtual IReadOnlyList<string> FilledIn => [];

    /// <summary>Whether files may be attached to one.</summary>
    public virtual bool TakesAttachments => false;

    public static FactKind Of(Fact fact) => ByContract[fact.GetType()];

    public static FactKind? Named(string type) => All.FirstOrDefault(kind => FactTypes.Names[kind.Contract] == type);

    /// <summary>Checks a fact, and gives its canonical form, which is usable only if no problem was added.</summary>
    /// <remarks>Well-formed dates and counters that are impossible pass here: <see cref="Plausibility"/> holds them.</remarks>
    public static Fact Admit(Fact fact, AircraftDefinition aircraft, Catalogue catalogue, ICollection<InputProblem> problems)
    {
        var check = new Checker(problems);
        if (fact.Counters is { } counters)
        {
            check.Require(counters.Date != default, "date", "is required.");
            check.Range("flightCycles", counters.FlightCycles, 0, int.MaxValue);
            check.Range("flightHours", counters.FlightHours, 0, MaxFlightHours);
        }

        var admitted = Of(fact).Check(fact, new(aircraft, catalogue), check);
        return admitted.Tail == aircraft.Tail ? admitted : admitted with { Tail = aircraft.Tail };
    }

    public static Guid Digest(Fact fact) => StoredJson.Digest(Of(fact).AsCompared(fact));

    /// <summary>Whether a role allows its correction or withdrawal. A reporter changes only what it sent itself.</summary>
    public bool MayBeChangedBy(Sender sender, string sentBy) =>
        sender.Role.May(Permission) && (sender.Role != Role.Reporter || sentBy == sender.Name);

    /// <summary>The day under which it is indexed, if it is sought by day.</summary>
    public abstract DateOnly? DayOf(Fact fact);

    public abstract FactText Describe(Fact fact);

    /// <summary>Whether it was stored with this content at any time.</summary>
    public virtual bool IsRepeat(Fact fact, FactRow stored) => stored.Digests.Contains(Digest(fact));

    protected virtual Fact AsCompared(Fact fact) => fact;

    protected abstract Fact Check(Fact fact, FactSetting on, Checker check);
}

/// <summary>A kind of fact. What the constructor and the abstract members ask for is all that a new one needs.</summary>
internal abstract class FactKind<T>(string route, string title, Permission permission, ResendRule resend, short scope)
    : FactKind(typeof(T), route, title, permission, resend, scope)
    where T : Fact
{
    public sealed override DateOnly? DayOf(Fact fact) => Day((T)fact);

    public sealed override FactText Describe(Fact fact) => Text((T)fact);

    protected sealed override Fact Check(Fact fact, FactSetting on, Checker check) => Canonical((T)fact, on, check);

    protected abstract T Canonical(T fact, FactSetting on, Checker check);

    protected abstract DateOnly? Day(T fact);

    protected abstract FactText Text(T fact);
}

/// <summary>What a fact is checked against. For a new aircraft, that is its own definition.</summary>
internal readonly record struct FactSetting(AircraftDefinition Aircraft, Catalogue Catalogue)
{
    public ResolvedType Type => Catalogue.Resolve(Aircraft.Type);
}

/// <summary>A fact for people: its date, and what it says, each line with its author's note.</summary>
internal sealed record FactText(DateOnly Date, IReadOnlyList<(string Text, string? Note)> Lines, double? FlightHours = null)
{
    public FactText(DateOnly date, string text, double? flightHours = null)
        : this(date, [(text, null)], flightHours)
    {
    }

    public string Summary => string.Join("; ", Lines.Select(line => line.Text));

    public static FactText Of(Fact fact) => FactKind.Of(fact).Describe(fact);
}
