using FleetCorrosion.Application.Tests.Parts;

namespace FleetCorrosion.Application.Tests;

public class BaseTests
{
    private static readonly BaseDefinition Bare = new() { Id = "base" };

    private static readonly BaseDefinition Miami =
        Bare with { TemperatureC = 25, RelativeHumidityPct = 73, So2 = "urban", Chloride = "Near coast" };

    // The top of each range in g/m², over 2.70 g/cm³ and the reference site's 0.22929 µm.
    [Theory]
    [InlineData("C2", 0.969)]
    [InlineData("C3", 3.231)]
    [InlineData("c4", 8.076)]
    [InlineData("C5", 16.153)]
    public void A_category_takes_the_top_of_its_range(string category, double severity) =>
        Assert.Equal(severity, Airframes.Severity(Bare with { Category = category }), 0.001);

    [Fact]
    public void No_climate_that_the_standard_covers_is_worse_than_its_category()
    {
        double[] temperatures = [-17.1, 0, 10, 20, 28.7], humidities = [34, 70, 93];
        double[] so2s = [0.7, 20, 150.4], salts = [0.4, 60, 760.5];
        var sites = from celsius in temperatures
                    from humidity in humidities
                    from so2 in so2s
                    from salt in salts
                    select new Engineering.Climate.SiteClimate(celsius, humidity, so2, salt);

        Assert.Equal(5, sites.DistinctBy(site => site.Category).Count());
        Assert.All(sites, site => Assert.True(site.Severity <= Airframes.Severity(Bare with { Category = site.Category })));
    }

    [Fact]
    public void A_base_by_category_or_preset_is_planned_as_its_numbers_are()
    {
        var measured = Miami with { So2 = null, Chloride = null, So2MgM2Day = 24, ChlorideMgM2Day = 60 };

        Assert.Equal(Airframes.Severity(measured), Airframes.Severity(Miami));
        Assert.Equal(Plan(measured).NextInspection, Plan(Miami with { So2 = null, So2MgM2Day = 24 }).NextInspection);
        Assert.Equal(Plan(Bare with { Severity = 3.2306 }).NextInspection, Plan(Bare with { Category = "C3" }).NextInspection);
    }

    [Fact]
    public void Only_what_lies_beyond_the_standard_is_flagged()
    {
        BaseDefinition[] places =
            [Miami, Bare with { Category = "C5" }, Bare with { Category = "CX" }, Miami with { Chloride = "shoreline" }];

        Assert.Equal(
            [false, false, true, true], places.Select(place => Plan(place).Flags.Any(flag => flag.Code == "climateOutOfRange")));
    }

    [Fact]
    public void A_bad_base_is_told_its_cure()
    {
        (string Field, string Cure, BaseDefinition Place)[] cases =
        [
            ("severity", "category", Bare),
            ("severity", "only one", Bare with { Severity = 1, Category = "C3" }),
            ("severity", "preset", Bare with { Category = "C3", Chloride = "coastal" }),
            ("category", "C2, C3, C4, C5 or CX", Bare with { Category = "C6" }),
            ("temperatureC", "category", Miami with { TemperatureC = null }),
            ("so2MgM2Day", "rural (4)", Miami with { So2 = null }),
            ("so2", "leave one", Miami with { So2MgM2Day = 5 }),
            ("chloride", "inland (3)", Miami with { Chloride = "urban" }),
        ];

        Assert.All(cases, bad =>
        {
            var problem = Assert.Single(FleetChecks.Problems(Fleet(bad.Place), Catalogue.Empty));
            Assert.Equal($"bases[0].{bad.Field}", problem.Field);
            Assert.Contains(bad.Cure, problem.Message);
        });
    }

    private static FleetFile Fleet(BaseDefinition place) => new OneElement(OneElement.Cap).Fleet with { Bases = [place] };

    private static ElementPlan Plan(BaseDefinition place) => OneElement.Plan(Fleet(place));
}
