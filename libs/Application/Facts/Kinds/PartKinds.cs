using FleetCorrosion.Engineering.Holes;

namespace FleetCorrosion.Application;

/// <summary>A fact about a part. One that its element could not use is refused, not stored and ignored.</summary>
internal abstract class PartKind<T>(string route, string title, Permission permission)
    : FactKind<T>(route, title, permission, new(), IndexScope.Element)
    where T : PartFact
{
    protected override DateOnly? Day(T fact) => fact.Date;

    protected sealed override T Canonical(T fact, FactSetting on, Checker check)
    {
        var name = check.TrimmedId("element", fact.Element);
        if (on.Type.Spelling(name) is { } id)
        {
            return OnPart(fact with { Element = id }, on.Type[id].Definition!, check);
        }

        check.Unknown("element", "element", name, on.Type.ElementIds, $"add it to type '{on.Type.Definition.Id}'");
        return fact;
    }

    protected abstract T OnPart(T fact, ElementDefinition element, Checker check);
}

internal sealed class DampingKind() : PartKind<DampingReading>("damping-readings", "Damping readings", Permission.ReportFindings)
{
    protected override DampingReading OnPart(DampingReading reading, ElementDefinition element, Checker check)
    {
        check.Positive("decrement", reading.Decrement, max: MetalRange.Decrement.Max, min: 1e-9);
        check.Require(
            element.Damping is not null, "element", $"'{reading.Element}' has no damping law; add 'damping' to its definition.");
        return reading;
    }

    protected override FactText Text(DampingReading reading) =>
        new(reading.Date, $"Logarithmic decrement {Figures.Of(reading.Decrement)}");
}

internal sealed class TreatmentKind() : PartKind<HoleTreatment>("hole-treatments", "Hole treatments", Permission.Engineer)
{
    protected override HoleTreatment OnPart(HoleTreatment treatment, ElementDefinition element, Checker check)
    {
        if (PartModels.Hole(element) is not { } hole)
        {
            check.Add("element", $"'{treatment.Element}' has no holes to treat; add 'criticalLocation.hole' to its definition.");
            return treatment;
        }

        PartChecks.Try(check, () =>
        {
            PartModels.TreatedCycles(hole, treatment);
            treatment = treatment with { Detail = HoleDetail.Named(treatment.Detail).Name };
        });
        return treatment;
    }

    protected override FactText Text(HoleTreatment treatment) => new(treatment.Date, $"Holes treated: {treatment.Detail}");
}
