namespace FleetCorrosion.Gateway;

/// <summary>The record that a page's address names, as one caller may see it.</summary>
/// <param name="State">Its present content, and whether it stands.</param>
/// <param name="Tail">Its aircraft.</param>
/// <param name="Catalogue">The fleet's present definitions.</param>
/// <param name="MayChange">Whether the caller may correct or withdraw it.</param>
internal sealed record OpenRecord(FactState State, TailRow Tail, Catalogue Catalogue, bool MayChange)
{
    public Fact Fact => State.Fact;

    public FactKind Kind => FactKind.Of(Fact);

    public string Title => RecordWording.Title(Fact);

    public string Address => Links.ToRecord(Fact.Key);

    /// <summary>Null once the aircraft's registration is withdrawn.</summary>
    public ResolvedType? Type => Tail.Aircraft is { } aircraft ? Catalogue.Resolve(aircraft.Type) : null;

    public string NameOf(string element) => Type?[element].Definition?.Name ?? element;

    public RecordWording Wording(DisplayUnits units) => new(units, NameOf);
}

internal sealed class RecordReader(Database database, CatalogueStore catalogues)
{
    public async Task<OpenRecord> OpenAsync(Form form, Caller caller, CancellationToken cancellation)
    {
        var state = await FactRoutes.ReadAsync(new(form["type"] ?? "", form["id"] ?? ""), caller, database, cancellation);
        return new(
            state,
            await database.RequireTailAsync(caller, state.Fact.Tail, cancellation),
            await catalogues.CurrentAsync(cancellation),
            FactKind.Of(state.Fact).MayBeChangedBy(caller, state.SentBy));
    }

    /// <summary>The key under which a fact that has just been accepted is stored, which has its names as registered.</summary>
    public async Task<FactKey> StoredKeyAsync(Fact sent, CancellationToken cancellation) =>
        (await TailRows.FindAsync(database, sent.Tail, cancellation))?.Aircraft is { } aircraft
            ? FactKind.Admit(sent, aircraft, await catalogues.CurrentAsync(cancellation), []).Key
            : sent.Key;
}
