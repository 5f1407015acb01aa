using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

public class SdrTableTests
{
    private const string Export = """
        OperatorControlNumber,DifficultyDate,JASCCode,RegistryNNumber,AircraftTotalTime,AircraftTotalCycles,PartName,PartCondition,FuselageStationFrom,FuselageStationTo,StringerFrom,StringerFromSide,CorrosionLevel,Discrepancy
        ZZ1,01/02/2026,5330,123ZZ,30000,12000,SKIN,CORRODED,30,31,26,L,2,"CORROSION AT FRAME 30-31, WL 208, D=0.004 IN."
        ZZ2,01/03/2026,5320,123ZZ,30010,12004,BEAM,CRACKED,,,,,,CRACK BESIDE OLD CORROSION.
        ZZ3,01/04/2026,2497,9ZZ,100,,CABLE,BROKEN,,,,,,BROKEN.
        ZZ4,01/05/2026,5320,456ZZ,100,50,STRAP,CORRODED,,,,,,CORROSION LEVEL 1.

        """;

    [Fact]
    public void A_corroded_part_becomes_an_unsized_finding_with_its_sizes_only_offered()
    {
        var (reports, notes) = Facts<InspectionReport>(Text(Export));
        var (report, finding) = (reports[0], reports[0].Findings[0]);

        Assert.Equal(["ZZ1", "ZZ4"], reports.Select(each => each.ReportId));
        Assert.Equal(
            ("N123ZZ", new DateOnly(2026, 1, 2), 12000, 30000),
            (report.Tail, report.Date, report.FlightCycles, report.FlightHours));
        Assert.Equal((FindingKind.Unspecified, null, null), (finding.Kind, finding.DepthMm, finding.Action));
        Assert.Equal(("5330", 2, "FR 30 to FR 31, S-26L, WL 208"), (finding.Ata, finding.Level, finding.Location));
        Assert.Contains("to confirm: depth 0.004 in (0.102 mm).", finding.Note);
        Assert.Equal((1, "not stated"), (reports[1].Findings[0].Level, reports[1].Findings[0].Location));
        Assert.Contains("--sdr-rows mentioned takes these): row 3.", notes);
    }

    [Fact]
    public void Mentions_are_taken_and_other_operators_left_out_on_request()
    {
        var fleet = FleetLookup.None with { HasTail = tail => tail == "N123ZZ" };

        var (reports, notes) = Facts<InspectionReport>(Text(Export), "sdr-rows=mentioned unknown-tails=skip", fleet);

        Assert.Equal(["ZZ1", "ZZ2"], reports.Select(each => each.ReportId));
        Assert.Contains("not in the fleet: row 5.", notes);
    }

    [Theory]
    [InlineData("L=1.349 IN, W=0.849 IN", "length 1.349 in (34.265 mm); width 0.849 in (21.565 mm)")]
    [InlineData("REMOVED .027\", REMAINING MATL. THICKNESS .203\"", "material removed 0.027 in (0.686 mm); remaining thickness "
        + "0.203 in (5.156 mm)")]
    [InlineData("PIT 0.5MM DEEP, MATERIAL LOSS OF 12%", "depth 0.5 mm; material removed 12 %")]
    [InlineData("W=7.2.", "width 7.2 (no unit)")]
    [InlineData("REMOVED 3 BOLTS AT BS 727I + 14\" IAW SRM 51-40-02, REV D: 53-00-11", "")]
    public void Sizes_are_found_in_a_narrative(string narrative, string sizes) =>
        Assert.Equal(sizes, string.Join("; ", NarrativeSizes.In(narrative)));

    [Fact]
    public void The_public_csv_has_28_corroded_parts()
    {
        var (reports, _) = Facts<InspectionReport>(Public("defect-reports/SDR-2026-sample.csv"));

        Assert.Equal(28, reports.Count);
        Assert.All(reports, report => Assert.Matches("^N[0-9]", report.Tail));
        Assert.All(reports, report => Assert.Null(Assert.Single(report.Findings).DepthMm));
        Assert.Equal(5, reports.Count(report => report.Findings[0].Note!.StartsWith("Sizes", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_public_workbook_has_6_and_the_dates_that_Excel_swapped_are_put_back()
    {
        var (reports, notes) = Facts<InspectionReport>(Public("defect-reports/FAA_SDR_Boeing737_ATA32_2024_2025.xlsx"));

        Assert.Equal(6, reports.Count);
        Assert.Equal(new DateOnly(2024, 1, 11), reports.Single(report => report.ReportId == "AALA202401129647").Date);
        Assert.Contains("exchanged day and month", notes);
    }
}
