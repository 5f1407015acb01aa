using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

/// <summary>A column that is not read is a question if it could change a result, and otherwise only a note.</summary>
public class UnreadColumnsTests
{
    [Theory]
    [InlineData("Inspection date")]
    [InlineData("Date inspected")]
    [InlineData("Insp. date")]
    [InlineData("Performed on")]
    [InlineData("Date of check")]
    public void Either_of_two_dates_may_be_chosen(string header)
    {
        var file = Clean(header, "2024-03-14");

        var question = Assert.Single(Refusal(() => Reports(file)));

        Assert.Equal((2, header), (question.Row, question.Field));
        Assert.Equal(new DateOnly(2024, 3, 14), Reports(file, Following(question))[0].Date);
        Assert.Equal(new DateOnly(2025, 3, 14), Reports(file, Following(question, offer: 1))[0].Date);
    }

    [Theory]
    [InlineData("CSN", "18000")]
    [InlineData("Cycles at inspection", "15000")]
    [InlineData("Crack size (mm)", "12")]
    [InlineData("Cracked?", "Y")]
    [InlineData("Corrosion found", "yes")]
    [InlineData("Defect", "Crack")]
    [InlineData("Measured thickness (mm)", "3.1")]
    [InlineData("Inspected", "No")]
    [InlineData("Area covered", "60%")]
    [InlineData("Inspector's words", "panel not opened")]
    [InlineData("Void", "x")]
    [InlineData("Valid", "false")]
    [InlineData("Record state", "SUPERSEDED")]
    [InlineData("Corrective action", "replaced")]
    public void A_column_that_could_change_the_result_is_asked_about_and_may_be_ignored(string header, string cell)
    {
        var file = Clean(header, cell);

        Assert.Equal(header, Assert.Single(Refusal(() => Reports(file))).Field);
        Assert.Single(Reports(file, new ReadOptions { Columns = Mapping.ColumnsIn($"{header}=ignore") }));
    }

    [Theory]
    [InlineData("Inspection date", "14 Mar 2025")]
    [InlineData("Inspection date", "")]
    [InlineData("Total cycles", "\"16,300\"")]
    [InlineData("Date entered,Next due date", "2025-04-01,2027-03-14")]
    [InlineData("Sign-off date,Panel width (mm)", "2025-03-15,300")]
    [InlineData("Man hours,Engine hours,Cost", "4,3000,250")]
    [InlineData("Depth gauge,Depth limit (mm)", "DG-12,0.4")]
    [InlineData("Aircraft type,Hangar,Shift,Photo", "B737,2,night,IMG_1.jpg")]
    [InlineData("Cracked?,Void,Inhibitor applied", "N,no,yes")]
    [InlineData("Description,Finding", "Cleaned and inspected,no findings")]
    public void Harmless_columns_are_only_noted(string headers, string cells) =>
        Assert.Contains("Columns not read", Facts<InspectionReport>(Clean(headers, cells)).Notes);

    [Theory]
    [InlineData("reportId,tail,element,date,cycles,kind,depthMm,Unit\nR,A,e,2025-03-14,1,pit,0.05,in\n", "Unit")]
    [InlineData("reportId,tail,element,date,cycles,kind,Status\nR,A,e,2025-03-14,1,none,VOID\n", "Status")]
    [InlineData("reportId,tail,element,date,cycles,kind,Result\nR,A,e,2025-03-14,1,none,Crack\n", "Result")]
    [InlineData("reportId,tail,Location,date,cycles,kind,Stringer\nR,A,STA 650,2025-03-14,1,pit,26L\n", "Stringer")]
    [InlineData("tail,date,Base,New base\nA,2025-03-14,MIA,PHX\n", "New base")]
    [InlineData("tail,date,cycles,Source\nA,2025-03-14,100,Estimated\n", "Source")]
    [InlineData("tail,date,flight,Status\nA,2025-03-14,7,Cancelled\n", "Status")]
    [InlineData("tail,date,flight,Flight date\nA,2025-03-14,7,2025-03-10\n", "Flight date")]
    [InlineData("tail,date,flight,No. of landings\nA,2025-03-14,7,3\n", "No. of landings")]
    [InlineData("id,thicknessMm,Blend limit (%)\ne,2,10\n", "Blend limit (%)")]
    public void Every_kind_of_table_is_watched(string table, string column) =>
        Assert.Equal(column, Assert.Single(Refusal(() => Facts<Fact>(Text(table)))).Field);

    private static InputFile Clean(string headers, string cells) =>
        Text($"reportId,tail,element,Date,Cycles,kind,{headers}\nR1,A,e,2025-03-14,16300,none,{cells}\n");
}
