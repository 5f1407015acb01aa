namespace FleetCorrosion.Cli.Demo;

/// <summary>One synthetic aircraft's past. At each yearly check, its shop did what the product's own plan asked for.</summary>
internal sealed class SampleHistory(SampleTail tail, Catalogue catalogue, DateOnly today, Random random)
{
    private const int DaysInHand = 10;
    private const int DaysOfExtension = 45;

    // The chance of a pit for each year of exposure since the last look.
    private const double PitsPerExposureYear = 0.02;

    // A pit deepens as the root of its exposure. After one year it has taken this share of the manual's limit.
    private const double LimitUsedInOneYear = 0.21;

    private const double LeastGaugedMm = 0.05;

    private readonly List<Fact> facts = [];
    private readonly Dictionary<string, DateOnly> lastSeen = [];

    public List<Fact> Write()
    {
        var checks = tail.Checks(today).ToList();
        if (tail.ChecksSinceBought is not null)
        {
            facts.AddRange(EarlierOperatorsRecords(checks[0].Date));
        }

        foreach (var (number, (date, next)) in checks.Index())
        {
            Check($"{tail.Tail}-C{number + 1:00}", date, next, date == checks[^1].Date ? tail.LatestFinding : null);
        }

        if (tail.Approval is { } reference)
        {
            facts.Add(Approved(reference, checks[^1].Date));
        }

        if (tail.Extension is { } allowed)
        {
            facts.AddRange([.. Extensions(allowed)]);
        }

        if (tail.IsRetired)
        {
            facts.Add(new Retirement { Tail = tail.Tail, Date = today.AddDays(-1) });
        }

        return facts;
    }

    private IReadOnlyList<ElementPlan> Plan() => OfflinePlan.Build(catalogue, [tail.Definition(today), .. facts], today).Elements;

    private void Check(string reportId, DateOnly date, DateOnly next, Finding? damage)
    {
        var plan = Plan();
        var horizon = next.AddDays(DaysInHand);
        var tasksDue = TasksDue(plan, horizon);
        List<Finding> findings =
        [
            .. from each in tail.Type.Elements.Zip(plan)
               let task = each.Second.Tasks?.Select(own => own.Task).FirstOrDefault(tasksDue.Contains)
               let isDue = task is not null || (each.Second.NextInspection ?? each.Second.IfStillInService)?.DueDate < horizon
               where isDue && each.First.Id != damage?.Element
               select Inspect(each.First, each.Second, date) with { Task = task },
            .. damage is null ? [] : new[] { damage },
        ];
        if (findings.Count > 0)
        {
            var counters = tail.Reading(date, today);
            facts.Add(new InspectionReport
            {
                ReportId = reportId,
                Tail = tail.Tail,
                Date = date,
                FlightCycles = counters.FlightCycles,
                FlightHours = counters.FlightHours,
                Findings = findings,
            });
        }
    }

    private static List<string> TasksDue(IEnumerable<ElementPlan> plan, DateOnly by) => plan
        .SelectMany(entry => entry.Tasks ?? [])
        .Where(task => task.DueDate < by)
        .Select(task => task.Task)
        .Distinct()
        .ToList();

    // Pits are commoner and deeper after more exposure. The shop blends them, or replaces a part that is past the manual's limit.
    private Finding Inspect(ElementDefinition element, ElementPlan entry, DateOnly date)
    {
        var since = lastSeen.GetValueOrDefault(element.Id, tail.Checks(today).First().Date);
        var severity = Airframes.Severity(tail.BaseOn(date, today));
        var exposureYears = (date.DayNumber - since.DayNumber) / SampleTail.DaysPerYear * severity * element.ZoneFactor!.Value;
        var (chance, size) = (random.NextDouble(), 0.4 + random.NextDouble());
        lastSeen[element.Id] = date;
        if (chance >= PitsPerExposureYear * exposureYears || entry.Sites.Count > 0)
        {
            return new Finding { Element = element.Id, Kind = FindingKind.None };
        }

        var limitMm = 0.1 * element.ThicknessMm;
        var depthMm = Math.Max(LeastGaugedMm, Math.Round(limitMm * LimitUsedInOneYear * Math.Sqrt(exposureYears) * size, 2));
        var blendDepthMm = Math.Round(depthMm + 0.02, 2);
        Finding pit = new()
        {
            Element = element.Id,
            Kind = FindingKind.Pit,
            Site = $"pit-{facts.Count + 1}",
            Location = SampleLocations.Within(element, share: size % 1),
            DepthMm = depthMm,
            WidthMm = Math.Round(depthMm * 5, 2),
        };
        return blendDepthMm >= limitMm
            ? pit with { Action = RepairAction.Replaced, Level = 2 }
            : pit with { Action = RepairAction.Blended, BlendDepthMm = blendDepthMm, BlendWidthMm = Math.Round(depthMm * 20, 1) };
    }

    // The seller did each task half an interval before the aircraft's first check here.
    private IEnumerable<TaskRecord> EarlierOperatorsRecords(DateOnly firstCheck) =>
        from task in tail.Type.Tasks!
        let done = tail.Reading(firstCheck.AddDays(-(int)(task.RepeatYears!.Value / 2 * SampleTail.DaysPerYear)), today)
        select new TaskRecord
        {
            Tail = tail.Tail,
            Task = task.Id,
            Date = done.Date,
            FlightCycles = done.FlightCycles,
            FlightHours = done.FlightHours,
        };

    private Disposition Approved(string reference, DateOnly found) => new()
    {
        DispositionId = $"{tail.Tail}-D01",
        Tail = tail.Tail,
        Element = tail.LatestFinding!.Element!,
        Date = found,
        FlightCycles = tail.Reading(found, today).FlightCycles,
        Kind = DispositionKind.Reinforced,
        Reason = "The corrosion was removed, and a doubler was fitted.",
        ApprovalReference = reference,
        IntervalDays = 730,
    };

    private IEnumerable<TaskExtension> Extensions(string reference) => TasksDue(Plan(), today).Select(task => new TaskExtension
    {
        Tail = tail.Tail,
        Task = task,
        Date = today.AddDays(-DaysOfExtension),
        Reference = reference,
        UntilDate = today.AddDays(DaysOfExtension),
    });
}
