using System.Security.Cryptography;

namespace FleetCorrosion.Gateway;

/// <summary>What an administrator does with webhooks.</summary>
internal sealed class WebhookRegistry(Database database)
{
    // How Npgsql reads the endless pause of a receiver that is gone.
    private static readonly DateTimeOffset Never = DateTimeOffset.MaxValue;

    public static readonly string[] DefaultMessages =
        [nameof(InspectionScheduled), nameof(InspectionDueSoon), nameof(InspectionOverdue)];

    public async Task<Webhook> RegisterAsync(WebhookRequest request, Caller caller, CancellationToken cancellation)
    {
        var url = WebhookAddresses.Parse(request.Url);
        var messages = request.Messages is []
            ? throw new BadInputException("messages", "is empty; name some, or leave it out.")
            : (request.Messages ?? DefaultMessages).Select(KnownMessage).Distinct().ToArray();
        var secret = WebhookSender.SecretPrefix + Convert.ToBase64String(RandomNumberGenerator.GetBytes(32));
        var next = await RawEvents.SettledSequenceAsync(database, cancellation) + 1;
        var stored = await ShowAsync(
            "insert into webhooks (id, url, messages, secret, created_by, sequence) values ($1, $2, $3, $4, $5, $6) returning *",
            [Guid.CreateVersion7(), url.AbsoluteUri, messages, secret, caller.Name, next], cancellation);
        return stored[0] with { Secret = secret };
    }

    public Task<List<Webhook>> ListAsync(CancellationToken cancellation) =>
        ShowAsync("select * from webhooks order by created_at", [], cancellation);

    public Task<Webhook> RemoveAsync(Guid id, CancellationToken cancellation) =>
        ChangeAsync("delete from webhooks where id = $1 returning *", id, "", cancellation);

    /// <summary>Ends the pause before the next attempt. One that is under way is left alone.</summary>
    public Task<Webhook> RetryAsync(Guid id, CancellationToken cancellation) => ChangeAsync(
        "update webhooks set free_at = case when lease is null then now() else free_at end where id = $1 returning *",
        id, "", cancellation);

    /// <summary>Gives up the one message that is failing, for a receiver that will never take it.</summary>
    public Task<Webhook> SkipAsync(Guid id, CancellationToken cancellation) => ChangeAsync(
        """
        update webhooks set part = part + 1, failures = 0, failing_since = null, last_error = null, free_at = now(), lease = null
        where id = $1 and failures > 0 returning *
        """,
        id, " with a failing delivery", cancellation);

    private static string KnownMessage(string? name, int index) =>
        WebhookFeed.MessageNames.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new BadInputException(
            $"messages[{index}]", $"is not a message's name. {Names.Suggest(name ?? "", WebhookFeed.MessageNames)}");

    private static Webhook Map(SqlRow row) => new()
    {
        Id = row.Get<Guid>("id"),
        Url = row.Text("url"),
        Messages = row.Get<string[]>("messages"),
        CreatedAt = row.Get<DateTimeOffset>("created_at"),
        CreatedBy = row.Text("created_by"),
        LastDeliveredAt = row.Get<DateTimeOffset?>("delivered_at"),
        Failures = row.Get<int>("failures"),
        FailingSince = row.Get<DateTimeOffset?>("failing_since"),
        LastError = row.TextOrNull("last_error"),
        NextAttemptAt = row.Get<int>("failures") > 0 && row.Get<DateTimeOffset>("free_at") is var next && next != Never
            ? next
            : null,
    };

    private async Task<List<Webhook>> ShowAsync(string statement, object[] parameters, CancellationToken cancellation)
    {
        List<Webhook> shown = [];
        foreach (var (webhook, place) in await database.QueryAsync(
            statement, parameters,
            row => (Map(row), new FeedPlace(row.Get<long>("sequence"), row.Get<int>("part"))), cancellation))
        {
            var failing = webhook.Failures == 0 ? null : await RawEvents.IdAtAsync(database, place.Sequence, cancellation);
            shown.Add(webhook with { FailingDelivery = failing is { } id ? place.DeliveryId(webhook.Id, id) : null });
        }

        return shown;
    }

    private async Task<Webhook> ChangeAsync(string statement, Guid id, string condition, CancellationToken cancellation) =>
        (await ShowAsync(statement, [id], cancellation)).SingleOrDefault()
        ?? throw new RefusedException(StatusCodes.Status404NotFound, "id", $"There is no webhook {id}{condition}.");
}
