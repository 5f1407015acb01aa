using FleetCorrosion.Engineering.Climate;

namespace FleetCorrosion.Engineering.Tests.Climate;

public class SiteClimateTests
{
    [Fact]
    public void The_reference_site_has_a_severity_of_one()
    {
        var reference = new SiteClimate(10, 75, 10, 10);

        Assert.Equal(0.22929, reference.FirstYearLossUm, 5e-6);
        Assert.Equal((1, "C3"), (reference.Severity, reference.Category));
        Assert.Empty(reference.OutsideFittedRange());
    }

    [Fact]
    public void A_desert_gets_no_less_than_half()
    {
        var desert = new SiteClimate(21, 36, 2, 2);

        Assert.Equal((0.5, "C2"), (desert.Severity, desert.Category));
    }

    [Theory]
    [InlineData(0, 0.0042 * 0.913931185)]
    [InlineData(20, 0.0042 * 0.650509095)]
    public void The_sulphur_term_peaks_at_ten_degrees(double temperatureC, double lossUm) =>
        Near.Relative(lossUm, new SiteClimate(temperatureC, 0, 1, 0).FirstYearLossUm, 1e-8);

    [Theory]
    [InlineData(60, "C4")]
    [InlineData(300, "C5")]
    [InlineData(700, "CX")]
    public void Salt_raises_the_category(double chloride, string category) =>
        Assert.Equal(category, new SiteClimate(26, 78, 5, chloride).Category);

    [Fact]
    public void Values_outside_the_fitted_ranges_are_named() => Assert.Equal(
        ["temperature 30 is outside -17.1 to 28.7 °C", "SO2 0 is outside 0.7 to 150.4 mg/(m²·day)"],
        new SiteClimate(30, 75, 0, 10).OutsideFittedRange());
}
