using System.Collections.Concurrent;
using System.Diagnostics.Metrics;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using FleetCorrosion.Support;
using Microsoft.Extensions.DependencyInjection;
using RabbitMQ.Client;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

public partial class MonitoringTests(TestServers servers)
{
    private const string ErrorQueue = "fleetcorrosion-planner_error";

    private readonly ConcurrentDictionary<(string Name, string Labels), double> series = new();

    [Fact]
    public async Task Every_panel_and_rule_names_series_that_the_services_really_emit()
    {
        await using var installation = new Installation(servers) { RabbitMq = await servers.NewVirtualHostAsync() };
        await installation.InitializeAsync();
        using var listener = Listen(installation.Services.GetRequiredService<IMeterFactory>());
        var scenario = await RegisteredAsync(installation.Api);
        await installation.Api.ReportAsync(scenario.Report("2025-03-01", 18_750, Pit(0.8, 5)));
        await installation.Api.PostAsync("inspections", "{}");
        await using var connection = await new ConnectionFactory { Uri = installation.RabbitMq }.CreateConnectionAsync();
        await using var channel = await connection.CreateChannelAsync();
        await Broker.DeclareQueueAsync(channel, ErrorQueue);
        await channel.BasicPublishAsync("", ErrorQueue, "{}"u8.ToArray());

        var folder = Path.Combine(RepositoryPaths.Root, "infra", "monitoring");
        var panels = JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "dashboard.json")))!["panels"]!.AsArray();
        var queries = panels.Select(panel => (string)panel!["targets"]![0]!["expr"]!)
            .Concat(File.ReadLines(Path.Combine(folder, "alerts.yml")).Where(line => line.Contains("fleetcorrosion_")))
            .ToList();
        Assert.True(queries.Count > panels.Count);

        await Patience.UntilAsync(
            () =>
            {
                listener.RecordObservableInstruments();
                return Task.FromResult(
                    queries.TrueForAll(HasData)
                        && series.GetValueOrDefault(("fleetcorrosion_failed_messages", $"queue=\"{ErrorQueue}\"")) == 1);
            },
            () => "The error queue's message is not counted, or these have no data:\n"
                + string.Join('\n', queries.Where(query => !HasData(query))));
    }

    [GeneratedRegex(@"(?:by \((?<by>[^)]*)\).*)?(?<name>fleetcorrosion_\w+)(?:\{(?<match>[^}]*)\})?")]
    private static partial Regex Selector();

    /// <summary>The name that the collector's Prometheus exporter gives, by its documented rules.</summary>
    private static string Exported(Instrument instrument) =>
        instrument.Name.Replace('.', '_')
        + instrument.Unit switch
        {
            "s" => "_seconds",
            null or ['{', .., '}'] => "",
            var other => throw new NotSupportedException($"Add the suffix for the unit {other}."),
        }
        + instrument switch { Counter<long> => "_total", Histogram<double> => "_bucket", _ => "" };

    private bool HasData(string query)
    {
        var parts = Selector().Match(query).Groups;
        var labels = parts["by"].Value.Split(", ").Where(label => label is not ("" or "le")).Select(label => label + "=");
        return series.Keys.Any(
            one => one.Name == parts["name"].Value && labels.Append(parts["match"].Value).All(one.Labels.Contains));
    }

    private MeterListener Listen(IMeterFactory meters)
    {
        var listener = new MeterListener
        {
            InstrumentPublished = (instrument, listening) =>
            {
                if (instrument.Meter.Scope == meters && instrument.Meter.Name == "FleetCorrosion")
                {
                    listening.EnableMeasurementEvents(instrument);
                }
            },
        };
        listener.SetMeasurementEventCallback<long>((instrument, value, tags, _) => Keep(instrument, value, tags));
        listener.SetMeasurementEventCallback<double>((instrument, value, tags, _) => Keep(instrument, value, tags));
        listener.Start();
        return listener;
    }

    private void Keep(Instrument instrument, double value, ReadOnlySpan<KeyValuePair<string, object?>> tags) =>
        series[(Exported(instrument), string.Join(',', tags.ToArray().Select(tag => $"{tag.Key}=\"{tag.Value}\"")))] = value;
}
