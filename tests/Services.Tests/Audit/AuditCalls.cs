using System.Net;
using System.Text.Json.Nodes;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

/// <summary>The calls that the tests of records and access share.</summary>
internal static class AuditCalls
{
    /// <summary>A client with a new key.</summary>
    public static async Task<ApiClient> AsAsync(this ApiClient admin, string name, Role role, params string[] tails)
    {
        var holder = new KeyHolder { Name = name, Role = role, Tails = tails is [] ? null : tails };
        return admin.WithKey((await admin.PostAsync("keys", holder)).As<IssuedKey>().Secret);
    }

    public static async Task<Receipt> StoreAsync(this ApiClient api, string path, object body) =>
        (await api.PostAsync(path, body)).As<Receipt>();

    public static Task<Receipt> WithdrawAsync(this ApiClient api, string path, string reason = "Entered in error.") =>
        api.StoreAsync($"{path}/withdrawal", new Justification { Reason = reason });

    public static Task<Receipt> ConfirmAsync(this ApiClient api, string path) =>
        api.StoreAsync($"{path}/confirmation", new Justification { Reason = "Checked against the log book." });

    public static async Task<Receipt> CorrectAsync(this ApiClient api, InspectionReport report) =>
        (await api.CorrectAsync($"inspections/{report.ReportId}", report, "Misread from the work card.")).As<Receipt>();

    /// <summary>Sends an <c>approval</c> or a <c>rejection</c> of the one change that a receipt says waits.</summary>
    public static Task<Answer> TryAnswerAsync(this ApiClient api, Receipt asked, string answer, string reason = "I looked.")
    {
        var change = Assert.Single(asked.Waiting ?? []);
        return api.PostAsync($"aircraft/{change.Tail}/changes/{change.Number}/{answer}", new Justification { Reason = reason });
    }

    public static async Task<Receipt> AnswerAsync(this ApiClient api, Receipt asked, string answer) =>
        (await api.TryAnswerAsync(asked, answer)).As<Receipt>();

    public static async Task<ReviewQueue> ReviewsAsync(this ApiClient api, string tail)
    {
        await api.SettleAsync(tail);
        return await api.GetAsync<ReviewQueue>($"reviews?tail={tail}");
    }

    /// <summary>A tail's plan without what names the tail or the versions, so that two histories can be compared.</summary>
    public static async Task<string> BarePlanAsync(this ApiClient api, string tail)
    {
        await api.SettleAsync(tail);
        var entries = (await api.GetAsync($"plan?tail={tail}")).Json["elements"]!.AsArray();
        entries.ToList().ForEach(entry => ((JsonObject)entry!).Remove("inputs"));
        return entries.ToJsonString().Replace(tail, "TAIL", StringComparison.Ordinal);
    }

    public static void IsRefusal(this Answer answer, HttpStatusCode status, string field)
    {
        Assert.True(answer.Status == status, $"{(int)answer.Status}: {answer.Body}");
        Assert.Contains(field, answer.Fields);
    }

    /// <summary>A disposition of the spar cap, with what its kind needs.</summary>
    public static Disposition Decision(
        this Scenario scenario, DispositionKind kind, string date, int cycles, params Finding[] findings)
    {
        var approves = kind is DispositionKind.Accepted or DispositionKind.Reinforced;
        return new()
        {
            DispositionId = $"{scenario.Tail}-D{date}",
            Tail = scenario.Tail,
            Element = SparCap,
            Date = Day(date),
            FlightCycles = cycles,
            Kind = kind,
            Reason = "Decided by the stress office.",
            Findings = findings is [] ? null : findings,
            ApprovalReference = approves ? "RDAS-17" : null,
            IntervalDays = approves ? 180 : null,
        };
    }
}
