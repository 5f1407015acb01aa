namespace FleetCorrosion.Application;

/// <summary>What one fact says about a tail's counters.</summary>
/// <param name="Key">The fact.</param>
/// <param name="Counters">Its date, cycles and hours.</param>
/// <param name="ReceivedOn">The day on which it arrived.</param>
/// <param name="Confirmed">Whether a person has vouched for them.</param>
internal sealed record CounterClaim(FactKey Key, StatedCounters Counters, DateOnly ReceivedOn, bool Confirmed)
{
    /// <summary>Whether a hold is on record. It has no say in which facts should be held.</summary>
    public bool IsHeld { get; init; }

    public static IEnumerable<CounterClaim> Among(IEnumerable<KnownFact> facts) =>
        from known in facts
        where known.Fact.Counters is not null
        select new CounterClaim(known.Fact.Key, known.Fact.Counters!.Value, known.ReceivedOn, Confirmed: false)
        {
            IsHeld = known.HeldBecause is not null,
        };
}

/// <summary>How far a stated counter is believed.</summary>
internal enum CounterTrust
{
    /// <summary>It is not held.</summary>
    Sound,

    /// <summary>It is held although it is possible alone, so the fault may lie with the other records.</summary>
    Contested,

    /// <summary>It is held, and cannot be true whatever the other records say.</summary>
    Impossible,
}
