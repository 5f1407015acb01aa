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
        ["factRecorded"] = nameof(TailChanged),
        ["factCorrected"] = nameof(InspectionReported),
        ["inspectionAssessed"] = nameof(InspectionAssessed),
        ["inspectionScheduled"] = nameof(InspectionScheduled),
    };

    public async Task RunAsync()
    {
        // Reports that the broker acknowledged may still be in its queue. Any that never come are named below.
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

        // The gateway records in a disposition what was known when it came, so the offline plan needs it as it was stored.
        var dispositions = history.Select(entry => entry.Fact).OfType<Disposition>().ToList();
        var offline = commands.PlanOfflineAsync(fleet.Revised, [.. workload.FinalReports, .. dispositions]);

        IEnumerable<Fact> Stored(string type) => history.Where(entry => entry.Type == type).Select(entry => entry.Fact!);
        CheckStored("every acknowledged report is stored exactly once", workload.Reports, Stored("inspectionReported"));
        CheckStored("every acknowledged correction is stored exactly once", workload.Corrections.Values, Stored("factCorrected"));
        CheckStored("every acknowledged disposition is stored exactly once", workload.Dispositions, dispositions);
        await CheckAttachmentsAsync(history);

        var served = (await api.GetAsync<Plan>("plan")).Elements;
        Compare("the plan equals the offline plan", WithoutInputs((await offline).Elements), WithoutInputs(served));

        await CheckAnnouncedAsync(history);
        Compare("the subscriber has each element's latest schedule", served, subscriber.Schedules());
    }

    // The offline plan has no stream versions or revisions to name.
    private static IEnumerable<ElementPlan> WithoutInputs(IEnumerable<ElementPlan> entries) =>
        entries.Select(entry => entry with { Inputs = null });

    private static string Text<T>(T value) => Encoding.UTF8.GetString(Senders.Json(value));

    private static string IdOf(Fact fact) => (fact as Disposition)?.DispositionId ?? ((InspectionReport)fact).ReportId;

    // The gateway stores a report's findings in an order of its own, and fills in the sites that a disposition is about.
    private static string Content(Fact fact) => fact is InspectionReport report
        ? Text(report with { Findings = [.. report.Findings.OrderBy(finding => finding.Element)] })
        : Text((Disposition)fact with { Covers = null, OtherSites = null });

    private async Task CheckAttachmentsAsync(List<Entry> history)
    {
        var stored = history.Select(entry => entry.Attachment).OfType<Attachment>().ToLookup(file => file.FactId);
        foreach (var (report, file) in workload.Uploads)
        {
            var breach = stored[report.ReportId].ToList() switch
            {
                [var only] => (await api.SendAsync(HttpMethod.Get, $"attachments/{only.Id}")).Body.SequenceEqual(file.Bytes())
                    ? null
                    : $"{file.Name} comes back with other bytes",
                var copies => $"{file.Name} is stored {copies.Count} times",
            };
            Record("every acknowledged attachment is stored exactly once, byte for byte", breach);
        }
    }

    private void CheckStored(string promise, IEnumerable<Fact> acknowledged, IEnumerable<Fact> found)
    {
        var (stored, sent) = (found.ToLookup(IdOf), acknowledged.ToDictionary(IdOf));
        journal.Breach(
            promise, stored.Select(copies => copies.Key).Except(sent.Keys).Select(id => $"{id} was never acknowledged"));
        foreach (var (id, fact) in sent)
        {
            var breach = stored[id].ToList() switch
            {
                [] => $"{id} is lost",
                [var only] => Content(only) == Content(fact) ? null : $"{id} is stored with other content",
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

    private sealed record Entry(string Type, long? FactsVersion, Fact? Fact, Attachment? Attachment, string Tail = "");
}
