using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Application;

/// <summary>Fleet's enums and the contracts', which may change apart.</summary>
internal static class EnumMaps
{
    public static DamageKind ToModel(this FindingKind kind) => kind switch
    {
        FindingKind.Pit => DamageKind.Pit,
        FindingKind.Cavity => DamageKind.Cavity,
        FindingKind.Inclusion => DamageKind.Inclusion,
        FindingKind.Exfoliation => DamageKind.Exfoliation,
        FindingKind.Intergranular => DamageKind.Intergranular,
        FindingKind.StressCorrosion => DamageKind.StressCorrosion,
        FindingKind.Crack => DamageKind.Crack,
        _ => DamageKind.Unspecified,
    };

    public static FindingKind ToContract(this DamageKind kind) => kind switch
    {
        DamageKind.Pit => FindingKind.Pit,
        DamageKind.Cavity => FindingKind.Cavity,
        DamageKind.Inclusion => FindingKind.Inclusion,
        DamageKind.Exfoliation => FindingKind.Exfoliation,
        DamageKind.Intergranular => FindingKind.Intergranular,
        DamageKind.StressCorrosion => FindingKind.StressCorrosion,
        DamageKind.Crack => FindingKind.Crack,
        _ => FindingKind.Unspecified,
    };

    public static Placement ToModel(this DamagePosition? position) => position switch
    {
        DamagePosition.Edge => Placement.Edge,
        DamagePosition.HoleEdge => Placement.HoleEdge,
        _ => Placement.Surface,
    };

    public static DamagePosition ToContract(this Placement placement) => placement switch
    {
        Placement.Edge => DamagePosition.Edge,
        Placement.HoleEdge => DamagePosition.HoleEdge,
        _ => DamagePosition.Surface,
    };

    public static DeadlineCause ToContract(this EndCause cause) => cause switch
    {
        EndCause.CrackLife => DeadlineCause.CrackLife,
        EndCause.PartLife => DeadlineCause.PartLife,
        EndCause.ApprovalExpiry => DeadlineCause.ApprovalExpiry,
        EndCause.MissedMeasurement => DeadlineCause.MissedMeasurement,
        _ => DeadlineCause.DamageLife,
    };

    public static Verdict ToContract(this VerdictKind verdict) => verdict switch
    {
        VerdictKind.Clean => Verdict.Clean,
        VerdictKind.Admissible => Verdict.Admissible,
        VerdictKind.LifeLimited => Verdict.LifeLimited,
        VerdictKind.Inadmissible => Verdict.Inadmissible,
        _ => Verdict.OutOfScope,
    };

    public static ElementStatus ToContract(this PlanStatus status) => status switch
    {
        PlanStatus.Expired => ElementStatus.Expired,
        PlanStatus.RunOut => ElementStatus.RunOut,
        PlanStatus.Inspect => ElementStatus.Inspect,
        PlanStatus.Repair => ElementStatus.Repair,
        PlanStatus.Ground => ElementStatus.Ground,
        _ => ElementStatus.Review,
    };

    public static DueDriver ToContract(this Driver driver) => driver switch
    {
        Driver.NewDamage => DueDriver.NewDamage,
        Driver.SiteGrowth => DueDriver.SiteGrowth,
        Driver.Ceiling => DueDriver.Ceiling,
        Driver.CrackGrowth => DueDriver.CrackGrowth,
        _ => DueDriver.Approval,
    };
}
