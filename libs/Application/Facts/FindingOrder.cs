using System.Text.Json;

namespace FleetCorrosion.Application;

/// <summary>The one order in which findings are stored, so that the order of a report's rows makes no difference.</summary>
internal static class FindingOrder
{
    // The last resort compares whole findings as stored, so that no field, present or future, is left out.
    private static readonly Comparer<Finding> Whole = Comparer<Finding>.Create((a, b) => a == b ? 0 : string.CompareOrdinal(
        JsonSerializer.Serialize(a, ContractJson.Compact), JsonSerializer.Serialize(b, ContractJson.Compact)));

    public static IEnumerable<Finding> Sort(IEnumerable<Finding> findings) => findings
        .OrderBy(finding => finding.Element, StringComparer.Ordinal)
        .ThenBy(finding => finding.Site, StringComparer.Ordinal)
        .ThenBy(finding => (finding.Kind, finding.DepthMm, finding.WidthMm))
        .ThenBy(finding => finding, Whole);

    /// <summary>Sorted, and without repeats. Two equal findings of unnamed damage may be two pits, so both stay.</summary>
    public static List<Finding> Canonical(IEnumerable<Finding> findings)
    {
        List<Finding> kept = [];
        foreach (var finding in Sort(findings))
        {
            if (kept.Count == 0 || kept[^1] != finding || finding is { Site: null, Kind: not FindingKind.None })
            {
                kept.Add(finding);
            }
        }

        return kept;
    }
}
