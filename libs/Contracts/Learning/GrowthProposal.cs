namespace FleetCorrosion.Contracts;

/// <summary>Calibrated growth laws that wait for an engineer, or what became of them.</summary>
public sealed record GrowthProposal
{
    /// <summary>Its number, from 1.</summary>
    public required long Number { get; init; }

    /// <summary>When it was made.</summary>
    public required DateTimeOffset ProposedAt { get; init; }

    /// <summary>The fleet revision that it was calibrated under.</summary>
    public required long FleetRevision { get; init; }

    /// <summary>Where it stands.</summary>
    public required ProposalStatus Status { get; init; }

    /// <summary>The laws, the back-test and the dates that would move.</summary>
    public required GrowthFit Fit { get; init; }

    /// <summary>What engineers decided about it, in order.</summary>
    public required IReadOnlyList<ProposalDecision> Decisions { get; init; }
}

/// <summary>Where a proposal stands.</summary>
public enum ProposalStatus
{
    /// <summary>It can be approved or rejected.</summary>
    Pending,

    /// <summary>Its laws are in force, and it can be rolled back.</summary>
    Approved,

    /// <summary>An engineer turned it down.</summary>
    Rejected,

    /// <summary>An engineer put the earlier laws back.</summary>
    RolledBack,

    /// <summary>A later proposal or fleet revision overtook it, before or after its approval.</summary>
    Superseded,
}

/// <summary>An engineer's request to put a proposal's laws in force.</summary>
public sealed record ProposalApproval
{
    /// <summary>The reason, for whoever audits it years later.</summary>
    public required string Reason { get; init; }

    /// <summary>Approve even if the back-test failed or is missing. Without it, such a proposal is refused.</summary>
    public bool OverrideBackTest { get; init; }
}

/// <summary>An engineer's decision on a proposal.</summary>
public sealed record ProposalDecision
{
    /// <summary>Approved, rejected or rolled back.</summary>
    public required ProposalStatus Outcome { get; init; }

    /// <summary>Why.</summary>
    public required string Reason { get; init; }

    /// <summary>True if the laws were approved although their back-test had failed or was missing. Otherwise null.</summary>
    public bool? OverrodeBackTest { get; init; }

    /// <summary>Who decided.</summary>
    public required string By { get; init; }

    /// <summary>When.</summary>
    public required DateTimeOffset At { get; init; }

    /// <summary>The fleet revision from then on.</summary>
    public required long FleetRevision { get; init; }
}

/// <summary>An engineer asked for a proposal now, without waiting for more findings.</summary>
public sealed record CalibrationRequested
{
    /// <summary>Who asked.</summary>
    public required string By { get; init; }
}

/// <summary>A proposal waits for an engineer.</summary>
public sealed record GrowthLawProposed
{
    /// <summary>Its number.</summary>
    public required long Number { get; init; }

    /// <summary>The findings that it rests on.</summary>
    public required int Findings { get; init; }
}
