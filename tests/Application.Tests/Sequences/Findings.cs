using System.Text;

namespace FleetCorrosion.Sequences;

/// <summary>Sums up many sequences, and fails on any violation, or if the checks were hardly put to the test.</summary>
internal static class Findings
{
    /// <summary>Those in <c>FLEETCORROSION_SEEDS</c>, as <c>FIRST-LAST</c> or a single one, else the first so many.</summary>
    public static int[] Seeds(int count) =>
        Environment.GetEnvironmentVariable("FLEETCORROSION_SEEDS")?.Split('-').Select(int.Parse).ToList() is [var first, ..] range
            ? [.. Enumerable.Range(first, range[^1] - first + 1)]
            : [.. Enumerable.Range(1, count)];

    /// <param name="sequences">Those that were run.</param>
    /// <param name="ownFloors">What this subject must meet, beside <see cref="Floors.OfEverySubject"/>.</param>
    public static void AssertNone(IReadOnlyList<Sequence> sequences, params (string What, int PerHundred)[] ownFloors)
    {
        var counts = sequences.SelectMany(sequence => sequence.Counts)
            .AggregateBy(count => count.Key, 0, (sum, count) => sum + count.Value).ToDictionary();
        var violations = sequences.SelectMany(sequence => sequence.Violations).ToList();
        var report = new StringBuilder();
        foreach (var invariant in Enum.GetValues<Invariant>())
        {
            var broken = violations.Where(found => found.Trial.Invariant == invariant).DistinctBy(found => found.Seed).Count();
            report.AppendLine(null, $"{invariant}: violated in {broken} of {sequences.Count} sequences");
        }

        TestContext.Current.TestOutputHelper?.WriteLine(
            report + string.Join('\n', counts.OrderBy(count => count.Key).Select(count => $"{count.Value,8} {count.Key}")));
        foreach (var alike in violations.GroupBy(found => found.Trial.Premise))
        {
            var seeds = string.Join(' ', alike.Select(found => found.Seed).Take(20));
            report.AppendLine(null, $"\n{alike.First().Trial.Invariant}, on {alike.Key}. Seeds: {seeds}");
            report.AppendLine(Describe(alike.MinBy(found => found.StepNumber)!, sequences[0].Ledger.Today));
        }

        Assert.True(violations is [], report.ToString());
        Assert.Empty(
            from floor in sequences.Count < Floors.FewestSequences ? [] : Floors.OfEverySubject.Concat(ownFloors)
            let count = counts.GetValueOrDefault(floor.What)
            where count < floor.PerHundred * sequences.Count / 100
            select $"'{floor.What}' came up only {count} times");
    }

    private static string Describe(Violation found, DateOnly today)
    {
        var shortest = Shortened(found, today);
        return $"Seed {found.Seed}, step {found.StepNumber}, on {today:O}: {shortest.Trial.Detail()}\n"
            + string.Join('\n', shortest.Steps.Select(step => "  " + step.Describe()));
    }

    /// <summary>Leaves out every step that it can. A fault that shows only when served keeps all its steps.</summary>
    private static Violation Shortened(Violation found, DateOnly today)
    {
        if (Replayed(found.Steps) is not { } shortest)
        {
            return found;
        }

        for (var length = int.MaxValue; shortest.Steps.Count < length;)
        {
            length = shortest.Steps.Count;
            for (var left = length - 1; left > 0; left--)
            {
                shortest = Replayed([.. shortest.Steps.Where((_, index) => index != left)]) ?? shortest;
            }
        }

        return shortest;

        Violation? Replayed(IReadOnlyList<Step> steps)
        {
            var sequence = new Sequence(found.Seed, today);
            var subject = new InProcessSubject(sequence);
            foreach (var (index, step) in steps.Index())
            {
                subject.Take(step, everyView: found.Trial.Invariant == Invariant.ViewsAgree && index == steps.Count - 1);
            }

            return sequence.Violations.Find(again => again.Trial.Premise == found.Trial.Premise);
        }
    }
}
