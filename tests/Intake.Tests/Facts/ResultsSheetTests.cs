using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

public class ResultsSheetTests
{
    private const string Sheet = "What to do,Report id,Tail,Date,Total cycles,Element,Site,Finding,Depth (mm),Inspector\n";
    private const string Plain = "tail,date,cycles,element,kind";
    private const string Row = "T,2025-03-01,100,skin,none";

    [Fact]
    public void A_blank_row_is_listed_and_says_nothing_even_with_cycles_and_a_name_copied_down()
    {
        var (reports, notes) = Facts<InspectionReport>(Text(
            Sheet + "Inspect,A,T,2025-03-01,100,skin,,nothing new,,Kim\nInspect,B,T,2025-03-01,100,spar,,,,Kim\n"
            + "Inspect,C,T,2025-03-01,,rib,,,,\n"));

        Assert.Equal("skin", Assert.Single(Assert.Single(reports).Findings).Element);
        Assert.Contains("not recorded as done: row 3 (spar), row 4 (rib).", notes);
    }

    [Theory]
    [InlineData("Inspect,A,T,2025-03-01,100,skin,,,,\nMeasure,A,T,2025-03-01,100,skin,S,pit,0.2,", "Row 2 belongs to the same")]
    [InlineData("Inspect,A,T,2025-03-01,100,skin,,clean,,\nMeasure,A,T,2025-03-01,100,skin,S,,,", "Row 3 belongs to the same")]
    [InlineData("Inspect,A,T,2025-03-01,100,skin,,,0.2,", "A value is required")]
    [InlineData("Inspect,A,T,2025-03-01,100,skin,,-,,", "A value is required")]
    [InlineData("Inspect,A,T,2025-03-01,,skin,,clean,,", "A value is required")]
    public void A_half_filled_inspection_is_refused_and_gives_no_report(string rows, string why)
    {
        var files = new FileSet([Text(Sheet + rows)], Options());

        Assert.Empty(files.ReadFacts(FleetLookup.None));
        Assert.Contains(why, Assert.Single(files.Log.Problems).Message);
    }

    [Fact]
    public void In_any_other_table_a_row_with_no_kind_is_a_fault() =>
        Assert.Equal("kind", Assert.Single(Refusal(() => Reports(Text($"reportId,{Plain}\nA,T,2025-03-01,100,skin,")))).Field);

    [Theory]
    [InlineData("Work order", "W1", "W1", null)]
    [InlineData("workOrder", "W1", "W1", null)]
    [InlineData("Work order,Report no", "W1,R1", "R1", "W1")]
    [InlineData("reportId,workOrder", "R1,W1", "R1", "W1")]
    [InlineData("Work order,Номер акта", "W1,R1", "W1", null)]
    [InlineData("reportId,Inspected,Stamp,Stamp", "R1,yes,1,1", "R1", null)]
    public void The_report_id_comes_from_the_same_column_as_ever(string columns, string cells, string id, string? workOrder)
    {
        var report = Assert.Single(Reports(Text($"{columns},{Plain}\n{cells},{Row}")));

        Assert.Equal((id, workOrder), (report.ReportId, report.WorkOrder));
    }

    [Fact]
    public void Everyone_who_signed_a_row_is_kept_in_one_order()
    {
        string[] rows = [$"R,Lee,Q1,{Row}", $"R,,,{Row}", $"R,Kim,Q2,{Row}"];

        Assert.All([rows, [.. rows.Reverse()]], sorted =>
        {
            var report = Assert.Single(Reports(Text($"reportId,Inspector,Authorization,{Plain}\n{string.Join('\n', sorted)}")));
            Assert.Equal(("Kim; Lee", "Q2; Q1"), (report.Inspector, report.Authorisation));
        });
    }
}
