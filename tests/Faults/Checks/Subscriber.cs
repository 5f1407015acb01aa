using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text.Json;
using FleetCorrosion.Contracts;

namespace FleetCorrosion.Faults;

/// <summary>A message, known by its name, its tail and the facts version that it rests on.</summary>
internal readonly record struct Announcement(string Name, string Tail, long FactsVersion);

/// <summary>
/// An outside system that keeps, as the docs say, each element's entry from the message with the highest version.
/// </summary>
internal sealed class Subscriber(Journal journal)
{
    private const string Prefix = "FleetCorrosion.Contracts:";

    private readonly ConcurrentDictionary<Announcement, bool> announcements = new();
    private readonly ConcurrentDictionary<string, Announcement> reports = new();
    private readonly ConcurrentDictionary<string, long> plannedUpTo = new();
    private readonly ConcurrentDictionary<string, bool> rejections = new();
    private readonly Dictionary<(string Tail, long Version), string> contents = [];
    private readonly Dictionary<(string Tail, string Element), (long Version, (long, int) Inputs, ElementPlan? Entry)> latest =
        [];
    private readonly Lock gate = new();

    public static IReadOnlyList<string> Exchanges { get; } =
    [
        Prefix + nameof(InspectionReported), Prefix + nameof(InspectionAssessed), Prefix + nameof(InspectionScheduled),
        Prefix + nameof(InspectionRejected), Prefix + nameof(TailChanged),
    ];

    public bool Heard(Announcement announcement) => announcements.ContainsKey(announcement);

    public Task<bool> WaitForAsync(IReadOnlyList<InspectionReport> sent) =>
        journal.DrainAsync(() => Task.FromResult(sent.LongCount(report => !reports.ContainsKey(report.ReportId))));

    public bool HeardOfReport(string id) => reports.ContainsKey(id);

    /// <summary>Whether the report has been through all three services, and the broker between them.</summary>
    public bool HeardOfScheduleFor(string id) =>
        reports.TryGetValue(id, out var report) && plannedUpTo.GetValueOrDefault(report.Tail) >= report.FactsVersion;

    public bool HeardOfRejection(string reference) => rejections.ContainsKey(reference);

    public List<ElementPlan> Schedules()
    {
        lock (gate)
        {
            return [.. latest.Values.Select(kept => kept.Entry).OfType<ElementPlan>()];
        }
    }

    public void Hear(string exchange, ReadOnlyMemory<byte> body)
    {
        using var envelope = JsonDocument.Parse(body);
        var (name, message) = (exchange[Prefix.Length..], envelope.RootElement.GetProperty("message"));
        if (name == nameof(InspectionRejected))
        {
            rejections[message.Deserialize<InspectionRejected>(ContractJson.Options)!.SenderReference ?? ""] = true;
            return;
        }

        var subject = name == nameof(InspectionReported) ? message.GetProperty("report") : message;
        var announcement =
            new Announcement(name, subject.GetProperty("tail").GetString()!, message.GetProperty("factsVersion").GetInt64());
        if (name == nameof(InspectionReported))
        {
            reports[subject.GetProperty("reportId").GetString()!] = announcement;
        }
        else if (name == nameof(InspectionScheduled))
        {
            Keep(message.Deserialize<InspectionScheduled>(ContractJson.Options)!);
        }

        journal.Count(announcements.TryAdd(announcement, true) ? "heard: different messages" : "heard: repeated messages");
    }

    private void Keep(InspectionScheduled message)
    {
        const string Promise = "a schedule's version tells it from older ones";
        var digest = Convert.ToHexString(SHA256.HashData(Senders.Json(message)));
        var entries = message.Elements.Select(entry => (entry.Element, Entry: (ElementPlan?)entry))
            .Concat(message.RemovedElements.Select(element => (Element: element, Entry: (ElementPlan?)null)));

        // After an upgrade, the same facts are planned again by a later method.
        var inputs = (message.FactsVersion, message.Elements.Max(entry => entry.Inputs?.MethodVersion) ?? 0);
        lock (gate)
        {
            plannedUpTo[message.Tail] = Math.Max(plannedUpTo.GetValueOrDefault(message.Tail), message.FactsVersion);
            if (!contents.TryAdd((message.Tail, message.Version), digest) && contents[(message.Tail, message.Version)] != digest)
            {
                journal.Breach(Promise, $"{message.Tail} has two different messages of version {message.Version}");
            }

            foreach (var (element, entry) in entries)
            {
                var kept = latest.GetValueOrDefault((message.Tail, element));
                if (message.Version.CompareTo(kept.Version) != inputs.CompareTo(kept.Inputs))
                {
                    journal.Breach(
                        Promise, $"{message.Tail}: versions {kept.Version} and {message.Version} are not in their facts' order");
                }

                if (message.Version > kept.Version)
                {
                    latest[(message.Tail, element)] = (message.Version, inputs, entry);
                }
                else if (message.Version < kept.Version)
                {
                    journal.Count("heard: schedules that came after a newer one");
                }
            }
        }
    }
}
