using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

public class AlloyAndBaseTableTests
{
    private static readonly TypeDefinition Jet = new()
    {
        Id = "jet",
        AssignedLifeCycles = 75_000,
        ServiceLifeYears = 40,
        FailureProbability = 0.001,
        Elements = [new() { Id = "keel", ThicknessMm = 2, Material = "V95pchT2" }],
    };

    [Theory]
    [InlineData("material,alloy", "2024-T3,", "2024-T3", null)]
    [InlineData("material,alloy", ",6061-T6", null, "6061-T6")]
    [InlineData("material", "6061-T6", "6061-T6", null)]
    [InlineData("alloy", "6061-T6", null, "6061-T6")]
    [InlineData("alloy", "2024-T3", "2024-T3", null)]
    [InlineData("alloy", "6013 t6", "6013-T6", null)]
    [InlineData("сплав", "v95pchT2", "V95pchT2", null)]
    [InlineData("alloy", "", null, null)]
    public void A_lone_column_of_alloys_holds_materials_and_labels(string header, string cells, string? material, string? alloy)
    {
        var elements = Read($"id,thicknessMm,{header}\nkeel,2,{cells}\nskin,1,{cells}\n").Types[0].Elements;

        Assert.Equal([(material, alloy), (material, alloy)], elements.Select(element => (element.Material, element.Alloy)));
    }

    [Fact]
    public void A_base_is_given_by_its_category() =>
        Assert.Equal([new() { Id = "MIA", Category = "C4" }], Read("Base,ISO 9223 category\nMIA,C4\n").Bases);

    [Fact]
    public void A_deposition_is_a_number_or_a_preset() => Assert.Equal(
        [new() { Id = "MIA", TemperatureC = 25, RelativeHumidityPct = 73, So2MgM2Day = 8, Chloride = "near coast" }],
        Read("id,temperatureC,relativeHumidityPct,so2,chloride\nMIA,25,73,8,near coast\n").Bases);

    private static FleetFile Read(string table)
    {
        var set = new FileSet([Text(table)], ReadOptions.Default);
        var fleet = set.AssembleFleet(new([Jet], [], ["V95pchT2", "6013-T6"]) { IsOtherAlloy = name => name[0] == '6' });
        set.Log.ThrowIfAnyProblem();
        return fleet.File;
    }
}
