using ClosedXML.Excel;
using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

/// <summary>What a person sees in a sheet beyond its values: number formats, and what is hidden or struck out.</summary>
public class WorkbookMarksTests
{
    private static readonly FleetLookup FourMillimetres = new(_ => true, (_, _) => 4);

    [Theory]
    [InlineData("0.000\" in\"", 0.05, 1.27)]
    [InlineData("0.000\\\"", 0.05, 1.27)]
    [InlineData("0\\ \\m\\i\\l\\s", 50, 1.27)]
    [InlineData("General\" µm\"", 1270, 1.27)]
    [InlineData("0.00\" mm\";[Red]-0.00\" mm\"", 1.27, 1.27)]
    [InlineData("[<0.1]0.000\" in\";0.00\" mm\"", 0.05, 1.27)]
    [InlineData("0.0%_)", 0.2, 0.8)]
    [InlineData("0\"%\"", 20, 0.8)]
    [InlineData("_(* #,##0.00_);_(* \\(#,##0.00\\);_(* \"-\"??_);_(@_)", 1.27, 1.27)]
    [InlineData("0.00E+00", 1.27, 1.27)]
    [InlineData("# ?/?", 1.25, 1.25)]
    public void A_unit_in_a_number_format_counts(string format, double stored, double depthMm) => Assert.Equal(
        depthMm, Reports(Book(sheet => Format(sheet.Cell("G2"), stored, format)), fleet: FourMillimetres)[0].Findings[0].DepthMm);

    [Theory]
    [InlineData("Cycles", "0.0,\"k\"", 16300)]
    [InlineData("Cycles", "0.0\"k\"", 16.3)]
    [InlineData("Cycles", "#,##0\" FC\"", 16300)]
    [InlineData("Cycles (thousands)", "0.0,", 16300)]
    public void Thousands_are_applied_once(string header, string format, double stored) => Assert.Equal(
        16300,
        Reports(Book(sheet =>
        {
            sheet.Cell("E1").Value = header;
            Format(sheet.Cell("E2"), stored, format);
        }))[0].FlightCycles);

    [Theory]
    [InlineData("E2", "0\" since OH\"")]
    [InlineData("E2", "#,##0,")]
    [InlineData("E2", "0\" FH\"")]
    [InlineData("G2", "\"<\"0.0")]
    [InlineData("G2", "0.0\" remaining\"")]
    public void Other_words_in_a_format_are_refused(string cell, string format) => Assert.Contains(
        "format General", Assert.Single(Refusal(() => Reports(Book(sheet => Format(sheet.Cell(cell), 2000, format))))).Message);

    [Theory]
    [InlineData("hidden")]
    [InlineData("filtered")]
    [InlineData("struck")]
    public void A_row_that_was_set_aside_is_asked_about(string how)
    {
        var (option, file) = (how == "struck" ? how : "hidden", Book(sheet =>
        {
            _ = how switch
            {
                "hidden" => sheet.Row(3).Hide(),
                "filtered" => sheet.RangeUsed()!.SetAutoFilter().Column(6).AddFilter("pit"),
                _ => (object)sheet.Row(3).Style.Font.SetStrikethrough(),
            };
        }));

        var question = Assert.Single(Refusal(() => Reports(file)));
        var (kept, notes) = Facts<InspectionReport>(file, $"{option}=skip");

        Assert.Equal(3, question.Row);
        Assert.Contains($"--{option} skip", question.Message);
        Assert.Equal("R1", Assert.Single(kept).ReportId);
        Assert.Contains("row 3", notes);
        Assert.Equal(2, Reports(file, Options($"{option}=read")).Count);
    }

    [Fact]
    public void Text_that_is_partly_struck_is_asked_about_and_the_rest_of_it_is_read()
    {
        var file = Book(sheet =>
        {
            var text = sheet.Cell("G2").SetValue("").GetRichText();
            text.AddText("0.4").SetStrikethrough();
            text.AddText(" 0.6");
        });

        var question = Assert.Single(Refusal(() => Reports(file)));

        Assert.Equal((2, "depthMm"), (question.Row, question.Field));
        Assert.Equal(0.6, Reports(file, Options("struck=skip"))[0].Findings[0].DepthMm);
    }

    [Fact]
    public void A_hidden_column_is_asked_about_only_if_it_would_be_read()
    {
        var file = Book(sheet => sheet.Column(7).Hide());

        Assert.Equal("depthMm", Assert.Single(Refusal(() => Reports(file))).Field);
        Assert.Null(Reports(file, Options("hidden=skip"))[0].Findings[0].DepthMm);
        Assert.Equal(0.4, Reports(file, Options("hidden=read"))[0].Findings[0].DepthMm);
        Assert.Equal(2, Reports(Book(sheet => sheet.Column(8).Hide().Style.Font.SetStrikethrough())).Count);
    }

    [Fact]
    public void A_hidden_sheet_is_asked_about_only_if_it_holds_a_table()
    {
        var file = Book(sheet =>
        {
            sheet.Workbook.Sheet("Lists", ["pit"], ["none"]).Hide();
            sheet.CopyTo("Old").Hide().Cell("A2").Value = "R0";
        });

        Assert.Equal("book.xlsx [Old]", Assert.Single(Refusal(() => Reports(file))).File);
        Assert.Equal((2, 4), (Reports(file, Options("hidden=skip")).Count, Reports(file, Options("hidden=read")).Count));
    }

    private static void Format(IXLCell cell, double value, string format) =>
        cell.SetValue(value).Style.NumberFormat.Format = format;

    private static InputFile Book(Action<IXLWorksheet> mark) => Workbook(book => mark(book.Sheet(
        "Findings",
        ["reportId", "tail", "element", "date", "Cycles", "kind", "depthMm", "Hangar"],
        ["R1", "A", "cap", new DateTime(2025, 3, 14), 16300, "pit", 0.4, "North"],
        ["R2", "A", "skin", new DateTime(2025, 9, 14), 16900, "none", null, "North"])));
}
