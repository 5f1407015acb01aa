using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using FleetCorrosion.Support;

namespace FleetCorrosion.Services.Tests;

/// <summary>An answer from the API, whatever its status.</summary>
public sealed record Answer(HttpStatusCode Status, string? MediaType, string Body)
{
    /// <summary>Where a redirect leads.</summary>
    public string? Location { get; init; }

    public JsonNode Json => JsonNode.Parse(Body)!;

    /// <summary>The fields that a refusal names.</summary>
    public IEnumerable<string> Fields => Json["errors"]!.AsArray().Select(error => (string)error!["field"]!);

    public T As<T>()
    {
        Assert.True((int)Status is >= 200 and < 300, $"{(int)Status}: {Body}");
        return JsonSerializer.Deserialize<T>(Body, ContractJson.Options)!;
    }
}

/// <summary>The HTTP API as a user's program sees it. Paths are relative to <c>/api/v1/</c>.</summary>
public sealed class ApiClient(Uri address, string? key)
{
    private static readonly HttpClient Http = new(
        new SocketsHttpHandler { UseProxy = false, UseCookies = false, AllowAutoRedirect = false })
    {
        Timeout = Patience.Limit,
    };

    public Uri Address => address;

    public string? Key => key;

    public ApiClient WithKey(string? other) => new(address, other);

    /// <summary>A string is sent as it is, as JSON; <see cref="HttpContent"/> as it is; anything else is serialised.</summary>
    public async Task<Answer> SendAsync(HttpMethod method, string path, object? body = null)
    {
        using var request = new HttpRequestMessage(method, new Uri(new Uri(address, "/api/v1/"), path));
        request.Headers.Authorization = key is null ? null : new("Bearer", key);
        request.Content = body switch
        {
            null => null,
            HttpContent content => content,
            string text => new StringContent(text, Encoding.UTF8, "application/json"),
            _ => JsonContent.Create(body, body.GetType(), options: ContractJson.Options),
        };
        using var response = await Http.SendAsync(request);
        return new(
            response.StatusCode, response.Content.Headers.ContentType?.MediaType, await response.Content.ReadAsStringAsync())
        {
            Location = response.Headers.Location?.OriginalString,
        };
    }

    public Task<Answer> GetAsync(string path) => SendAsync(HttpMethod.Get, path);

    public Task<Answer> PostAsync(string path, object? body) => SendAsync(HttpMethod.Post, path, body);

    public Task<Answer> PutAsync(string path, object body) => SendAsync(HttpMethod.Put, path, body);

    public async Task<T> GetAsync<T>(string path) => (await GetAsync(path)).As<T>();

    public async Task<FleetReceipt> RegisterAsync(FleetFile fleet) => (await PutAsync("fleet", fleet)).As<FleetReceipt>();

    public async Task<Receipt> ReportAsync(params InspectionReport[] reports) =>
        (await PostAsync("inspections", reports)).As<Receipt>();

    public Task<Answer> CorrectAsync<TFact>(string path, TFact fact, string reason)
    {
        var body = JsonSerializer.SerializeToNode(fact, ContractJson.Options)!;
        body["reason"] = reason;
        return PutAsync(path, body.ToJsonString());
    }

    /// <summary>Waits until every check passes, the broker's included.</summary>
    public Task WaitUntilHealthyAsync() => Patience.UntilAsync(
        async () => (string?)(await GetAsync("/health/ready")).Json["status"] == "healthy", () => "It did not become healthy.");

    /// <summary>Waits until every accepted fact, of one tail or of all, is in the plan.</summary>
    public Task SettleAsync(string? tail = null) => Patience.UntilAsync(
        async () => (await GetAsync<PendingWork>("status" + Query(tail))).Pending == 0, () => "The plan stayed pending.");

    public async Task<Plan> PlanAsync(string? tail = null)
    {
        await SettleAsync(tail);
        return await GetAsync<Plan>("plan" + Query(tail));
    }

    public async Task<ElementPlan> PlanAsync(string tail, string element) =>
        Assert.Single((await PlanAsync(tail)).Elements, entry => entry.Element == element);

    public async Task<IReadOnlyList<HistoryEntry>> HistoryAsync(string tail)
    {
        await SettleAsync(tail);
        return (await GetAsync<TailHistory>($"aircraft/{Uri.EscapeDataString(tail)}/history")).Entries;
    }

    private static string Query(string? tail) => tail is null ? "" : "?tail=" + Uri.EscapeDataString(tail);
}
