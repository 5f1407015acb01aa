using System.Text.Json;
using System.Text.Json.Nodes;

namespace FleetCorrosion.Store;

/// <summary>Computes each of a tail's stored results again from the events that it names, and compares the two.</summary>
internal static class TailReplay
{
    private const string Assessment = "assessment";

    public static async Task<ReplayReport> RunAsync(
        Database database, CatalogueStore catalogues, TailRow tail, CancellationToken cancellation)
    {
        var wasPlanned = await Progress.PendingAsync(database, [tail.Tail], cancellation) == 0;
        var served = await database.QueryAsync(
            "select body from schedules where tail = $1", [tail.Tail], row => StoredJson.Read<ElementPlan>(row.Text("body")),
            cancellation);
        var events = (await TailStreams.ReadAsync(database, tail.Tail, cancellation)).ConvertAll(stored => stored.Data);
        var facts = events.OfType<FactEvent>().ToList();
        var history = new FactsThroughTime(facts, catalogues);

        List<(Claim Claim, ReplayDifference? Difference)> checks = [];
        foreach (var claims in events.SelectMany(ClaimsIn).GroupBy(claim => claim.FactsVersion).OrderBy(claims => claims.Key))
        {
            var then = await history.AtAsync(claims.Key, cancellation);
            checks.AddRange(claims.Select(claim => (claim, Check(claim, then))));
        }

        // Only changes are stored, so this is what shows that none was missed.
        var isSettled = wasPlanned && facts.Count == tail.FactsVersion;
        var present = isSettled ? CheckPresent(served, await history.AtAsync(facts.Count, cancellation), facts.Count) : [];
        var failed = checks.Where(check => check.Difference is not null)
            .ToLookup(check => check.Claim.MethodVersion == Decisions.MethodVersion);
        return new()
        {
            Tail = tail.Tail,
            Results = checks.Count,
            ByOtherMethod = failed[false].Count(),
            PresentPlanChecked = isSettled,
            Differences = [.. failed[true].Select(check => check.Difference).Concat(present).OfType<ReplayDifference>()],
        };
    }

    private static IEnumerable<Claim> ClaimsIn(object stored)
    {
        return stored switch
        {
            TailAssessed pass => Claims(Assessment, pass.FactsVersion, pass.MethodVersion, pass.Elements, pass.Removed),
            TailScheduled pass => Claims("schedule", pass.FactsVersion, pass.MethodVersion, pass.Elements, pass.Removed),
            _ => [],
        };

        static IEnumerable<Claim> Claims(
            string kind, long version, int method, IEnumerable<ElementAssessment> results, IEnumerable<string> removed) =>
            results.Select(result => new Claim(kind, result.Element, version, method, result))
                .Concat(removed.Select(element => new Claim(kind, element, version, method, Stored: null)));
    }

    private static IEnumerable<ReplayDifference?> CheckPresent(List<ElementPlan> served, TailFacts? facts, long version)
    {
        var byElement = served.ToDictionary(plan => plan.Element);
        return byElement.Keys.Union(facts?.ElementIds ?? []).Order(StringComparer.Ordinal).Select(element => Check(
            new("presentPlan", element, version, Decisions.MethodVersion, byElement.GetValueOrDefault(element)),
            facts,
            withInputs: false));
    }

    private static ReplayDifference? Check(Claim claim, TailFacts? facts, bool withInputs = true)
    {
        JsonNode? Json(ElementAssessment? result) => JsonSerializer.SerializeToNode<object?>(
            withInputs || result is null ? result : result with { Inputs = null }, ContractJson.Options);

        JsonNode? recomputed;
        try
        {
            recomputed = Json(
                claim.Kind == Assessment
                    ? facts?.Decisions.Assess(claim.Element, facts.Of(claim.Element))
                    : facts?.Plan(claim.Element));
        }
        catch (Exception fault)
        {
            // A stage stores a review in place of a calculation that fails, and that follows from the inputs too.
            recomputed = claim.Stored?.Flags is [{ Code: "calculationFailed" }] ? Json(claim.Stored) : fault.Message;
        }

        return JsonDifference.Between(Json(claim.Stored), recomputed) is not { } difference ? null : new()
        {
            Result = claim.Kind,
            Element = claim.Element,
            FactsVersion = claim.FactsVersion,
            Field = difference.Path,
            Stored = difference.First?.ToJsonString() ?? "null",
            Recomputed = difference.Second?.ToJsonString() ?? "null",
        };
    }

    /// <summary>That an element had a result, or none, at a facts version.</summary>
    private sealed record Claim(string Kind, string Element, long FactsVersion, int MethodVersion, ElementAssessment? Stored);
}
