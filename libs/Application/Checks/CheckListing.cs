namespace FleetCorrosion.Application;

/// <summary>A job on a check's list, and its last day if it falls due.</summary>
internal sealed record ListedJob(string Element, string? Task, DateOnly? DueDate = null);

/// <summary>Decides which work a check lists.</summary>
internal static class CheckListing
{
    public static List<ListedJob> Of(Catalogue catalogue, IReadOnlyList<KnownFact> facts, HangarCheck check, DateOnly today) =>
    [
        .. check.WorkAtClosing?.Select(Undated) ?? FallingDue(catalogue, facts, check, today),
        .. (check.AddedWork ?? []).Select(Undated),
    ];

    private static ListedJob Undated(CheckJob job) => new(job.Element, job.Task);

    private static IEnumerable<ListedJob> FallingDue(
        Catalogue catalogue, IReadOnlyList<KnownFact> facts, HangarCheck check, DateOnly today)
    {
        // Once it has begun it is packed as on its first morning, so that its own results cannot change its list.
        var hasBegun = check.Date <= today;
        List<KnownFact> before =
        [
            .. facts.Where(known => !(hasBegun && IsDatedFrom(check.Date, known.Fact)))
                .Select(known => Reopened(known, check.Date)),
        ];
        var packed = WorkPackages.For(catalogue, before, hasBegun ? check.Date : today, StandingRule.NoticeDaysOf(catalogue));
        var type = catalogue.Resolve(before.Select(known => known.Fact).OfType<AircraftDefinition>().Last().Type);

        // What cannot wait for the check is still on its list until it is done: no check should pass over overdue work.
        bool IsFirstToOpen(string id) => type[id].Definition is { } element
            && packed.Packages.FirstOrDefault(package => HangarCheckKind.Opens(package.Check, element))?.Check.Key == check.Key;
        var late = packed.OwnVisits.Where(visit => visit.DueDate < check.Date && IsFirstToOpen(visit.Element));

        return from inspection in late.Concat(packed.Packages.Single(package => package.Check.Key == check.Key).Inspections)
               from task in inspection.Tasks?.Cast<string?>() ?? [null]
               select new ListedJob(inspection.Element, task, inspection.DueDate);
    }

    public static bool IsDatedFrom(DateOnly day, Fact fact) => FactKind.Of(fact).DayOf(fact) >= day;

    // The packing leaves closed checks out. They were open when this one began.
    private static KnownFact Reopened(KnownFact known, DateOnly from) =>
        known.Fact is HangarCheck { ClosedOn: not null } closed && closed.Date >= from
            ? known with { Fact = closed with { ClosedOn = null } }
            : known;
}
