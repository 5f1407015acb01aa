using System.Text;
using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

public class FileSetTests
{
    private static readonly List<InspectionReport> Small = Reports(InputFile.At(RepositoryPaths.Case("small/inspections.csv")));

    [Fact]
    public void Reports_read_the_same_from_json_and_json_lines()
    {
        var lines = string.Join("\r\n", Small.Select(Json));

        Assert.Equal(Json(Small), Json(Facts<InspectionReport>(Text(Json(Small))).Facts));
        Assert.Equal(Json(Small), Json(Facts<InspectionReport>(Text(lines)).Facts));
        Assert.Equal(
            Json(Small), Json(Facts<InspectionReport>(InputFile.Of("f", Encoding.Unicode.GetBytes("\uFEFF" + lines))).Facts));
    }

    [Fact]
    public void A_bad_line_of_json_is_named_and_the_others_are_read()
    {
        var files = new FileSet(
            [Text($"{Json(Small[0])}\n\n{Json(Small[1])[..40]}\n{Json(Small[2]).Replace("kind", "knd")}\n")],
            ReadOptions.Default);

        Assert.Single(files.ReadFacts(FleetLookup.None));
        Assert.Equal([3, 4, 4], files.Log.Problems.Select(problem => problem.Row));
        Assert.False(files.Log.IsStopped);
    }

    [Fact]
    public void A_report_with_a_faulty_row_is_left_out_whole()
    {
        var files = new FileSet(
            [
                Text("""
                    reportId,tail,element,date,flightCycles,kind,depthMm
                    R1,A,skin,2025-01-01,1,none,
                    R2,B,skin,2025-01-01,1,none,
                    R3,C,skin,2025-01-01,1,none,
                    R1,A,skin,2025-01-01,1,pit,deep
                    ,C,skin,2025-01-01,1,pit,2
                    """),
            ],
            ReadOptions.Default);

        Assert.Equal("B", Assert.Single(files.ReadFacts(FleetLookup.None)).Tail);
        Assert.Equal([5, 6], files.Log.Problems.Select(problem => problem.Row));
    }

    [Theory]
    [InlineData("tail,element,date,flightCycles,kind\nA,skin,2025-01-01,1,pit\n")]
    [InlineData("tail,date,flightCycles,Depth (in)\nA,2025-01-01,1,.1\n")]
    public void Inspections_that_lack_a_column_are_not_taken_for_readings(string text) =>
        Assert.Contains(Refusal(() => Facts<Fact>(Text(text))), problem => problem.Field == "reportId");

    [Fact]
    public void The_problems_of_every_file_are_listed()
    {
        var files = new FileSet([Text("", "a.csv"), Text("{\"bases\": [", "b.json")], ReadOptions.Default);

        Assert.Equal(["a.csv", "b.json"], files.Log.Problems.Select(problem => problem.File));
        Assert.True(files.Log.IsStopped);
    }
}
