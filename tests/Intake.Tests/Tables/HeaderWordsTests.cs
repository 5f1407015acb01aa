using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

/// <summary>A unit or multiplier in a header is converted, and any other word in it is a question.</summary>
public class HeaderWordsTests
{
    [Theory]
    [InlineData("Cycles (thousands)", "16.3")]
    [InlineData("Cycles (x1000)", "16.3")]
    [InlineData("Cycles x 1,000", "16.3")]
    [InlineData("Cycles [×10³]", "16.3")]
    [InlineData("Total cycles, 10^3", "16.3")]
    [InlineData("FC (k)", "16.3")]
    [InlineData("kcycles", "16.3")]
    [InlineData("Cycles ('000)", "16.3")]
    [InlineData("Cycles in 1000s", "16.3")]
    [InlineData("Cycles/1000", "16.3")]
    [InlineData("Thousands of cycles", "16.3")]
    [InlineData("Cycles (x100)", "163")]
    [InlineData("Cycles (1e6)", "0.0163")]
    [InlineData("Циклы, тыс.", "16,3")]
    [InlineData("Cycles", "16.3k")]
    [InlineData("Cycles", "1.63x10^4")]
    [InlineData("Cycles since new", "16300")]
    [InlineData("Cycles (since new)", "16300")]
    [InlineData("Cycles (CSN)", "16300")]
    [InlineData("Flight cycles (A/C total)", "16300")]
    [InlineData("Cycles (since overhaul);Total cycles", "2500;16300")]
    [InlineData("Total cycles;CSO;Cycles to go;APU cycles", "16300;2500;700;9000")]
    public void A_count_comes_out_whole(string header, string cell) =>
        Assert.Equal(16300, Reports(Inspection(header, cell))[0].FlightCycles);

    [Theory]
    [InlineData("Cycles (since last inspection)")]
    [InlineData("Cycles (since overhaul)")]
    [InlineData("Cycles [remaining]")]
    [InlineData("FC (to go)")]
    [InlineData("Cycles (CSO)")]
    [InlineData("Cycles (x1000, since repair)")]
    [InlineData("Cycles since last inspection")]
    [InlineData("Cycles remaining")]
    [InlineData("CSO")]
    [InlineData("Engine cycles")]
    public void A_count_that_is_no_total_is_quoted_and_no_mapping_is_offered(string header)
    {
        var problem = Assert.Single(Refusal(() => Facts<Fact>(Inspection(header, "2500"))));

        Assert.Contains(header, $"{problem}");
        Assert.Contains("not the aircraft's total cycles", problem.Message);
        Assert.DoesNotContain("mapping", problem.Message);
    }

    [Theory]
    [InlineData("Depth (0.001 in)", "50")]
    [InlineData("Depth (1/1000 in)", "50")]
    [InlineData("Depth (x10^-3 in)", "50")]
    [InlineData("Depth (thousandths of an inch)", "50")]
    [InlineData("Depth (max) (in)", "0.05")]
    [InlineData("Depth (in, measured)", "0.05")]
    [InlineData("Depth (max. mils)", "50")]
    [InlineData("Depth [µm]", "1270")]
    [InlineData("Depth (m)", "0.00127")]
    public void A_depth_comes_out_in_millimetres(string header, string cell) =>
        Assert.Equal(1.27, Reports(Inspection($"cycles;{header}", $"1;{cell}"))[0].Findings[0].DepthMm);

    [Theory]
    [InlineData("Max pit depth (in)", "0.05")]
    [InlineData("Depth of corrosion, mils", "50")]
    [InlineData("Depth (in) (by dial)", "0.05")]
    [InlineData("depthMm (in)", "0.05")]
    [InlineData("Depth (in x 1000)", "50")]
    [InlineData("Metal loss (\")", "0.05")]
    public void The_mapping_that_a_question_offers_keeps_the_headers_unit(string header, string cell)
    {
        var file = Inspection($"cycles;{header}", $"1;{cell}");

        var question = Assert.Single(Refusal(() => Reports(file)));

        Assert.Equal(1.27, Reports(file, Following(question))[0].Findings[0].DepthMm);
    }

    [Fact]
    public void It_keeps_a_percentage_too()
    {
        var (file, fleet) = (Inspection("cycles;Depth (% of skin)", "1;10"), new FleetLookup(_ => true, (_, _) => 4));

        Assert.Equal(0.4, Reports(file, Following(Assert.Single(Refusal(() => Reports(file)))), fleet)[0].Findings[0].DepthMm);
    }

