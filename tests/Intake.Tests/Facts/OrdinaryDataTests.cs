using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

public class OrdinaryDataTests
{
    [Theory]
    [InlineData("Remaining thickness (mm)", "none,4.05", null)]
    [InlineData("Remaining thickness (mm)", "none,3.98", null)]
    [InlineData("Remaining thickness (in)", "none,0.163", null)]
    [InlineData("Remaining thickness (%)", "none,103", null)]
    [InlineData("Thickness loss (mm)", "none,-0.05", null)]
    [InlineData("Remaining thickness (mm)", "pit,4.05", null)]
    [InlineData("depthMm,Remaining thickness (mm)", "pit,0.4,3.7", 0.4)]
    public void A_gauge_may_read_a_little_over_nominal(string headers, string cells, double? depthMm) => Assert.Equal(
        depthMm,
        Reports(Text($"reportId,tail,element,date,cycles,kind,{headers}\nR,A,e,2025-01-01,1,{cells}\n"),
            fleet: new(_ => true, (_, _) => 4))
            [0].Findings[0].DepthMm);

    [Theory]
    [InlineData("tail,date,name,access,labourHours,zones\nA,2027-05-02,C check,internal external,40,100 200\n")]
    [InlineData("tail,date,name,access,labourHours,zones\nA,2027-05-02,C check,internal external,40.0,100.0;200.0\n")]
    [InlineData("Reg;Check type;Start date;Access;Man-hours;Zones;Hangar\nA;C check;02.05.2027;Inside, outside;40;100, 200;2\n")]
    [InlineData("""[{"tail":"A","date":"2027-05-02","name":"C check","access":["internal","external"],"labourHours":40,"""
        + """ "zones":["100","200"]}]""")]
    public void Hangar_checks_are_read(string table) => Assert.Equal(
        Json(new HangarCheck
        {
            Tail = "A",
            Date = new(2027, 5, 2),
            Name = "C check",
            Access = [Access.Internal, Access.External],
            LabourHours = 40,
            Zones = ["100", "200"],
        }),
        Json(Assert.Single(Facts<HangarCheck>(Text(table)).Facts)));

    [Theory]
    [InlineData("tail,date,check,labourHours\nA,2027-05-02,C,40\n", "access")]
    [InlineData("tail,date,access,labourHours\nA,2027-05-02,roof,40\n", "access")]
    [InlineData("tail,date,Cycles since overhaul\nA,2027-05-02,40\n", "flightCycles")]
    public void A_table_that_is_nearly_known_is_refused_for_what_it_lacks(string table, string column) =>
        Assert.Equal(column, Assert.Single(Refusal(() => Facts<Fact>(Text(table)))).Field);

    [Theory]
    [InlineData("", "CORRODED BTW BS 650 & 780.", "BS 650 & 780")]
    [InlineData("", "AT STA 650, 720, AND 780. 3 HOLES.", "STA 650, 720, AND 780")]
    [InlineData("", "AT STA 650. ALSO CORRODED AT STATION 780.", "STA 650, STATION 780")]
    [InlineData("", "AT STA 650. MORE FOUND AT 780.", "STA 650, AT 780")]
    [InlineData("", "STA 650 S-24L, 25L AND 31R, 2 PLACES IAW 53-10-01.", "STA 650, S-24L, 25L AND 31R")]
    [InlineData("", "STA 650, 2 PLACES. REPAIRED STA 650.", "STA 650")]
    [InlineData("650", "AT STA 650 AND STA 780.", "STA 650, STA 650 AND STA 780")]
    [InlineData("650", "AT BS 650+10.", "STA 650")]
    public void A_defect_report_keeps_every_place_that_it_names(string station, string narrative, string location) =>
        Assert.Equal(
        location,
        Facts<InspectionReport>(Text(
            "OperatorControlNumber,DifficultyDate,RegistryNNumber,AircraftTotalCycles,PartCondition,FuselageStationFrom,"
            + $"Discrepancy\nZ1,01/22/2026,1ZZ,100,CORRODED,{station},\"{narrative}\"\n")).Facts[0].Findings[0].Location);
}
