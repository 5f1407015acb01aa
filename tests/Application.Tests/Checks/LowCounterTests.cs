using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class LowCounterTests
{
    // 500 legs, after a sound 20,000 cycles.
    private static readonly Fact[] Flown = [Reading(5000, 20_000), .. Legs(5001, days: 50, perDay: 10)];

    private readonly Rig rig = new();

    [Theory]
    [InlineData(20_500, false)]
    [InlineData(20_430, false)]
    [InlineData(20_429, true)]
    public void A_reading_or_a_report_may_fall_short_of_the_legs_by_a_tenth_and_twenty(int cycles, bool isHeld)
    {
        Assert.Equal(isHeld ? [cycles] : [], HeldCycles([.. Flown, Reading(5051, cycles)]));
        Assert.Equal(isHeld ? [cycles] : [], HeldCycles([Report(5051, None) with { FlightCycles = cycles }, .. Flown]));
    }

    [Fact]
    public void The_reason_names_the_legs_and_the_earlier_counter() => Assert.Equal(
        "20,010 cycles on 2013-10-30 are too few: 500 legs are on record since the 20,000 cycles of 2013-09-09.",
        Received([.. Flown, Reading(5051, 20_010)]).Single(known => known.HeldBecause is not null).HeldBecause);

    [Fact]
    public void Legs_sent_twice_or_flown_on_either_counters_day_do_not_count() => Assert.Empty(HeldCycles(
        [.. Flown, .. Legs(5001, 50, 10), .. Legs(5000, 1, 24), .. Legs(5051, 1, 24), Reading(5051, 20_430)]));

    [Fact]
    public void A_stuck_counter_is_held_although_no_leg_lies_between_its_daily_readings() => Assert.Equal(
        47, HeldCycles([.. Flown, .. Enumerable.Range(5001, 50).Select(day => Reading(day, 20_000))]).Count);

    [Fact]
    public void A_first_counter_is_compared_with_the_legs_since_entry_into_service() =>
        Assert.Equal([50], HeldCycles([.. Legs(1, 50, 10), Reading(51, 50)]));

    [Fact]
    public void A_counter_that_the_legs_disprove_takes_no_other_with_it()
    {
        Fact[] rivals = [Reading(5051, 20_500), Reading(5052, 20_050)];

        Assert.Equal([20_500, 20_050], HeldCycles([Flown[0], .. rivals]));
        Assert.Equal([20_050], HeldCycles([.. Flown, .. rivals]));
    }

    [Fact]
    public void A_confirmed_counter_overrules_the_legs_before_it()
    {
        CounterClaim[] claims = [.. CounterClaim.Among(Received([.. Flown, Reading(5051, 20_100), Reading(5060, 20_140)]))];
        var legs = RecordedLegs.Among(Flown);

        Assert.Equal(2, Plausibility.Holds(rig.Aircraft, claims, legs).Count);
        Assert.Empty(Plausibility.Holds(rig.Aircraft, [claims[0], claims[1] with { Confirmed = true }, claims[2]], legs));
    }

    [Fact]
    public void A_low_reading_puts_off_no_date_and_hides_no_legs()
    {
        var dry = rig.With(element => element with { ZoneFactor = 0.001 });
        Fact[] facts = [Report(5000, Pit(1.5, 50)), .. Legs(5001, days: 300, perDay: 18)];
        Fact[] withLow = [.. facts, Reading(5301, 20_100)];

        Assert.True(dry.Plan(facts).NextInspection.Day() < dry.Plan(facts[0]).NextInspection.Day());
        Assert.Equal(dry.Plan(facts).NextInspection, dry.Plan(withLow).NextInspection);
        Assert.Equal(20_000, LatestCounters.Of(rig.Aircraft, Received(withLow))?.FlightCycles);
    }

    [Theory]
    [InlineData(20_500, 20_500)]
    [InlineData(20_499, 20_000)]
    [InlineData(900_000, 20_000)]
    public void A_held_counter_is_the_latest_only_if_it_is_possible_and_covers_the_legs(int held, int latest) => Assert.Equal(
        latest,
        LatestCounters.Of(rig.Aircraft, [.. Received(Flown), new(Reading(5051, held), On(Today), "Any words.")])?.FlightCycles);

    private List<KnownFact> Received(Fact[] facts) => TailFacts.Received(rig.Admit(facts), On(Today));

    private List<int> HeldCycles(Fact[] facts) =>
        [.. CounterClaim.Among(Received(facts)).Where(claim => claim.IsHeld).Select(claim => claim.Counters.FlightCycles)];
}
