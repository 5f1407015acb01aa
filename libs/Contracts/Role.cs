namespace FleetCorrosion.Contracts;

/// <summary>What the holder of a key or token may do.</summary>
public enum Role
{
    /// <summary>Reads plans and histories.</summary>
    Viewer,

    /// <summary>Also sends inspections and counters, and corrects its own.</summary>
    Reporter,

    /// <summary>Reads, and records flying, base moves, retirements and hangar checks.</summary>
    Planner,

    /// <summary>Does all of that, defines the fleet, confirms held facts and closes review items.</summary>
    Engineer,

    /// <summary>Also manages keys, archives and background jobs.</summary>
    Admin,
}
