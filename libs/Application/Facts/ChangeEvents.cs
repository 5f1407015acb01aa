namespace FleetCorrosion.Application;

/// <summary>A correction or withdrawal waits for an engineer, and changes no fact. Its version is the change's number.</summary>
internal sealed record ChangeRequested(
    string Tail, FactKey Key, string Reason, IReadOnlyList<string> Lifts, DateTimeOffset At, string By) : FactEvent(Tail, At)
{
    /// <summary>Null for a withdrawal.</summary>
    public Fact? Correction { get; init; }

    /// <summary>The damage that counts for as long as it waits.</summary>
    public IReadOnlyList<AskedDamageId> Damage { get; init; } = [];
}

/// <summary>A request for a change, with its number in its tail's facts stream.</summary>
internal sealed record NumberedChange(long Number, ChangeRequested Request)
{
    public WaitingChange ToContract() => new()
    {
        Tail = Request.Tail,
        Number = Number,
        FactType = Request.Key.Type,
        FactId = Request.Key.Id,
        Correction = Request.Correction,
        By = Request.By,
        Reason = Request.Reason,
        Lifts = Request.Lifts,
        AddsDamageOn = [.. Request.Damage.Select(damage => damage.Tail).Distinct()],
    };
}

/// <summary>A change no longer waits. If it was approved, the events that make it follow.</summary>
internal sealed record ChangeEnded(
    string Tail, long Number, FactKey Key, ChangeOutcome Outcome, string Reason, DateTimeOffset At, string By)
    : FactEvent(Tail, At);

internal enum ChangeOutcome
{
    Approved,
    Declined,

    /// <summary>A later change of the same fact overtook it.</summary>
    Lapsed,
}

/// <summary>The damage that a waiting correction adds. It counts as that of a held report does, and extends no date.</summary>
internal sealed record AskedDamageCounted(InspectionReport Damage, string Reason, DateTimeOffset At) : FactEvent(Damage.Tail, At);

/// <summary>The correction that brought the damage no longer waits.</summary>
internal sealed record AskedDamageDropped(string Tail, string ReportId, DateTimeOffset At) : FactEvent(Tail, At);

/// <summary>Where the damage of a waiting correction stands.</summary>
internal sealed record AskedDamageId(string Tail, string ReportId)
{
    /// <summary>It is of no type of fact, so no sender can correct or withdraw it.</summary>
    public const string FactType = "askedDamage";

    public static FactKey KeyOf(string reportId) => new(FactType, reportId);
}
