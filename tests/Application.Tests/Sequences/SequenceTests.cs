using FleetCorrosion.Sequences;

namespace FleetCorrosion.Application.Tests;

public class SequenceTests
{
    private static readonly DateOnly Today = new(2027, 1, 1);

    [Fact]
    public void No_sequence_of_records_makes_an_aircraft_look_fitter_than_it_is() =>
        Findings.AssertNone([.. Findings.Seeds(200).AsParallel().AsOrdered().Select(Run)]);

    private static Sequence Run(int seed)
    {
        var sequence = new Sequence(seed, Today);
        var subject = new InProcessSubject(sequence);
        for (var number = 0; number < StepMaker.Steps; number++)
        {
            subject.Take(sequence.NextStep(), everyView: number % 16 == 15);
        }

        return sequence;
    }
}
