using System.Text;
using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;

namespace FleetCorrosion.Documents;

/// <summary>A due list, and for each of its tails a number that rises with every change to that tail.</summary>
internal sealed record DueEdition(DueList List, IReadOnlyDictionary<string, long> TailVersions);

/// <summary>The due list as iCalendar: one all-day event for each tail and element.</summary>
internal static class DueCalendar
{
    private const string Start =
        "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//FleetCorrosion//Due list//EN\r\nX-WR-CALNAME:Corrosion due list\r\n";
    private const string End = "END:VCALENDAR\r\n";

    // A day outweighs a tail's changes, so that the numbers soon rise again after a restore has set its version back.
    private const long SequencesPerDay = 10_000;
    private static readonly DateOnly FirstDay = new(2020, 1, 1);

    /// <summary>Written event by event, since a whole fleet's calendar is tens of megabytes.</summary>
    public static async Task WriteAsync(DueEdition edition, DateTimeOffset now, Stream body)
    {
        await using var text = new StreamWriter(body, new UTF8Encoding(), leaveOpen: true);
        var serializer = new EventSerializer();
        await text.WriteAsync(Start);
        foreach (var item in edition.List.Items)
        {
            var entry = EventFor(item, edition.List.Today, now);
            entry.Sequence = SequenceOf(edition.TailVersions[item.Tail], edition.List.Today);
            await text.WriteAsync(serializer.SerializeToString(entry));
        }

        await text.WriteAsync(End);
    }

    // A calendar keeps the copy with the higher number. A date moves only when its tail changes, or the day does.
    private static int SequenceOf(long tailVersion, DateOnly today) =>
        int.CreateSaturating((Math.Max(0, today.DayNumber - FirstDay.DayNumber) * SequencesPerDay) + tailVersion);

    private static CalendarEvent EventFor(DueItem item, DateOnly today, DateTimeOffset now)
    {
        // What needs action now always covers today: an event in the past, or with no date, is one that nobody sees.
        var date = item.DueDate ?? today;
        var (first, last) = (date, date < today ? today : date);
        var limits = item.DueDate is null ? ""
            : item.DueCycles is null ? $" Due by {item.DueDate:O}."
            : $" Due by {item.DueDate:O} or {item.DueCycles} cycles, whichever comes first.";
        var name = item.ElementName is null ? "" : $" ({item.ElementName})";
        var task = item.Task is null ? "" : $", task {item.Task}";
        return new CalendarEvent
        {
            // The id holds no date, so a date that moves updates its event.
            Uid = $"{StoredJson.Digest<string[]>([item.Tail, item.Element])}@fleetcorrosion",
            DtStamp = new CalDateTime(now.UtcDateTime, CalDateTime.UtcTzId),
            Start = new CalDateTime(first),
            End = new CalDateTime(last == DateOnly.MaxValue ? last : last.AddDays(1)),

            // Some calendars render a description as HTML, so users' text stays out of it.
            Summary = Show.OneLine($"{StandingWording.Heading(item)}: {item.Tail} {item.Element}{name}{task}"),
            Description = item.Reason + limits,
            Location = item.Base,
            Transparency = TransparencyType.Transparent,
        };
    }
}
