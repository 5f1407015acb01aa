using System.Diagnostics;

namespace FleetCorrosion.Benchmarks.Speed;

/// <summary>
/// The product's planning against <see cref="PlainPlanner"/>, on one thread, from the same facts to the same limits.
/// </summary>
internal static class OfflineBenchmark
{
    private const int Rounds = 5;

    public static void Run()
    {
        var fleet = new SyntheticFleet("offline", tails: 500);
        var file = fleet.File();
        var catalogue = Catalogue.Empty.With(file);
        List<Fact> facts = [.. file.Aircraft, .. fleet.HeavyChecks(2)];
        var today = new DateOnly(2026, 1, 1);
        var cases = (
            from tail in facts.GroupBy(fact => fact.Tail)
            let known = new TailFacts(catalogue, TailFacts.Received([.. tail], today))
            from element in known.Decisions.ElementIds
            let type = catalogue.Resolve(known.Decisions.Aircraft.Type)
            select new Case(type[element].Model, known.Decisions, ElementFacts.Of(known.Of(element), type)))
            .ToArray();

        var differing = cases.Count(item => !Agree(Product(item), Plain(item)));
        List<double> productMs = [], plainMs = [], wholeMs = [];
        for (var round = 0; round < Rounds; round++)
        {
            productMs.Add(Time(() => Array.ConvertAll(cases, Product)));
            plainMs.Add(Time(() => Array.ConvertAll(cases, Plain)));
            wholeMs.Add(Time(() => OfflinePlan.Build(catalogue, facts, today)));
        }

        var (product, plain) = (new Sample(productMs).Median, new Sample(plainMs).Median);
        Figures.Show(
            $"Offline planning of {cases.Length:N0} elements",
            $"{product:F0} ms; plain {plain:F0} ms = {plain / product:F1} times", "3", plain >= 3 * product);
        Figures.Show("  results that differ", $"{differing}", "0", differing == 0);
        Figures.Show("  with flags and explanations, on every core", $"{new Sample(wholeMs).Median:F0} ms");
    }

    private static Limits Product(Case item)
    {
        var (judgement, schedule) = Decisions.Plan(item.Model, item.Tail.Airframe, item.Tail.Usage, item.Facts);
        var dueDay = schedule.Drivers?.All.Min(due => due.At.Day);
        return new(judgement.AdmissibleMeasure, judgement.LimitCycles, schedule.SafeUntil?.Day, dueDay);
    }

    private static Limits Plain(Case item) => new PlainPlanner(
        item.Model,
        item.Model.Risk ?? throw new InvalidOperationException("Every synthetic element has a material."),
        item.Tail.Airframe,
        ElementHistory.Fold(item.Model, item.Tail.Airframe, item.Facts)).Plan();

    // To the tolerances of the reference fleets: 1e-6 relative, one cycle and one day.
    private static bool Agree(Limits product, Limits plain)
    {
        static bool Within(double? first, double? second, double tolerance) =>
            first == second || Math.Abs(first - second ?? double.NaN) <= tolerance;

        return Within(product.AdmissibleMeasure / plain.AdmissibleMeasure, 1, 1e-6)
            && Within(product.LimitCycles, plain.LimitCycles, 1)
            && Within(product.SafeDay, plain.SafeDay, 1)
            && Within(product.DueDay, plain.DueDay, 1);
    }

    private static double Time(Func<object> work)
    {
        GC.Collect();
        var start = Stopwatch.GetTimestamp();
        GC.KeepAlive(work());
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    private sealed record Case(ElementModel Model, TailDecisions Tail, List<ElementFact> Facts);
}
