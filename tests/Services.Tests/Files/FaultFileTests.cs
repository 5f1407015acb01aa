using System.Text.Json.Nodes;
using static FleetCorrosion.Services.Tests.Calculating.CalculatorRun;

namespace FleetCorrosion.Services.Tests.Files;

/// <summary>The files in <c>Faults</c>, each with its right result.</summary>
public class FaultFileTests
{
    private const string Crack = "calc crack --geometry edge --width-mm 90 --stress 90 --from-mm 1 ";

    public static string Fault(string name) =>
        Path.Combine(RepositoryPaths.Root, "tests", "Services.Tests", "Files", "Faults", name);

    [Fact]
    public async Task Chloride_in_grams_is_converted() =>
        Assert.Equal(new DateOnly(2025, 7, 14), (await CapAsync(Fault("chloride-in-grams"))).NextInspection!.DueDate);

    [Fact]
    public void Cycles_in_thousands_are_converted() =>
        Assert.Equal(15.968, Json("fit sn", Fault("thousands.csv")).At("logConstant"), 0.0005);

    [Fact]
    public async Task Cycles_since_an_inspection_are_refused_by_their_header() =>
        Assert.Equal("Cycles (since last inspection)", (await QuestionAsync("since.csv")).Field);

    [Fact]
    public async Task A_second_date_is_a_question_whose_advice_gives_the_inspection_date()
    {
        Assert.Contains("--columns \"Inspection date=date\"", (await QuestionAsync("two-dates.csv")).Message);
        Assert.Equal(
            new DateOnly(2031, 8, 21),
            (await CapAsync(Fault("fleet.json"), Fault("two-dates.csv"), "--columns", "Inspection date=date"))
                .NextInspection!.DueDate);
    }

    [Fact]
    public async Task Lists_and_ranges_of_stations_wait_in_review() => Assert.Equal(
        ["unmatched:TEST1", "unmatched:TEST2", "unmatched:TEST3", "unmatched:TEST4"],
        (await PlanAsync(Fault("stations"))).Elements.Where(entry => entry.Status == ElementStatus.Review)
            .Select(entry => entry.Element).Order());

    [Fact]
    public async Task One_bad_temperature_is_a_gap()
    {
        var climate = await ClimateAsync("one-bad-temperature.csv");

        // The mean of the other 119 rows. With a true December reading in the gap it would be about 15.4, and the severity 2.03.
        Assert.Equal(15.527, climate.At("temperatureC"), 0.0005);
        Assert.Equal(2.04, climate.At("severity"), 0.005);
        Assert.Equal(1, climate.At("gaps"));
    }

    [Theory]
    [InlineData("polar-gsod.csv", -5.28)]
    [InlineData("ambient.csv", 2.5)]
    public async Task A_weather_file_gives_its_mean(string name, double celsius) =>
        Assert.Equal(celsius, (await ClimateAsync(name)).At("temperatureC"), 0.005);

    [Theory]
    [InlineData("unit-in-format.xlsx", 1.27)]
    [InlineData("above-nominal.csv", 0.4)]
    public async Task The_one_site_has_its_depth(string name, double depthMm) =>
        Assert.Equal(depthMm, Assert.Single((await CapAsync(Fault("fleet.json"), Fault(name))).Sites).DepthMm);

    [Fact]
    public async Task A_struck_row_is_a_question_whose_advice_leaves_it_out()
    {
        var question = await QuestionAsync("struck-row.xlsx");
        var skipped = await CommandRun.OfAsync("import", Fault("struck-row.xlsx"), "--struck", "skip", "--dry-run", "--json");

        Assert.Equal(3, question.Row);
        Assert.Contains("--struck skip", question.Message);
        Assert.Equal("1", Assert.Single(skipped.Json<ImportReport>().Preview).Key.Id);
    }

    [Fact]
    public void A_column_of_failures_marks_the_run_out()
    {
        var fit = Json("fit sn", Fault("failed-column.csv"));

        Assert.Equal(1, fit.At("censored"));
        Assert.Equal(0.106, fit.At("logSd"), 0.0005);
    }

