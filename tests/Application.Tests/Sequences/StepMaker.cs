namespace FleetCorrosion.Sequences;

/// <summary>Makes one tail's steps from a seed. Every date counts from today, so a seed serves on any day.</summary>
internal sealed class StepMaker
{
    public const int Steps = 64;

    private static readonly string[] Sites = ["A", "B", "C"];

    private readonly Chance chance;
    private readonly Ledger ledger;
    private readonly DamageMaker damage;
    private readonly FleetFile first;
    private readonly int spanDays;
    private readonly double trueCyclesPerDay;
    private readonly string favouriteElement;
    private int step;

    public StepMaker(int seed, Ledger ledger)
    {
        (chance, this.ledger) = (new(seed), ledger);
        damage = new(chance, ledger);
        first = SyntheticTail.Define(seed, chance, ledger.Today);
        spanDays = (int)chance.Size(200, 3300);
        trueCyclesPerDay = chance.Size(900, 1700) / SyntheticTail.DaysPerYear;
        favouriteElement = chance.Of(SyntheticTail.ElementIds);
    }

    private string Tail => ledger.Aircraft.Tail;

    // The records catch up with today a few steps before the end.
    private DateOnly Now => ledger.Today.AddDays(-spanDays * Math.Max(0, Steps - 6 - step) / Steps);

    /// <summary>The step with that number. The first, 0, registers the tail.</summary>
    public Step Next(int number)
    {
        step = number;
        Step? next = number == 0 ? new Step.Revise("fleet", first)
            : SyntheticTail.Policies.GetValueOrDefault(number) is not { } policy ? null
            : new Step.Revise("policy", ledger.Fleet with { Policy = policy });
        while (next is null)
        {
            next = ledger.Unanswered is var (asked, waiting) ? new Step.Answer(asked, waiting, chance.Percent(60)) : Attempt();
        }

        return next;
    }

    private Step? Attempt() => chance.Weighted<Func<Step?>>(
        (20, () => Send(Report(), mayBeReporter: true)),
        (24, () => damage.Enlarge(Element())),
        (11, () => Send(Approval())),
        (6, () => Send(Remeasurement())),
        (3, () => Send(Disposition(Element(), DispositionKind.Replaced))),
        (7, () => Send(Flying(), mayBeReporter: true)),
        (8, () => Send(OtherFact())),
        (7, Correction),
        (5, Withdrawal),
        (2, Confirmation),
        (4, () => SyntheticTail.Revise(ledger.Fleet, chance)))();

    private Step.Send? Send(Fact? fact, bool mayBeReporter = false) => fact is null || ledger.Find(fact) is not null
        ? null
        : new(fact) { Sender = mayBeReporter && chance.Percent(60) ? Role.Reporter : Role.Engineer };

    // Most steps fall on one element, so that its records meet each other.
    private string Element() => chance.Percent(50) ? favouriteElement : chance.Of(SyntheticTail.ElementIds);

    private DateOnly Day() => chance.Percent(12) ? Now.AddDays(-chance.Between(1, spanDays / 2)) : Now;

    private int CyclesOn(DateOnly day) => (int)((day.DayNumber - first.Aircraft[0].InServiceDate.DayNumber) * trueCyclesPerDay);

    /// <summary>A few are mistyped: some impossible, and some only at odds with other records.</summary>
    private (DateOnly Date, int Cycles) Counters(DateOnly day) => chance.Weighted(
        (92, (day, CyclesOn(day))),
        (1, (day, CyclesOn(day) * 10)),
        (1, (ledger.Today.AddDays(400), CyclesOn(day))),
        (3, (day, Math.Max(0, CyclesOn(day) - chance.Between(100, 3000)))),
        (3, (day, CyclesOn(day) + chance.Between(100, 3000))));

    private InspectionReport Report()
    {
        var (date, cycles) = Counters(Day());
        var elements = Enumerable.Range(0, chance.Of(1, 1, 2, 4)).Select(_ => Element()).Distinct();
        List<Finding> findings = [.. elements.SelectMany(Look)];
        return new() { Tail = Tail, ReportId = $"{Tail}-R{step}", Date = date, FlightCycles = cycles, Findings = findings };
    }

    private List<Finding> Look(string element)
    {
        var clean = new Finding { Element = element, Kind = FindingKind.None };
        var sites = Enumerable.Range(0, chance.Of(1, 1, 1, 2, 3)).Select(_ => chance.Of(Sites)).Distinct();
        List<Finding> found = [.. sites.Select(site => damage.At(element, site))];
        return chance.Weighted<List<Finding>>(
            (60, found),
            (28, [clean]),
            (8, found.ConvertAll(each => each with { Action = RepairAction.Replaced, BlendDepthMm = null, BlendWidthMm = null })),
            (4, [clean with { Coverage = chance.Of(Coverage.Part, Coverage.NotAccessed) }]));
    }

    private Reading? OpenReading()
    {
        var element = Element();
        return chance.Any(ledger.Readings.Where(reading => reading.Finding.Element == element).TakeLast(4)
            .Where(reading => !ledger.ReplacedSince(element, ledger.OpenFrom(reading))));
    }

    private Disposition Disposition(string element, DispositionKind kind, DateOnly? day = null)
    {
        var (date, cycles) = Counters(day ?? Day());
        return new()
        {
            Tail = Tail,
            DispositionId = $"{Tail}-D{step}",
            Element = element,
            Date = date,
            FlightCycles = cycles,
            Kind = kind,
            Reason = "Synthetic.",
        };
    }

