using System.Text;
using FleetCorrosion.Contracts;

namespace FleetCorrosion.Faults;

/// <summary>Checks what is stored, planned and published against what was acknowledged.</summary>
internal sealed class Audit(
    SyntheticFleet fleet, Workload workload, GatewayApi api, Subscriber subscriber, Commands commands, Journal journal)
{
    private static readonly Dictionary<string, string> MessageOfEntry = new()
    {
        ["inspectionReported"] = nameof(InspectionReported),
        ["factCorrected"] = nameof(InspectionReported),
        ["inspectionAssessed"] = nameof(InspectionAssessed),
        ["inspectionScheduled"] = nameof(InspectionScheduled),
    };

    public async Task RunAsync()
    {
        // Reports that the broker acknowledged may still be in its queue. Any that never come are named below.
        var offline = commands.PlanOfflineAsync(fleet.Revised, workload.FinalReports);
        await subscriber.WaitForAsync(workload.Reports);
        if (!await api.SettleAsync())
        {
            journal.Breach("every accepted fact comes into the plan", "'pending' stays above 0");
        }

        journal.Say("The plan has settled.");
        List<Entry> history = [];
        foreach (var tail in fleet.Tails)
        {
            history.AddRange(
                (await api.GetAsync<History>($"aircraft/{tail}/history")).Entries.Select(entry => entry with { Tail = tail }));
        }

        CheckStored("every acknowledged report is stored exactly once", workload.Reports, history, "inspectionReported");
        CheckStored(
            "every acknowledged correction is stored exactly once", workload.Corrections.Values, history, "factCorrected");

        var served = (await api.GetAsync<Plan>("plan")).Elements;
        Compare("the plan equals the offline plan", WithoutInputs((await offline).Elements), WithoutInputs(served));

        await CheckAnnouncedAsync(history);
        Compare("the subscriber has each element's latest schedule", served, subscriber.Schedules());
    }

    // The offline plan has no stream versions or revisions to name.
    private static IEnumerable<ElementPlan> WithoutInputs(IEnumerable<ElementPlan> entries) =>
        entries.Select(entry => entry with { Inputs = null });

    private static string Text<T>(T value) => Encoding.UTF8.GetString(Senders.Json(value));

    private void CheckStored(string promise, IEnumerable<InspectionReport> acknowledged, List<Entry> history, string entryType)
    {
        // The gateway stores a report's findings in an order of its own.
        static string Content(InspectionReport report) =>
            Text(report with { Findings = [.. report.Findings.OrderBy(f => f.Element)] });

        var stored = history.Where(entry => entry.Type == entryType)
            .Select(entry => (InspectionReport)entry.Fact!).ToLookup(report => report.ReportId);
        var sent = acknowledged.ToDictionary(report => report.ReportId);
        journal.Breach(
            promise, stored.Select(copies => copies.Key).Except(sent.Keys).Select(id => $"{id} was never acknowledged"));
        foreach (var (id, report) in sent)
        {
            var breach = stored[id].ToList() switch
            {
                [] => $"{id} is lost",
                [var only] => Content(only) == Content(report) ? null : $"{id} is stored with other content",
                var copies => $"{id} is stored {copies.Count} times",
            };
            Record(promise, breach);
        }
    }

    private async Task CheckAnnouncedAsync(List<Entry> history)
    {
        var due = history.Where(entry => MessageOfEntry.ContainsKey(entry.Type))
            .Select(entry => new Announcement(MessageOfEntry[entry.Type], entry.Tail, entry.FactsVersion!.Value)).ToList();
        var refused = workload.Deliveries.OfType<Delivery.Poison>()
            .Where(poison => poison.Queue == Queues.Reports).Select(poison => poison.Reference).ToList();

        // Once a promise is broken the trial has failed, and need not sit out its patience again.
        if (journal.IsClean)
        {
            await journal.DrainAsync(() => Task.FromResult(
                due.LongCount(message => !subscriber.Heard(message)) + refused.Count(id => !subscriber.HeardOfRejection(id))));
        }

        due.ForEach(
            message => Record("every stored report and result is published", subscriber.Heard(message) ? null : $"{message}"));
        refused.ForEach(id => Record("every bad report is rejected", subscriber.HeardOfRejection(id) ? null : id));
    }

    private void Compare(string promise, IEnumerable<ElementPlan> expected, IEnumerable<ElementPlan> found)
    {
        static Dictionary<string, string> ByElement(IEnumerable<ElementPlan> entries) =>
            entries.ToDictionary(entry => $"{entry.Tail}/{entry.Element}", Text);

        var (right, actual) = (ByElement(expected), ByElement(found));
        foreach (var element in right.Keys.Union(actual.Keys))
        {
            var (want, got) = (right.GetValueOrDefault(element, "nothing"), actual.GetValueOrDefault(element, "nothing"));
            var from = Math.Max(0, want.AsSpan().CommonPrefixLength(got) - 30);
            string Excerpt(string json) => json[from..Math.Min(json.Length, from + 70)];

            Record(promise, want == got ? null : $"{element} has …{Excerpt(got)}… and not …{Excerpt(want)}…");
        }
    }

    private void Record(string promise, string? breach)
    {
        if (breach is null)
        {
            journal.Count($"held: {promise}");
        }
        else
        {
            journal.Breach(promise, breach);
        }
    }

    // A history without its results' bodies, which are most of its size.
    private sealed record History(IReadOnlyList<Entry> Entries);

    private sealed record Entry(string Type, long? FactsVersion, Fact? Fact, string Tail = "");
}
