namespace FleetCorrosion.Engineering.Fretting;

/// <summary>The tested curve of one pair: two segments <c>σ^m·N = C</c> that meet at a knee (F).</summary>
internal sealed record FrettingCurve(
    string Partner, double PressureMpa, double? SlipBaseMm, double M1, double C1, double M2, double C2)
{
    public const double FromCycles = 6e4;
    public const double ToCycles = 2e6;

    public static IReadOnlyList<FrettingCurve> All { get; } =
    [
        new("D16AT", 106, null, 2.15615, 7.61815e10, 8.54701, 3.46665e26),
        new("30KhGSA", 106, null, 2.10717, 4.71826e10, 8.0, 7.25092e24),
        new("30KhGSA", 82, null, 1.89215, 1.14782e10, 9.09091, 1.33776e26),
        new("VT3-1", 106, 10, 2.09996, 2.98452e10, 7.91766, 2.99207e24),
        new("VT3-1", 106, 65, 2.1725, 4.8964e10, 7.66871, 8.23396e23),
        new("VT3-1", 106, 115, 2.25175, 8.5015e10, 7.5075, 4.09813e23),
    ];

    // The steep segment lies higher before the knee and the flat one after it, so the curve is the larger of the two.
    public double Cycles(double stressMpa) => Math.Max(C1 / Math.Pow(stressMpa, M1), C2 / Math.Pow(stressMpa, M2));

    public double StrengthMpa(double cycles) => Math.Max(Math.Pow(C1 / cycles, 1 / M1), Math.Pow(C2 / cycles, 1 / M2));
}
