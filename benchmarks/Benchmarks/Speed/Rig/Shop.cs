using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace FleetCorrosion.Benchmarks.Speed;

/// <summary>An outside system on RabbitMQ: it publishes reports with confirms, and can wait for each one's schedule.</summary>
internal sealed class Shop(IConnection connection, IChannel channel) : IAsyncDisposable
{
    private const string Schedules = "FleetCorrosion.Contracts:InspectionScheduled";

    private readonly ConcurrentDictionary<(string Tail, string? Element, DateOnly? Inspected), TaskCompletionSource> awaited =
        new();

    public static async Task<Shop> ConnectAsync(Deployment deployment)
    {
        var connection = await new ConnectionFactory { Uri = deployment.RabbitMq! }.CreateConnectionAsync();
        return new Shop(
            connection,
            await connection.CreateChannelAsync(
                new(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true)));
    }

    public async Task SubscribeAsync()
    {
        var listening = await connection.CreateChannelAsync();
        var queue = (await listening.QueueDeclareAsync()).QueueName;
        await listening.ExchangeDeclareAsync(Schedules, ExchangeType.Fanout, durable: true);
        await listening.QueueBindAsync(queue, Schedules, "");
        var consumer = new AsyncEventingBasicConsumer(listening);
        consumer.ReceivedAsync += (_, delivery) =>
        {
            var envelope = JsonSerializer.Deserialize<Envelope>(delivery.Body.Span, ContractJson.Options);
            foreach (var entry in envelope?.Message.Elements ?? [])
            {
                if (awaited.TryRemove((entry.Tail, entry.Element, entry.LastInspectionDate), out var heard))
                {
                    heard.SetResult();
                }
            }

            return Task.CompletedTask;
        };
        await listening.BasicConsumeAsync(queue, autoAck: true, consumer);
    }

    public async Task PublishAsync(InspectionReport report) => await channel.BasicPublishAsync(
        "fleetcorrosion-reports", "", mandatory: true, new BasicProperties { Persistent = true },
        JsonSerializer.SerializeToUtf8Bytes(report, ContractJson.Compact));

    /// <summary>The milliseconds from publishing a report on one element until its new schedule is received.</summary>
    public async Task<double> RoundTripMsAsync(InspectionReport report)
    {
        var heard = awaited[(report.Tail, report.Findings[0].Element, report.Date)] =
            new(TaskCreationOptions.RunContinuationsAsynchronously);
        var start = Stopwatch.GetTimestamp();
        await PublishAsync(report);
        await heard.Task.WaitAsync(TimeSpan.FromMinutes(5));
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    /// <summary>Sends on a fixed timetable and never waits for an answer, so that a stall shows in the percentiles.</summary>
    public async Task<Sample> SteadyAsync(Func<InspectionReport> nextReport, int perSecond, Func<TimeSpan, bool> goOn)
    {
        List<Task<double>> trips = [];
        for (var clock = Stopwatch.StartNew(); goOn(clock.Elapsed); await Task.Delay(5))
        {
            while (trips.Count < clock.Elapsed.TotalSeconds * perSecond)
            {
                trips.Add(RoundTripMsAsync(nextReport()));
            }
        }

        return new(await Task.WhenAll(trips));
    }

    public ValueTask DisposeAsync() => connection.DisposeAsync();

    private sealed record Envelope(Schedule Message);

    private sealed record Schedule(IReadOnlyList<Entry> Elements);

    private sealed record Entry(string Tail, string Element, DateOnly? LastInspectionDate);
}
