namespace FleetCorrosion.Application;

/// <summary>Checks a planned hangar check, and puts its lists in one order and spelling.</summary>
internal static class HangarChecks
{
    public static HangarCheck Admit(HangarCheck hangar, ResolvedType type, Checker check)
    {
        check.Date("date", hangar.Date);
        check.Range("labourHours", hangar.LabourHours, 0, 1e6);
        check.Require(
            hangar.Access is [_, ..], "access", "is empty; list what the check opens: external, internal, internalWet.");
        check.Require(hangar.Zones is not [], "zones", "is empty; leave it out for a check that opens every zone.");
        foreach (var access in hangar.Access ?? [])
        {
            check.Defined<Access>("access", access);
        }

        // A misspelt zone would quietly keep every inspection out of the check.
        string[] known = [.. type.Definition.Elements.Select(element => element.Zone?.Trim()).OfType<string>().Distinct()];
        var zones = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var (zone, zoneCheck) in check.Each("zones", hangar.Zones ?? []))
        {
            if (Array.Find(known, other => SameZone(other, zone)) is { } spelt)
            {
                zones.Add(spelt);
            }
            else if (zoneCheck.Id("", zone.Trim()))
            {
                zoneCheck.Unknown("", "zone", zone, known, "give the type's elements that zone");
            }
        }

        return hangar with
        {
            Access = [.. (hangar.Access ?? []).Distinct().Order()],
            Zones = hangar.Zones is null ? null : [.. zones],
            Name = check.Text("name", hangar.Name),
        };
    }

    public static bool Opens(this HangarCheck hangar, ElementDefinition element) =>
        hangar.Access.Contains(element.Access ?? Access.Internal)
            && (hangar.Zones?.Any(zone => SameZone(zone, element.Zone)) ?? true);

    private static bool SameZone(string one, string? other) =>
        one.AsSpan().Trim().Equals(other.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase);
}
