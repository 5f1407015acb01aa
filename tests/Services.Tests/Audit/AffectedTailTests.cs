using FleetCorrosion.Cli.Files;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

public class AffectedTailTests(Installation installation) : IClassFixture<Installation>
{
    private ApiClient Api => installation.Api;

    [Theory]
    [InlineData("base", true)]
    [InlineData("inServiceDate", true)]
    [InlineData("type", true)]
    [InlineData("moves", true)]
    [InlineData("usageSeverity", true)]
    [InlineData("cyclesPerYear", true)]
    [InlineData("serial", false)]
    [InlineData("nothing", false)]
    public async Task A_revised_aircraft_is_named_if_its_results_rest_on_what_changed(string field, bool isAffected)
    {
        var (tail, other) = (await RegisteredAsync(Api), await RegisteredAsync(Api));
        var revised = field switch
        {
            "base" => tail.Aircraft with { Base = tail.Coast },
            "inServiceDate" => tail.Aircraft with { InServiceDate = Day("2011-03-01") },
            "type" => tail.Aircraft with { Type = other.Type.Id },
            "moves" => tail.Aircraft with { Moves = [new() { Date = Day("2015-01-01"), Base = tail.Coast }] },
            "usageSeverity" => tail.Aircraft with { UsageSeverity = 1.5 },
            "cyclesPerYear" => tail.Aircraft with { CyclesPerYear = 2000 },
            "serial" => tail.Aircraft with { Serial = "1042" },
            _ => tail.Aircraft,
        };
        var file = tail.Fleet with { Aircraft = [revised, other.Aircraft, tail.Aircraft with { Tail = $"{tail.Tail}N" }] };

        var tried = (await Api.PutAsync("fleet?dryRun=true", file)).As<FleetReceipt>();
        var stored = await Api.RegisterAsync(file);

        Assert.Equal(isAffected ? [tail.Tail] : [], tried.AffectedTails);
        Assert.Equal(tried.AffectedTails, stored.AffectedTails);
    }

    [Fact]
    public async Task An_import_that_revises_a_first_base_names_the_tail_in_its_text()
    {
        var tail = await RegisteredAsync(Api);
        var file = tail.Fleet with { Aircraft = [tail.Aircraft with { Base = tail.Coast }] };

        var report = (await Api.PostAsync("imports", file)).As<ImportReport>();

        Assert.Equal([tail.Tail], report.Fleet!.AffectedTails);
        Assert.Contains($"affect 1 tail: {tail.Tail}.", ImportText.Of(report));
    }
}
