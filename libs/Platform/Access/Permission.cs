namespace FleetCorrosion.Platform;

/// <summary>The kinds of act that a role may be allowed.</summary>
internal enum Permission
{
    Read,
    ReportFindings,
    ReportFlying,
    Plan,
    Engineer,
    Administer,
}

internal static class Permissions
{
    public static bool May(this Role role, Permission permission) => permission switch
    {
        Permission.Read => true,
        Permission.ReportFindings => role is Role.Reporter or Role.Engineer or Role.Admin,
        Permission.ReportFlying => role is not Role.Viewer,
        Permission.Plan => role is Role.Planner or Role.Engineer or Role.Admin,
        Permission.Engineer => role is Role.Engineer or Role.Admin,
        _ => role is Role.Admin,
    };

    /// <summary>What it takes to state, correct or withdraw a type of fact. A type not named here is an engineer's.</summary>
    public static Permission ToState(string factType) => factType switch
    {
        FactTypes.Inspection or FactTypes.Damping => Permission.ReportFindings,
        FactTypes.Reading or FactTypes.Leg => Permission.ReportFlying,
        FactTypes.Move or FactTypes.Check or FactTypes.Retirement => Permission.Plan,
        _ => Permission.Engineer,
    };
}
