namespace FleetCorrosion.Application;

/// <summary>A tail's work packages, in contract terms.</summary>
internal sealed class WorkPackages
{
    private const int DaysPastLastCheck = 365;

    private readonly TailFacts tail;
    private readonly List<HangarCheck> checks;
    private readonly StandingRule rule;
    private readonly DateOnly inServiceUntil;
    private readonly Dictionary<string, OpenItem> open = [];

    private WorkPackages(Catalogue catalogue, IReadOnlyList<KnownFact> facts, DateOnly today, int noticeDays)
    {
        tail = new TailFacts(catalogue, facts);
        checks =
        [
            .. facts.Select(known => known.Fact).OfType<HangarCheck>()
                .Where(check => check.Date >= today && check.ClosedOn is null).OrderBy(check => check.Date),
        ];
        rule = new StandingRule(TailState.Of(tail.Decisions, facts), today, noticeDays);
        inServiceUntil = checks.Select(check => check.Date).Append(today.AddDays(noticeDays)).Max();
    }

    /// <param name="catalogue">It must hold the tail's type and bases.</param>
    /// <param name="facts">All of one tail's standing facts, its hangar checks among them.</param>
    /// <param name="today">The first day on which work can be done.</param>
    /// <param name="noticeDays">The due list's notice, within which a date binds even if retirement should come first.</param>
    /// <param name="daysAhead">
    /// The horizon. By default it is a year after the last check, or after today if there is none.
    /// </param>
    public static TailPackages For(
        Catalogue catalogue, IReadOnlyList<KnownFact> facts, DateOnly today, int noticeDays, int? daysAhead = null) =>
        new WorkPackages(catalogue, facts, today, noticeDays).Pack(today, daysAhead);

    private TailPackages Pack(DateOnly today, int? daysAhead)
    {
        var horizon = daysAhead is { } days
            ? today.AddDays(days)
            : (checks.LastOrDefault()?.Date ?? today).AddDays(DaysPastLastCheck);
        var outlooks = Outlook.Of(tail, rule).ToDictionary(outlook => outlook.Element);
        var placed = Packing.Pack(
            [.. outlooks.Values.Select(outlook => NextOf(outlook, inspectedOn: null)).OfType<IRecurringInspection>()],
            checks.Select(check => new Slot(
                check.Date, check.LabourHours,
                id => outlooks[id].Definition is { } element && HangarCheckKind.Opens(check, element))),
            today,
            horizon);

        var planned = placed.ConvertAll(placing => Described(placing, outlooks[placing.Inspection.Element].Definition));
        var packed = planned.Where(inspection => inspection.Reason is null).ToLookup(inspection => inspection.Date);

        // Added work lies on top of the packing, so that it can neither displace nor put off what is due.
        double AddedHours(HangarCheck check) => (check.AddedWork ?? []).Select(job => job.Element)
            .Except(packed[check.Date].Select(inspection => inspection.Element))
            .Sum(element => outlooks.GetValueOrDefault(element)?.LabourHours ?? 0);

        return new TailPackages
        {
            Tail = tail.Decisions.Aircraft.Tail,
            Horizon = horizon,
            Packages = checks.ConvertAll(check => new WorkPackage
            {
                Check = check,
                UsedHours = Math.Round(packed[check.Date].Sum(inspection => inspection.LabourHours) + AddedHours(check), 6),
                Inspections = [.. packed[check.Date]],
            }),
            OwnVisits = [.. planned.Where(inspection => inspection.Reason is not null).OrderBy(inspection => inspection.Date)],
            OpenItems = [.. open.Values.OrderBy(item => (item.DueDate, item.Status != ElementStatus.Ground))],
        };
    }

