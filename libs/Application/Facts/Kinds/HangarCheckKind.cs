namespace FleetCorrosion.Application;

/// <summary>Checks a planned hangar check, and puts its lists in one order and spelling.</summary>
internal sealed class HangarCheckKind()
    : FactKind<HangarCheck>("checks", "Hangar checks", Permission.Plan, new() { RestoredByPut = true }, IndexScope.Aircraft)
{
    public override IReadOnlyList<string> NotTyped => ["closedOn", "workAtClosing"];

    public static bool Opens(HangarCheck hangar, ElementDefinition element) =>
        hangar.Access.Contains(element.Access ?? Access.Internal)
            && (hangar.Zones?.Any(zone => SameZone(zone, element.Zone)) ?? true);

    protected override HangarCheck Canonical(HangarCheck hangar, FactSetting on, Checker check)
    {
        check.Date("date", hangar.Date);
        check.Date("closedOn", hangar.ClosedOn);
        check.Require(!(hangar.ClosedOn < hangar.Date), "closedOn", $"is before the check begins on {hangar.Date:O}.");
        check.Require(hangar is not { ClosedOn: null, WorkAtClosing: not null }, "workAtClosing", "needs closedOn.");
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
            WorkOrder = check.Text("workOrder", hangar.WorkOrder),
            AddedWork = Jobs("addedWork", hangar.AddedWork, on.Type, check) is [_, ..] added ? added : null,
            WorkAtClosing = Jobs("workAtClosing", hangar.WorkAtClosing, on.Type, check),
        };
    }

    protected override DateOnly? Day(HangarCheck hangar) => null;

    protected override FactText Text(HangarCheck hangar) => new(
        hangar.Date,
        (hangar.Name ?? "Hangar check")
            + (hangar.AddedWork is { } added ? $", with added work on {string.Join(", ", added.Select(Named))}" : "")
            + (hangar.ClosedOn is { } day ? $", closed on {day:O}" : ""));

    private static string Named(CheckJob job) => job.Task is null ? job.Element : $"{job.Element} (task {job.Task})";

    private static List<CheckJob>? Jobs(string field, IReadOnlyList<CheckJob>? jobs, ResolvedType type, Checker check) =>
        jobs is null ? null :
        [
            .. check.Each(field, jobs).Select(entry => Job(entry.Item, type, entry.Check)).Distinct()
                .OrderBy(job => job.Element, StringComparer.Ordinal).ThenBy(job => job.Task, StringComparer.Ordinal),
        ];

    private static CheckJob Job(CheckJob job, ResolvedType type, Checker check)
    {
        var name = job.Element?.Trim() ?? "";
        if (type.Spelling(name) is { } element)
        {
            var task = string.IsNullOrWhiteSpace(job.Task) ? null : TaskChecks.Find(job.Task, type, check, element);
            return new() { Element = element, Task = task?.Id };
        }

        if (check.Id("element", name))
        {
            check.Unknown("element", "element", name, type.ElementIds, $"add it to type '{type.Definition.Id}'");
        }

        return job;
    }

    private static bool SameZone(string one, string? other) =>
        one.AsSpan().Trim().Equals(other.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase);
}
