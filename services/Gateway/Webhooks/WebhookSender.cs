using System.Net.Http.Headers;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace FleetCorrosion.Gateway;

/// <summary>Why a delivery failed, and what the receiver asked for.</summary>
/// <param name="Cause">In words for an administrator.</param>
/// <param name="LeastPause">How long the receiver wants to be left alone.</param>
/// <param name="IsGone">The receiver wants no more, so only an administrator starts it again.</param>
internal sealed record DeliveryFailure(string Cause, TimeSpan LeastPause = default, bool IsGone = false);

/// <summary>Posts one message, signed by the Standard Webhooks scheme.</summary>
internal sealed class WebhookSender(TimeProvider clock) : IDisposable
{
    public const string SecretPrefix = "whsec_";

    private const int TimeoutSeconds = 15;

    // One mistaken header must not hold back the news of a grounding for days.
    private static readonly TimeSpan LongestAskedPause = TimeSpan.FromHours(1);

    // A redirect or a proxy would reach an address that was never vetted.
    private readonly HttpClient http = new(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        UseProxy = false,
        UseCookies = false,
        ConnectCallback = WebhookAddresses.ConnectAsync,
        ConnectTimeout = TimeSpan.FromSeconds(TimeoutSeconds),
        PooledConnectionLifetime = TimeSpan.FromMinutes(5),
    })
    {
        Timeout = TimeSpan.FromSeconds(TimeoutSeconds),
    };

    /// <summary>Null if the receiver accepted it, or else why not. Nothing that the receiver wrote is read or repeated.</summary>
    public async Task<DeliveryFailure?> SendAsync(WebhookLease webhook, FeedMessage message, CancellationToken cancellation)
    {
        var body = JsonSerializer.SerializeToUtf8Bytes(
            new { Type = message.Content.GetType().Name, Timestamp = message.At, Data = message.Content }, ContractJson.Options);
        var (id, seconds) = (message.Place.DeliveryId(webhook.Id, message.EventId), clock.GetUtcNow().ToUnixTimeSeconds());
        byte[] signed = [.. Encoding.UTF8.GetBytes($"{id}.{seconds}."), .. body];
        var signature = HMACSHA256.HashData(Convert.FromBase64String(webhook.Secret[SecretPrefix.Length..]), signed);
        using var request = new HttpRequestMessage(HttpMethod.Post, webhook.Url)
        {
            Content = new ByteArrayContent(body) { Headers = { ContentType = new(RequestBodies.Json) } },
            Headers =
            {
                { "User-Agent", "FleetCorrosion" },
                { "webhook-id", id },
                { "webhook-timestamp", $"{seconds}" },
                { "webhook-signature", $"v1,{Convert.ToBase64String(signature)}" },
            },
        };
        try
        {
            using var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
            return (int)response.StatusCode switch
            {
                >= 200 and < 300 => null,
                >= 300 and < 400 and var status =>
                    new($"The receiver answered {status}. Redirects are not followed: register the final address."),
                StatusCodes.Status410Gone => new(
                    "The receiver answered 410, so nothing more is sent. Remove the webhook, or retry it.", IsGone: true),
                var status => new($"The receiver answered {status}.", PauseAskedBy(response.Headers.RetryAfter)),
            };
        }
        catch (HttpRequestException failure)
        {
            return new(failure.HttpRequestError is HttpRequestError.InvalidResponse or HttpRequestError.HttpProtocolError
                ? "The receiver's answer was not HTTP."
                : failure.GetBaseException().Message);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return new($"The receiver gave no answer in {TimeoutSeconds} s.");
        }
    }

    public void Dispose() => http.Dispose();

    private TimeSpan PauseAskedBy(RetryConditionHeaderValue? retryAfter)
    {
        var asked = retryAfter?.Delta ?? (retryAfter?.Date - clock.GetUtcNow()) ?? TimeSpan.Zero;
        return asked < LongestAskedPause ? asked : LongestAskedPause;
    }
}
