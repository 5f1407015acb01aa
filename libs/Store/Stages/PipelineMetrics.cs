using System.Diagnostics.Metrics;
using System.Text.Json;

namespace FleetCorrosion.Store;

/// <summary>The pipeline's throughput, lag and verdicts.</summary>
internal sealed class PipelineMetrics
{
    private static readonly Dictionary<Verdict, string> VerdictNames =
        Enum.GetValues<Verdict>()
            .ToDictionary(verdict => verdict, verdict => JsonNamingPolicy.CamelCase.ConvertName(verdict.ToString()));

    private readonly TimeProvider clock;
    private readonly Counter<long> facts;
    private readonly Counter<long> rejections;
    private readonly Counter<long> results;
    private readonly Histogram<double> lagSeconds;

    public PipelineMetrics(IMeterFactory meters, TimeProvider clock)
    {
        this.clock = clock;
        var meter = meters.Create(Telemetry.Name);
        facts = meter.CreateCounter<long>("fleetcorrosion.facts", "{fact}", "Facts stored, by type.");
        rejections = meter.CreateCounter<long>("fleetcorrosion.rejections", "{message}", "Messages refused, by channel.");
        results = meter.CreateCounter<long>("fleetcorrosion.results", "{element}", "Results that changed, by stage and verdict.");
        lagSeconds = meter.CreateHistogram(
            "fleetcorrosion.lag", "s", "From a fact's arrival until a stage has taken it.",
            advice: new InstrumentAdvice<double>
            {
                HistogramBucketBoundaries = [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 30, 120, 600],
            });
    }

    public void Stored(Fact fact) => facts.Add(1, Tag("type", fact.Key.Type));

    public void Rejected(string channel) => rejections.Add(1, Tag("channel", channel));

    public void Passed(Stage stage, IEnumerable<ElementAssessment> changed, IEnumerable<DateTimeOffset?> arrivals)
    {
        foreach (var (verdict, count) in changed.CountBy(result => result.Verdict))
        {
            results.Add(count, Tag("stage", stage.Name), Tag("verdict", VerdictNames[verdict]));
        }

        var now = clock.GetUtcNow();
        foreach (var arrival in arrivals.OfType<DateTimeOffset>())
        {
            lagSeconds.Record((now - arrival).TotalSeconds, Tag("stage", stage.Name));
        }
    }

    private static KeyValuePair<string, object?> Tag(string name, string value) => new(name, value);
}
