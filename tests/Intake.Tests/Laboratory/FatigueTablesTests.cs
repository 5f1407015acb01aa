using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

public class FatigueTablesTests
{
    [Theory]
    [InlineData("stressMpa,cycles,failed\n200,21000,yes\n100,1e6,no")]
    [InlineData("Stress (Pa),N (x10^3),Broken (Y/N)\n2e8,21,Y\n1e8,1000,N")]
    [InlineData("Smax [GPa],Kilocycles,Fractured\n0.2,21,1\n0.1,1000,0")]
    [InlineData("Stress (N/mm²),Life (millions),Censoring Indicator\n200,0.021,Failed\n100,1,Censored")]
    [InlineData("Stress (MPa),Life (reversals),Result\n200,42000,Fracture\n100,2e6,DNF")]
    [InlineData("stressMpa,cycles,R,Remarks\n200,21000,0,\n100,1e6,0,Run-out")]
    [InlineData("Specimen,stressMpa,cycles,runOut,Failure site\n1,200,21000,no,surface\nAverage,200,21000,,\n2,100,1e6,yes,\n"
        + "Std dev,70,692000,,")]
    public void Laboratories_forms_give_the_same_tests(string table) =>
        Assert.Equal(
            [(200, 21000, false), (100, 1e6, true)], Read(table).Select(test => (test.StressMpa, test.Cycles, test.RunOut == true)));

    [Theory]
    [InlineData("stressMpa,cycles,Test stopped\n100,1e6,yes", "Test stopped")]
    [InlineData("stressMpa,cycles,Observation\n100,1e6,did not break", "Observation")]
    [InlineData("stressMpa,cycles,\n100,1e6,runout", "column 3")]
    [InlineData("stressMpa,cycles,Notes\n100,1e6,stopped at 1e6", "Notes")]
    [InlineData("stressMpa,cycles\n100,>1e6", "cycles")]
    [InlineData("stressMpa,cycles,failed\n100,1e6,", "failed")]
    [InlineData("stressMpa,cycles,runOut,failed\n100,1e6,yes,yes", "failed")]
    public void A_run_out_is_never_taken_for_a_failure(string table, string column) =>
        Assert.Equal(column, Assert.Single(Refusal(() => Read(table))).Field);

    [Fact]
    public void A_bare_one_under_status_is_asked_about_with_both_answers()
    {
        const string Table = "stressMpa,cycles,Status\n100,1e6,1";

        var question = Assert.Single(Refusal(() => Read(Table)));

        Assert.Equal((true, false), (Read(Table, Following(question))[0].RunOut, Read(Table, Following(question, 1))[0].RunOut));
    }

    [Theory]
    [InlineData("Stress amplitude (MPa)", "50", 0.0, 0, 100)]
    [InlineData("Sa (MPa)", "50", -1.0, -50, 50)]
    [InlineData("Stress range (MPa),R", "90,0.1", null, 10, 100)]
    [InlineData("Max stress (MPa),Stress ratio", "100,0.1", null, 10, 100)]
    [InlineData("Max stress (MPa),Min stress (MPa)", "100,-20", null, -20, 100)]
    [InlineData("Alternating stress (MPa),Mean stress (MPa)", "40,60", null, 20, 100)]
    public void A_cycle_is_converted_from_its_minimum_and_maximum(
        string headers, string cells, double? ratio, double min, double max)
    {
        List<(double, double)> cycles = [];
        var file = new LaboratoryFile(Text($"{headers},cycles\n{cells},1000\n"), ReadOptions.Default, new ReadLog());

        file.FatigueTests(new(ratio, (from, to) =>
        {
            cycles.Add((Math.Round(from, 9), Math.Round(to, 9)));
            return to;
        }));

        Assert.Equal([(min, max)], cycles);
    }

    [Theory]
    [InlineData("stressMpa,cycles\n29000,1000", "psi")]
    [InlineData("stressMpa,cycles\n0.2,1000", "GPa")]
    [InlineData("stressMpa,cycles\n200,1e15", "outside")]
    [InlineData("Stress range (MPa),cycles\n200,1000", "--stress-ratio")]
    [InlineData("stressMpa,log cycles\n200,4.3", "is not the number of load cycles")]
    [InlineData("stressMpa,N (x10^-3)\n200,21", "cycles (10^3")]
    public void What_cannot_be_taken_as_it_stands_names_its_cause(string table, string cause) =>
        Assert.Contains(cause, Assert.Single(Refusal(() => Read(table))).Message);

    [Fact]
    public void Growth_rates_are_converted_and_their_units_never_assumed()
    {
        static List<CrackRatePoint> Rates(string text) => new LaboratoryFile(Text(text), ReadOptions.Default, new()).CrackRates();

        var point = Assert.Single(Rates("ΔK (ksi√in),da/dN (10^-6 in/cycle)\n10,2\n"));

        Assert.Equal(10.988, point.IntensityMpaSqrtM, 0.001);
        Assert.Equal(5.08e-8, point.MetresPerCycle, 1e-18);
        Assert.Equal("da/dN", Assert.Single(Refusal(() => Rates("intensityMpaSqrtM,da/dN\n10,1e-4\n"))).Field);
    }

    private static List<FatigueTest> Read(string table, ReadOptions? options = null) =>
        new LaboratoryFile(Text(table + "\n"), options ?? ReadOptions.Default, new ReadLog())
            .FatigueTests(new(null, (_, max) => max));
}
