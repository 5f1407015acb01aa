using System.Collections.Concurrent;
using Google.Protobuf;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace FleetCorrosion.Services.Tests;

public sealed record CollectedSpan(string Service, string TraceId, string SpanId, string ParentId, string Name);

/// <summary>Receives OTLP over HTTP on loopback, and keeps the spans and the names of the metrics.</summary>
public sealed class TelemetryCollector : IAsyncDisposable
{
    private readonly WebApplication app;

    private TelemetryCollector(WebApplication app) => this.app = app;

    public ConcurrentQueue<CollectedSpan> Spans { get; } = new();

    public ConcurrentDictionary<string, bool> Metrics { get; } = new();

    public string Endpoint => app.Urls.Single();

    public static async Task<TelemetryCollector> StartAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        var collector = new TelemetryCollector(builder.Build());
        collector.app.MapPost("/v1/{signal}", async (string signal, HttpRequest request) =>
            collector.Keep(signal, await ByteString.FromStreamAsync(request.Body)));
        await collector.app.StartAsync();
        return collector;
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();

    // The numbers are those of the fields in OTLP's trace.proto, metrics.proto and common.proto.
    private void Keep(string signal, ByteString export)
    {
        foreach (var resource in Fields(export, 1))
        {
            var service = Fields(resource, 1).SelectMany(attributes => Fields(attributes, 1))
                .Where(attribute => Field(attribute, 1).ToStringUtf8() == "service.name")
                .Select(attribute => Field(Field(attribute, 2), 1).ToStringUtf8()).Single();
            foreach (var item in Fields(resource, 2).SelectMany(scope => Fields(scope, 2)))
            {
                if (signal == "traces")
                {
                    Spans.Enqueue(new(service, Hex(item, 1), Hex(item, 2), Hex(item, 4), Field(item, 5).ToStringUtf8()));
                }
                else if (signal == "metrics")
                {
                    Metrics[Field(item, 1).ToStringUtf8()] = true;
                }
            }
        }
    }

    private static string Hex(ByteString message, int number) => Convert.ToHexStringLower(Field(message, number).Span);

    private static ByteString Field(ByteString message, int number) => Fields(message, number).FirstOrDefault(ByteString.Empty);

    private static IEnumerable<ByteString> Fields(ByteString message, int number)
    {
        using var input = message.CreateCodedInput();
        while (input.ReadTag() is var tag and not 0)
        {
            if (WireFormat.GetTagFieldNumber(tag) == number)
            {
                yield return input.ReadBytes();
            }
            else
            {
                input.SkipLastField();
            }
        }
    }
}
