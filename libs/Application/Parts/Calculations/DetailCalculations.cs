using FleetCorrosion.Engineering;
using FleetCorrosion.Engineering.Fretting;
using FleetCorrosion.Engineering.Holes;
using FleetCorrosion.Engineering.StressConcentration;
using static FleetCorrosion.Application.Refusals;

namespace FleetCorrosion.Application;

/// <summary>Holes, fretting and pits in the contracts' terms.</summary>
internal static class DetailCalculations
{
    public static HoleResult Holes(HoleDefinition hole)
    {
        var detail = HoleDetail.Named(hole.Detail);
        double StressMpa() =>
            Needed(hole.StressMpa, "stressMpa", "state the stress. Only the energy form on its own needs none.");

        var tested = hole.StrainEnergy is { } energy ? detail.CyclesAtEnergy(energy) : detail.CyclesAtStress(StressMpa());
        double? gain = hole.StressMpa is null && hole.BaseLifeCycles is null ? null : detail.Gain(StressMpa());
        var scale = hole.BaseLifeCycles is { } baseLifeCycles
            ? Require.Positive(baseLifeCycles) / HoleDetail.All[0].CyclesAtStress(StressMpa())
            : 1;
        return new HoleResult
        {
            Cycles = Finite(tested * scale, "baseLifeCycles"),
            Gain = gain,
            Notes = Notes(
                (true, "The tests were of strips with 8 mm holes, six diameters wide. This is a median, not a safe life."),
                (hole.StrainEnergy is not null && !detail.IsTreated,
                    "For untreated holes the energy form differs from the stress form by up to 29%.")),
        };
    }

    public static FrettingResult Fretting(FrettingDefinition fretting)
    {
        var stressMpa = Needed(fretting.StressMpa, "stressMpa", "state the stress.");
        var life = FrettingLife.Of(fretting.Partner, fretting.PressureMpa, stressMpa, fretting.SlipBaseMm);
        var held = fretting.PressureMpa > FrettingLife.HighestTestedPressureMpa;
        return new FrettingResult
        {
            Cycles = life.Cycles,
            FromTestedCurve = life.FromTestedCurve,
            FormulaCycles = life.FormulaCycles,
            SmoothCycles = life.SmoothCycles,
            LifeRatio = life.LifeRatio,
            StrengthRatio = life.StrengthRatio,
            WithinTestedRange = !held,
            Notes = Notes(
                (true, "This is a median, not a safe life."),
                (held, $"The pressure is outside the tested range, and was held at {FrettingLife.HighestTestedPressureMpa} MPa."),
                (!life.FromTestedCurve,
                    "This pair was not tested. The pressure formula's strength differs from the tested curves by up to 30%."),
                (life.SmoothCycles is < SmoothVt6.FromCycles or > SmoothVt6.ToCycles,
                    "The smooth life and the life ratio are extrapolated, as in the source. "
                    + $"Below {SmoothVt6.FatigueLimitMpa} MPa smooth metal may never fail.")),
        };
    }

    public static PitResult Pit(PitRequest pit)
    {
        Require.That(pit.Position != DamagePosition.HoleEdge, "position", "pits at a hole's edge were not modelled.");
        var (atEdge, thicknessMm) = (pit.Position == DamagePosition.Edge, Require.Positive(pit.ThicknessMm, "thicknessMm"));
        var shape = pit.Shape is { } stated
            ? Enum.Parse<PitShape>($"{stated}")
            : atEdge ? PitShape.Paraboloid : PitShape.Spheroid;
        var (depthMm, widthMm) = (Require.Positive(pit.DepthMm, "depthMm"), Require.Positive(pit.WidthMm, "widthMm"));
        var found = PitConcentration.Of(shape, atEdge, depthMm / thicknessMm, widthMm / (atEdge ? 1 : 2) / thicknessMm)
            ?? throw new UnusableInputException("depthMm", "the pit is outside the modelled range: " + (atEdge
                ? "at an edge, a paraboloid or an ellipsoid along the load, 10% to 60% of the thickness deep, "
                  + "reaching 2 to 8 depths."
                : "5% (for some shapes 10%) to 80% of the thickness deep, and 2 to 16 depths wide."));
        return new PitResult
        {
            StressConcentration = found.Peak,
            Profile = found.Profile,
            Notes = ["The models are smooth. A secondary pit in the floor about doubles the factor."],
        };
    }
}
