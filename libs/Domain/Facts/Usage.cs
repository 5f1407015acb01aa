using FleetCorrosion.Engineering.Numerics;

namespace FleetCorrosion.Domain;

/// <summary>Another planned flying rate from a day on, which leaves the flying before it as it was.</summary>
internal sealed record RateChange(DateOnly From, double CyclesPerYear);

/// <summary>How a tail has really flown. It moves dates, and never a verdict.</summary>
internal sealed class Usage
{
    private readonly DateOnly? recordedWithdrawal;

    /// <param name="readings">Counter readings that are not held, in any order.</param>
    /// <param name="legDates">The date of each distinct flight, in any order.</param>
    /// <param name="withdrawnOn">The recorded day on which the tail left service.</param>
    public Usage(IEnumerable<Counters> readings, IEnumerable<DateOnly> legDates, DateOnly? withdrawnOn = null)
    {
        Readings = [.. readings.Order()];
        FlyingDays = [.. legDates.CountBy(date => date.DayNumber).Select(day => (day.Key, day.Value)).Order()];
        recordedWithdrawal = withdrawnOn;
    }

    public static Usage AsPlanned { get; } = new([], []);

    /// <summary>In date order.</summary>
    public IReadOnlyList<Counters> Readings { get; }

    /// <summary>The days with recorded flights, in date order.</summary>
    public IReadOnlyList<(int Day, int Legs)> FlyingDays { get; private init; }

    /// <summary>The latest date in any element's reports and dispositions.</summary>
    public DateOnly? LastWorkedOn { get; init; }

    /// <summary>Whether anything on the tail is dated after its recorded withdrawal, which therefore does not count.</summary>
    public bool WithdrawalContradicted => recordedWithdrawal is { } recorded
        && (LastWorkedOn > recorded
            || (Readings is [.., var reading] && reading.Date > recorded)
            || (FlyingDays is [.., var flown] && flown.Day > recorded.DayNumber));

    /// <summary>The day on which the tail left service, unless that is contradicted.</summary>
    public DateOnly? WithdrawnOn => WithdrawalContradicted ? null : recordedWithdrawal;

    public TailTasks Tasks { get; init; } = TailTasks.None;

    /// <summary>Only a what-if has one.</summary>
    public RateChange? RateChange { get; init; }

    /// <summary>The same, with further readings.</summary>
    public Usage With(IEnumerable<Counters> readings) =>
        new(Readings.Concat(readings), [], recordedWithdrawal)
        {
            FlyingDays = FlyingDays,
            RateChange = RateChange,
            LastWorkedOn = LastWorkedOn,
            Tasks = Tasks,
        };

    /// <summary>A track at the planned rate, with any change of that rate.</summary>
    public Ramp Onward(Ramp cycles) =>
        RateChange is var (from, perYear) ? cycles.WithSlopeFrom(from.DayNumber, perYear / Moment.DaysPerYear) : cycles;
}
