using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

public class FleetDraftTests
{
    private static readonly KnownFleet Nothing = new([], [], ["V95pchT2"]);
    private static readonly FleetFile Small = JsonFile.Read<FleetFile>(
        InputFile.At(RepositoryPaths.Case("small/fleet.json")), ReadOptions.Default);

    [Fact]
    public void A_workbook_gives_the_same_fleet_as_its_json()
    {
        var book = Workbook(book =>
        {
            book.Sheet(
                "Борта",
                [
                    ["Бортовой номер", "Тип ВС", "Дата выпуска", "База", "Полётов в год"],
                    .. Small.Aircraft.Select(tail => new object[]
                    {
                        tail.Tail, "TRANSPORT", new DateTime(2010, 3, 1), tail.Base.ToUpperInvariant(), 1250,
                    }),
                ]);
            book.Sheet(
                "Elements",
                ["Element", "Material", "Thickness (mm)", "Stress (MPa)", "criticalLocation.logMean", "Critical location log SD"],
                ["spar-cap", "v95pcht2", 4, 98, 5.079, 0.1616]);
            book.Sheet(
                "Types",
                ["Type", "Assigned life (cycles)", "Service life, years", "Failure probability"],
                ["transport", 50000, 40, "1%"]);
            book.Sheet(
                "Bases",
                ["Base", "Severity", "Temperature (°F)", "Humidity (%)", "SO2", "Chloride"],
                ["inland", 1],
                ["tropic", null, 78.8, 78, 5, 60]);
        });

        Assert.Equal(Json(Small), Json(Assemble(Nothing, book).File));
    }

    [Fact]
    public void Stress_and_area_are_converted()
    {
        var table = Text("id,Thickness (mils),Stress (ksi),Section area (sq in)\nrib,100,10,2\n");

        var rib = Assemble(Nothing with { Types = Small.Types }, table).File.Types[0].Elements[^1];

        Assert.Equal((2.54, 68.94757293168, 1290.32), (rib.ThicknessMm, rib.StressMpa, rib.SectionAreaMm2));
    }

    [Fact]
    public void Elements_are_not_taken_for_inspections_by_the_columns_that_they_share()
    {
        var table = Text("Element,thicknessMm,Location,ATA,Position,Notes\nrib,3,RIB 5,57,upper,new\n");

        Assert.Equal("RIB 5", Assemble(Nothing with { Types = Small.Types }, table).File.Types[0].Elements[^1].Location);
    }

    [Fact]
    public void A_table_revises_and_adds_elements_of_a_known_type_and_removes_none()
    {
        var known = Nothing with
        {
            Types = [Small.Types[0] with { Elements = [.. Small.Types[0].Elements, new() { Id = "skin", ThicknessMm = 2 }] }],
        };

        var type = Assert.Single(Assemble(known, Text("type,id,thicknessMm\ntransport,rib,3\ntransport,SKIN,1.5\n")).File.Types);

        Assert.Equal(
            [("spar-cap", 4), ("skin", 1.5), ("rib", 3)], type.Elements.Select(element => (element.Id, element.ThicknessMm)));
    }

    [Fact]
    public void What_a_table_has_no_column_for_stays_and_an_empty_cell_clears()
    {
        var moved = Small.Aircraft[0] with { Serial = "7", Moves = [new() { Date = new(2020, 1, 1), Base = "tropic" }] };

        var fleet = Assemble(
            Nothing with { Types = Small.Types, FindAircraft = _ => moved },
            Text("id,thicknessMm,criticalLocation.logSd,growth.exponent\nspar-cap,5,,\n"),
            Text("id,assignedLifeCycles,serviceLifeYears,failureProbability\ntransport,50000,30,0.01\n"),
            Text("tail,type,inServiceDate,base,cyclesPerYear,serial\nZZ-CLEAN,transport,2010-03-01,inland,900,\n")).File;

        Assert.Equal(
            Small.Types[0].Elements[0] with { ThicknessMm = 5, CriticalLocation = new() { LogMean = 5.079 } },
            Assert.Single(fleet.Types[0].Elements));
        Assert.Equal(30, fleet.Types[0].ServiceLifeYears);
        Assert.Equal(Json(moved with { CyclesPerYear = 900, Serial = null }), Json(fleet.Aircraft[0]));
    }

    [Fact]
    public void A_problem_of_the_joined_fleet_is_traced_to_its_own_file()
    {
        var fleet = Assemble(Nothing, Text(Json(Small), "fleet.json"), Text("id,Thickness (in)\nrib,0.1\n", "elements.csv"));
        string Where(string path) => $"{fleet.Locate(new InputProblem { Field = path, Message = "Bad." })}";

        Assert.Equal("elements.csv, row 2, Thickness (in): Bad.", Where("types[0].elements[1].thicknessMm"));
        Assert.Equal("fleet.json, types[0].elements[0].thicknessMm: Bad.", Where("types[0].elements[0].thicknessMm"));
        Assert.Equal("fleet.json, aircraft[2].base: Bad.", Where("aircraft[2].base"));
    }

    [Fact]
    public void An_element_of_an_unknown_type_is_refused() => Assert.Contains(
        "Did you mean 'transport'?",
        Assert.Single(Refusal(() => Assemble(Nothing with { Types = Small.Types },
            Text("type,id,thicknessMm\ntransprt,rib,3\n")))).Message);

    private static AssembledFleet Assemble(KnownFleet known, params InputFile[] files)
    {
        var set = new FileSet(files, ReadOptions.Default);
        var fleet = set.AssembleFleet(known);
        set.Log.ThrowIfAnyProblem();
        return fleet;
    }
}
