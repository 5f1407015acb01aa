using System.Diagnostics;
using System.Diagnostics.Metrics;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace FleetCorrosion.Platform;

/// <summary>Traces, metrics and logs over OTLP. Nothing is sent unless an endpoint is configured.</summary>
internal static class Telemetry
{
    /// <summary>The name of the product's activity source and meter.</summary>
    public const string Name = "FleetCorrosion";

    /// <summary>A gauge with its own loop, so that a server which hangs freezes no other. Unobserved, it costs nothing.</summary>
    public static async Task WatchAsync(
        this IMeterFactory meters, string name, string unit, string description,
        Func<Task<Measurement<double>[]>> measure, CancellationToken stopping)
    {
        Measurement<double>[] latest = [];
        var gauge = meters.Create(Name).CreateObservableGauge(name, () => latest, unit, description);
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(10));
        while (await timer.WaitForNextTickAsync(stopping))
        {
            try
            {
                latest = gauge.Enabled ? await measure() : [];
            }
            catch (Exception) when (!stopping.IsCancellationRequested)
            {
                // No value is better than an old one. Readiness names the server that is down.
                latest = [];
            }
        }
    }

    private static readonly ActivitySource Source = new(Name);

    /// <summary>Continues a trace that was stored or queued, whatever span happens to be current.</summary>
    public static Activity? StartSpan(string name, string? traceParent, ActivityKind kind = ActivityKind.Internal)
    {
        Activity.Current = null;
        return Source.StartActivity(
            name, kind, ActivityContext.TryParse(traceParent, null, isRemote: true, out var parent) ? parent : default);
    }

    public static void AddTelemetry(this WebApplicationBuilder builder, string serviceName)
    {
        if (string.IsNullOrWhiteSpace(builder.Configuration["OTEL_EXPORTER_OTLP_ENDPOINT"]))
        {
            return;
        }

        builder.Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService(builder.Configuration["OTEL_SERVICE_NAME"] ?? serviceName))
            .WithTracing(tracing => tracing
                .AddSource(Name, MassTransit.Logging.DiagnosticHeaders.DefaultListenerName)
                .AddAspNetCoreInstrumentation(
                    options => options.Filter = http => !http.Request.Path.StartsWithSegments("/health")))
            .WithMetrics(metrics => metrics
                .AddMeter(Name, MassTransit.Monitoring.InstrumentationOptions.MeterName, "Npgsql")
                .AddAspNetCoreInstrumentation()
                .AddRuntimeInstrumentation())
            .WithLogging()
            .UseOtlpExporter();
    }
}
