using CsCheck;

namespace FleetCorrosion.Application.Tests.Locations;

public class ElementMapTests
{
    [Theory]
    [InlineData("STA 727+10", "STA 730-747", "STA 700-735")]
    [InlineData("STA 727+10", "STA 663 to 727A", "STA 727B-887")]
    [InlineData("BS 500D", "BS 500A-500F", "BS 500E - BS 520")]
    [InlineData("bs 727i + 14\"", "STA 727I to STA 727J", "STA 727A-727I")]
    [InlineData("FR30-31", "FR 24..35", "STA 24-35")]
    [InlineData("between frame 30 and 31", "FR30-FR31", "FR 30, 31")]
    [InlineData("FR73+235MM", "FR 73-74", "FR 70-73")]
    [InlineData("S-26L", "S-24L to S-27L", "S-24R to S-27R")]
    [InlineData("STR41L", "STGR 38-42", "STR 38-42 RH")]
    [InlineData("STR23 RH", "S20-25R", "S20-25L")]
    [InlineData("S-27R", "S-25L to S-25R", "S-4L to S-4R")]
    [InlineData("S-2L", "S-4L to S-4R", "S-15L to S-15R")]
    [InlineData("RBL 24.75", "RBL 24-25", "LBL 24-25")]
    [InlineData("RBL 24,75", "LBL 30 to RBL 30", "RBL 20-24")]
    [InlineData("WL 208", "WL 200–210", "WL 209-220")]
    [InlineData("RH wing, rib 5", "right wing, RIB 1-9", "left wing, RIB 1-9")]
    [InlineData("STA 740, S-26L", "LH skin, STA 727-747", "RH skin, STA 727-747")]
    [InlineData("шп. 30-31, стр. 12 лев.", "FR 28-35, S-10L to S-14L", "FR 28-35, S-10R to S-14R")]
    [InlineData("Skin at BS 847 -877, S-26L, WL 155.8, ZONE 100", "STA 727-887, S-24L to S-27L", "STA 727-850, S-24L to S-27L")]
    public void A_location_matches_the_range_that_holds_it_and_not_its_neighbour(string location, string holder, string neighbour)
    {
        Assert.Equal("e0", Map(holder).Match(location).Element);
        Assert.Null(Map(neighbour).Match(location).Element);
    }

    [Theory]
    [InlineData("STA 747", 2, "STA 727-747", "STA 747-767")]
    [InlineData("STA 740-750", 2, "STA 727-747", "STA 747-767")]
    [InlineData("STA 740, S-26L", 2, "STA 727-747", "STA 727-747, S-24L to S-27L")]
    [InlineData("STA 740", 1, "STA 727-747, S-24L to S-27L", "FR 1-9")]
    [InlineData("S-26", 1, "S-24L to S-27L", "S-1R to S-9R")]
    [InlineData("STA 900", 0, "STA 727-747", "STA 747-767")]
    [InlineData("near the lavatory, 2 places", 0, "STA 1-9", "lavatory")]
    public void What_matches_none_or_several_or_says_too_little_is_left_open(
        string location, int candidates, string one, string other)
    {
        var match = Map(one, other).Match(location);

        Assert.Equal((null, candidates), (match.Element, match.Candidates.Count));
    }

    [Theory]
    [InlineData("STA 650 & 780")]
    [InlineData("STA 650 or 780")]
    [InlineData("STA 650; 780")]
    [InlineData("STA 650 780")]
    [InlineData("STA 650 + 780")]
    [InlineData("STA 650, 660, and 780")]
    [InlineData("STA 650/STA 780")]
    [InlineData("STA 650 aft to 780")]
    [InlineData("STA 650 and STN 780")]
    [InlineData("780 and STA 650")]
    [InlineData("STA 650 to the aft bulkhead")]
    [InlineData("STA 650 and aft")]
    [InlineData("STA 650, S-26L/R")]
    [InlineData("STA 650, S-26L and also 31L")]
    [InlineData("STA 650, STRG 31")]
    public void A_location_that_is_read_only_in_part_matches_nothing(string location) =>
        Assert.Null(Map("STA 600-700", "STA 701-800").Match(location).Element);

    [Theory]
    [InlineData("STA 650 and 660")]
    [InlineData("STA 650, zone 141, panel 191AL")]
    [InlineData("No. 2 seat track at STA 650 (3 places)")]
    [InlineData("Door 2L sill, STA 650 (12 x 4 mm), ref SRM 53-10-01")]
    public void Numbers_that_are_plainly_no_place_do_not_spoil_a_match(string location) =>
        Assert.Equal("e0", Map("STA 600-700", "STA 701-800").Match(location).Element);

    [Fact]
    public void An_element_that_shares_only_the_station_is_no_rival() =>
        Assert.Equal("e1", Map("STA 700-900, RBL 24-25", "STA 727-747, S-24L to S-27L").Match("STA 740 S-26L").Element);

    [Fact]
    public void The_chapter_tells_elements_at_one_place_apart()
    {
        var map = new ElementMap([("skin", "STA 900-990", "53"), ("tank", "STA 900-990", "28-10")]);

        Assert.Equal(("tank", null), (map.Match("STA 955", "2810").Element, map.Match("STA 955").Element));
    }

    [Fact]
    public void Any_text_gives_extents_that_run_forwards()
    {
        string[] pieces =
            ["STA", "S-", "LBL", "шп", "27", "1.5", "L", "RH", "+", "-", ",", " ", " TO ", " AND ", "BETWEEN ", "99999999"];

        Gen.Int[0, pieces.Length - 1].Array[0, 12].Select(picks => string.Concat(picks.Select(pick => pieces[pick])))
            .ForAll(
                text => Assert.All(PlaceText.Parse(text).Extents, extent => Assert.True(extent.From.CompareTo(extent.To) <= 0)));
    }

    private static ElementMap Map(params string[] locations) =>
        new(locations.Select((location, index) => ($"e{index}", (string?)location, (string?)null)));
}
