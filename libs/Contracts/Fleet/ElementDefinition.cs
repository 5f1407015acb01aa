namespace FleetCorrosion.Contracts;

/// <summary>A structural element of a type.</summary>
public sealed record ElementDefinition
{
    /// <summary>The name that findings refer to.</summary>
    public required string Id { get; init; }

    /// <summary>The sound thickness.</summary>
    public required double ThicknessMm { get; init; }

    /// <summary>
    /// A built-in or registered material, or a named alloy such as <c>2024-T3</c>. With a named alloy or with none,
    /// corrosion is judged by the manual limit alone.
    /// </summary>
    public string? Material { get; init; }

    /// <summary>The name of any other alloy. It is a label, and changes no result.</summary>
    public string? Alloy { get; init; }

    /// <summary>The zero-to-maximum gross stress. Required with crack data or a material, but not a named alloy.</summary>
    public double? StressMpa { get; init; }

    /// <summary>Sets the longest interval. Default internal.</summary>
    public Access? Access { get; init; }

    /// <summary>Multiplies the base's severity at this element. Default 1.</summary>
    public double? ZoneFactor { get; init; }

    /// <summary>Exposure from condensation, in years at severity 1 for each flight. Default 0.</summary>
    public double? ExposurePerFlight { get; init; }

    /// <summary>Load cycles at the stated stress in one flight. Default 1.</summary>
    public double? LoadCyclesPerFlight { get; init; }

    /// <summary>The stresses of some flights, which give the load cycles in one.</summary>
    public SpectrumDefinition? Spectrum { get; init; }

    /// <summary>The depth that an inspection is sure to find. Default 0.1.</summary>
    public double? DetectableDepthMm { get; init; }

    /// <summary>The share of the thickness beyond which damage is out of scope. Default 0.6.</summary>
    public double? DepthLimitRatio { get; init; }

    /// <summary>The repair manual's limit as a share of the thickness. Default 0.1.</summary>
    public double? ManualLimitRatio { get; init; }

    /// <summary>The load-carrying section, for the static strength check.</summary>
    public double? SectionAreaMm2 { get; init; }

    /// <summary>Whether the stress already includes a hole's concentration, so that hole-edge damage is in scope.</summary>
    public bool? StressIsLocal { get; init; }

    /// <summary>The life of the worst design detail. By default it just meets the assigned life.</summary>
    public CriticalLocationDefinition? CriticalLocation { get; init; }

    /// <summary>The corrosion growth law. What is left out comes from the starter law.</summary>
    public GrowthDefinition? Growth { get; init; }

    /// <summary>With these, crack-like findings get a life and a repeat interval in place of a review.</summary>
    public CrackData? Cracks { get; init; }

    /// <summary>Thermal cycling, as a further limit on the life.</summary>
    public ThermalExposure? Thermal { get; init; }

    /// <summary>What turns damping readings into a further limit on the life.</summary>
    public DampingDefinition? Damping { get; init; }

    /// <summary>The labour hours of one inspection, for work packages and what-if. Default 1.</summary>
    public double? InspectionHours { get; init; }

    /// <summary>The labour hours of one repair beyond a blend-out. Default the policy's.</summary>
    public double? HeavyRepairHours { get; init; }

    /// <summary>For a new element: the day from which it has one interval to be first inspected.</summary>
    public DateOnly? PhaseInFrom { get; init; }

    /// <summary>The name shown to people.</summary>
    public string? Name { get; init; }

    /// <summary>The ATA chapter or JASC code.</summary>
    public string? Ata { get; init; }

    /// <summary>The airframe zone.</summary>
    public string? Zone { get; init; }

    /// <summary>Where the element lies, as inspectors write it, such as <c>STA 727-887, S-24L to S-27L</c>.</summary>
    public string? Location { get; init; }
}

/// <summary>How exposed an element is.</summary>
public enum Access
{
    /// <summary>Inside the structure, and dry.</summary>
    Internal,

    /// <summary>Inside the structure where water collects: bilges, galleys and lavatories.</summary>
    InternalWet,

    /// <summary>Open to the weather.</summary>
    External,
}

/// <summary>The log-normal life of an element's worst design detail.</summary>
public sealed record CriticalLocationDefinition
{
    /// <summary>The mean of log10 of the load cycles to a crack.</summary>
    public double? LogMean { get; init; }

    /// <summary>Tested holes, whose life stands in for the mean. They can be treated in service.</summary>
    public HoleDefinition? Hole { get; init; }

    /// <summary>Fretting of VT6, whose life stands in for the mean.</summary>
    public FrettingDefinition? Fretting { get; init; }

    /// <summary>The standard deviation of the same logarithm. Default 0.15, or 0.172 with fretting.</summary>
    public double? LogSd { get; init; }
}

/// <summary>Corrosion depth against exposure: a power law with log-normal scatter.</summary>
public sealed record GrowthDefinition
{
    /// <summary>The median depth after one year at severity 1.</summary>
    public double? DepthAtOneYearMm { get; init; }

    /// <summary>The power of exposure.</summary>
    public double? Exponent { get; init; }

    /// <summary>The standard deviation of log10 of the depth.</summary>
    public double? LogSd { get; init; }

    /// <summary>The width of growing damage over its depth.</summary>
    public double? WidthToDepth { get; init; }
}
