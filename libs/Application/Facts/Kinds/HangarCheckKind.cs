namespace FleetCorrosion.Application;

/// <summary>Checks a planned hangar check, and puts its lists in one order and spelling.</summary>
internal sealed class HangarCheckKind()
    : FactKind<HangarCheck>("checks", "Hangar checks", Permission.Plan, new() { RestoredByPut = true }, IndexScope.Aircraft)
{
    public static bool Opens(HangarCheck hangar, ElementDefinition element) =>
        hangar.Access.Contains(element.Access ?? Access.Internal)
            && (hangar.Zones?.Any(zone => SameZone(zone, element.Zone)) ?? true);

    protected override HangarCheck Canonical(HangarCheck hangar, FactSetting on, Checker check)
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
        string[] known = [.. on.Type.Definition.Elements.Select(element => element.Zone?.Trim()).OfType<string>().Distinct()];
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

    protected override DateOnly? Day(HangarCheck hangar) => null;

    protected override FactText Text(HangarCheck hangar) => new(hangar.Date, hangar.Name ?? "Hangar check");

    private static bool SameZone(string one, string? other) =>
        one.AsSpan().Trim().Equals(other.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase);
}
