using System.Diagnostics;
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
