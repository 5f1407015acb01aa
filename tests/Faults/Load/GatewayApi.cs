using System.Net;
using System.Text;
using System.Text.Json;
using FleetCorrosion.Contracts;

namespace FleetCorrosion.Faults;

internal sealed record Answer(HttpStatusCode Status, byte[] Body)
{
    public override string ToString() => $"{(int)Status} {Encoding.UTF8.GetString(Body)}";
}

/// <summary>The gateways behind a load balancer that tries each in turn.</summary>
internal sealed class GatewayApi(IReadOnlyList<Uri> gateways, Journal journal) : IDisposable
{
    public const string Key = "admin-key-of-the-fault-harness";

    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false })
    {
        Timeout = TimeSpan.FromSeconds(20),
        DefaultRequestHeaders = { Authorization = new("Bearer", Key) },
    };

    private int turn;

    /// <summary>The first answer that does not ask for the request again.</summary>
    public Task<Answer> SendAsync(HttpMethod method, string path, byte[]? json = null) => SendAsync(
        method, path,
        () => json is null ? null : new ByteArrayContent(json) { Headers = { ContentType = new("application/json") } });

    public Task<Answer> SendAsync(HttpMethod method, string path, Func<HttpContent?> content) =>
        journal.RetryAsync($"get an answer to {method} {path}", () => TryAsync(method, path, content()));

    public async Task<T> GetAsync<T>(string path) => await SendAsync(HttpMethod.Get, path) switch
    {
        { Status: HttpStatusCode.OK } answer => JsonSerializer.Deserialize<T>(answer.Body, ContractJson.Options)!,
        var refusal => throw new InvalidOperationException($"GET {path}: {refusal}"),
    };

    /// <summary>Whether every accepted fact came into the plan.</summary>
    public Task<bool> SettleAsync() => journal.DrainAsync(async () => (await GetAsync<PendingWork>("status")).Pending);

    public void Dispose() => http.Dispose();

    private async Task<Answer?> TryAsync(HttpMethod method, string path, HttpContent? content)
    {
        var gateway = gateways[Interlocked.Increment(ref turn) % gateways.Count];
        using var request = new HttpRequestMessage(method, new Uri(gateway, $"/api/v1/{path}")) { Content = content };
        try
        {
            using var response = await http.SendAsync(request, journal.Stopping);
            if (response.StatusCode is not (HttpStatusCode.ServiceUnavailable or HttpStatusCode.TooManyRequests))
            {
                var answer = new Answer(response.StatusCode, await response.Content.ReadAsByteArrayAsync(journal.Stopping));
                if (answer.Status < HttpStatusCode.InternalServerError)
                {
                    return answer;
                }

                journal.Breach("an outage is answered with 503", $"{method} {path} at {DateTime.Now:HH:mm:ss}: {answer}");
            }

            journal.Count($"retried: HTTP {(int)response.StatusCode}");
        }
        catch (Exception failure)
            when (failure is HttpRequestException or TaskCanceledException && !journal.Stopping.IsCancellationRequested)
        {
            journal.Count("retried: no HTTP answer");
        }

        return null;
    }
}
