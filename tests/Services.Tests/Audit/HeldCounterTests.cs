using FleetCorrosion.Support;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

public class HeldCounterTests(Installation installation) : IClassFixture<Installation>
{
    private static readonly DateOnly Start = Day("2020-03-01");

    private ApiClient Api => installation.Api;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_reading_far_below_the_legs_is_held_whichever_came_first(bool legsFirst)
    {
        var tail = await Scenario.RegisteredAsync(Api);
        await SendAsync(Reading(tail, 0, 12_500));
        Fact[][] batches = [Legs(tail, 1, days: 30), [Reading(tail, 31, 12_510)]];

        Assert.Empty((await SendAsync(batches[legsFirst ? 0 : 1])).Held);
        var held = Assert.Single((await SendAsync(batches[legsFirst ? 1 : 0])).Held);

        Assert.Contains("240 legs", held.Reason);
        Assert.Equal([held.FactId], await HeldAsync(tail));
        Assert.Equal(12_500, await LatestCyclesAsync(tail));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_hold_ends_with_the_leg_that_caused_it(bool byWithdrawal)
    {
        var tail = await Scenario.RegisteredAsync(Api);
        await SendAsync(Reading(tail, 0, 12_500), Reading(tail, 31, 12_695));
        var legs = Legs(tail, 1, days: 30);
        var path = $"legs/{legs[0].Key.Id}";
        Assert.Empty((await SendAsync(legs[2..])).Held);
        Assert.Single((await SendAsync(legs[0])).Held);

        _ = byWithdrawal
            ? await Api.WithdrawAsync(path)
            : (await Api.CorrectAsync(path, (FlightLeg)legs[0] with { Date = Start.AddDays(40) }, "Wrong day.")).As<Receipt>();

        Assert.Empty(await HeldAsync(tail));
        Assert.Equal(12_695, await LatestCyclesAsync(tail));
    }

    [Fact]
    public async Task Whether_a_held_counter_counts_follows_the_aircraft_as_revised_and_survives_a_rebuild()
    {
        var tail = await Scenario.RegisteredAsync(Api);
        await SendAsync(Reading(tail, 0, 12_500), Reading(tail, 1, 100_000), Reading(tail, -1, 12_496));
        Assert.Equal(12_500, await LatestCyclesAsync(tail));

        // Ten more years of service make it possible alone, although the reason on record still denies that.
        await Api.RegisterAsync(tail.Fleet with { Aircraft = [tail.Aircraft with { InServiceDate = Day("2000-03-01") }] });
        Assert.Single(await HeldAsync(tail));
        Assert.Equal(100_000, await LatestCyclesAsync(tail));

        (await Api.PostAsync("archive/rebuild", null)).As<ArchiveReceipt>();
        Assert.Equal(100_000, await LatestCyclesAsync(tail));

        await Api.RegisterAsync(tail.Fleet);
        Assert.Equal(12_500, await LatestCyclesAsync(tail));
    }

    [Fact]
    public async Task The_server_holds_what_the_offline_plan_holds_after_every_arrival()
    {
        var random = new Random(11);
        var everHeld = 0;
        for (var round = 0; round < 6; round++)
        {
            var tail = await Scenario.RegisteredAsync(Api);
            Fact[][] batches =
            [
                .. Enumerable.Range(0, 12).Select(month => Legs(tail, 30 * month, days: 30)),
                .. Enumerable.Range(0, 12).Select(month => (30 * month) + random.Next(30)).Select(day => new Fact[]
                {
                    Reading(tail, day, 12_500 + (8 * day) + random.GetItems([0, 0, 0, 0, 0, 0, -40, -90, -400, 150], 1)[0]),
                }),
            ];
            random.Shuffle(batches);
            List<Fact> sent = [tail.Aircraft];
            foreach (var batch in batches)
            {
                await SendAsync(batch);
                sent.AddRange(batch);

                var offline = TailFacts.Received(sent, Day("2026-01-01"));
                var held = offline.Where(known => known.HeldBecause is not null).Select(known => known.Fact.Key.Id).ToList();
                Assert.Equal(held.Order(), await HeldAsync(tail));
                Assert.Equal(LatestCounters.Of(tail.Aircraft, offline)?.FlightCycles, await LatestCyclesAsync(tail));
                everHeld += held.Count;
            }
        }

        Assert.NotEqual(0, everHeld);
    }

    private static CounterReading Reading(Scenario tail, int day, int cycles) =>
        new() { Tail = tail.Tail, Date = Start.AddDays(day), FlightCycles = cycles };

    private static Fact[] Legs(Scenario tail, int firstDay, int days) =>
    [
        .. from day in Enumerable.Range(firstDay, days)
           from leg in Enumerable.Range(1, 8)
           select new FlightLeg { Tail = tail.Tail, Date = Start.AddDays(day), Leg = $"F{leg}" },
    ];

    private Task<Receipt> SendAsync(params Fact[] facts) => facts[0] is FlightLeg
        ? Api.StoreAsync("legs", facts.Cast<FlightLeg>().ToList())
        : Api.StoreAsync("readings", facts.Cast<CounterReading>().ToList());

    private async Task<List<string>> HeldAsync(Scenario tail) =>
    [
        .. (await Api.GetAsync<ReviewQueue>($"reviews?tail={tail.Tail}")).Open
            .Where(item => item.Kind == ReviewKind.HeldFact).Select(item => item.FactId!).Order(),
    ];

    private async Task<int?> LatestCyclesAsync(Scenario tail) => await Sql.ScalarAsync(
        installation.Postgres, $"select latest_cycles from fleetcorrosion.tails where tail = '{tail.Tail}'") as int?;
}
