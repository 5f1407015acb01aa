using System.Text;

namespace FleetCorrosion.Faults;

/// <summary>Messages that are malformed, forged or meant for someone else.</summary>
internal static class Poisons
{
    /// <summary>Near the start of each, so that the checks can tell them from a sound message that failed.</summary>
    public const string Mark = "poison";

    public static IEnumerable<Delivery.Poison> Round(int round, string tail)
    {
        IEnumerable<(string? Queue, byte[] Body)> all =
        [
            .. Reports(tail).SelectMany(body => new[] { (Queues.Reports, body), ((string?)null, body) }),
            .. Envelopes("TailChanged").Select(body => (Queues.Assessment, body)),
            .. Envelopes("InspectionAssessed").Select(body => (Queues.Planner, body)),
            (Queues.Assessment, Envelope("InspectionReported", """{"report":null}""")),
            (Queues.Planner, Envelope("FleetRevised", """{"revision":99,"affectedTails":null}""")),
            (Queues.Planner, Envelope("FleetRevised", """{"revision":99,"affectedTails":[null,"\u0000","NOBODY"]}""")),
        ];
        return all.Select((poison, index) => new Delivery.Poison(poison.Queue, $"{Mark}-{round}-{index}", poison.Body));
    }

    private static IEnumerable<byte[]> Reports(string tail)
    {
        var sound = $$"""
            {"reportId":"{{Mark}}","tail":"{{tail}}","date":"2020-01-01","flightCycles":9,
             "findings":[{"element":"part-0","kind":"none"}]}
            """;
        byte[] With(string part, string instead) => Utf8(sound.Replace(part, instead, StringComparison.Ordinal));

        return
        [
            Utf8(sound[..^12]),
            With(tail, "NOBODY"),
            With(tail, @"\u0000"),
            With(tail, @"\ud800"),
            With("\"flightCycles\":9,", ""),
            With("\"flightCycles\":9", "\"flightCycles\":1e999"),
            With("\"findings\":[", "\"findings\":[null,"),
            With("\"findings\":", "\"findings\":" + new string('[', 5000)),
            [.. Utf8(Mark), 0, 0xFF, 0xFE, 0x80],
        ];
    }

    private static IEnumerable<byte[]> Envelopes(string name)
    {
        byte[] About(string tail) =>
            Envelope(name, $$"""{"tail":{{tail}},"version":999999,"factsVersion":999999,"elements":[],"removedElements":[]}""");

        return
        [
            [.. Utf8(Mark), 0, 0xFF],
            Envelope(name, "{}")[..^5],
            Envelope(name, "{}"),
            Envelope("NoSuchMessage", "{}"),
            About("null"),
            About("\"NOBODY\""),
            About(@"""\u0000"""),
        ];
    }

    private static byte[] Envelope(string name, string message) =>
        Utf8($$"""{"{{Mark}}":true,"messageType":["urn:message:FleetCorrosion.Contracts:{{name}}"],"message":{{message}}}""");

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);
}
