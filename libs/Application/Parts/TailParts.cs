using FleetCorrosion.Engineering;
using FleetCorrosion.Engineering.Damping;

namespace FleetCorrosion.Application;

/// <summary>Fits a type's element to one tail: its usage, and the treatments and readings of the part that it carries.</summary>
internal static class TailParts
{
    public static ResolvedElement Fit(
        ResolvedElement element,
        AircraftDefinition aircraft,
        Airframe airframe,
        IReadOnlyList<KnownFact> parts,
        List<ElementFact> facts)
    {
        var hasOwnHistory = aircraft.UsageSeverity is not (null or 1)
            || parts.Any(static known => known.Fact is PartFact or Disposition { PartCycles: > 0 });
        if (element.Model.Part is not { } life || (life.IsPlain && !hasOwnHistory))
        {
            return element;
        }

        var fitted = PartHistory.FittedAt(airframe, facts);
        var (model, flags) = FittedAt(fitted);

        // A younger part can have the shorter forecast, so where a replacement is in doubt the earlier limit stands.
        var limits = PartHistory.PerhapsFittedAfter(fitted, facts).SelectMany(perhaps => FittedAt(perhaps).Model.PartLimits)
            .Concat(model.PartLimits).OrderBy(limit => limit.Cycles).DistinctBy(limit => limit.Source);
        return element with { Model = model with { PartLimits = [.. limits] }, Flags = [.. element.Flags, .. flags] };

        (ElementModel Model, IEnumerable<ResultFlag> Flags) FittedAt(Counters at)
        {
            // A held treatment earns no credit. A held reading counts all the same, because it can only shorten the plan.
            var onPart = parts.Where(known => known.HeldBecause is null || known.Fact is DampingReading)
                .Select(known => known.Fact).OfType<PartFact>()
                .Where(fact => at == airframe.Entry || fact.Date >= at.Date)
                .OrderBy(At)
                .ToList();
            var treatments =
                onPart.OfType<HoleTreatment>().Select(each => (Fact: each, Cycles: Credit(element.Definition!, each))).ToList();
            var history = new PartHistory(
                at,
                [.. treatments.Where(each => each.Cycles is not null)
                    .Select(each => new Treatment(At(each.Fact), each.Cycles!.Value))],
                [.. onPart.OfType<DampingReading>().Select(reading => new DecrementReading(At(reading), reading.Decrement))]);
            var onTail = life.OnTail(element.Model, aircraft.UsageSeverity ?? 1, history);
            return (onTail, treatments.Select(each => FlagOf(each.Fact, each.Cycles)).Concat(Flags(onTail, aircraft, history)));
        }
    }

    private static Counters At(PartFact fact) => new(fact.Date, fact.FlightCycles);

    // A treatment is checked when it arrives, but the element's definition may have changed since.
    private static double? Credit(ElementDefinition element, HoleTreatment treatment)
    {
        try
        {
            return PartModels.Hole(element) is { } hole ? PartModels.TreatedCycles(hole, treatment) : null;
        }
        catch (UnusableInputException)
        {
            return null;
        }
    }

    private static ResultFlag FlagOf(HoleTreatment treatment, double? cycles) => cycles is null
        ? Flag(
            "treatmentNotCredited",
            $"The treatment of {treatment.Date:O} earns nothing: the element has no hole in its tested range.")
        : Flag(
            "holesTreated",
            $"The holes are {treatment.Detail} since {treatment.FlightCycles:N0} cycles. The life used before stays used.");

    private static IEnumerable<ResultFlag> Flags(ElementModel model, AircraftDefinition aircraft, PartHistory history)
    {
        var life = model.Part!;
        if (aircraft.UsageSeverity is not (null or 1))
        {
            yield return Flag(
                "usageSeverity", $"This tail's flights count {aircraft.UsageSeverity:0.###} times the type's load cycles.");
        }

        if (life.ThermalLifeFlights is not null)
        {
            yield return Flag(
                "thermalRoughEstimate", "The life in thermal cycles is a rough estimate, with no allowance for scatter.");
        }

        if (life.Damping is null && history.Readings.Count > 0)
        {
            yield return Flag("dampingNotUsed", "There are damping readings, but the element no longer has a damping law.");
        }
        else if (model.PartLimits.Any(limit => limit.Source == LifeLimitSource.Damping))
        {
            yield return life.DampingExponent is not null || DampingOutlook.HasRoot(life.Damping!, history)
                ? Flag(
                    "dampingForecast",
                    $"Damping forecasts ran long on coupons, so this one is divided by {DampingLaw.EarlyOverestimate}.")
                : Flag(
                    "dampingNoRoot",
                    "The damping readings give no exponent yet, so the true life may be shorter. Read it again.");
        }
    }

    private static ResultFlag Flag(string code, string message) => new() { Code = code, Message = message };
}
