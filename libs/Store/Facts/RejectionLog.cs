using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace FleetCorrosion.Store;

/// <summary>Keeps refused messages. The relay then publishes each rejection.</summary>
internal sealed class RejectionLog(Database database, PipelineMetrics metrics, TimeProvider clock)
{
    public const string Http = "http";
    public const string RabbitMq = "rabbitmq";

    // An HTTP sender is told at once and still has its file, so only its start is kept. The broker's copy was the only one.
    private const int KeptHttpBytes = 1 << 20;
    private const int KeptProblems = 100;
    private const int LongestText = 1000;

    public async Task KeepAsync(
        string channel, RawMessage message, Caller sender, IReadOnlyList<InputProblem> problems, CancellationToken cancellation)
    {
        var rejection = new InspectionRejected
        {
            RejectionId = Guid.CreateVersion7(),
            ReportId = ReportIdIn(message.Body.Span) is { } id ? Storable(id) : null,
            SenderReference = message.SenderReference is { } reference ? Storable(reference) : null,
            Problems =
            [
                .. problems.Take(KeptProblems)
                    .Select(p => p with { Field = Storable(p.Field), Message = Storable(p.Message) }),
            ],
            At = clock.GetUtcNow(),
            By = sender.Name,
        };
        var kept = channel == Http ? message.Body[..Math.Min(message.Body.Length, KeptHttpBytes)] : message.Body;

        await using var transaction = await database.BeginAsync(cancellation);
        await transaction.ExecuteAsync("select pg_advisory_xact_lock(hashtext('fleetcorrosion rejections'))", [], cancellation);
        transaction.Append(
            Streams.Rejections,
            new MessageRejected(rejection, channel, kept.ToArray(), message.Body.Length),
            Activity.Current?.Id);
        await transaction.CommitAsync(cancellation);
        metrics.Rejected(channel);
    }

    // PostgreSQL's jsonb takes neither a NUL nor half a surrogate pair, and a refused message may hold both.
    private static string Storable(string text) =>
        Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text[..Math.Min(text.Length, LongestText)])).Replace('\0', '\uFFFD');

    // Read token by token, so that the id is found even in JSON that is cut off after it.
    private static string? ReportIdIn(ReadOnlySpan<byte> json)
    {
        try
        {
            var reader = new Utf8JsonReader(json, isFinalBlock: false, state: default);
            while (reader.Read())
            {
                if (reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 } && reader.ValueTextEquals("reportId"u8))
                {
                    return reader.Read() && reader.TokenType == JsonTokenType.String ? reader.GetString() : null;
                }
            }

            return null;
        }
        catch (Exception unreadable) when (unreadable is JsonException or InvalidOperationException)
        {
            return null;
        }
    }
}
