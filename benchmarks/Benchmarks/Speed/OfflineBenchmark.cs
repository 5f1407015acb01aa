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
        RunLeastCost(file, facts, today);
    }

    /// <summary>Each tail flies at a rate of its own, so that no two elements share an answer.</summary>
    private static void RunLeastCost(FleetFile file, List<Fact> facts, DateOnly today)
    {
        var onset = new OnsetDefinition
        {
            RatePerExposure = 0.02,
            CoatingYears = 8,
            CoatingLogSd = 0.2,
            DepthAtOneYearMm = 0.141,
            Exponent = 0.83,
            PaceLogSd = 0.17,
            WidthToDepth = 5,
            RecurrenceShare = 0.25,
            RecurrenceMeanExposure = 3,
            OverlookedShare = 0.02,
            LongestExposure = 12,
        };
        var materials = file.Types.SelectMany(type => type.Elements, (_, element) => element.Material).Distinct();
        var catalogue = Catalogue.Empty.With(file with
        {
            Policy = new() { Intervals = IntervalRule.LeastCost, HeavyRepairHours = 300 },
            GrowthLaws =
                [.. materials.Select(id => new GrowthLawDefinition { Material = id, Kind = FindingKind.Pit, Onset = onset })],
        });
        var unlike = facts.Select((fact, index) =>
            fact is AircraftDefinition tail ? tail with { CyclesPerYear = tail.CyclesPerYear + (index / 10.0) } : fact);

        var priced = 0;
        var ms = Time(() =>
            priced = OfflinePlan.Build(catalogue, unlike, today).Elements.Count(plan => plan.LeastCost is not null));
        Figures.Show($"  at least cost, which dates {priced:N0} of them", $"{ms / 1000:F1} s", "10 s", ms < 10_000);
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
