using ClosedXML.Excel;
using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

public class InspectionTableTests
{
    private const string Header = "reportId,tail,element,date,flightCycles,kind,Depth (mm),widthMm,areaMm2\n";

    [Fact]
    public void The_mixed_case_is_read_whole()
    {
        var path = RepositoryPaths.Case("mixed/inspections.csv");
        var rows = File.ReadAllLines(path)[1..];

        var reports = Reports(InputFile.At(path));

        Assert.Equal(rows.Length, reports.Sum(report => report.Findings.Count));
        Assert.Equal(rows.Select(row => row.Split(',')[0]).Distinct(), reports.Select(report => report.ReportId));
    }

    [Fact]
    public void A_later_problem_is_traced_to_its_row_and_header()
    {
        var file = Text(
            $"Title\n{Header}R1,A,e,2025-01-01,1,none,,,\nR2,A,e,2025-01-02,2,none,,,\n\nR1,A,f,2025-01-01,1,pit,-1,2,\n");

        var reports = InspectionFiles.Read(file.Open(), file.Name, ReadOptions.Default);

        Assert.Equal(
            "file.csv, row 6, Depth (mm): Bad.",
            $"{reports.Locate(0, new() { Field = "findings[1].depthMm", Message = "Bad." })}");
        Assert.Equal("file.csv, row 4, tail: Bad.", $"{reports.Locate(1, new() { Field = "tail", Message = "Bad." })}");
    }

    [Fact]
    public void Every_problem_is_listed_with_its_row_and_column()
    {
        var problems = Refusal(() => Reports(Text(Header + """
            R1,A,e,2025-13-01,1.5,rust,deep,,
            ,A,,2025-01-01,1,none,,,
            R3,A,e,2025-01-01,1,none,,,
            R3,A,f,2025-01-02,1,none,,,
            """)));

        Assert.Equal(
            ["2 date", "2 flightCycles", "2 kind", "2 Depth (mm)", "3 reportId", "3 element", "5 date"],
            problems.Select(problem => $"{problem.Row} {problem.Field}"));
    }

    [Theory]
    [InlineData("R1,A,e,2025-01-01,1,pit,1,5,16,\nR2,A,e,2025-01-02,1,none,,,\n", 2, "10 cells")]
    [InlineData("R1,A,\"e,2025-01-01,1,none,,,\nR2,A,e,2025-01-02,1,pit,1,2,\n", 2, "quotation mark")]
    [InlineData("R1,A,e,2025-01-01,1,none,,,\"\nR2,A,e,2025-01-02,1,pit,1,2,.5\"\n", 2, "quotation mark")]
    [InlineData("R1,A,e,2025-01-01,1,none,,,\nR2,A,e,2025-01-02,1,pit,1.5,1", 3, "cut short")]
    public void A_row_whose_cells_may_have_slipped_is_refused(string rows, int row, string message)
    {
        var problem = Assert.Single(Refusal(() => Reports(Text(Header + rows))));

        Assert.Equal(row, problem.Row);
        Assert.Contains(message, problem.Message);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("<html><table><tr>", "web page")]
    [InlineData("a,b\n1,2\n", "No header row")]
    [InlineData("reportId,tail,element,date,kind\n", "flightCycles")]
    [InlineData("reportId,tail,date,flightCycles,kind\n", "'location'")]
    [InlineData("PK\u0003\u0004 cut", "not a workbook")]
    public void A_file_that_is_no_such_table_says_why(string text, string message) =>
        Assert.Contains(message, $"{Assert.Single(Refusal(() => Reports(Text(text))))}");

    [Fact]
    public void Every_sheet_of_inspections_is_read_and_a_spreadsheet_error_is_no_empty_cell()
    {
        var file = Workbook(book =>
        {
            book.Sheet("A", Header.Trim().Split(','), ["R1", "A", "e", "2025-01-01", 1, "none"]);
            book.Sheet("B", Header.Trim().Split(','), ["R2", "B", "e", "2025-01-01", 1, "pit"]).Cell("G2")
                .Value = XLError.DivisionByZero;
        });

        var problem = Assert.Single(Refusal(() => Reports(file)));

        Assert.Equal(("book.xlsx [B]", 2, "Depth (mm)"), (problem.File, problem.Row, problem.Field));
        Assert.Equal("R1", Assert.Single(Reports(file, Options("sheet=a"))).ReportId);
    }

    [Fact]
    public void A_message_carries_no_control_characters() => Assert.DoesNotContain(
        Assert.Throws<BadInputException>(() => Reports(Text($"{Header}R,A,e,2025-01-01,1,\u001b[31mred,,,\n"))).Message,
        char.IsControl);
}
