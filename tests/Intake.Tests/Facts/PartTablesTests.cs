using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests.Facts;

public class PartTablesTests
{
    [Fact]
    public void Damping_readings_are_not_taken_for_counter_readings()
    {
        var (facts, _) =
            Facts<DampingReading>(Text("tail,element,date,flightCycles,Log decrement\nZZ-A,blade,2024-05-01,9000,0.0225\n"));

        Assert.Equal([("blade", 9000, 0.0225)], facts.Select(fact => (fact.Element, fact.FlightCycles, fact.Decrement)));
    }

    [Fact]
    public void Treatments_are_read_with_or_without_an_energy()
    {
        var (facts, _) = Facts<HoleTreatment>(Text("""
            tail,element,date,flightCycles,detail,strainEnergy
            ZZ-A,cap,2024-05-01,9000,rolled0.2,
            ZZ-B,cap,2024-06-01,7000,dimpled0.3,1.3

            """));

        Assert.Equal([("rolled0.2", null), ("dimpled0.3", 1.3)], facts.Select(fact => (fact.Detail, fact.StrainEnergy)));
    }
}
