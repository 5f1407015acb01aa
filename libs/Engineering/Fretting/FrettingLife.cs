using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Engineering.Fretting;

/// <summary>The median life of VT6 titanium that frets against another metal (F).</summary>
/// <param name="Cycles">The life: by the pair's own curve if it was tested, else by the pressure formula.</param>
/// <param name="FromTestedCurve">Whether the pair was tested.</param>
/// <param name="FormulaCycles">The pressure formula's life, where that is within its range of 2e5 to 2e6 cycles.</param>
/// <param name="SmoothCycles">The life without fretting. Beyond 1.2e6 cycles it is an extrapolation, as in the source.</param>
/// <param name="StrengthRatio">The smooth strength over the fretted strength, at this life.</param>
public sealed record FrettingLife(
    double Cycles, bool FromTestedCurve, double? FormulaCycles, double SmoothCycles, double StrengthRatio)
{
    internal const double HighestTestedPressureMpa = 106;
    private const double FormulaFromCycles = 2e5;

    private static readonly (string Name, double Kappa)[] Partners = [("D16AT", 0.92), ("30KhGSA", 1), ("VT3-1", 1.14)];

    /// <summary>The smooth life over the fretted life, at this stress.</summary>
    public double LifeRatio => SmoothCycles / Cycles;

    /// <summary>The life at a zero-to-maximum stress.</summary>
    /// <param name="partner"><c>D16AT</c>, <c>30KhGSA</c> or <c>VT3-1</c>.</param>
    /// <param name="pressureMpa">The contact pressure; positive. Above 106 MPa it is held there.</param>
    /// <param name="stressMpa">The stress. It must give 6e4 (2e5 for an untested pair) to 2e6 cycles.</param>
    /// <param name="slipBaseMm">For VT3-1 at 106 MPa: 10 (the default), 65 or 115.</param>
    /// <exception cref="UnusableInputException">An input is outside the tested range.</exception>
    public static FrettingLife Of(string partner, double pressureMpa, double stressMpa, double? slipBaseMm = null)
    {
        var (name, kappa) = PartnerNamed(partner);
        Require.Positive(pressureMpa);
        var curve = FrettingCurve.All.FirstOrDefault(each =>
            each.Partner == name && each.PressureMpa == pressureMpa && (slipBaseMm is null || each.SlipBaseMm == slipBaseMm));
        Require.That(
            slipBaseMm is null || curve is not null,
            nameof(slipBaseMm),
            "only 10, 65 and 115 mm were tested, with VT3-1 at 106 MPa.");

        double Formula(double cycles) => FormulaStrengthMpa(kappa, pressureMpa, cycles);
        var (lowest, highest) = (Formula(FrettingCurve.ToCycles), Formula(FormulaFromCycles));
        double? byFormula = stressMpa >= lowest && stressMpa <= highest
            ? Root.OfRising(cycles => stressMpa - Formula(cycles), FormulaFromCycles, FrettingCurve.ToCycles)
            : null;
        if (curve is not null)
        {
            (lowest, highest) = (curve.StrengthMpa(FrettingCurve.ToCycles), curve.StrengthMpa(FrettingCurve.FromCycles));
        }

        Require.Tested(stressMpa, lowest, highest, $"stress in MPa against {name} at this pressure");
        var life = curve?.Cycles(stressMpa) ?? byFormula!.Value;
        return new FrettingLife(
            life, curve is not null, byFormula, SmoothVt6.Cycles(stressMpa), SmoothVt6.StrengthMpa(life) / stressMpa);
    }

    /// <summary>The smooth strength less the loss to fretting (F 16, 17).</summary>
    internal static double FormulaStrengthMpa(double kappa, double pressureMpa, double cycles)
    {
        var q = Math.Min(pressureMpa, HighestTestedPressureMpa);
        return SmoothVt6.StrengthMpa(cycles) - (q <= 78
            ? 20.8 * Math.Pow(cycles, 0.052 * kappa) * Math.Pow(q, 0.48)
            : 2594 * Math.Pow(cycles, 0.0481 * kappa) * Math.Pow(q, -0.6176));
    }

    private static (string Name, double Kappa) PartnerNamed(string partner) =>
        Array.Find(Partners, each => each.Name.Equals(partner, StringComparison.OrdinalIgnoreCase)) is { Name: not null } found
            ? found
            : throw new UnusableInputException(
                nameof(partner),
                $"'{partner}' was not tested. Use one of {string.Join(", ", Partners.Select(each => each.Name))}.");
}
