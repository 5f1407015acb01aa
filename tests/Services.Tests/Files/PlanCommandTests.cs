using System.Text.Json.Nodes;
using FleetCorrosion.Support;

namespace FleetCorrosion.Services.Tests.Files;

public sealed class PlanCommandTests : IDisposable
{
    private const string Header = "reportId,tail,element,date,flightCycles,kind,site,depthMm,widthMm\n";

    private static readonly string Fleet = RepositoryPaths.Case("small/fleet.json");
    private static readonly string Inspections = RepositoryPaths.Case("small/inspections.csv");

    private readonly TemporaryFolder folder = new();

    [Theory]
    [InlineData("small")]
    [InlineData("mixed")]
    public async Task The_reference_fleets_give_their_expected_plans(string fleet)
    {
        var run = await CommandRun.OfAsync(
            "plan", RepositoryPaths.Case($"{fleet}/fleet.json"), RepositoryPaths.Case($"{fleet}/inspections.csv"), "--json");

        ExpectedPlan.AssertMatches(fleet, JsonNode.Parse(run.Output)!["elements"]!.AsArray());
        Assert.Equal("", run.Error);
    }

    [Fact]
    public async Task Other_spellings_other_units_and_repeats_change_nothing()
    {
        var respelt = File.ReadAllText(Inspections)
            .Replace(",ZZ-PIT,spar-cap,", ",zz pit,SPAR CAP,").Replace(",0.8,5,", ",20%,0.5 cm,").Replace("surface", "Surface");

        var run = await CommandRun.OfAsync("plan", Fleet, folder.Write("respelt.csv", respelt), Inspections, "--json");

        ExpectedPlan.AssertMatches("small", JsonNode.Parse(run.Output)!["elements"]!.AsArray());
    }

    [Fact]
    public async Task The_due_list_has_the_most_urgent_first()
    {
        var lines = (await CommandRun.OfAsync("plan", Fleet, Inspections, "--today", "2027-04-01")).Output.Split('\n');

        Assert.Equal("1 review, 1 overdue, 1 due soon, 3 later", lines[1]);
        Assert.Matches("^REVIEW +ZZ-CRACK", lines[4]);
        Assert.Matches("^OVERDUE +ZZ-BLEND .* 2026-02-21", lines[5]);
        Assert.Matches("^due soon +ZZ-TROPIC .* 28 +new damage", lines[6]);
    }

    [Fact]
    public async Task Cycles_follow_the_readings_and_legs_in_further_files()
    {
        async Task<long> DueAsync(params string[] more) =>
            (await CommandRun.OfAsync(["plan", Fleet, Inspections, .. more, "--json"])).Json<Plan>()
                .Elements.Single(element => element.Tail == "ZZ-CLEAN").NextInspection!.DueCycles;
        var readings = folder.Write("readings.csv", "tail,date,cycles\nZZ-CLEAN,2026-03-01,22000\n");
        var legs = folder.Write(
            "legs.csv", "tail,date,leg\n"
                + string.Concat(Enumerable.Range(0, 280).Select(n => $"ZZ-CLEAN,2026-03-{2 + n / 10:00},{n}\n")));

        var (planned, read, flown) = (await DueAsync(), await DueAsync(readings), await DueAsync(readings, legs));

        // The reading is 2,000 cycles ahead of the planned rate, and the legs fly 280 in 28 days that were planned for 96.
        Assert.Equal(2000, read - planned, tolerance: 2.0);
        Assert.Equal(280 - 96, flown - read, tolerance: 4.0);
    }

    [Fact]
    public async Task Bad_input_is_listed_by_file_row_and_column()
    {
        var file = folder.Write("bad.csv", Header + """
            R1,ZZ-NONE,spar-cap,2025-03-01,1,none,,,
            R2,ZZ-PIT,spar-cup,2025-03-01,1,none,,,
            R3,ZZ-PIT,spar-cap,2025-03-01,1,pit,A,1,2
            R4,ZZ-PIT,spar-cap,2025-03-01,,pit,A,NaN,2
            R3,ZZ-PIT,spar-cap,2025-03-01,1,pit,B,-1,2
            ZZ-PIT-1,ZZ-PIT,spar-cap,2018-03-01,9,none,,,
            """);

        var problems = await CommandRun.RefusalAsync("plan", Fleet, Inspections, file);

        Assert.All(problems, problem => Assert.Equal(file, problem.File));
        Assert.Equal(
            ["2 tail", "3 element", "5 flightCycles", "5 depthMm", "6 depthMm", "7 reportId"],
            problems.Select(problem => $"{problem.Row} {problem.Field}"));
    }

