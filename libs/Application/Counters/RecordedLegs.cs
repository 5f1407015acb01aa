namespace FleetCorrosion.Application;

/// <summary>How many distinct flights of one tail are on record, day by day.</summary>
internal sealed class RecordedLegs
{
    private readonly DateOnly[] days;
    private readonly int[] legsBefore;

    /// <param name="legsByDay">Each day once, in any order.</param>
    public RecordedLegs(IEnumerable<KeyValuePair<DateOnly, int>> legsByDay)
    {
        var ordered = legsByDay.OrderBy(day => day.Key).ToList();
        days = [.. ordered.Select(day => day.Key)];
        legsBefore = new int[days.Length + 1];
        foreach (var (index, day) in ordered.Index())
        {
            legsBefore[index + 1] = legsBefore[index] + day.Value;
        }
    }

    public static RecordedLegs None { get; } = new([]);

    public bool IsEmpty => days.Length == 0;

    public static RecordedLegs Among(IEnumerable<Fact> facts) =>
        new(facts.OfType<FlightLeg>().DistinctBy(leg => (leg.Date, leg.Leg)).CountBy(leg => leg.Date));

    /// <summary>Neither day counts, since a counter may have been read before its day's flights or after them.</summary>
    public int Between(DateOnly first, DateOnly second) => first < second ? Before(second) - Before(first.AddDays(1)) : 0;

    private int Before(DateOnly day)
    {
        var found = Array.BinarySearch(days, day);
        return legsBefore[found >= 0 ? found : ~found];
    }
}
