using FleetCorrosion.Support;
using static FleetCorrosion.Services.Tests.Calculating.CalculatorRun;

namespace FleetCorrosion.Services.Tests.Calculating;

public sealed class CalcCommandTests : IDisposable
{
    private const string Crack = "calc crack --geometry centre --width-mm 1e6 --from-mm 1 --stress 100";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("calc holes --detail dimpled0.3 --stress 130", "cycles", 700_000)]
    [InlineData("calc holes --detail oneHole --energy 1.77", "cycles", 77_100)]
    [InlineData("calc holes --detail rolled0.2 --stress 130 --base-life 50000", "cycles", 50_000 * 324 / 107.9)]
    [InlineData("calc fretting --partner VT3-1 --pressure 106 --stress 500", "cycles", 64_130)]
    [InlineData("calc damping --initial 0.02 --limit 0.04 --reading 40000:0.025 --reading 75000:0.032", "totalCycles", 100_000)]
    [InlineData("calc damping --initial 0.02 --limit 0.04 --reading 75000:0.032 --reading 40000:0.025", "exponent", 6)]
    [InlineData("calc damping --initial 0.0184 --limit 0.0388 --reading 60000:0.0258 --exponent 6", "totalCycles", 110_000)]
    [InlineData("calc thermal --amplitude 150", "surface.stressMpa", 185.8)]
    [InlineData("calc thermal --amplitude 150", "volume.stressMpa", 275.2)]
    [InlineData("calc thermal --amplitude 150 --toughness 27.52", "volume.criticalCrackMm", 10 / Math.PI)]
    [InlineData(Crack + " --to-mm 10 --paris-c 1e-10 --paris-m 3", "cycles", 77_663)]
    [InlineData(Crack + " --toughness 20 --paris-c 1e-10 --paris-m 3", "endMm", 40 / Math.PI)]
    [InlineData("calc pit --thickness-mm 5 --depth-mm 1 --width-mm 4 --position edge", "stressConcentration", 1.61)]
    [InlineData("calc pit --thickness-mm 5 --depth-mm 4 --width-mm 8 --shape ellipsoidAcross", "stressConcentration", 4.4)]
    public void Each_calculator_answers_under_its_fixed_name(string line, string path, double expected) =>
        Assert.Equal(expected, Json(line).At(path), expected * 1e-3);

    [Theory]
    [InlineData("calc holes --detail dimpled0.3 --stress 120", "--stress: 120 is outside the tested range")]
    [InlineData("calc holes --detail peened --stress 130", "--detail: 'peened' was not tested")]
    [InlineData("calc holes --detail oneHole", "--stress: State the stress")]
    [InlineData("calc fretting --partner D16AT --pressure 106 --stress 100", "--stress: 100 is outside the tested range")]
    [InlineData(
        "calc damping --initial 0.02 --limit 0.04 --reading 1000:0.03 --reading 2000:0.031", "--reading: There is no root")]
    [InlineData("calc damping --initial 0.02 --limit 0.04 --reading 1000:0.03", "--reading: Too few readings")]
    [InlineData("calc damping --initial 0.02 --limit 0.04 --reading 1000", "--reading: Write each as")]
    [InlineData("calc thermal --amplitude 900", "--amplitude: Gives a stress outside the range")]
    [InlineData(Crack + " --paris-c 1e-10 --paris-m 3", "--to-mm: State a final length")]
    [InlineData(Crack + " --to-mm 10 --paris-c 1e-10", "--paris-c: Give either")]
    [InlineData(Crack + " --to-mm 10 --paris-c 1e-30 --paris-m 3", "--paris-c: 1E-27 m a cycle")]
    [InlineData("calc pit --thickness-mm 5 --depth-mm 4.5 --width-mm 12", "--depth-mm: The pit is outside the modelled range")]
    public void A_refusal_names_the_option_and_the_cause(string line, string start) => Assert.StartsWith(start, Refusal(line));

    [Theory]
    [InlineData("calc thermal --amplitude 200")]
    [InlineData("calc fretting --partner D16AT --pressure 150 --stress 250")]
    public void A_held_or_extrapolated_result_says_so(string line)
    {
        Assert.False((bool)Json(line)["withinTestedRange"]!);
        Assert.Contains("outside the tested range", Text(line));
    }

    [Theory]
    [InlineData("1,5")]
    [InlineData("NaN")]
    public void An_option_takes_only_a_plain_finite_number(string number) =>
        Assert.Contains("decimal point", Assert.Single(Parse("calc thermal --amplitude", number).Errors).Message);

    [Fact]
    public void The_readable_form_has_labels_with_units() => Assert.Matches(
        @"Surface\n  Stress, MPa +185.84\n  Cycles +213,939\n", Text("calc thermal --amplitude 150").ReplaceLineEndings("\n"));

    [Theory]
    [InlineData("# E1049\n-2\n1\n-3\n5\n-1\n3\n-4\n4\n-2\n")]
    [InlineData("time;load\n1;-2\n2;1\n3;-3\n4;5\n5;-1\n6;3\n7;-4\n8;4\n9;-2\n")]
    public void A_history_is_counted_from_bare_numbers_or_a_column(string text) => Assert.Equal(
        [(3, 0.5), (4, 0.5), (4, 1), (6, 0.5), (8, 0.5), (8, 0.5), (9, 0.5)],
        Json("calc rainflow", folder.Write("loads.txt", text))["cycles"]!.AsArray().Select(
            cycle => (cycle!.At("range"), cycle!.At("count"))));

    [Theory]
    [InlineData("# stress in ksi\n0\n14\n", "'Stress (ksi)'")]
    [InlineData("0\n100e6\n", "pascals")]
    public void A_spectrum_in_another_unit_is_refused(string text, string cure) =>
        Assert.Contains(cure, Refusal("calc spectrum --stress 100 --exponent 4", folder.Write("flight.txt", text)));

    [Fact]
    public void A_bad_line_of_a_history_is_named() =>
        Assert.Contains(
            "row 3: '2 3' is not a finite number", Refusal("calc rainflow", folder.Write("loads.txt", "1\n-1\n2 3\n")));

    [Theory]
    [InlineData("0\n50\n30\n40\n")]
    [InlineData("stressMpa\n0\n50\n30\n40\n")]
    [InlineData("minMpa,maxMpa,count\n0,50,1\n30,40,1\n")]
    public void A_spectrum_gives_the_same_load_cycles_in_each_form(string text) => Assert.Equal(
        (1 + Math.Pow(0.4, 4)) / 2,
        Json("calc spectrum --stress 100 --exponent 4 --flights 2 --scale 2", folder.Write("flight.csv", text)).At(
            "loadCyclesPerFlight"),
        1e-12);

    [Fact]
    public void The_rates_of_a_record_serve_as_a_table()
    {
        // In a wide plate with m = 2, a crack grows exponentially: by C·σ²·π of itself in each cycle.
        var rows = Enumerable.Range(0, 21).Select(i => $"{i * 1000},{0.5 * Math.Exp(1e-8 * 1e4 * Math.PI * i * 1000 / 2)}");
        var record = folder.Write("record.csv", string.Join('\n', rows.Prepend("cycles,lengthMm")));
        var law = Json("calc crack-rates --geometry centre --width-mm 1e6 --stress 100", record);
        var table = law["table"]!.AsArray().Select(rate => $"{rate!.At("intensityMpaSqrtM")},{rate!.At("metresPerCycle")}");
        var rates = folder.Write("rates.csv", string.Join('\n', table.Prepend("intensityMpaSqrtM,metresPerCycle")));

        Assert.Equal(2, law.At("parisM"), 1e-6);
        Assert.Equal(5e-9, law.At("parisC"), 1e-13);
        Assert.Equal(Math.Log(5) / (5e-5 * Math.PI), Json(Crack + " --to-mm 5 --rates", rates).At("cycles"), 0.1);
    }

    [Fact]
    public void Own_curves_and_crack_energies_come_from_JSON()
    {
        var curves = folder.Write("curves.json", """
            {"expansionPerC": 2e-5, "fatigue": [{"stressMpa": 100, "cycles": 1e7}, {"stressMpa": 300, "cycles": 1e3}],
             "tensile": [{"stressMpa": 0, "modulusMpa": 7e4, "poissonRatio": 0.3},
                         {"stressMpa": 400, "modulusMpa": 7e4, "poissonRatio": 0.3}]}
            """);
        var energy = folder.Write("energy.json", """
            {"stressMpa": 100, "thicknessMm": 2, "modulusMpa": 7e4, "toughnessMpaSqrtM": 30, "yieldMpa": 300, "geometryFactor": 1,
             "elasticEnergyJ": 0.5, "lossPerCycleJ": 0.04, "fatigueLimitLossJ": 0.01, "beta": 0.5}
            """);

        Assert.Equal(210, Json("calc thermal --amplitude 60 --curves", curves).At("volume.stressMpa"), 1e-9);
        Assert.Equal(
            0.02 + (2 * 4.54728e-3),
            Json("calc damping --initial 0.02 --exponent 6 --reading 1000:0.022 --crack-energy", energy).At("limit"),
            1e-7);
    }
}
