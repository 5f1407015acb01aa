using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class FactChecksTests
{
    private readonly Rig rig = new();

    [Fact]
    public void The_same_report_is_identical_however_it_was_written()
    {
        var spelledOut = Pit(0.5, 3, " A ") with
        {
            Element = " CAP",
            Position = DamagePosition.Surface,
            Shape = DamageShape.Ellipse,
            Widespread = false,
            Note = " ",
            Location = "",
        };
        var untidy = Report(3000, Crack("B"), spelledOut, Crack("B")) with { Tail = "zz1", ReportId = " R3000 " };

        Assert.Equal(Json<Fact>(Report(3000, Pit(0.5, 3), Crack("B"))), Json(rig.Admit([untidy])[0]));
    }

    [Fact]
    public void A_bad_finding_is_named_by_its_place_as_sent()
    {
        var pit = Pit(0.5, 3);
        (string Field, Finding Finding)[] cases =
        [
            ("element", pit with { Element = "cpa" }),
            ("element", pit with { Element = null }),
            ("depthMm", pit with { DepthMm = 0 }),
            ("depthMm", pit with { DepthMm = double.NaN }),
            ("widthMm", pit with { WidthMm = -3 }),
            ("widthMm", pit with { WidthMm = double.PositiveInfinity }),
            ("areaMm2", pit with { AreaMm2 = 1.6 }),
            ("areaMm2", pit with { AreaMm2 = 0.4 }),
            ("blendWidthMm", Blended(0.5, 0.6) with { BlendWidthMm = null }),
            ("blendDepthMm", pit with { BlendDepthMm = 0.6 }),
            ("depthMm", None with { DepthMm = 0.5 }),
            ("action", None with { Action = RepairAction.Blended }),
            ("level", pit with { Level = 4 }),
            ("kind", pit with { Kind = (FindingKind)99 }),
            ("site", pit with { Site = "A\0" }),
            ("note", pit with { Note = "a\0b" }),
            ("note", pit with { Note = "a\ud800" }),
        ];

        Assert.All(cases, bad => Assert.Equal([$"findings[1].{bad.Field}"], Fields(Report(3000, Crack("Z"), bad.Finding))));
    }

    [Fact]
    public void A_bad_fact_is_named_by_its_field()
    {
        (string Field, Fact Fact)[] cases =
        [
            ("findings", Report(3000)),
            ("findings", Report(3000) with { Findings = null! }),
            ("findings[0]", Report(3000, [null!])),
            ("reportId", Report(3000, None) with { ReportId = "" }),
            ("flightCycles", Report(3000, None) with { FlightCycles = -1 }),
            ("flightHours", Reading(3000, 10) with { FlightHours = double.NaN }),
            ("leg", new FlightLeg { Tail = Tail, Date = On(5), Leg = " " }),
            ("base", new BaseMove { Tail = Tail, Date = On(5), Base = "moon" }),
            ("date", new Retirement { Tail = Tail, Date = On(-1) }),
            ("element", Accepted(3000) with { Element = "cpa" }),
            ("reason", Accepted(3000) with { Reason = " " }),
            ("approvalReference", Accepted(3000) with { ApprovalReference = null }),
            ("intervalDays", Accepted(3000) with { IntervalDays = null }),
            ("intervalDays", Accepted(3000, intervalDays: 0)),
            ("intervalDays", Decided(3000, DispositionKind.Replaced) with { IntervalDays = 5 }),
            ("covers[0].kind", Accepted(3000) with { Covers = [new() { Site = "A", Kind = (FindingKind)99 }] }),
            ("findings", Remeasured(3000)),
            ("findings", Accepted(3000) with { Findings = [Pit(1, 2)] }),
            ("findings[0].site", Remeasured(3000, Pit(1, 2, site: null))),
            ("findings[0].widthMm", Remeasured(3000, Pit(1, null))),
        ];

        Assert.All(cases, bad => Assert.Equal([bad.Field], Fields(bad.Fact)));
    }

    [Fact]
    public void A_disposition_may_name_an_element_that_a_revision_removed()
    {
        var revised = rig.Catalogue.With(rig.With(element => element with { Id = "web" }).File);

        Assert.Empty(Fields(Accepted(3000), revised));
        Assert.Equal(["findings[0].element"], Fields(Report(3000, None), revised));
    }

    private List<string> Fields(Fact fact, Catalogue? catalogue = null)
    {
        List<InputProblem> problems = [];
        FactKind.Admit(fact, rig.Aircraft, catalogue ?? rig.Catalogue, problems);
        return problems.ConvertAll(problem => problem.Field);
    }
}
