using FleetCorrosion.Engineering.Fatigue;

namespace FleetCorrosion.Engineering.Damage;

/// <summary>An element's sound cross-section, and the sizes of damage that the method covers on it.</summary>
internal sealed class Section
{
    public const double DefaultDepthLimitRatio = 0.6;
    public const double DefaultManualLimitRatio = 0.1;

    /// <summary>The tested damage was at least this share of the thickness deep.</summary>
    public const double ShallowestTestedRatio = 0.07;

    /// <summary>Timofeev's largest admissible damage, as a share of the section.</summary>
    public const double StaticShare = 0.08;

    /// <summary>Without a material, the manual limit is the depth limit and the thickness has no cap.</summary>
    public Section(
        double thicknessMm,
        FatigueMaterial? material,
        double? areaMm2 = null,
        double depthLimitRatio = DefaultDepthLimitRatio,
        double manualLimitRatio = DefaultManualLimitRatio)
    {
        ThicknessMm = thicknessMm;
        MeasureThicknessMm = Math.Min(thicknessMm, material?.MaxThicknessMm ?? thicknessMm);
        StaticMeasureLimit = StaticShare * areaMm2 / (MeasureThicknessMm * MeasureThicknessMm);
        LargestTestedMeasure = material?.MaxMeasure ?? BuiltInMaterials.MaxMeasure;
        MaxMeasure = Math.Min(LargestTestedMeasure, StaticMeasureLimit ?? double.MaxValue);
        ManualLimitMm = manualLimitRatio * thicknessMm;
        DepthLimitMm = material is null ? ManualLimitMm : depthLimitRatio * thicknessMm;
    }

    /// <summary>The true thickness.</summary>
    public double ThicknessMm { get; }

    /// <summary>t of the damage measure: at most the material's thickest specimen.</summary>
    public double MeasureThicknessMm { get; }

    /// <summary>8% of the section as a measure, which also bounds the sum over all sites. Null with no section stated.</summary>
    public double? StaticMeasureLimit { get; }

    public double LargestTestedMeasure { get; }

    /// <summary>f_max.</summary>
    public double MaxMeasure { get; }

    public double ManualLimitMm { get; }

    public double DepthLimitMm { get; }

    public bool BeyondManualLimit(double? depthMm) => Limits.Exceeds(depthMm, ManualLimitMm);

    /// <summary>f = F / t², Timofeev (1.1). Damage at an edge acts as half of one twice its size.</summary>
    public double? Measure(DamageSize size, bool atEdge) =>
        (atEdge ? 2 : 1) * size.CrossSectionMm2 / (MeasureThicknessMm * MeasureThicknessMm);
}
