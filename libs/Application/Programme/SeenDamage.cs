namespace FleetCorrosion.Application;

/// <summary>Tells an element's new corrosion from damage that was left in place and is only measured again.</summary>
/// <param name="facts">The element's facts.</param>
internal sealed class SeenDamage(IReadOnlyList<KnownFact> facts)
{
    private readonly Dictionary<string, (DateOnly Date, int Level, bool IsBlendedOut)> sites =
        new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Takes findings in date order, and says whether each is new. One that has reached a higher level is.</summary>
    public bool Add(ProgrammeLevel finding, Fact source, bool isBlendedOut)
    {
        var isRemeasurement = source is Disposition;
        var isSameDamage = sites.TryGetValue(finding.Site, out var last)
            && (isRemeasurement || !last.IsBlendedOut)
            && !WasReplaced(last.Date, finding.Date);
        var known = isSameDamage ? last : default;

        // What a spill left behind is not new when it is next measured, though its size alone would make it level 2.
        var level = finding.Untypical is true ? finding.SuggestedLevel : finding.Level;
        sites[finding.Site] = (finding.Date, Math.Max(level, known.Level), isBlendedOut || known.IsBlendedOut);
        return finding.Level > known.Level;
    }

    private bool WasReplaced(DateOnly from, DateOnly before) => facts.Select(known => known.Fact)
        .Where(fact => fact.Counters?.Date >= from && fact.Counters?.Date < before)
        .Any(fact => fact is Disposition { Kind: DispositionKind.Replaced }
            || (fact is InspectionReport report && report.Findings.Any(found => found.Action == RepairAction.Replaced)));
}
