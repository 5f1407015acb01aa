using FleetCorrosion.Engineering;
using FleetCorrosion.Engineering.Damping;
using static FleetCorrosion.Application.Refusals;

namespace FleetCorrosion.Application;

/// <summary>Life from damping in the contracts' terms.</summary>
internal static class DampingCalculations
{
    public static DampingResult Forecast(DampingRequest request)
    {
        var law = LawOf(request);
        var readings =
            request.Readings.Select(each => new Decrement(each.Cycles, each.Decrement)).OrderBy(each => each.Cycles).ToList();
        Require.That(
            readings.Count >= (request.Exponent is null ? 2 : 1),
            "readings",
            "too few readings: give two, or one and the exponent.");
        var exponent = request.Exponent ?? law.Exponent(readings[0], readings[^1]);
        var forecasts = readings.ConvertAll(reading => new DampingForecast
        {
            Cycles = reading.Cycles,
            Decrement = reading.Value,
            TotalCycles = Finite(law.TotalCycles(reading, exponent), "readings"),
        });
        return new DampingResult
        {
            TotalCycles = forecasts[^1].TotalCycles,
            RemainingCycles = Math.Max(0, forecasts[^1].TotalCycles - forecasts[^1].Cycles),
            Exponent = exponent,
            Limit = law.Limit,
            Forecasts = forecasts,
            Notes = Notes(
                (readings.Exists(reading => reading.Value >= law.Limit),
                    "The decrement has reached its limit: the life is spent."),
                (true,
                    "The method was tested on coupons only, where early forecasts ran up to 15% long. Never use it to "
                    + "extend a life.")),
        };
    }

    public static DampingLaw LawOf(DampingDefinition damping) => damping switch
    {
        { Limit: { } limit, CrackEnergy: null } => new DampingLaw(damping.Initial, limit),
        { Limit: null, CrackEnergy: { } energy } => new DampingLaw(damping.Initial, damping.Initial + RiseFrom(energy)),
        _ => throw new UnusableInputException("limit", "give either the limit or the crack energy that it follows from."),
    };

    private static double RiseFrom(CrackEnergyDefinition energy)
    {
        var harmless = energy switch
        {
            { FatigueLimitLossJ: { } lossJ, Beta: { } beta, Tests: null } => new HarmlessLoss(lossJ, beta),
            { FatigueLimitLossJ: null, Beta: null, Tests: { } tests } =>
                HarmlessLoss.From(
                    [.. tests.Select(test => new DampingTest(test.LossPerCycleJ, test.CrackDecrement, test.DecrementRise))]),
            _ => throw new UnusableInputException("crackEnergy", "give either two tests, or both beta and fatigueLimitLossJ."),
        };
        var releasedJ = CrackEnergy.ReleasedJ(
            energy.StressMpa,
            energy.ThicknessMm,
            energy.ModulusMpa,
            energy.ToughnessMpaSqrtM,
            energy.YieldMpa,
            energy.GeometryFactor);
        return harmless.DecrementRise(CrackEnergy.CrackDecrement(releasedJ, energy.ElasticEnergyJ), energy.LossPerCycleJ);
    }
}
