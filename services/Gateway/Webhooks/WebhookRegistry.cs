using System.Security.Cryptography;
using Npgsql;

namespace FleetCorrosion.Gateway;

/// <summary>What an administrator does with webhooks.</summary>
internal sealed class WebhookRegistry(Database database)
{
    private const string Shown = """
        id, url, messages, created_at, created_by, delivered_at, failures, failing_since, last_error, free_at, sequence, part,
        (select e.id from mt_events e where e.seq_id = webhooks.sequence)
        """;

    private static readonly string[] DefaultMessages =
        [nameof(InspectionScheduled), nameof(InspectionDueSoon), nameof(InspectionOverdue)];

    public async Task<Webhook> RegisterAsync(WebhookRequest request, Caller caller, CancellationToken cancellation)
    {
        var url = WebhookAddresses.Parse(request.Url);
        var messages = request.Messages is []
            ? throw new BadInputException("messages", "is empty; name some, or leave it out.")
            : (request.Messages ?? DefaultMessages).Select(KnownMessage).Distinct().ToArray();
        var secret = WebhookSender.SecretPrefix + Convert.ToBase64String(RandomNumberGenerator.GetBytes(32));
        var stored = await database.QueryAsync(
            $"""
            insert into webhooks (id, url, messages, secret, created_by, sequence)
            values ($1, $2, $3, $4, $5, {WebhookFeed.SettledSql} + 1) returning {Shown}
            """,
            [Guid.CreateVersion7(), url.AbsoluteUri, messages, secret, caller.Name], Map, cancellation);
        return stored[0] with { Secret = secret };
    }

    public Task<List<Webhook>> ListAsync(CancellationToken cancellation) =>
        database.QueryAsync($"select {Shown} from webhooks order by created_at", [], Map, cancellation);

    public Task<Webhook> RemoveAsync(Guid id, CancellationToken cancellation) =>
        ChangeAsync("delete from webhooks where id = $1", id, "", cancellation);

    /// <summary>Ends the pause before the next attempt. One that is under way is left alone.</summary>
    public Task<Webhook> RetryAsync(Guid id, CancellationToken cancellation) => ChangeAsync(
        "update webhooks set free_at = case when lease is null then now() else free_at end where id = $1", id, "", cancellation);

    /// <summary>Gives up the one message that is failing, for a receiver that will never take it.</summary>
    public Task<Webhook> SkipAsync(Guid id, CancellationToken cancellation) => ChangeAsync(
        $"""
        update webhooks set part = part + 1, {WebhookLease.Healthy}, free_at = now(), lease = null
        where id = $1 and failures > 0
        """,
        id, " with a failing delivery", cancellation);

    private static string KnownMessage(string? name, int index) =>
        WebhookFeed.MessageNames.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new BadInputException(
            $"messages[{index}]", $"is not a message's name. {Names.Suggest(name ?? "", WebhookFeed.MessageNames)}");

    private static Webhook Map(NpgsqlDataReader row)
    {
        var (id, failures) = (row.GetGuid(0), row.GetInt32(6));
        return new()
        {
            Id = id,
            Url = row.GetString(1),
            Messages = row.GetFieldValue<string[]>(2),
            CreatedAt = row.GetFieldValue<DateTimeOffset>(3),
            CreatedBy = row.GetString(4),
            LastDeliveredAt = row.GetFieldValue<DateTimeOffset?>(5),
            Failures = failures,
            FailingSince = row.GetFieldValue<DateTimeOffset?>(7),
            LastError = row.TextOrNull(8),
            NextAttemptAt = failures == 0 ? null : row.GetFieldValue<DateTimeOffset>(9),
            FailingDelivery = failures == 0 || row.IsDBNull(12)
                ? null
                : new FeedPlace(row.GetInt64(10), row.GetInt32(11)).DeliveryId(id, row.GetGuid(12)),
        };
    }

    private async Task<Webhook> ChangeAsync(string statement, Guid id, string condition, CancellationToken cancellation) =>
        (await database.QueryAsync($"{statement} returning {Shown}", [id], Map, cancellation)).SingleOrDefault()
        ?? throw new RefusedException(StatusCodes.Status404NotFound, "id", $"There is no webhook {id}{condition}.");
}