    private Disposition? Approval()
    {
        if (OpenReading()?.Finding is not { } finding)
        {
            return null;
        }

        var approval = Disposition(finding.Element!, chance.Of(DispositionKind.Accepted, DispositionKind.Reinforced));
        return approval with
        {
            ApprovalReference = $"RDAS-{step}",
            IntervalDays = chance.Of(90, 365, 1460),
            IntervalCycles = chance.Percent(25) ? chance.Of(300, 3000) : null,
            Covers = chance.Percent(35) ? [new() { Site = finding.Site! }] : null,
            ExpiresOn = chance.Percent(12) ? approval.Date.AddDays(chance.Between(30, 1500)) : null,
            ExpiresAtCycles = chance.Percent(6) ? approval.FlightCycles + chance.Between(100, 4000) : null,
        };
    }

    private Disposition? Remeasurement()
    {
        if (OpenReading() is not { } reading)
        {
            return null;
        }

        var soonAfter = Ledger.DateOf(reading.Source).AddDays(chance.Between(0, 30));
        var day = chance.Percent(50) && soonAfter <= ledger.Today ? soonAfter : Day();
        var disposition = Disposition(reading.Finding.Element!, DispositionKind.Remeasured, day);
        return disposition with { Findings = [damage.Remeasured(reading.Finding)] };
    }

    private Fact Flying()
    {
        var (date, cycles) = Counters(Day());
        return chance.Percent(70)
            ? new CounterReading { Tail = Tail, Date = date, FlightCycles = cycles }
            : new FlightLeg { Tail = Tail, Date = Day(), Leg = $"L{step}" };
    }

    private Fact? OtherFact()
    {
        const string Lug = SyntheticTail.LugWithLifeLimit;
        var (date, cycles) = Counters(Day());
        var (hours, decrement) = (chance.Of(1, 40), chance.Size(0.019, 0.036));
        var ahead = ledger.Today.AddDays(chance.Between(5, 900));
        var found = chance.Any(ledger.Readings.Where(reading => reading.Source is InspectionReport));
        var (report, element, site) = (found?.Source.Key.Id ?? "", found?.Finding.Element ?? "", found?.Finding.Site ?? "");
        return chance.Of<Fact?>(
            new BaseMove { Tail = Tail, Date = chance.Of(Day(), ahead), Base = chance.Of(ledger.Fleet.Bases).Id },
            new HangarCheck { Tail = Tail, Date = ahead, Access = [Access.External, Access.Internal], LabourHours = hours },
            new Retirement { Tail = Tail, Date = chance.Of(Day(), Now, ahead) },
            new DampingReading { Tail = Tail, Element = Lug, Date = date, FlightCycles = cycles, Decrement = decrement },
            new HoleTreatment { Tail = Tail, Element = Lug, Date = date, FlightCycles = cycles, Detail = "dimpled0.3" },
            found is null ? null : new LevelDetermination
            {
                Tail = Tail,
                ReportId = report,
                Element = element,
                Site = site,
                Date = Now,
                Level = chance.Between(1, 3),
                Reason = "Synthetic.",
            },
            found is null ? null : new Filing
            {
                Tail = Tail,
                ReportId = report,
                Element = element,
                Site = site,
                Date = Now,
                Duty = ReportingDuty.DefectReport,
                Reference = $"SDR-{step}",
            });
    }

    /// <summary>A correction of a withdrawn fact restores it.</summary>
    private Step.Correct? Correction()
    {
        if (chance.Any(ledger.Entries.TakeLast(chance.Of(4, Steps))) is not { } entry)
        {
            return null;
        }

        var (date, cycles) = Counters(Day());
        var factor = chance.Size(0.3, 3);
        var corrected = entry.Sent switch
        {
            InspectionReport report => chance.Of(
                report with { Date = date, FlightCycles = cycles },
                report with { Findings = [.. report.Findings.Select(finding => DamageMaker.Scaled(finding, factor))] },
                report with { Findings = Look(report.Findings[0].Element!) }),
            Disposition { IsApproval: true } approval => chance.Of(
                approval with { IntervalDays = approval.IntervalDays + 30, Covers = chance.Percent(50) ? approval.Covers : null },
                approval with { Date = date, FlightCycles = cycles, Covers = null, ExpiresOn = null, ExpiresAtCycles = null }),
            Disposition disposition => disposition with { Date = date, FlightCycles = cycles },
            CounterReading reading => reading with { FlightCycles = CyclesOn(reading.Date) + chance.Of(-1500, -1, 1, 1500) },
            FlightLeg leg => leg with { FlightHours = factor },
            BaseMove move => move with { Base = ledger.Fleet.Bases.First(place => place.Id != move.Base).Id },
            HangarCheck check => check with { LabourHours = check.LabourHours + 1 },
            Retirement retirement => retirement with { Date = date },
            DampingReading reading => reading with { Decrement = chance.Size(0.019, 0.036) },
            HoleTreatment treatment => treatment with { FlightCycles = treatment.FlightCycles + 1 },
            LevelDetermination level => level with { Level = (level.Level % 3) + 1 },
            Filing filing => filing with { Reference = $"SDR-{step}" },
            _ => entry.Sent,
        };
        return JsonOf(corrected) == JsonOf(entry.Sent) ? null : new(corrected) { Sender = SenderFor(entry) };

        static string JsonOf(Fact fact) => Step.Body(fact).ToJsonString();
    }

    private Step.Withdraw? Withdrawal() => chance.Any(ledger.Standing.TakeLast(chance.Of(4, Steps))) is { } entry
        ? new(entry.Sent) { Sender = SenderFor(entry) }
        : null;

    private Step.Confirm? Confirmation() =>
        chance.Any(ledger.Facts.Where(fact => ledger.Held.Contains(fact.Key))) is { } held ? new(held) : null;

    private Role SenderFor(Entry entry) => chance.Percent(75) ? entry.FirstSender : Role.Engineer;
}