    [Fact]
    public void A_stress_in_pascals_is_refused_as_that()
    {
        Assert.Contains("row 2, stressMpa: 200000000 MPa is outside", Refusal("fit sn", Fault("pascals.csv")));
        Assert.Contains("pascals", Refusal("fit sn", Fault("pascals.csv")));
        Assert.Equal(15.968, Json("fit sn --columns stressMpa=stress(Pa)", Fault("pascals.csv")).At("logConstant"), 0.0005);
        Assert.Matches(
            "^--stress: .*pascals",
            Refusal("calc crack --geometry centre --width-mm 100 --stress 100e6 --from-mm 1 --to-mm 10 --alloy 2024-T3"));
    }

    [Theory]
    [InlineData(Crack + "--to-mm 9 --paris-c 1e-7 --paris-m 3", "--paris-c")]
    [InlineData(Crack + "--to-mm 9 --paris-c 3 --paris-m 1e-10", "--paris-m")]
    [InlineData(Crack + "--toughness 950 --alloy 2024-T3", "--toughness")]
    [InlineData(Crack + "--yield 50000 --alloy 2024-T3", "--yield")]
    [InlineData("calc fretting --partner D16AT --pressure 106e6 --stress 250", "--pressure")]
    [InlineData("calc pit --thickness-mm 3000 --depth-mm 600 --width-mm 3000", "--thickness-mm")]
    [InlineData("calc damping --initial 1.84 --limit 3.88 --reading 60000:2.58 --exponent 6", "--initial")]
    [InlineData("calc thermal --amplitude 150 --toughness 30e6", "--toughness")]
    public void So_is_any_other_value_that_no_metal_has(string line, string option) =>
        Assert.Matches($"^{option}: .* is outside what any metal has", Refusal(line));

    [Fact]
    public void An_amplitude_is_converted_given_the_stress_ratio()
    {
        var (fromZero, reversed) =
            (Json("fit sn --stress-ratio 0", Fault("amplitude.csv")), Json("fit sn --stress-ratio -1", Fault("amplitude.csv")));

        Assert.Matches("zero-to-maximum.*--stress-ratio", Refusal("fit sn", Fault("amplitude.csv")));
        Assert.Equal(15.968, fromZero.At("logConstant"), 0.0005);
        Assert.Equal(
            fromZero.At("logConstant") - (fromZero.At("exponent") * Math.Log10(2) / 2), reversed.At("logConstant"), 1e-6);
    }

    [Fact]
    public void Thousands_of_cycles_are_read_with_their_censoring()
    {
        var fit = Json("fit sn", Fault("kilocycles.csv"));

        Assert.Equal((3, 1), (fit.At("specimens"), fit.At("censored")));
        Assert.InRange(fit.At("logConstant") - (fit.At("exponent") * Math.Log10(200)), 4.2, 4.4);
    }

    [Fact]
    public async Task Narratives_are_no_table() =>
        Assert.Contains("row 1 has no known column", (await QuestionAsync("narratives.csv")).Message);

    [Fact]
    public async Task Hangar_checks_are_read() =>
        Assert.Equal(40, Assert.IsType<HangarCheck>(Assert.Single((await DryRunAsync("checks.csv")).Preview)).LabourHours);

    [Fact]
    public async Task A_row_of_totals_is_no_base()
    {
        var report = await DryRunAsync("bases-with-total.csv");

        Assert.Equal(2, Assert.Single(report.Files).Rows);
        Assert.Contains("row 4", Assert.Single(report.Notes));
    }

    [Fact]
    public async Task Legs_that_replace_those_of_another_file_are_named() => Assert.Contains(
        "leg 'ZZ-A",
        (await CommandRun.OfAsync("plan", Fault("fleet.json"), Fault("legs-morning.csv"), Fault("legs-evening.csv"))).Error);

    private static async Task<Plan> PlanAsync(params string[] arguments) =>
        (await CommandRun.OfAsync(["plan", .. arguments, "--json"])).Json<Plan>();

    private static async Task<ElementPlan> CapAsync(params string[] arguments) =>
        (await PlanAsync(arguments)).Elements.Single(entry => entry.Element == "cap");

    private static async Task<InputProblem> QuestionAsync(string name) =>
        Assert.Single(await CommandRun.RefusalAsync("plan", Fault("fleet.json"), Fault(name)));

    private static async Task<ImportReport> DryRunAsync(string name) =>
        (await CommandRun.OfAsync("import", Fault(name), "--dry-run", "--json")).Json<ImportReport>();

    private static async Task<JsonNode> ClimateAsync(string name) =>
        (await CommandRun.OfAsync("climate", Fault(name), "--so2", "8", "--chloride", "45", "--json"))
            .Json<JsonNode>();
}
