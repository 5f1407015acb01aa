using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

public class CoverageAndLengthTests
{
    [Theory]
    [InlineData("kind", "Not accessed", Coverage.NotAccessed)]
    [InlineData("kind", "NO ACCESS", Coverage.NotAccessed)]
    [InlineData("kind", "not_inspected", Coverage.NotAccessed)]
    [InlineData("kind", "Нет доступа", Coverage.NotAccessed)]
    [InlineData("kind", "Partially inspected", Coverage.Part)]
    [InlineData("kind,action", "none,deferred", Coverage.NotAccessed)]
    [InlineData("kind,status", "none,Open", Coverage.NotAccessed)]
    [InlineData("kind,status", "none,In progress", Coverage.NotAccessed)]
    [InlineData("kind,Task status", ",Not done", Coverage.NotAccessed)]
    [InlineData("kind,Result", "n/a,Panel not accessed (fuel in tank)", Coverage.NotAccessed)]
    [InlineData("kind,status", "none,partial", Coverage.Part)]
    [InlineData("kind,status", "none,Closed", null)]
    [InlineData("kind,coverage", "none,notAccessed", Coverage.NotAccessed)]
    [InlineData("kind,coverage", "none,part", Coverage.Part)]
    [InlineData("kind,coverage", "none,60%", Coverage.Part)]
    [InlineData("kind,coverage", "none,whole", Coverage.Whole)]
    [InlineData("kind,coverage,status", "none,whole,deferred", Coverage.NotAccessed)]
    public void A_task_that_was_not_done_in_full_is_no_clean_inspection(string columns, string cells, Coverage? coverage) =>
        Assert.Equal(new Finding { Element = "e", Kind = FindingKind.None, Coverage = coverage }, Read(columns, cells));

    [Theory]
    [InlineData("action", "deferred")]
    [InlineData("status", "Repair not done")]
    [InlineData("coverage", "partial")]
    public void A_mark_never_takes_the_damage_away(string column, string mark) => Assert.Equal(
        new Finding { Element = "e", Kind = FindingKind.Pit, DepthMm = 1, Coverage = Coverage.Part },
        Read($"kind,depthMm,{column}", $"pit,1,{mark}"));

    [Theory]
    [InlineData("kind,status", "pit,not accessed", "kind")]
    [InlineData("kind", "crack - partial access", "kind")]
    [InlineData("kind,status", ",partial", "kind")]
    [InlineData("kind,action,status", "none,replaced,deferred", "action")]
    [InlineData("kind,coverage", "none,most", "coverage")]
    [InlineData("kind,Crack length (mm)", "pit,5", "Crack length (mm)")]
    [InlineData("kind,widthMm,Length", "crack,0.1,25", "Length")]
    public void A_row_that_can_be_read_in_two_ways_is_refused(string columns, string cells, string field) =>
        Assert.Equal(field, Assert.Single(Refusal(() => Read(columns, cells))).Field);

    [Theory]
    [InlineData("kind,widthMm,Length (in)", "pit,2,0.5", 2.0, 12.7)]
    [InlineData("kind,widthMm,Length", "pit,2,3 cm", 2.0, 30.0)]
    [InlineData("kind,widthMm,lengthMm", "intergranular,2,30", 2.0, 30.0)]
    [InlineData("kind,widthMm,lengthMm", "none,0,0", null, null)]
    [InlineData("kind,Crack length (in)", "crack,0.5", 12.7, null)]
    [InlineData("kind,Length mm", "scc,12", 12.0, null)]
    [InlineData("kind,widthMm,lengthMm", "crack,0.1,25", 25.0, null)]
    public void A_length_lies_along_the_load_unless_it_is_a_cracks(string columns, string cells, double? width, double? length)
    {
        var finding = Read(columns, cells);

        Assert.Equal((width, length), (finding.WidthMm, finding.LengthMm));
    }

    [Fact]
    public void A_length_with_no_unit_is_passed_over_with_a_note()
    {
        var (reports, notes) = Facts<InspectionReport>(Table("kind,widthMm,Length", "pit,2,30"));

        Assert.Null(reports[0].Findings[0].LengthMm);
        Assert.Contains("Add the unit to the header 'Length'", notes);
    }

    private static InputFile Table(string columns, string cells) =>
        Text($"reportId,tail,element,date,flightCycles,{columns}\nR1,A,e,2025-01-01,100,{cells}\n");

    private static Finding Read(string columns, string cells) => Reports(Table(columns, cells)).Single().Findings.Single();
}
