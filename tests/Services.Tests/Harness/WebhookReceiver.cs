using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using FleetCorrosion.Support;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using StandardWebhooks;

namespace FleetCorrosion.Services.Tests;

/// <summary>One attempt at a delivery, and the status that it was given.</summary>
public sealed record Delivery(string Path, IHeaderDictionary Headers, string Body, int Status)
{
    public string Id => Headers["webhook-id"].ToString();

    public string Type => (string)JsonNode.Parse(Body)!["type"]!;

    public JsonNode Data => JsonNode.Parse(Body)!["data"]!;

    /// <summary>Throws unless an independent implementation of the scheme accepts the signature.</summary>
    public void Verify(string secret) =>
        new StandardWebhook(secret, WebhookConfigurationOptions.StandardWebhooks).Verify(Body, Headers);
}

/// <summary>A receiver on loopback. Its path <c>/silent</c> never answers.</summary>
public sealed class WebhookReceiver : IAsyncDisposable
{
    private readonly WebApplication app;

    private WebhookReceiver(WebApplication app) => this.app = app;

    public ConcurrentQueue<Delivery> Attempts { get; } = new();

    public List<Delivery> Accepted => [.. Attempts.Where(attempt => attempt.Status == 200)];

    public int Status { get; set; } = 200;

    public string? RetryAfter { get; set; }

    public string Address => app.Urls.Single();

    public static async Task<WebhookReceiver> StartAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        var receiver = new WebhookReceiver(builder.Build());
        receiver.app.Run(receiver.AnswerAsync);
        await receiver.app.StartAsync();
        return receiver;
    }

    public async Task<Webhook> RegisterAsync(ApiClient api, string path, params string[] messages) =>
        (await api.PostAsync(
            "webhooks", new WebhookRequest { Url = app.Urls.Single() + path, Messages = messages is [] ? null : messages }))
        .As<Webhook>();

    public async Task<Delivery> WaitForAsync(Func<Delivery, bool> match)
    {
        await Patience.UntilAsync(() => Task.FromResult(Attempts.Any(match)), () => "No such delivery came.");
        return Attempts.First(match);
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private async Task AnswerAsync(HttpContext http)
    {
        using var body = new StreamReader(http.Request.Body);
        var status = http.Request.Path == "/silent" ? 0 : Status;
        Attempts.Enqueue(new(
            http.Request.Path, new HeaderDictionary(http.Request.Headers.ToDictionary()), await body.ReadToEndAsync(), status));
        await Task.Delay(status == 0 ? Timeout.Infinite : 0, http.RequestAborted);
        http.Response.StatusCode = status;
        http.Response.Headers.RetryAfter = RetryAfter;
        http.Response.Headers.Location = "/elsewhere";
    }
}
