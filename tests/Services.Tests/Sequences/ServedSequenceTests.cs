using FleetCorrosion.Sequences;
using FleetCorrosion.Support;

namespace FleetCorrosion.Services.Tests;

public class ServedSequenceTests(TestServers servers)
{
    private static readonly ParallelOptions Senders = new() { MaxDegreeOfParallelism = 8 };

    [Fact]
    public async Task No_sequence_of_records_makes_an_aircraft_look_fitter_than_it_is_in_any_view()
    {
        await using var subject = await ServedSubject.StartAsync(await servers.NewDatabaseAsync());
        var today = DateOnly.FromDateTime(DateTime.UtcNow);
        var tails = Findings.Seeds(24).Select(seed => new Sequence(seed, today)).ToList();
        for (var number = 0; number < StepMaker.Steps; number++)
        {
            await Parallel.ForEachAsync(tails, Senders, async (tail, _) =>
            {
                var step = tail.NextStep();
                tail.Record(step, await subject.ApplyAsync(step));
            });
            var seen = await subject.ObserveAsync(tails.ConvertAll(tail => tail.Ledger), everyView: number % 16 == 15);
            foreach (var (tail, now) in tails.Zip(seen))
            {
                tail.Check(now);
            }
        }

        Findings.AssertNone(
            tails,
            ("due.csv", 300), ("due.ics", 300), ("the fleet view", 300), ("the tail view", 300), ("the element view", 300),
            ("the review queue", 300), ("the passport", 300), ("the offline table", 100),
            ("a reporter's change beside a grounding or review", 100), ("approve", 10), ("decline", 5));
    }
}
