namespace FleetCorrosion.Engineering.Fatigue;

/// <summary>The one alloy for which the sources give numbers: an Al-Zn-Mg-Cu forging, tested in laboratory air.</summary>
internal static class BuiltInMaterials
{
    public const double MinMeasure = 0.046;
    public const double MaxMeasure = 5.4;

    /// <summary>One batch of metal: Timofeev, table 4.1, which prints s².</summary>
    public static FatigueMaterial V95pchT2 { get; } = V95("V95pchT2", Math.Sqrt(0.015), Math.Sqrt(0.017), Math.Sqrt(0.024));

    /// <summary>The same lines with the scatter of five batches: table 3.12. The value at 132 MPa is ours.</summary>
    public static FatigueMaterial V95pchT2Pooled { get; } = V95("V95pchT2-pooled", 0.186, 0.178, 0.170);

    public static IReadOnlyList<FatigueMaterial> All { get; } = [V95pchT2, V95pchT2Pooled];

    public static FatigueMaterial? Find(string id) => All.FirstOrDefault(material => material.Id == id);

    private static FatigueMaterial V95(string id, double logSdAt98, double logSdAt132, double logSdAt176) => new(
        id,
        [
            new LifeLine(StressMpa: 98, A: 5.186, B: -0.779, Centre: 0.0502, logSdAt98),
            new LifeLine(StressMpa: 132, A: 4.775, B: -0.578, Centre: 0.0951, logSdAt132),
            new LifeLine(StressMpa: 176, A: 4.365, B: -0.462, Centre: -0.0941, logSdAt176),
        ],
        MinMeasure,
        MaxMeasure,
        MaxThicknessMm: 4.5);
}
