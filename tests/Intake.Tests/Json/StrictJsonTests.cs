using System.Text;
using System.Text.Json;

namespace FleetCorrosion.Intake.Tests;

public class StrictJsonTests
{
    private const string Report = """
        {"reportId":"R1","tail":"ZZ-A","date":"2025-03-01","flightCycles":100,
         "findings":[{"element":"spar","kind":"pit","depthMm":0.8,"widthMm":null}]}
        """;

    [Fact]
    public void One_report_or_many_are_read_with_or_without_a_byte_order_mark()
    {
        var one = Assert.Single(Read("\uFEFF" + Report.Replace("100", "100.0")));

        Assert.Equal((100, FindingKind.Pit, 0.8), (one.FlightCycles, one.Findings[0].Kind, one.Findings[0].DepthMm));
        Assert.Equal(2, Read($" [{Report},{Report}]").Count);
        Assert.Equal("R1", StrictJson.Read<InspectionReport>(JsonElement.Parse(Report)).ReportId);
    }

    [Theory]
    [InlineData("\"reportId\":\"R1\",", "", "reportId", "missing")]
    [InlineData("\"R1\"", "null", "reportId", "found null")]
    [InlineData("\"R1\"", "\"R\\u0000\"", "reportId", "NUL")]
    [InlineData("\"R1\"", "\"R\\ud800\"", "reportId", "UTF-8")]
    [InlineData("\"R1\"", "\"R1\",\"reportId\":\"R2\"", "reportId", "twice")]
    [InlineData("100", "\"100\"", "flightCycles", "whole number")]
    [InlineData("100", "100.5", "flightCycles", "whole number")]
    [InlineData("100", "1e12", "flightCycles", "whole number")]
    [InlineData("2025-03-01", "2025-02-30", "date", "YYYY-MM-DD")]
    [InlineData("[{", "[null,{", "findings[0]", "found null")]
    [InlineData("depthMm", "depth", "findings[0].depth", "Did you mean 'depthMm'?")]
    [InlineData("0.8", "1e999", "findings[0].depthMm", "finite")]
    [InlineData("0.8", "NaN", "findings[0].depthMm", "malformed at line 2")]
    [InlineData("\"pit\"", "\"rust\"", "findings[0].kind", "stressCorrosion")]
    [InlineData("\"pit\"", "\"pit, exfoliation\"", "findings[0].kind", "one of")]
    [InlineData("\"pit\"", "1", "findings[0].kind", "one of")]
    [InlineData("8,\"widthMm\":null}]}", "", "findings[0].depthMm", "cut short at line 2")]
    public void A_fault_is_named_by_its_path(string good, string bad, string field, string message)
    {
        var problem = Assert.Single(Problems(Report.Replace(good, bad)));

        Assert.Equal(field, problem.Field);
        Assert.Contains(message, problem.Message);
    }

    [Fact]
    public void Every_problem_of_a_batch_is_listed()
    {
        var problems = Problems($"[{Report.Replace("0.8", "true")},{Report},{Report.Replace("\"tail\"", "\"tale\"")}]");

        Assert.Equal(["[0].findings[0].depthMm", "[2].tale", "[2].tail"], problems.Select(problem => problem.Field));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("null", "found null")]
    [InlineData("7", "an object")]
    [InlineData("[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[", "more than 32 deep")]
    public void What_is_no_report_at_all_is_refused(string json, string message) =>
        Assert.Contains(message, Assert.Single(Problems(json)).Message);

    [Fact]
    public void A_fact_of_any_kind_is_checked_as_the_kind_it_names()
    {
        var leg = """{"tail":"A","factType":"leg","date":"2025-01-01"}"""u8.ToArray();

        Assert.Equal("leg", Assert.Single(Assert.Throws<BadInputException>(() => StrictJson.Read<Fact>(leg)).Problems).Field);
        Assert.Equal(
            "factType", Assert.Throws<BadInputException>(() => StrictJson.Read<Fact>("{}"u8.ToArray())).Problems[0].Field);
    }

    private static IReadOnlyList<InspectionReport> Read(string json) =>
        StrictJson.ReadOneOrMany<InspectionReport>(Encoding.UTF8.GetBytes(json));

    private static IReadOnlyList<InputProblem> Problems(string json) =>
        Assert.Throws<BadInputException>(() => Read(json)).Problems;
}
