namespace FleetCorrosion.Engineering.Holes;

/// <summary>A strip with 8 mm holes, six diameters wide, and its median life in load cycles (K tables 1, 2).</summary>
public sealed class HoleDetail
{
    private const double UntreatedFromMpa = 114;
    private const double TreatedFromMpa = 130;
    private const double TestedToMpa = 150;

    private readonly double fromMpa;
    private readonly (double M, double C) stressForm;
    private readonly (double M, double C, double From, double To) energyForm;

    private HoleDetail(string name, double fromMpa, (double, double) stressForm, (double, double, double, double) energyForm) =>
        (Name, this.fromMpa, this.stressForm, this.energyForm) = (name, fromMpa, stressForm, energyForm);

    /// <summary>Every tested detail. The first is the single open hole that gains are counted from.</summary>
    public static IReadOnlyList<HoleDetail> All { get; } =
    [
        new("oneHole", UntreatedFromMpa, (4.88317, 2.26879e15), (10.4223, 2.96199e7, 1.77, 1.81)),
        new("threeHoles", UntreatedFromMpa, (5.35564, 3.77761e16), (9.65647, 2.50219e7, 1.71, 1.77)),
        new("rolled0.2", TreatedFromMpa, (3.69299, 2.07643e13), (15.236, 1.05117e9, 1.70, 1.76)),
        new("rolled0.6", TreatedFromMpa, (4.47043, 9.24922e14), (4.2568, 1.74038e6, 1.48, 1.72)),
        new("mandrelled2", TreatedFromMpa, (6.11416, 3.18877e18), (2.05136, 8.0537e4, 0.47, 0.72)),
        new("dimpled0.3", TreatedFromMpa, (5.14986, 5.39036e16), (12.1559, 1.40714e7, 1.28, 1.36)),
    ];

    /// <summary>The detail's name, such as <c>dimpled0.3</c>.</summary>
    public string Name { get; }

    internal bool IsTreated => fromMpa == TreatedFromMpa;

    /// <summary>The detail of that name.</summary>
    /// <exception cref="UnusableInputException">There is none.</exception>
    public static HoleDetail Named(string detail) =>
        All.FirstOrDefault(each => each.Name.Equals(detail, StringComparison.OrdinalIgnoreCase))
        ?? throw new UnusableInputException(
            nameof(detail), $"'{detail}' was not tested. Use one of {string.Join(", ", All.Select(each => each.Name))}.");

    /// <summary><c>σ^m·N = C</c>, for a gross stress of 114 (130 if treated) to 150 MPa.</summary>
    /// <exception cref="UnusableInputException">The stress is outside that range.</exception>
    public double CyclesAtStress(double stressMpa) =>
        stressForm.C / Math.Pow(Require.Tested(stressMpa, fromMpa, TestedToMpa, $"{Name} in MPa"), stressForm.M);

    /// <summary><c>W^mw·N = Cw</c>, for a local strain energy between those of the tests at 130 and 150 MPa.</summary>
    /// <exception cref="UnusableInputException">The energy is outside that range.</exception>
    public double CyclesAtEnergy(double strainEnergy) =>
        energyForm.C / Math.Pow(Require.Tested(strainEnergy, energyForm.From, energyForm.To, Name), energyForm.M);

    /// <summary>The life over that of one open hole at the same stress.</summary>
    /// <exception cref="UnusableInputException">The stress is outside the tested range.</exception>
    public double Gain(double stressMpa) => CyclesAtStress(stressMpa) / All[0].CyclesAtStress(stressMpa);
}
