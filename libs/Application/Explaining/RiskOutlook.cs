namespace FleetCorrosion.Application;

/// <summary>
/// The probability of a crack by a total of flight cycles: at the critical location, at the damage, and at either.
/// </summary>
internal sealed record RiskAtCycles(double FlightCycles, double CriticalLocation, double Damage, double Both);

/// <summary>The two conditions of admissibility as curves, with the damage at today's sizes.</summary>
/// <param name="Permitted">P.</param>
/// <param name="CorrosionAllowance">k·P.</param>
/// <param name="HorizonCycles">H, in flight cycles.</param>
/// <param name="LimitCycles">Where the two together reach P. Null with no damage.</param>
/// <param name="Curve">From entry into service to beyond the horizon.</param>
internal sealed record RiskOutlook(
    double Permitted, double CorrosionAllowance, double HorizonCycles, double? LimitCycles, IReadOnlyList<RiskAtCycles> Curve)
{
    private const int Points = 160;

    /// <summary>Null where the method gives no probability, since a curve without the damage would look like a pass.</summary>
    public static RiskOutlook? Of(ElementWorking working)
    {
        var (model, judgement) = (working.Element.Model, working.Judgement);
        if (model.Risk is not { } risk || judgement.Verdict == Verdict.OutOfScope || judgement.Crack is not null)
        {
            return null;
        }

        var last = 1.3 * Math.Max(model.Flights(risk.SoundLife), judgement.State.Start.Cycles);
        return new(
            risk.Permitted,
            risk.CorrosionAllowance,
            model.Flights(risk.Horizon),
            judgement.LimitCycles,
            [
                .. Enumerable.Range(0, Points + 1).Select(step => last * step / Points).Select(flights => new RiskAtCycles(
                    flights,
                    risk.Critical.CrackProbability(model.Load(flights)),
                    risk.OfDamage(judgement.Notches, model.Load(flights)),
                    risk.OfElement(judgement.Notches, model.Load(flights)))),
            ]);
    }
}
