using System.Net;

namespace FleetCorrosion.Services.Tests.Calculating;

public partial class DisciplineTests
{
    private const string Strip = """ "geometry": "centre", "widthMm": 1e6, "stressMpa": 100 """;

    [Theory]
    [InlineData("calc/holes", """{"detail": "dimpled0.3", "stressMpa": 130}""", "cycles", 700_000)]
    [InlineData("calc/fretting", """{"partner": "VT3-1", "pressureMpa": 106, "stressMpa": 500}""", "lifeRatio", 13.77)]
    [InlineData("calc/pit", """{"thicknessMm": 5, "depthMm": 1, "widthMm": 8}""", "stressConcentration", 1.61)]
    [InlineData("calc/thermal", """{"amplitudeC": 150}""", "volume.stressMpa", 275.2)]
    [InlineData("calc/rainflow", """{"history": [-2, 1, -3, 5, -1, 3, -4, 4, -2]}""", "cycles.6.range", 9)]
    [InlineData("calc/spectrum", """{"historyMpa": [0, 50], "exponent": 2, "stressMpa": 100}""", "loadCyclesPerFlight", 0.25)]
    [InlineData(
        "calc/crack", $$$"""{ {{{Strip}}}, "fromMm": 1, "toMm": 10, "rate": {"parisC": 1e-10, "parisM": 3}}""", "cycles", 77_663)]
    [InlineData(
        "calc/crack-rates",
        $$"""
        { {{Strip}}, "record": [{"cycles": 0, "lengthMm": 1}, {"cycles": 1, "lengthMm": 2}, {"cycles": 2, "lengthMm": 4},
          {"cycles": 3, "lengthMm": 8}, {"cycles": 4, "lengthMm": 16}, {"cycles": 5, "lengthMm": 32}] }
        """,
        "parisM",
        2)]
    [InlineData(
        "calc/damping",
        """{"initial": 0.02, "limit": 0.04, "exponent": 6, "readings": [{"cycles": 40000, "decrement": 0.025}]}""",
        "totalCycles",
        100_000)]
    [InlineData(
        "fit/sn",
        """
        {"tests": [{"stressMpa": 100, "cycles": 2e6}, {"stressMpa": 100, "cycles": 5e5}, {"stressMpa": 200, "cycles": 62500}]}
        """,
        "exponent",
        4)]
    public async Task Each_calculator_has_a_route(string route, string request, string path, double expected)
    {
        var answer = await Api.PostAsync(route, request);

        Assert.True(answer.Status == HttpStatusCode.OK, answer.Body);
        Assert.Equal(expected, answer.Json.At(path), expected * 1e-3);
    }

    [Theory]
    [InlineData("calc/holes", """{"detail": "dimpled0.3", "stressMpa": 120}""", "stressMpa")]
    [InlineData("calc/thermal", """{"amplitudeC": 150, "curve": null}""", "curve")]
    [InlineData("fit/material", """{"tests": []}""", "tests")]
    [InlineData("fit/sn", """{"tests": [null]}""", "tests[0]")]
    public async Task A_route_refuses_by_field(string route, string request, string field)
    {
        var answer = await Api.PostAsync(route, request);

        Assert.Equal(HttpStatusCode.UnprocessableEntity, answer.Status);
        Assert.Equal([field], answer.Fields);
    }
}
