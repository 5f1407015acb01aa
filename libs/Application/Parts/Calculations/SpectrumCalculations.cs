using FleetCorrosion.Engineering;
using FleetCorrosion.Engineering.Spectra;
using static FleetCorrosion.Application.Refusals;

namespace FleetCorrosion.Application;

/// <summary>Rainflow counting and load spectra in the contracts' terms.</summary>
internal static class SpectrumCalculations
{
    public static RainflowResult Count(RainflowRequest request)
    {
        var cycles = request.Repeating == true ? Rainflow.CountRepeating(request.History) : Rainflow.Count(request.History);
        Require.That(cycles.Count > 0, "history", "has no cycle. Give at least two different loads.");
        return new RainflowResult
        {
            Cycles = [.. cycles.Select(cycle => new RainflowCycle
            {
                Range = Finite(cycle.Range, "history"),
                Mean = cycle.Min + (cycle.Range / 2),
                Count = cycle.Count,
            })],
        };
    }

    public static SpectrumResult Equivalent(SpectrumDefinition spectrum, double stressMpa)
    {
        Require.That(
            (spectrum.HistoryMpa is null) != (spectrum.Cycles is null), "historyMpa", "give either a history or cycles.");
        var cycles = spectrum.Cycles?.Select(cycle => new LoadCycle(cycle.MinMpa, cycle.MaxMpa, cycle.Count)).ToList()
            ?? Rainflow.CountRepeating(spectrum.HistoryMpa!);
        var rule = RuleOf(spectrum);
        var perFlight =
            rule.EquivalentCycles(cycles, stressMpa, spectrum.Exponent) / Require.Positive(spectrum.Flights ?? 1, "flights");
        Require.That(
            perFlight > 0,
            spectrum.Cycles is null ? "historyMpa" : "cycles",
            "has no cycle that reaches tension, so it does no damage. Check the signs.");
        return new SpectrumResult
        {
            LoadCyclesPerFlight = Finite(perFlight, "exponent"),
            LargestEquivalentStressMpa = cycles.Max(cycle => rule.EquivalentStressMpa(cycle.Min, cycle.Max)),
            PeakStressMpa = cycles.Max(cycle => cycle.Max),
            CountedCycles = Finite(cycles.Sum(cycle => cycle.Count), "cycles"),
        };
    }

    private static MeanStressRule RuleOf(SpectrumDefinition spectrum) => spectrum switch
    {
        { MeanStressExponent: not null, MeanStressRule: not null } =>
            throw new UnusableInputException("meanStressExponent", "give either a named rule or an exponent, not both."),
        { MeanStressExponent: { } exponent } => MeanStressRule.WithExponent(exponent),
        { MeanStressRule: MeanStressForm.Vt6 } => MeanStressRule.Vt6,
        _ => MeanStressRule.Oding,
    };
}
