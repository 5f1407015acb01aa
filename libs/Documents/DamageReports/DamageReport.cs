namespace FleetCorrosion.Documents;

/// <summary>All that is known of one finding, for a report to the regulator or the manufacturer.</summary>
/// <param name="Aircraft">Its aircraft.</param>
/// <param name="Type">That aircraft's type.</param>
/// <param name="Level">Its level and clocks. It also names the finding.</param>
/// <param name="Source">The report or disposition that states it, as far as that concerns its element.</param>
/// <param name="Facts">All of its element's standing facts.</param>
/// <param name="Plan">The element's plan. Null for an unknown element whose damage is closed.</param>
/// <param name="Rule">What that plan means today.</param>
internal sealed record DamageReport(
    AircraftDefinition Aircraft, ResolvedType Type, ProgrammeLevel Level, KnownFact Source, IReadOnlyList<KnownFact> Facts,
    ElementPlan? Plan, StandingRule Rule)
{
    public ElementDefinition? Element => Type[Level.Element].Definition;

    public string ElementName => Element?.Name ?? Level.Element;

    public double? ManualLimitMm => Type[Level.Element].ManualLimitMm;

    public StatedCounters Counters => Source.Fact.Counters!.Value;

    /// <summary>What its record states at the site. That is one finding, unless the site was measured twice.</summary>
    public IReadOnlyList<Finding> Findings =>
    [
        .. from found in ElementFacts.Sites(
               Level.ReportId, (Source.Fact as InspectionReport)?.Findings ?? ((Disposition)Source.Fact).Findings ?? [])
           where found.Site.Equals(Level.Site, StringComparison.OrdinalIgnoreCase)
           select found.Finding,
    ];

    /// <summary>The dispositions of its element from its date on.</summary>
    public IEnumerable<Disposition> Decisions => Facts.Where(known => known.HeldBecause is null).Select(known => known.Fact)
        .OfType<Disposition>().Where(decided => decided.Date >= Level.Date).OrderBy(decided => decided.Date);

    public string? Ata => Findings.Select(found => found.Ata).FirstOrDefault(code => code is not null) ?? Element?.Ata;

    /// <summary>The inspector's words for the place, with the element's own where those alone would not find it.</summary>
    public string Location => Findings.FirstOrDefault(found => found.Location is not null) is { } placed
        ? Type.Locate(placed).Element == Level.Element ? placed.Location! : Plain.Joined(", ", placed.Location, Element?.Location)
        : Element?.Location ?? "";
}
