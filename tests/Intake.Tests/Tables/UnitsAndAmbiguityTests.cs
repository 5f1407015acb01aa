using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

public class UnitsAndAmbiguityTests
{
    private static readonly FleetLookup FourMillimetres = new(_ => true, (_, _) => 4);

    [Theory]
    [InlineData("Depth (in)", ".027", "", 0.6858)]
    [InlineData("Depth, mils", "27", "", 0.6858)]
    [InlineData("Depth", ".027\"", "", 0.6858)]
    [InlineData("Depth", "\".027\"\"\"", "", 0.6858)]
    [InlineData("depthMm", "27 mil", "", 0.6858)]
    [InlineData("Depth", "1/32 in", "", 0.79375)]
    [InlineData("Depth", "0,027", "length-unit=in", 0.6858)]
    [InlineData("depthMm", "0.5", "length-unit=in", 0.5)]
    [InlineData("Depth (%)", "20", "", 0.8)]
    [InlineData("Depth", "12.5 %", "", 0.5)]
    [InlineData("Remaining thickness (mm)", "3.2", "", 0.8)]
    [InlineData("Остаточная толщина, %", "90", "", 0.4)]
    [InlineData("Original thickness (in);Remaining thickness (in)", ".230;.203", "", 0.6858)]
    [InlineData("depthMm", "1.250", "", 1.25)]
    [InlineData("depthMm", "1,250", "decimal=comma", 1.25)]
    [InlineData("depthMm;widthMm", "1,250;5,5", "", 1.25)]
    public void A_depth_comes_out_in_millimetres(string header, string cell, string settings, double depthMm) =>
        Assert.Equal(depthMm, Reports(Pit(header, cell), Options(settings), FourMillimetres)[0].Findings[0].DepthMm);

    [Theory]
    [InlineData("Depth", "0.5", "--length-unit")]
    [InlineData("Depth (yd)", "0.5", "'yd' is not understood")]
    [InlineData("depthMm (in)", "0.5", "--columns")]
    [InlineData("depthMm", "1,250", "--decimal")]
    [InlineData("depthMm;widthMm", "1,250;5.5", "--decimal")]
    [InlineData("flightHours", "1.250", "--decimal")]
    [InlineData("depthMm", "0.5 ksi", "not a unit")]
    [InlineData("depthMm", "NaN", "not a finite number")]
    [InlineData("depthMm", "1e999", "not a finite number")]
    [InlineData("depthMm", "<0.5", "not a finite number")]
    [InlineData("depthMm", "0.5-0.7", "not a finite number")]
    [InlineData("depthMm", "1 1/2\"", "not a finite number")]
    [InlineData("Remaining thickness (mm)", "4.5", "cannot remain")]
    [InlineData("depthMm;Remaining (mm)", "0.2;3", "Make them agree")]
    [InlineData("Depth (mm);Depth (in)", "0.5;", "both hold depthMm")]
    [InlineData("Postion", "edge", "Did you mean 'position'?")]
    public void What_is_open_or_wrong_stops_the_reading_and_names_the_cure(string header, string cell, string cure) =>
        Assert.Contains(cure, Assert.Single(Refusal(() => Reports(Pit(header, cell), fleet: FourMillimetres))).Message);

    [Fact]
    public void A_percentage_needs_a_thickness() =>
        Assert.Contains("thickness", Assert.Single(Refusal(() => Reports(Pit("Depth (%)", "20")))).Message);

    [Fact]
    public void A_cell_formatted_as_a_percentage_is_one()
    {
        var file = Workbook(book => book
            .Sheet(
                "S",
                ["reportId", "tail", "element", "date", "cycles", "kind", "Depth (%)"],
                ["R", "A", "e", "2025-01-01", 1, "pit", 0.2])
            .Cell("G2").Style.NumberFormat.Format = "0%");

        Assert.Equal(0.8, Reports(file, fleet: FourMillimetres)[0].Findings[0].DepthMm);
    }

    [Theory]
    [InlineData("date", "01/02/2024 25/02/2024", "", "2024-02-01")]
    [InlineData("date", "01/02/2024 02/25/2024", "", "2024-01-02")]
    [InlineData("date", "01/02/2024", "date-order=mdy", "2024-01-02")]
    [InlineData("Date (DD/MM/YYYY)", "01/02/2024", "", "2024-02-01")]
    [InlineData("date", "01.02.2024", "", "2024-02-01")]
    [InlineData("date", "24-02-01", "date-order=ymd", "2024-02-01")]
    public void Day_and_month_follow_the_user_the_header_or_the_other_rows(
        string header, string dates, string settings, string first) =>
        Assert.Equal(first, $"{Reports(Dated(header, dates), Options(settings))[0].Date:O}");

    [Theory]
    [InlineData("01/02/2024 03/04/2024")]
    [InlineData("01/02/2024 25/02/2024 02/25/2024")]
    [InlineData("24-02-01")]
    public void An_open_date_order_is_asked_for_once(string dates)
    {
        var problem = Assert.Single(Refusal(() => Reports(Dated("date", dates))));

        Assert.Equal((2, "date"), (problem.Row, problem.Field));
        Assert.Contains("--date-order dmy", problem.Message);
    }

    [Fact]
    public void Dates_that_a_spreadsheet_may_have_swapped_are_asked_about()
    {
        var file = Workbook(book => book.Sheet(
            "S",
            ["reportId", "tail", "element", "date", "cycles", "kind"],
            ["R1", "A", "e", new DateTime(2024, 11, 1), 1, "none"],
            ["R2", "A", "e", "1/25/2024", 2, "none"]));

        Assert.Contains("--date-cells", Assert.Single(Refusal(() => Reports(file))).Message);
        Assert.Equal(new DateOnly(2024, 1, 11), Reports(file, Options("date-cells=swapped"))[0].Date);
        Assert.Equal(new DateOnly(2024, 11, 1), Reports(file, Options("date-cells=as-shown"))[0].Date);
    }

    [Fact]
    public void An_unknown_setting_lists_its_choices() =>
        Assert.Contains("point, comma", Assert.Single(Refusal(() => Options("decimal=dot"))).Message);

    private static InputFile Pit(string header, string cell) =>
        Text($"reportId;tail;element;date;flightCycles;kind;{header}\nR1;ZZ-A;spar;2025-03-01;100;pit;{cell}\n");

    private static InputFile Dated(string header, string dates) => Text(
        $"reportId,tail,element,{header},flightCycles,kind\n"
            + string.Concat(dates.Split(' ').Select((date, n) => $"R{n},A,e,{date},1,none\n")));
}
