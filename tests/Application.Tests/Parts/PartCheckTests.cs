using System.Text.Json;
using static FleetCorrosion.Application.Tests.Parts.OneElement;

namespace FleetCorrosion.Application.Tests.Parts;

public class PartCheckTests
{
    private const string Strip = """ "widthMm": 100, "toughnessMpaSqrtM": 30, "yieldMpa": 400 """;

    [Theory]
    [InlineData(""" "criticalLocation": {"hole": {"detail": "oneHole"}} """, "criticalLocation.hole.stressMpa")]
    [InlineData(""" "criticalLocation": {"logMean": 6, "hole": {"detail": "oneHole", "stressMpa": 130}} """, "criticalLocation")]
    [InlineData(
        """ "criticalLocation": {"fretting": {"partner": "D16AT", "pressureMpa": 106}} """,
        "criticalLocation.fretting.stressMpa")]
    [InlineData(
        """ "criticalLocation": {"fretting": {"partner": "D16AT", "pressureMpa": 150, "stressMpa": 250}} """,
        "criticalLocation.fretting.pressureMpa")]
    [InlineData(""" "thermal": {"amplitudeC": 160} """, "thermal.amplitudeC")]
    [InlineData(""" "damping": {"initial": 0.02, "limit": 0.01} """, "damping.limit")]
    [InlineData(""" "spectrum": {"historyMpa": [0, 180], "exponent": 4} """, "spectrum")]
    [InlineData(""" "spectrum": {"historyMpa": [0, -80], "exponent": 4} """, "spectrum.historyMpa")]
    [InlineData(""" "spectrum": {"historyMpa": [0, 80], "exponent": 4}, "loadCyclesPerFlight": 2 """, "loadCyclesPerFlight")]
    [InlineData($$""" "cracks": { {{Strip}} } """, "cracks.air")]
    [InlineData($$""" "cracks": { {{Strip}}, "air": {"parisM": 3} } """, "cracks.air.parisC")]
    public void What_no_method_covers_is_refused_by_its_field(string fields, string field)
    {
        var element = JsonSerializer.Deserialize<ElementDefinition>(
            $$"""{"id": "cap", "thicknessMm": 4, "material": "V95pchT2", "stressMpa": 98, {{fields}} }""", ContractJson.Options)!;

        Assert.Equal(
            $"types[0].elements[0].{field}",
            Assert.Single(FleetChecks.Problems(new OneElement(element).Fleet, Catalogue.Empty)).Field);
    }

    [Fact]
    public void A_fact_that_its_element_could_not_use_is_refused()
    {
        var holed =
            new OneElement(Cap with { CriticalLocation = new() { Hole = new() { Detail = "oneHole", StressMpa = 120 } } });

        Assert.Contains("no damping law", Assert.Single(holed.Problems(Read(100, 0.02))).Message);
        Assert.Contains("no holes to treat", Assert.Single(new OneElement(Cap).Problems(Treated(100, "rolled0.2"))).Message);
        Assert.Contains("outside the tested range", Assert.Single(holed.Problems(Treated(100, "rolled0.2"))).Message);
        Assert.Empty(holed.Problems(Treated(100, "threeHoles")));
    }

    [Fact]
    public void A_confidence_tightens_both_conditions()
    {
        var fleet = FleetOf(specimens: 12);
        var found = Inspected(10_000, Found(FindingKind.Pit, 36, 0.5));
        var (best, bounded) = (Plan(fleet, found), Plan(fleet with { Policy = new() { Confidence = 0.95 } }, found));

        Assert.Equal((Verdict.Admissible, Verdict.LifeLimited), (best.Verdict, bounded.Verdict));
        Assert.True(bounded.AdmissibleMeasure < best.AdmissibleMeasure);
        Assert.True(bounded.LimitCycles < best.LimitCycles);
        Assert.True(bounded.SafeUntil!.DueCycles < best.SafeUntil!.DueCycles);
    }

    [Theory]
    [InlineData(3, 0.9999)]
    [InlineData(3, 0.95)]
    [InlineData(5, 0.9999)]
    public void Too_few_specimens_for_the_confidence_clear_no_damage(int specimens, double confidence)
    {
        var plan = Plan(
            FleetOf(specimens) with { Policy = new() { Confidence = confidence } },
            Inspected(10_000, Found(FindingKind.Pit, 3, 0.5)));

        Assert.Equal(ElementStatus.Ground, plan.Status);
    }

    [Fact]
    public void A_blended_pit_shows_its_craters_concentration_and_other_damage_none()
    {
        var blended =
            Found(FindingKind.Pit, 1.6, 0.4) with { Action = RepairAction.Blended, BlendDepthMm = 0.8, BlendWidthMm = 12.8 };
        var sites = new OneElement(Cap).Plan(Inspected(10_000, blended, Found(FindingKind.Exfoliation, 6.4, 0.8, "B"))).Sites;

        Assert.Equal(1.48, sites[0].StressConcentration!.Value, 1e-9);
        Assert.Null(sites[1].StressConcentration);
    }

    private static FleetFile FleetOf(int specimens)
    {
        var level =
            new MaterialLevel { StressMpa = 98, A = 5.186, B = -0.779, Centre = 0, LogSd = 0.12, Specimens = specimens, Sxx = 4 };
        var material =
            new MaterialDefinition { Id = "own", Levels = [level], MinMeasure = 0.05, MaxMeasure = 5, MaxThicknessMm = 4 };
        return new OneElement(Cap with { Material = "own" }).Fleet with { Materials = [material] };
    }
}
