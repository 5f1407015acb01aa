namespace FleetCorrosion.Contracts;

/// <summary>A smooth pit.</summary>
public sealed record PitRequest
{
    /// <summary>The sound thickness.</summary>
    public required double ThicknessMm { get; init; }

    /// <summary>The pit's depth.</summary>
    public required double DepthMm { get; init; }

    /// <summary>Its width across the load; at an edge, its reach from the edge.</summary>
    public required double WidthMm { get; init; }

    /// <summary>Where it lies. Default surface.</summary>
    public DamagePosition? Position { get; init; }

    /// <summary>Its shape. Default spheroid, or paraboloid at an edge.</summary>
    public PitForm? Shape { get; init; }
}

/// <summary>The shape of a smooth pit.</summary>
public enum PitForm
{
    /// <summary>Round in plan, with an elliptical section.</summary>
    Spheroid,

    /// <summary>Round in plan, with a parabolic section.</summary>
    Paraboloid,

    /// <summary>An ellipsoid that is longest across the load.</summary>
    EllipsoidAcross,

    /// <summary>An ellipsoid that is longest along the load.</summary>
    EllipsoidAlong,
}

/// <summary>A pit's stress concentration. It informs, and sets no verdict.</summary>
public sealed record PitResult
{
    /// <summary>The largest factor.</summary>
    public required double StressConcentration { get; init; }

    /// <summary>The factor at each tenth of the way from the deepest point, or the edge, to the rim.</summary>
    public required IReadOnlyList<double> Profile { get; init; }

    /// <summary>What the result rests on.</summary>
    public required IReadOnlyList<string> Notes { get; init; }
}
