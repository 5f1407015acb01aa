using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using FleetCorrosion.Cli.Files;
using FleetCorrosion.Cli.Fitting;
using FleetCorrosion.Cli.Simulating;

namespace FleetCorrosion.Services.Tests;

public sealed class LearningCommandTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("learning");

    public void Dispose() => folder.Delete(recursive: true);

    private static string Run(params string[] line)
    {
        var parsed = new RootCommand { FitCommand.Create(), PlanCommand.Create(), SimulateCommand.Create() }.Parse(line);
        Assert.Empty(parsed.Errors);
        using var output = new StringWriter();
        Assert.Equal(0, parsed.Invoke(new() { Output = output, Error = TextWriter.Null, EnableDefaultExceptionHandler = false }));
        return output.ToString();
    }

    private static T Json<T>(params string[] line) =>
        JsonSerializer.Deserialize<T>(Run([.. line, "--json"]), ContractJson.Options)!;

    private string At(string name) => Path.Combine(folder.FullName, name);

    private string Write(string name, object content)
    {
        File.WriteAllText(At(name), content as string ?? JsonSerializer.Serialize(content, ContractJson.Compact));
        return At(name);
    }

    [Fact]
    public void Fit_growth_writes_laws_that_plan_takes()
    {
        var fleet = new GrowingFleet(0.3, Tails: 12);
        string[] files = [Write("fleet.json", fleet.File), Write("reports.json", fleet.Reports())];

        var fit = Json<GrowthFit>(["fit", "growth", .. files, "--fleet-file", At("laws.json")]);
        var plan = Json<Plan>(["plan", .. files, At("laws.json")]).Elements.ToDictionary(entry => (entry.Tail, entry.Element));

        var written = JsonSerializer.Deserialize<FleetFile>(File.ReadAllText(At("laws.json")), ContractJson.Options)!;
        Assert.Equal([null, "100", "200"], written.GrowthLaws!.Where(law => law.Onset is not null).Select(law => law.Zone));
        Assert.Equal(24, fit.Moves.Largest.Count);
        Assert.All(fit.Moves.Largest, move => Assert.Equal(move.To, plan[(move.Tail, move.Element)].NextInspection!.DueDate));
        Assert.Contains("24 dates would come sooner", Run(["fit", "growth", .. files]), StringComparison.Ordinal);
    }

    [Fact]
    public void Too_few_findings_write_no_laws()
    {
        var fleet = Write("fleet.json", new GrowingFleet(0.3).File);

        var refusal = Assert.Throws<BadInputException>(() => Run("fit", "growth", fleet, "--fleet-file", At("laws.json")));

        Assert.Contains("needs 20 findings", refusal.Message, StringComparison.Ordinal);
        Assert.False(File.Exists(At("laws.json")));
    }

    [Fact]
    public void A_table_may_name_each_findings_method()
    {
        DetectionMethod visual = new() { Id = "visual", Depth50Mm = 0.2, Depth90Mm = 0.4 };
        var fleet = Write("fleet.json", new GrowingFleet(0.3, Tails: 1).File with { DetectionMethods = [visual] });
        var table = Write(
            "found.csv",
            "reportId,tail,element,date,flightCycles,kind,Inspection method\n"
            + "R1,ZZ-G01,bilge,1994-01-20,1400,none,Visual\nR1,ZZ-G01,crown,1994-01-20,1400,none,\n");

        var plan = Json<Plan>("plan", fleet, table).Elements;

        Assert.True(plan[0].NextInspection!.DueDate < plan[1].NextInspection!.DueDate.AddYears(-1));
    }

    [Fact]
    public void Simulate_flies_a_users_fleet_and_draws_it()
    {
        string[] line = ["simulate", Write("fleet.json", new GrowingFleet(0.3, Tails: 4).File), "--seed", "3", "--fleets", "3"];

        var policies = JsonNode.Parse(Run([.. line, "--json", "--plot", At("chart.svg")]))!["policies"]!.AsArray()
            .ToDictionary(policy => (string)policy!["name"]!, policy => policy!);

        Assert.Equal(29, (double)policies["fixed-2y"]["inspectionsPerElement"]!);
        Assert.True((double)policies["fixed-8y"]["heavyRepairRate"]! >= (double)policies["fixed-0.5y"]["heavyRepairRate"]!);
        Assert.InRange((double)policies["planned"]["inspectionsPerElement"]!, 7, 29);
        Assert.Contains("24 element lives", XDocument.Load(At("chart.svg")).Root!.Value, StringComparison.Ordinal);
        Assert.Contains("planned-learning", Run(line), StringComparison.Ordinal);
        Assert.Equal("--fleets", Assert.Throws<BadInputException>(() => Run("simulate", "--fleets", "1")).Problems[0].Field);
    }
}
