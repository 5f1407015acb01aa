using FleetCorrosion.Binding;
using FleetCorrosion.Contracts;
using Npgsql;

namespace FleetCorrosion.Records;

/// <summary>Reads the rows of the <c>due_list</c> function.</summary>
internal static class DueRows
{
    public const string MostUrgentFirst = "order by urgency, due_date nulls first, tail, element";

    private const int DefaultNoticeDays = 30;

    public static int NoticeDays(Catalogue catalogue) => catalogue.Policy.Value.DueSoonDays ?? DefaultNoticeDays;

    /// <summary>Days turn at midnight UTC, so that no result depends on a machine's time zone.</summary>
    public static DateOnly Today(this TimeProvider clock) => DateOnly.FromDateTime(clock.GetUtcNow().UtcDateTime);

    public static DueNotice Map(NpgsqlDataReader row, DateOnly today)
    {
        var dueDate = row.GetFieldValue<DateOnly?>(5);
        var item = new DueItem
        {
            Tail = row.GetString(0),
            Element = row.GetString(1),
            Urgency = (Urgency)row.GetInt32(2),
            Status = Enum.Parse<ElementStatus>(row.GetString(3)),
            Verdict = Enum.Parse<Verdict>(row.GetString(4)),
            DueDate = dueDate,
            DueCycles = row.GetFieldValue<long?>(6),
            Driver = row.IsDBNull(7) ? null : Enum.Parse<DueDriver>(row.GetString(7)),
            DaysLeft = dueDate?.DayNumber - today.DayNumber,
            CyclesLeft = row.GetFieldValue<long?>(8),
        };
        return new(item, row.GetFieldValue<DateOnly?>(9));
    }
}
