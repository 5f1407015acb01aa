using FleetCorrosion.Engineering.Damage;
using FleetCorrosion.Engineering.Fatigue;

namespace FleetCorrosion.Engineering.Tests.Damage;

public class SectionTests
{
    private static readonly Section Cap = new(thicknessMm: 4, BuiltInMaterials.V95pchT2);

    [Fact]
    public void The_measure_is_the_cross_section_over_the_thickness_squared()
    {
        Assert.Equal(Math.PI / 4 * 6 / 16, Cap.Measure(new DamageSize(1, 6), atEdge: false)!.Value, 1e-15);
        Assert.Equal(4.0 / 16, Cap.Measure(new DamageSize(1, 6, Profile: Profile.Parabola), atEdge: false)!.Value, 1e-15);
        Assert.Equal(6.0 / 16, Cap.Measure(new DamageSize(1, 6, Profile: Profile.Rectangle), atEdge: false));
        Assert.Equal(3.0 / 16, Cap.Measure(new DamageSize(1, null, AreaMm2: 3), atEdge: false));
    }

    [Fact]
    public void Damage_at_an_edge_or_a_hole_counts_twice()
    {
        Assert.Equal(6.0 / 16, Cap.Measure(new DamageSize(1, 6, 3), atEdge: true));
    }

    [Theory]
    [InlineData(1.0, null, null)]
    [InlineData(null, 6.0, 3.0)]
    public void A_measure_needs_a_depth_and_one_more_size(double? depth, double? width, double? area) =>
        Assert.Null(Cap.Measure(new DamageSize(depth, width, area), atEdge: false));

    [Theory]
    [InlineData(0.62, false)]
    [InlineData(0.63, true)]
    [InlineData(2.1, true)]
    [InlineData(2.11, false)]
    public void An_area_must_fill_three_tenths_to_all_of_its_box(double area, bool credible) =>
        Assert.Equal(credible, new DamageSize(0.7, 3, area).AreaIsCredible);

    [Fact]
    public void A_thick_element_is_measured_as_the_thickest_specimen_but_keeps_its_own_depth_limit()
    {
        var thick = new Section(10, BuiltInMaterials.V95pchT2, areaMm2: 405);

        Assert.Equal((4.5, 6), (thick.MeasureThicknessMm, thick.DepthLimitMm));
        Assert.Equal(1.6, thick.MaxMeasure, 1e-12);
    }

    [Fact]
    public void Without_a_material_the_manual_limit_is_the_depth_limit_and_thickness_has_no_cap()
    {
        var plain = new Section(10, material: null);

        Assert.Equal((10, 1, 5.4), (plain.MeasureThicknessMm, plain.DepthLimitMm, plain.MaxMeasure));
    }
}