    [Theory]
    [InlineData("Hours (since overhaul)", "300")]
    [InlineData("Depth (allowable) (mm)", "0.4")]
    [InlineData("Depth (avg, mm)", "0.4")]
    [InlineData("Width (furlongs)", "2")]
    [InlineData("Position (previous)", "edge")]
    [InlineData("Widespread (0 = yes)", "0")]
    public void An_optional_column_with_unknown_words_is_asked_about_and_may_be_left_out(string header, string cell)
    {
        var file = Inspection($"cycles;{header}", $"1;{cell}");
        var ignoring = new ReadOptions { Columns = Mapping.ColumnsIn(Advice.Map(header, "ignore")["--columns ".Length..]) };

        Assert.Equal(header, Assert.Single(Refusal(() => Reports(file))).Field);
        Assert.Equal(Json(Reports(Inspection("cycles", "1"))), Json(Reports(file, ignoring)));
    }

    [Theory]
    [InlineData(";;;;;x1000")]
    [InlineData(";;;(yyyy-mm-dd);;(thousands)")]
    public void A_row_of_units_may_hold_the_multiplier(string below) => Assert.Equal(
        16300, Reports(Text($"reportId;tail;element;date;kind;Cycles\n{below}\nR;A;e;2025-03-14;pit;16.3\n"))[0].FlightCycles);

    [Theory]
    [InlineData("All cycles in thousands")]
    [InlineData(";;;;;Since overhaul")]
    public void Words_above_the_header_are_not_dropped_either(string above) => Assert.Equal(
        "Cycles",
        Assert.Single(
            Refusal(() => Reports(Text($"{above}\nreportId;tail;element;date;kind;Cycles\nR;A;e;2025-03-14;pit;16\n")))).Field);

    [Theory]
    [InlineData("Chloride (g/m2/day)", "0.3")]
    [InlineData("Chloride (g/m²/d)", "0.3")]
    [InlineData("Chloride [g/(m²·day)]", "0.3")]
    [InlineData("Chloride deposition (mg m-2 d-1)", "300")]
    [InlineData("Chloride (mg/dm2/day)", "3")]
    [InlineData("Cl (g/m2/year)", "109.5750")]
    [InlineData("Chloride", "0.3 g/m2/d")]
    public void A_deposition_comes_out_in_milligrams_a_day(string header, string cell) =>
        Assert.Equal(300, Fleet($"id;{header}\nMIA;{cell}\n").Bases[0].ChlorideMgM2Day);

    [Theory]
    [InlineData("id;SO2 (µg/m3)\nMIA;12\n")]
    [InlineData("id;Chloride (ppm)\nMIA;12\n")]
    [InlineData("id;severity;Temperature (max)\nMIA;1;40\n")]
    [InlineData("id;Assigned life (FH)\nt;90000\n")]
    [InlineData("id;thicknessMm;Stress (MPa, amplitude)\ne;2;50\n")]
    [InlineData("tail;type;inServiceDate;base;Annual cycles (per quarter)\nA;t;2020-01-01;b;300\n")]
    public void Definitions_are_held_to_the_same_rule(string table) =>
        Assert.Equal(table.Split('\n')[0].Split(';')[^1], Assert.Single(Refusal(() => Fleet(table))).Field);

    [Fact]
    public void Lives_and_rates_are_converted()
    {
        var type = Fleet("id;LOV (x1000 FC);Service life (months)\nt;75;480\n").Types[0];
        var aircraft = Fleet("tail;type;inServiceDate;base;Annual cycles (per month)\nA;t;2020-01-01;b;100\n").Aircraft[0];

        Assert.Equal((75000, 40, 1200), (type.AssignedLifeCycles, type.ServiceLifeYears, aircraft.CyclesPerYear));
    }

    private static InputFile Inspection(string header, string cells) =>
        Text($"reportId;tail;element;date;kind;{header}\nR1;A;e;2025-03-14;pit;{cells}\n");

    private static FleetFile Fleet(string table)
    {
        var files = new FileSet([Text(table)], ReadOptions.Default);
        files.Log.ThrowIfAnyProblem();
        return files.AssembleFleet(new KnownFleet([], [], [])).File;
    }
}