    [Theory]
    [InlineData("\"thicknessMm\"", "\"thicknesMm\"", "types[0].elements[0].thicknesMm: Unknown field. "
        + "Did you mean 'thicknessMm'?")]
    [InlineData("\"stressMpa\": 98", "\"stressMpa\": 980", "types[0].elements[0].stressMpa: 980 MPa is above")]
    [InlineData("\n ]\n}", "", "cut short")]
    public async Task A_bad_fleet_file_is_refused_by_field(string good, string bad, string message)
    {
        var file = folder.Write("fleet.json", File.ReadAllText(Fleet).Replace(good, bad));

        var problem = (await CommandRun.RefusalAsync("plan", file, Inspections))[0];

        Assert.Equal(file, problem.File);
        Assert.Contains(message, $"{problem}");
    }

    [Fact]
    public async Task A_fact_dated_after_the_stated_day_is_held() =>
        Assert.Contains(
            "was in the future", (await CommandRun.OfAsync("plan", Fleet, Inspections, "--today", "2024-01-01")).Output);

    [Fact]
    public async Task The_due_list_tells_of_a_held_fact()
    {
        var readings = folder.Write("readings.csv", "tail,date,cycles\nZZ-CLEAN,2026-03-01,12\n");

        Assert.Matches("ZZ-CLEAN: The .* is held", (await CommandRun.OfAsync("plan", Fleet, Inspections, readings)).Output);
    }

    [Theory]
    [InlineData("false")]
    [InlineData("true")]
    public async Task The_templates_make_a_plan_as_they_are_and_are_never_overwritten(string semicolons)
    {
        await CommandRun.OfAsync("init", folder.Root, "--semicolons", semicolons);

        var run = await CommandRun.OfAsync("plan", folder.Root, "--json");

        Assert.Equal(
            [("belly-skin", Verdict.Admissible)],
            run.Json<Plan>().Elements.Where(element => element.Verdict != Verdict.Clean)
                .Select(element => (element.Element, element.Verdict)));
        Assert.Equal("", run.Error);
        Assert.Contains("never overwritten", Assert.Single(await CommandRun.RefusalAsync("init", folder.Root)).Message);
    }

    [Fact]
    public async Task A_defect_report_is_never_a_pass_and_what_matches_no_element_waits_in_review()
    {
        await CommandRun.OfAsync("init", folder.Root);
        File.AppendAllText(folder["aircraft.csv"], "N1ZZ,narrowbody,2012-03-01,ORD,1250,2500,,\n");
        folder.Write("sdr.csv", """
            OperatorControlNumber,DifficultyDate,RegistryNNumber,AircraftTotalCycles,PartCondition,Discrepancy
            S1,01/02/2025,1ZZ,16000,CORRODED,"SKIN AT BS 760, S-25L, .002"" DEEP"
            S2,01/02/2025,1ZZ,16000,CORRODED,SEAT TRACK AT BS 200

            """);

        var run = await CommandRun.OfAsync("plan", folder.Root, "--json");
        var inReview = run.Json<Plan>().Elements.Where(element => element is { Tail: "N1ZZ", Status: ElementStatus.Review })
            .ToList();

        Assert.Equal(["bilge-skin", "unmatched:S2"], inReview.Select(element => element.Element));
        Assert.Contains(inReview[0].Flags, flag => flag.Message.Contains("to confirm: depth 0.002 in"));
        Assert.Contains("row 3, location: 'BS 200' matches no element, so it waits in review.", run.Error);
    }

    public void Dispose() => folder.Dispose();
}
