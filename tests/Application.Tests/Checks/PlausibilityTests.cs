using CsCheck;
using static FleetCorrosion.Application.Tests.Rig;

namespace FleetCorrosion.Application.Tests;

public class PlausibilityTests
{
    private static readonly AircraftDefinition Aircraft = new Rig().Aircraft;

    [Theory]
    [InlineData(Today + 1, 100, null, null)]
    [InlineData(Today + 2, 100, null, "in the future")]
    [InlineData(-1, 0, null, "before entry into service")]
    [InlineData(9, 240, 240.0, null)]
    [InlineData(9, 241, null, "cycles cannot be flown")]
    [InlineData(9, 10, 241.0, "hours cannot be flown")]
    public void A_claim_can_be_impossible_by_itself(int day, int cycles, double? hours, string? reason)
    {
        CounterClaim[] claims = [Claim("a", day, cycles, hours)];

        Assert.Equal(reason is null, Plausibility.Agree(Aircraft, claims));
        Assert.Equal(
            reason is null ? 0 : 1, Plausibility.Holds(Aircraft, claims).Values.Count(why => why.Contains(reason ?? "")));
        Assert.Empty(Held(claims[0] with { Confirmed = true }));
    }

    [Fact]
    public void The_odd_one_out_is_held_and_the_reason_names_its_rival()
    {
        CounterClaim[] claims =
            [Claim("a", 1000, 4000), Claim("b", 2000, 8000), Claim("c", 3000, 1200), Claim("d", 4000, 16_000)];

        Assert.Equal(
            "1,200 cycles on 2008-03-19 contradict 8,000 cycles on 2005-06-23: cycles would run backwards.",
            Assert.Single(Plausibility.Holds(Aircraft, claims)).Value);
    }

    [Fact]
    public void Two_rivals_are_both_held_however_often_one_is_repeated_until_one_is_confirmed()
    {
        var (first, second) = (Claim("a", 1000, 4000), Claim("b", 2000, 800));

        Assert.Equal(["a", "b", "c"], Held(first, second, Claim("c", 2000, 800)));
        Assert.Equal(["b"], Held(first with { Confirmed = true }, second));
    }

    [Fact]
    public void One_confirmed_claim_outweighs_any_number_of_others() => Assert.Equal(
        ["a", "b"], Held(Claim("a", 900, 3600), Claim("b", 1000, 4000), Claim("c", 2000, 800) with { Confirmed = true }));

    [Fact]
    public void Hours_may_not_run_backwards_nor_cycles_leap()
    {
        Assert.Equal(["a", "b"], Held(Claim("a", 1000, 4000, 6000), Claim("b", 1010, 4040, 5000)));
        Assert.Equal(["a", "b"], Held(Claim("a", 1000, 4000), Claim("b", 1010, 4400)));
        Assert.Empty(Held(Claim("a", 1000, 4000, 6000), Claim("b", 1010, 4040)));
    }

    [Fact]
    public void Exactly_the_claims_that_some_heaviest_chain_avoids_are_held() =>
        Gen.Select(Gen.Int[100, 108], Gen.Int[0, 8], Gen.Int[0, 5]).Array[1, 8].ForAll(
            points =>
            {
                var claims = points.DistinctBy(point => (point.Item1, point.Item2)).Order()
                    .Select((point, index) =>
                        Claim($"{index}", point.Item1, 20 * point.Item2) with { Confirmed = point.Item3 == 0 })
                    .ToArray();
                var chains = Enumerable.Range(1, (1 << claims.Length) - 1)
                    .Select(subset => claims.Where((_, index) => (subset >> index & 1) == 1).ToArray())
                    .Where(chain => Plausibility.Agree(Aircraft, chain))
                    .ToLookup(chain => chain.Sum(claim => claim.Confirmed ? 100 : 1));
                var heaviest = chains.MaxBy(group => group.Key)!;
                var avoided = claims.Where(claim => !claim.Confirmed && heaviest.Any(chain => !chain.Contains(claim)));

                Assert.Equal(avoided.Select(claim => claim.Key.Id), Held([.. Enumerable.Reverse(claims)]));
            },
            count: 500);

    private static CounterClaim Claim(string id, int day, int cycles, double? hours = null) =>
        new(new(FactTypes.Of<InspectionReport>(), id), new StatedCounters(On(day), cycles, hours), On(Today), Confirmed: false);

    private static IEnumerable<string> Held(params CounterClaim[] claims) =>
        Plausibility.Holds(Aircraft, claims).Keys.Select(key => key.Id).Order(StringComparer.Ordinal);
}
