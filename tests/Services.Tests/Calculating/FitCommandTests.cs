using System.Globalization;
using System.Xml.Linq;
using FleetCorrosion.Support;
using static FleetCorrosion.Services.Tests.Calculating.CalculatorRun;

namespace FleetCorrosion.Services.Tests.Calculating;

public sealed class FitCommandTests : IDisposable
{
    private const string TwoMedia = """
        stressMpa,measure,cycles,environment,growthCycles,brokeAway
        100,0.1,1000500,air,500,
        100,1,110500,Air,500,
        100,10,10500,,500,
        100,0.2,200000,3% NaCl <&>,,
        100,0.5,90000,3% NaCl <&>,,yes
        100,1,41000,3% NaCl <&>,,
        100,5,9000,3% NaCl <&>,,
        """;

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Norris_as_lives_and_measures_meets_its_certified_values_to_ten_digits()
    {
        static double Power(string lg) => Math.Pow(10, double.Parse(lg, CultureInfo.InvariantCulture) / 100);
        var rows = File.ReadLines(RepositoryPaths.PublicData("statistics/Norris.dat")).Skip(60).Take(36)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Select(cells => $"100,{Power(cells[1]):E16},{Power(cells[0]):E16}");
        var level = Json("fit material", Write(rows.Prepend("stressMpa,measure,cycles")))["levels"]![0]!;

        Assert.Equal(-0.262323073774029, 100 * (level.At("a") - (level.At("b") * level.At("centre"))), 1e-11);
        Assert.Equal(1.00211681802045, level.At("b"), 1e-11);
        Assert.Equal(0.884796396144373, 100 * level.At("logSd"), 1e-11);
    }

    // The expected values come from the EM algorithm.
    [Fact]
    public void The_pyLife_tests_are_read_as_they_are_with_their_run_outs()
    {
        var fit = Json("fit sn", RepositoryPaths.PublicData("statistics/pylife-fractures.csv"));

        Assert.Equal((22, 8), (fit.At("specimens"), fit.At("censored")));
        Assert.Equal(24.07500075, fit.At("exponent"), 1e-6);
        Assert.Equal(0.55256080 * Math.Sqrt(22.0 / 20), fit.At("logSd"), 1e-7);
    }

    [Fact]
    public void A_fit_writes_a_fleet_file_that_registers_with_the_scope_that_all_levels_share()
    {
        var fit = Json("fit material --id own", Specimens, "--fleet-file", folder["own.json"]);
        var file = StrictJson.Read<FleetFile>(File.ReadAllBytes(folder["own.json"]));
        var material = Assert.Single(file.Materials!);

        Assert.Empty(FleetChecks.Problems(file, Catalogue.Empty));
        Assert.Equal(fit["levels"]!.AsArray().Min(level => level!.At("maxMeasure")), material.MaxMeasure);
        Assert.Equal([14, 16, 16], material.Levels.Select(level => level.Specimens));
        Assert.Equal(3, material.MaxThicknessMm);
        Assert.Equal(3, fit["fatigueCurves"]!.AsArray().Count);
    }

    [Fact]
    public void Each_environment_has_its_own_line_of_initiation_lives()
    {
        var fit = Json("fit material", Write([TwoMedia]));

        Assert.Equal((10 + Math.Log10(110_000)) / 3, fit.At("levels.0.a"), 1e-12);
        Assert.Equal((3, 1), (fit.At("levels.1.specimens"), fit.At("levels.1.censored")));
        Assert.StartsWith("--environment: Choose", Refusal("fit material --id own", Write([TwoMedia])));
        Assert.StartsWith("--thickness-mm: ", Refusal("fit material --id own --environment air", Write([TwoMedia])));
        Assert.Equal(
            10, Json("fit material --id own --environment air --thickness-mm 3", Write([TwoMedia])).At("material.maxMeasure"));
    }

    [Fact]
    public void The_plot_shows_every_specimen_and_keeps_names_as_text()
    {
        Text("fit material", Write([TwoMedia]), "--plot", folder["fit.svg"]);
        var shapes = XDocument.Load(folder["fit.svg"]).Descendants().ToLookup(shape => shape.Name.LocalName);

        Assert.Equal(6 + 1, shapes["circle"].Count());
        Assert.Contains(shapes["text"], text => text.Value == "100 MPa, 3% NaCl <&>");
    }

    [Theory]
    [InlineData("100,1,5000,\n100,2,3000,\n100,0.1,9000,yes", "At 100 MPa in air: too few specimens")]
    [InlineData("100,1,5000,\n100,1,3000,\n100,1,9000,", "same damage size")]
    [InlineData("100,1,5000,\n100,-2,3000,\n100,3,900,", "row 3, measure: '-2' must be positive")]
    [InlineData("100,1,5000,maybe", "row 2, runOut: 'maybe' is not one of")]
    [InlineData("100,1,5000,\n100,2,7000,\n100,3,9900,", "the life must fall as the damage grows")]
    public void Unusable_tests_are_refused_with_the_cause(string rows, string cause) =>
        Assert.Contains(
            cause, Refusal("fit material --id own --thickness-mm 3", Write(["stressMpa,measure,cycles,runOut", rows])));

    private string Write(IEnumerable<string> lines) => folder.Write("tests.csv", string.Join('\n', lines) + '\n');
}
