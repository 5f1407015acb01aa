using CsCheck;
using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class WorkPackageTests
{
    private const int Now = 5000;

    // Inspected every 365 days, by the ceiling for its access.
    private static readonly ElementDefinition Panel = new()
    {
        Id = "panel",
        ThicknessMm = 20,
        Access = Access.External,
        Zone = "wing",
        InspectionHours = 2,
    };

    [Fact]
    public void An_inspection_goes_into_the_last_check_before_it_is_due_and_the_next_counts_from_there()
    {
        var packed = Pack(
            [Panel], Clean(4900, Panel), Check(4950), Check(5100), Check(5200), Check(5266), Check(5565), Check(5566));

        Assert.Equal([5100, 5200, 5266, 5565, 5566], packed.Packages.Select(package => Day(package.Check.Date)));
        Assert.Equal([0, 1, 0, 1, 0], packed.Packages.Select(package => package.Inspections.Count));
        var (first, second) = (packed.Packages[1].Inspections[0], packed.Packages[3].Inspections[0]);
        Assert.Equal((5265, 65, 65 / 365.0), (Day(first.DueDate), first.DaysGivenUp, first.ShareGivenUp));
        Assert.Equal((2, 5565, 0), (second.Occurrence, Day(second.DueDate), second.DaysGivenUp));
        Assert.Equal(2, packed.Packages[1].UsedHours);
        Assert.Equal(OwnVisitReason.TooEarly, Assert.Single(packed.OwnVisits).Reason);
    }

    [Fact]
    public void An_early_repeat_is_worth_it_when_it_lasts_until_the_next_check()
    {
        var packed = Pack([Panel], Clean(4900, Panel), Check(5200), Check(5300), Check(5650));

        Assert.All(packed.Packages, package => Assert.Single(package.Inspections));
    }

    [Fact]
    public void Cycles_in_another_elements_report_rule_out_a_check_that_the_date_would_allow()
    {
        var other = Panel with { Id = "other", Access = Access.Internal };

        var packed = Pack(
            [Panel, other], Clean(4900, Panel), Clean(5000, other) with { FlightCycles = 20_400 }, Check(5100), Check(5200));

        Assert.Equal(65, Assert.Single(packed.Packages[0].Inspections).DaysGivenUp);
    }

    [Fact]
    public void What_fits_no_check_gets_its_own_visit_and_the_reason()
    {
        (OwnVisitReason?, int) First(params Fact[] facts) =>
            Pack([Panel], facts).OwnVisits.Select(visit => (visit.Reason, Day(visit.Date))).First();

        Assert.Equal((OwnVisitReason.Overdue, Now), First(Clean(4600, Panel), Check(Now)));
        Assert.Equal((OwnVisitReason.NoCheckInTime, 5265), First(Clean(4900, Panel), Check(4999), Check(5266)));
        Assert.Equal((OwnVisitReason.NoCheckInTime, 5365), First(Clean(Now, Panel), Check(Now)));
        Assert.Equal((OwnVisitReason.NoAccess, 5265), First(Clean(4900, Panel), Check(5100) with { Access = [Access.Internal] }));
        Assert.Equal((OwnVisitReason.NoHours, 5265), First(Clean(4900, Panel), Check(5100, hours: 1.9)));
    }

    [Fact]
    public void A_full_check_sends_work_to_an_earlier_one_that_opens_its_zone()
    {
        ElementDefinition[] elements = [Panel, Panel with { Id = "second" }, Panel with { Id = "fin", Zone = "tail" }];

        var packed = Pack(
            elements, Clean(4900, elements), Check(5050), Check(5100) with { Zones = ["WING "] },
            Check(5200, hours: 3) with { Zones = ["wing"] });

        Assert.Equal(["fin", "second", "panel"], packed.Packages.Select(package => Assert.Single(package.Inspections).Element));
    }

    [Fact]
    public void Review_and_repair_are_open_items_and_a_retired_tail_has_no_inspections()
    {
        var cap = new Rig().Element;

        var cracked = Pack([cap], Report(4900, Crack()), Check(5100));
        var worn = Pack([cap], Report(2500, None), Report(4900, Pit(1.5, 32)), Check(5100));
        var retired = Pack([Panel], Clean(4000, Panel), new Retirement { Tail = Tail, Date = On(4500) });

        Assert.Equal((ElementStatus.Review, null), cracked.OpenItems.Select(item => (item.Status, item.DueDate)).Single());
        Assert.Empty(All(cracked));
        var repair = Assert.Single(worn.OpenItems);
        Assert.Equal(ElementStatus.Repair, repair.Status);
        Assert.Equal(new Rig().Plan(Report(2500, None), Report(4900, Pit(1.5, 32))).SafeUntil!.DueDate, repair.DueDate);
        Assert.Empty(All(retired));
    }

    /// <summary>Each package is carried out as a real report, and the plan as it then stands is the judge.</summary>
    [Fact]
    public void No_package_makes_an_inspection_late()
    {
        var access = Gen.Enum<Access>();
        var elements = Gen.Select(
            Histories.Rigs, access, Gen.Int[1, 6], Gen.Int[3500, Now], Gen.OneOf(Gen.Const(None), Histories.Pits));
        var checks = Gen.Select(Gen.Int[4800, 8000], access.Array[1, 4], Gen.Int[0, 15], (day, opened, hours) =>
            Check(day, hours) with { Access = opened });
        var (packedInAll, recurring) = (0, 0);

        Gen.Select(elements.Array[1, 5], checks.Array[0, 14], Gen.Int[0, 1500]).ForAll(
            sample =>
            {
                var (drawn, hangars, extraCycles) = sample;
                var type = drawn.Select((one, index) =>
                    one.Item1.Element with { Id = $"e{index}", Access = one.Item2, InspectionHours = one.Item3 }).ToArray();
                var findings = type.Zip(drawn)
                    .ToDictionary(pair => pair.First.Id, pair => pair.Second.Item5 with { Element = pair.First.Id });
                List<Fact> facts =
                [
                    .. type.Zip(drawn, (element, one) => Report(one.Item4, findings[element.Id]) with { ReportId = element.Id }),
                    .. hangars.DistinctBy(check => check.Date),
                    Reading(Now, (4 * Now) + extraCycles),
                ];
                var packed = Pack(type, [.. facts]);

                foreach (var package in packed.Packages)
                {
                    Assert.InRange(package.Inspections.Sum(inspection => inspection.LabourHours), 0, package.Check.LabourHours);
                    Assert.All(package.Inspections, inspection => Assert.Equal(package.Check.Date, inspection.Date));
                    Assert.All(package.Inspections, inspection =>
                        Assert.Contains(
                            type.Single(element => element.Id == inspection.Element).Access!.Value, package.Check.Access));
                }

                foreach (var element in type)
                {
                    var done = facts.ToList();
                    ElementPlan Plan() => new TailFacts(CatalogueOf(type), Known(type, done)).Plan(element.Id)!;
                    foreach (var inspection in All(packed).Where(one => one.Element == element.Id).OrderBy(one => one.Date))
                    {
                        var (day, due) = (Day(inspection.Date), Plan().NextInspection!);
                        var cycles = (4 * day) + extraCycles;
                        Assert.InRange(day, Now, int.MaxValue);
                        Assert.Equal(
                            inspection.Reason == OwnVisitReason.Overdue, inspection.Date > due.DueDate || cycles > due.DueCycles);
                        Assert.False(inspection is { Reason: OwnVisitReason.Overdue, Occurrence: > 1 });
                        done.Add(Report(day, findings[element.Id]) with { FlightCycles = cycles });
                        packedInAll += inspection.Reason is null ? 1 : 0;
                        recurring += inspection.Occurrence > 1 ? 1 : 0;
                    }

                    // Nothing was dropped either.
                    Assert.True(packed.OpenItems.Any(item => item.Element == element.Id)
                        || !(Plan().NextInspection?.DueDate <= packed.Horizon));
                }
            },
            count: 200);

        Assert.True(packedInAll > 300 && recurring > 300, $"Only {packedInAll} were packed, and {recurring} recurred.");
    }

    [Fact]
    public void A_check_with_an_unknown_zone_or_no_access_is_refused()
    {
        List<InputProblem> problems = [];

        FactKind.Admit(
            Check(5100, hours: -1) with { Access = [], Zones = ["wnig"] }, new Rig().Aircraft, CatalogueOf([Panel]), problems);

        Assert.Equal(["labourHours", "access", "zones[0]"], problems.Select(problem => problem.Field));
    }

    private static int Day(DateOnly date) => date.DayNumber - On(0).DayNumber;

    private static HangarCheck Check(int day, double hours = 100) =>
        new() { Tail = Tail, Date = On(day), Access = Enum.GetValues<Access>(), LabourHours = hours };

    private static InspectionReport Clean(int day, params ElementDefinition[] elements) =>
        Report(day, [.. elements.Select(element => None with { Element = element.Id })]);

    private static IEnumerable<PlannedInspection> All(TailPackages packed) =>
        packed.Packages.SelectMany(package => package.Inspections).Concat(packed.OwnVisits);

    private static Catalogue CatalogueOf(ElementDefinition[] elements) =>
        Catalogue.Empty.With(new Rig().File with { Types = [new Rig().File.Types[0] with { Elements = elements }] });

    private static List<KnownFact> Known(ElementDefinition[] elements, IEnumerable<Fact> facts)
    {
        var (aircraft, catalogue, problems) = (new Rig().Aircraft, CatalogueOf(elements), new List<InputProblem>());
        List<KnownFact> known =
        [
            .. facts.Append(aircraft)
                .Select(fact => new KnownFact(FactKind.Admit(fact, aircraft, catalogue, problems), On(Today))),
        ];
        Assert.Empty(problems);
        return known;
    }

    private static TailPackages Pack(ElementDefinition[] elements, params Fact[] facts) =>
        WorkPackages.For(CatalogueOf(elements), Known(elements, facts), On(Now), noticeDays: 30);
}
