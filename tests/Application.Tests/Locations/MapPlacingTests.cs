namespace FleetCorrosion.Application.Tests.Locations;

public class MapPlacingTests
{
    [Theory]
    [InlineData("STA 420 S-26L", "STA 360-520, S-24L to S-24R", "53", "Station 420 Left 26 exact")]
    [InlineData("STA 727+10, S-26R", null, null, "Station 737 Right 26 exact")]
    [InlineData("FR 30+100, STR 12 RH", null, null, "Frame 30 Right 12 exact")]
    [InlineData("STA 400-420, S-10L", null, null, "Station 410 Left 10 approximate")]
    [InlineData(null, "STA 727-887, S-24L to S-28L", "53", "Station 807 Left 26 approximate")]
    [InlineData("near the drain", "STA 360-520, S-24L to S-24R", "53", "Station 440 Both keel approximate")]
    [InlineData("right side", "STA 360-520, S-24L to S-24R", "53", "Station 440 Right 24 approximate")]
    [InlineData("S-25R", "STA 360-520, S-24L to S-24R", "53", "Station 440 Right 25 approximate")]
    [InlineData("STA 400", "STA 360-540, S-14L", "53", "Station 400 Left 14 approximate")]
    [InlineData("STA 400 RH", "STA 360-540, S-14L", "53", "Station 400 Both  exact")]
    [InlineData(null, "FR 17-29, S-1L to S-1R", "53", "Frame 23 Both 0 approximate")]
    [InlineData("FR 20, S-12", null, null, "Frame 20 Both  exact")]
    [InlineData("WS 200 RH", "WS 180-420 LH", "57", "WingStation 200 Right  exact")]
    [InlineData("WS 200", "WS 180-420 LH", "57", "WingStation 200 Left  approximate")]
    [InlineData(null, "LBL 40 to RBL 40", "57", "WingButtLine 0 Both  approximate")]
    [InlineData("RBL 30", "LBL 40 to RBL 40", "57", "WingButtLine 30 Right  exact")]
    public void A_finding_says_where_it_is_and_its_element_fills_in_the_rest(
        string? finding, string? element, string? ata, string expected)
    {
        var point = MapPlacing.Of(finding, Element(element, ata)).Point!;

        var stringer = point.Stringer == MapPoint.Keel ? "keel" : $"{point.Stringer}";
        var certainty = point.IsApproximate ? "approximate" : "exact";
        Assert.Equal(expected, $"{point.Along} {point.At} {point.Side} {stringer} {certainty}");
    }

    [Theory]
    [InlineData(null, "Stab STA 57-140", null, "not on the fuselage or the wing")]
    [InlineData("STA 100", "STA 57-140", "55", "not on the fuselage or the wing")]
    [InlineData("Nacelle FR 3", null, null, "not on the fuselage or the wing")]
    [InlineData("STA 200", null, "57", "no wing station")]
    [InlineData("left wing STA 200", null, null, "no wing station")]
    [InlineData("WS 200", null, null, "which wing")]
    [InlineData("under the galley", null, null, "no station")]
    [InlineData(null, null, "53", "No location")]
    public void What_would_be_drawn_in_a_wrong_place_is_not_drawn_and_says_why(
        string? finding, string? element, string? ata, string why)
    {
        var placing = MapPlacing.Of(finding, Element(element, ata));

        Assert.Null(placing.Point);
        Assert.Contains(why, placing.WhyNot);
    }

    private static ElementDefinition? Element(string? location, string? ata) =>
        (location ?? ata) is null ? null : new() { Id = "part", ThicknessMm = 2, Location = location, Ata = ata };
}
