using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class FleetChecksTests
{
    private static readonly MaterialDefinition Own = new()
    {
        Id = "own",
        Levels = [new() { StressMpa = 120, A = 5, B = -0.5, Centre = 0, LogSd = 0.1 }],
        MinMeasure = 0.1,
        MaxMeasure = 2,
        MaxThicknessMm = 5,
    };

    private readonly Rig rig = new();

    [Fact]
    public void A_bad_element_is_named_by_its_path()
    {
        var good = rig.Element;
        (string Field, ElementDefinition Element)[] cases =
        [
            ("id", good with { Id = " " }),
            ("id", good with { Id = "a\nb" }),
            ("id", good with { Id = new string('x', 201) }),
            ("id", good with { Id = "unmatched:1" }),
            ("thicknessMm", good with { ThicknessMm = 0 }),
            ("thicknessMm", good with { ThicknessMm = double.NaN }),
            ("material", good with { Material = "V95" }),
            ("stressMpa", good with { StressMpa = null }),
            ("stressMpa", good with { StressMpa = 177 }),
            ("zoneFactor", good with { ZoneFactor = double.PositiveInfinity }),
            ("depthLimitRatio", good with { DepthLimitRatio = 60 }),
            ("criticalLocation.logMean", good with { CriticalLocation = new() { LogMean = 5 } }),
            ("criticalLocation.logMean", good with { CriticalLocation = new() { LogMean = 5.1 }, LoadCyclesPerFlight = 2 }),
            ("growth.exponent", good with { Growth = new() { Exponent = 0 } }),
            ("name", good with { Name = "a\0" }),
        ];

        Assert.All(cases, bad =>
            Assert.Equal([$"types[0].elements[0].{bad.Field}"], Fields((rig with { Element = bad.Element }).File)));
    }

    [Fact]
    public void The_rest_of_a_bad_file_is_named_by_its_path()
    {
        var (file, tail, type) = (rig.File, rig.Aircraft, rig.File.Types[0]);
        var move = new Move { Date = On(5), Base = "coast" };
        (string Field, FleetFile File)[] cases =
        [
            ("bases[3].id", file with { Bases = [.. file.Bases, new() { Id = "Inland", Severity = 2 }] }),
            ("bases[3].severity", file with { Bases = [.. file.Bases, new() { Id = "x" }] }),
            ("bases[1].severity", file with { Bases = [file.Bases[0], file.Bases[2] with { Severity = 1 }] }),
            ("bases[1].so2MgM2Day", file with { Bases = [file.Bases[0], file.Bases[2] with { So2MgM2Day = null }] }),
            ("bases[1]", file with { Bases = [file.Bases[0], null!] }),
            ("types[0].failureProbability", file with { Types = [type with { FailureProbability = 1 }] }),
            ("types[0].elements[1].id", file with { Types = [type with { Elements = [rig.Element, rig.Element] }] }),
            ("policy.riskShare", file with { Policy = new() { RiskShare = 0 } }),
            ("policy.riskShare", file with { Policy = new() { RiskShare = 1 } }),
            ("types[0].elements[0].material", file with { Policy = new() { Confidence = 0.95 } }),
            ("materials[0].id", file with { Materials = [Own with { Id = "V95pchT2" }] }),
            ("materials[0].levels[0].b", file with { Materials = [Own with { Levels = [Own.Levels[0] with { B = 0.5 }] }] }),
            ("aircraft[1].tail", file with { Aircraft = [tail, tail with { Tail = "zz 1" }] }),
            ("aircraft[0].type", file with { Aircraft = [tail with { Type = "glider" }] }),
            ("aircraft[0].cyclesPerYear", file with { Aircraft = [tail with { CyclesPerYear = 0 }] }),
            ("aircraft[0].moves[0].base", file with { Aircraft = [tail with { Moves = [move with { Base = "moon" }] }] }),
            ("aircraft[0].moves[1].date", file with { Aircraft = [tail with { Moves = [move, move] }] }),
        ];

        Assert.All(cases, bad => Assert.Equal([bad.Field], Fields(bad.File)));
    }

    [Fact]
    public void References_may_be_met_by_the_catalogue() =>
        Assert.Empty(FleetChecks.Problems(rig.File with { Bases = [], Types = [] }, rig.Catalogue));

    [Fact]
    public void A_revision_may_not_break_a_registered_type()
    {
        var current = (rig.With(element => element with { Material = "own" }) with { Materials = [Own] }).Catalogue;
        var nothing = new FleetFile { Bases = [], Types = [], Aircraft = [] };
        var weaker = Own with { Levels = [Own.Levels[0] with { StressMpa = 90 }] };

        Assert.Equal(["materials[0]"], Fields(nothing with { Materials = [weaker] }, current));
        Assert.Equal(["policy.confidence"], Fields(nothing with { Policy = new() { Confidence = 0.9 } }, current));
    }

    [Fact]
    public void A_catalogue_changes_only_by_what_differs()
    {
        var first = (rig with { Policy = new() { RiskShare = 0.02 } }).Catalogue;
        var change = first.Difference(rig.File with { Bases = [new() { Id = "coast", Severity = 5 }] })!;
        var second = first.With(change);

        Assert.Null(first.Difference(rig.File));
        Assert.Equal((1, 0, null), (change.Bases.Count, change.Types.Count, change.Policy));
        Assert.Equal((2, 1), (second.Revision, second.Policy.Revision));
        Assert.Equal((2, 1), (second.Bases["coast"].Revision, second.Bases["gulf"].Revision));
        Assert.Equal(4, first.Bases["coast"].Value.Severity);
    }

    [Fact]
    public void A_change_affects_the_tails_that_use_what_it_touches()
    {
        var catalogue = (rig.With(element => element with { Material = "own" }) with { Materials = [Own] }).Catalogue;
        var coast = new CatalogueChange { Bases = [new() { Id = "coast", Severity = 5 }] };
        bool Affects(CatalogueChange change, params BaseMove[] moves) => catalogue.Affects(change, rig.Aircraft, moves);

        Assert.False(Affects(coast));
        Assert.True(Affects(coast, new BaseMove { Tail = Tail, Date = On(5), Base = "coast" }));
        Assert.True(Affects(new() { Materials = [Own] }));
        Assert.False(Affects(new() { Materials = [Own with { Id = "other" }] }));
        Assert.True(Affects(new() { Types = rig.File.Types }));
        Assert.True(Affects(new() { Policy = new() }));
    }

    [Fact]
    public void Tails_match_whatever_their_case_spaces_and_hyphens() => Assert.Equal("РА76512", TailName.Key(" ра–76 5-12"));

    private static IEnumerable<string> Fields(FleetFile file, Catalogue? current = null) =>
        FleetChecks.Problems(file, current ?? Catalogue.Empty).Select(problem => problem.Field);
}