    /// <summary>The inspection that an outlook calls for, if any. What it needs beyond that is noted as an open item.</summary>
    private Upcoming? NextOf(Outlook outlook, DateOnly? inspectedOn)
    {
        var standing = outlook.Standing;
        if (standing.NeedsEngineer)
        {
            Open(outlook, standing.Urgency == Urgency.Ground ? ElementStatus.Ground : ElementStatus.Review, inspectedOn, null);
            return null;
        }

        // What the due list shows is planned for, even if the tail should have retired by then.
        var listed = inspectedOn is null ? standing.Limit : null;
        bool Binds(ExpectedLimit? limit) => limit is not null
            && (limit == listed || limit.Date.DayNumber < outlook.Schedule.RetirementDay || IsExpectedToFlyOn(limit.Date));

        var needsRepair = standing.Plan.Status == ElementStatus.Repair
            || (Binds(standing.GroundAfter) && standing.GroundAfter?.Cause != DeadlineCause.MissedMeasurement);
        var repair = needsRepair ? standing.GroundAfter : null;
        var deadline = ExpectedLimit.Earlier(repair, Binds(standing.ReviewAfter) ? standing.ReviewAfter : null);
        if (deadline is not null)
        {
            Open(outlook, deadline == repair ? ElementStatus.Repair : ElementStatus.Review, deadline.Date, deadline.Cycles);
        }

        if (standing.Inspection is not { } inspection
            || (outlook.Schedule.RetiresFirst && inspection != listed && !IsExpectedToFlyOn(inspection.Date))
            || (inspectedOn is not null && open.GetValueOrDefault(outlook.Element)?.DueDate <= inspection.Date))
        {
            return null;
        }

        var first = ExpectedLimit.Earlier(inspection, deadline)!;
        return new Upcoming(this, outlook, first.Date, first.Cycles ?? outlook.CyclesOn(first.Date));
    }

    // A tail with a check planned is still in service then, whenever it should have retired.
    private bool IsExpectedToFlyOn(DateOnly day) => day <= inServiceUntil || rule.Tail.IsSeenPastLife;

    private void Open(Outlook outlook, ElementStatus status, DateOnly? date, long? cycles) =>
        open.TryAdd(outlook.Element, new OpenItem
        {
            Element = outlook.Element,
            ElementName = outlook.Definition?.Name,
            Status = status,
            DueDate = date,
            DueCycles = cycles,
        });

    private static PlannedInspection Described(Placing placing, ElementDefinition? element) => new()
    {
        Element = placing.Inspection.Element,
        ElementName = element?.Name,
        Zone = element?.Zone,
        Tasks = ((Upcoming)placing.Inspection).TasksOn(placing.Date) is [_, ..] tasks ? tasks : null,
        Occurrence = placing.Occurrence,
        Date = placing.Date,
        ExpectedCycles = placing.Inspection.CyclesOn(placing.Date),
        DueDate = placing.Inspection.LastDay,
        DueCycles = placing.Inspection.LastCycles,
        LabourHours = placing.Inspection.LabourHours,
        HoursAssumed = element?.InspectionHours is null,
        DaysGivenUp = placing.DaysGivenUp,
        ShareGivenUp = placing.ShareGivenUp,
        Reason = placing.Misfit,
    };

    private sealed record Upcoming(WorkPackages Owner, Outlook Outlook, DateOnly LastDay, long LastCycles) : IRecurringInspection
    {
        public string Element => Outlook.Element;

        public double LabourHours => Outlook.LabourHours;

        public DateOnly Since => Outlook.Working.Judgement.State.Start.Date;

        public long CyclesOn(DateOnly day) => Outlook.CyclesOn(day);

        /// <summary>A task that would not last until the next check that opens the element is done with this one.</summary>
        public List<string> TasksOn(DateOnly doneOn)
        {
            var next = Owner.checks.Find(
                check => check.Date > doneOn && Outlook.Definition is { } element && HangarCheckKind.Opens(check, element));
            return Outlook.TasksDueBefore(next?.Date ?? doneOn.AddDays(1));
        }

        public IRecurringInspection? After(DateOnly doneOn) => Owner.NextOf(Outlook.Inspected(doneOn, TasksOn(doneOn)), doneOn);
    }
}
