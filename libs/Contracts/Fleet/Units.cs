namespace FleetCorrosion.Contracts;

/// <summary>A unit in which sizes are shown. JSON is always in millimetres.</summary>
public enum LengthUnit
{
    /// <summary>Millimetres.</summary>
    Mm,

    /// <summary>Inches.</summary>
    In,
}

/// <summary>A unit in which stresses are shown. JSON is always in megapascals.</summary>
public enum StressUnit
{
    /// <summary>Megapascals.</summary>
    Mpa,

    /// <summary>Thousands of pounds on a square inch.</summary>
    Ksi,
}
