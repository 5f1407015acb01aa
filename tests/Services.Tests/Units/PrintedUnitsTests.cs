using FleetCorrosion.Services.Tests.Calculating;
using FleetCorrosion.Services.Tests.Files;
using FleetCorrosion.Support;

namespace FleetCorrosion.Services.Tests.Units;

public sealed class PrintedUnitsTests : IDisposable
{
    internal const string Metric = @"\bmm\b|mm²|MPa|[Mm]illimet";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_fleet_measured_in_inches_is_answered_in_inches_unless_someone_says_otherwise()
    {
        WriteFleetInInches(folder);
        var json = (await CommandRun.OfAsync("plan", folder.Root, "--json")).Output;

        var inferred = (await CommandRun.OfAsync("plan", folder.Root)).Output;
        var imported = (await CommandRun.OfAsync("import", folder.Root, "--dry-run")).Output;
        var asked = (await CommandRun.OfAsync("plan", folder.Root, "--units", "mm")).Output;
        folder.Write("policy.json", """{"bases": [], "types": [], "aircraft": [], "policy": {"displayLength": "mm"}}""");
        var stated = (await CommandRun.OfAsync("plan", folder.Root)).Output;

        Assert.Contains("is 0.012 in deep, beyond the manual limit of 0.0063 in", inferred);
        Assert.Matches(@"Depth, in[^\n]*\n[^\n]* 0\.012 ", imported);
        Assert.DoesNotMatch(Metric, inferred + imported);
        Assert.Contains("is 0.305 mm deep, beyond the manual limit of 0.16 mm", asked);
        Assert.Equal(asked, stated);
        Assert.Equal(json, (await CommandRun.OfAsync("plan", folder.Root, "--json", "--units", "in")).Output);
    }

    [Theory]
    [InlineData("calc holes --detail dimpled0.3 --stress 130", @"0\.315 in holes")]
    [InlineData("calc fretting --partner VT3-1 --pressure 106 --stress 500", "Cycles")]
    [InlineData("calc pit --thickness-mm 4 --depth-mm 1 --width-mm 4", "Stress concentration")]
    [InlineData("calc thermal --amplitude 150 --toughness 27.52", @"Stress, ksi +39\.9")]
    [InlineData(
        "calc crack --geometry centre --width-mm 1e6 --from-mm 1 --stress 100 --to-mm 12.7 --paris-c 1e-10 --paris-m 3",
        @"End, in +0\.5\n")]
    public void A_calculator_prints_in_the_units_asked_for_and_its_JSON_stays_metric(string line, string expected)
    {
        var text = CalculatorRun.Text(line, "--units", "in,ksi");

        Assert.Matches(expected, text);
        Assert.DoesNotMatch(Metric, text);
        Assert.Equal(CalculatorRun.Text(line, "--json"), CalculatorRun.Text(line, "--json", "--units", "in,ksi"));
    }

    [Fact]
    public void A_fit_and_its_plot_are_in_ksi()
    {
        var text = CalculatorRun.Text("fit material", CalculatorRun.Specimens, "--units", "in", "--plot", folder["fit.svg"]);

        Assert.All([text, File.ReadAllText(folder["fit.svg"])], written =>
        {
            Assert.Contains("Stress, ksi", written);
            Assert.DoesNotMatch(Metric, written);
        });
    }

    [Theory]
    [InlineData("feet")]
    [InlineData("in,mm")]
    public void Other_units_are_refused(string units) => Assert.Contains(
        "--units: Write mm or in",
        Assert.Single(CalculatorRun.Parse("calc thermal --amplitude 150 --units", units).Errors).Message);

    internal static void WriteFleetInInches(TemporaryFolder folder)
    {
        folder.Write("bases.csv", "id,severity\nMIA,1\n");
        folder.Write("types.csv", "id,assignedLifeCycles,serviceLifeYears,failureProbability\nnarrow,75000,40,0.01\n");
        folder.Write("aircraft.csv", "tail,type,inServiceDate,base,cyclesPerYear\nN1,narrow,2015-03-01,MIA,1500\n");
        folder.Write("elements.csv", "type,id,thickness (in)\nnarrow,lap,0.063\n");
        folder.Write(
            "inspections.csv",
            "reportId,tail,element,date,flightCycles,kind,depth (in),width (in)\nR1,N1,lap,2025-03-01,15000,pit,0.012,0.1\n");
    }
}
