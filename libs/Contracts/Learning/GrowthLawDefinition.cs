namespace FleetCorrosion.Contracts;

/// <summary>The calibrated growth of one kind of corrosion, in one material and zone.</summary>
/// <remarks>It applies to every such element that states no growth law of its own.</remarks>
public sealed record GrowthLawDefinition
{
    /// <summary>The material's id. Null stands for the elements with no material.</summary>
    public string? Material { get; init; }

    /// <summary>A pit, exfoliation, a cavity or an inclusion.</summary>
    public required FindingKind Kind { get; init; }

    /// <summary>The airframe zone. Null stands for every zone that has no law of its own.</summary>
    public string? Zone { get; init; }

    /// <summary>The growth of damage that the last inspection did not see.</summary>
    public CalibratedLaw? NewDamage { get; init; }

    /// <summary>The growth of a site that has been measured.</summary>
    public CalibratedLaw? KnownSites { get; init; }

    /// <summary>The onset and growth of all kinds together, so only one law of a material and zone has it.</summary>
    public OnsetDefinition? Onset { get; init; }
}

/// <summary>A fitted power law with log-normal scatter, and what its uncertainty adds to the planning curve.</summary>
public sealed record CalibratedLaw
{
    /// <summary>The median depth after one year at severity 1.</summary>
    public required double DepthAtOneYearMm { get; init; }

    /// <summary>The power of exposure.</summary>
    public required double Exponent { get; init; }

    /// <summary>The standard deviation of log10 of the depth.</summary>
    public required double LogSd { get; init; }

    /// <summary>How late in an interval corrosion starts: 0, the default, is at once, and 1 is at any time alike.</summary>
    /// <remarks>Of known sites it serves only those that were blended out. The others have started.</remarks>
    public double OnsetLateness { get; init; }

    /// <summary>The width of growing damage over its depth.</summary>
    public required double WidthToDepth { get; init; }

    /// <summary>What is added to log10 of the planning depth for the fit's uncertainty. It is never negative.</summary>
    public required double LogMargin { get; init; }

    /// <summary>Of known sites, the standard deviation of a depth reading that is the same at any depth.</summary>
    /// <remarks>Measurement error changes no plan. The back-test and the alerts allow for it in a repeated reading.</remarks>
    public double? MeasurementSdMm { get; init; }

    /// <summary>Of known sites, the standard deviation of log10 of a reading: the error that grows with the depth.</summary>
    public double? MeasurementLogSd { get; init; }
}

/// <summary>A way to inspect. Its probability of detection is log-normal in depth, through two stated points.</summary>
public sealed record DetectionMethod
{
    /// <summary>The name that findings refer to, whatever its case.</summary>
    public required string Id { get; init; }

    /// <summary>The depth that it finds half of the time.</summary>
    public required double Depth50Mm { get; init; }

    /// <summary>The depth that it finds nine times in ten.</summary>
    public required double Depth90Mm { get; init; }
}
