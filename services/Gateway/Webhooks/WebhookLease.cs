namespace FleetCorrosion.Gateway;

/// <summary>One gateway's right to serve one webhook. It lapses by the database's clock, so a crash frees it.</summary>
internal sealed class WebhookLease(Database database, Guid token)
{
    public const string Healthy = "failures = 0, failing_since = null, last_error = null";

    // Well beyond the time that one attempt may take.
    private const string Renewed = "free_at = now() + interval '45 seconds'";

    public required Guid Id { get; init; }

    public required Uri Url { get; init; }

    public required string Secret { get; init; }

    public required IReadOnlyList<string> Messages { get; init; }

    /// <summary>The first message that had not been delivered when the lease was taken.</summary>
    public required FeedPlace Start { get; init; }

    /// <summary>Takes every webhook that may have something to send, and that neither pauses nor is being served.</summary>
    public static Task<List<WebhookLease>> TakeAsync(Database database, CancellationToken cancellation)
    {
        var token = Guid.NewGuid();
        return database.QueryAsync(
            $"""
            update webhooks set lease = $1, {Renewed} where id in (
                select id from webhooks where free_at <= now() and sequence <= {WebhookFeed.SettledSql} for update skip locked)
            returning id, url, secret, messages, sequence, part
            """,
            [token],
            row => new WebhookLease(database, token)
            {
                Id = row.GetGuid(0),
                Url = new Uri(row.GetString(1)),
                Secret = row.GetString(2),
                Messages = row.GetFieldValue<string[]>(3),
                Start = new(row.GetInt64(4), row.GetInt32(5)),
            },
            cancellation);
    }

    /// <summary>False if the webhook was removed or the lease was lost, and then nothing more may be sent.</summary>
    public Task<bool> MoveToAsync(FeedPlace place) =>
        UpdateAsync($"sequence = $3, part = $4, {Renewed}", place.Sequence, place.Part);

    public Task<bool> DeliveredAsync(FeedPlace place) =>
        UpdateAsync($"sequence = $3, part = $4, delivered_at = now(), {Healthy}, {Renewed}", place.Sequence, place.Part + 1);

    /// <summary>Ends the lease. The pause doubles from a second to ten minutes, and no message is ever given up.</summary>
    public Task FailedAsync(string error) => UpdateAsync(
        """
        failures = failures + 1, failing_since = coalesce(failing_since, now()), last_error = $3, lease = null,
        free_at = now() + least(2 ^ least(failures, 10), 600) * interval '1 second'
        """,
        error);

    public Task ReleaseAsync() => UpdateAsync("lease = null, free_at = now()");

    // Not cancelled at shutdown: a delivery that went unrecorded would be sent again.
    private async Task<bool> UpdateAsync(string assignments, params object[] values) => await database.ExecuteAsync(
        $"update webhooks set {assignments} where id = $1 and lease = $2", [Id, token, .. values], CancellationToken.None) == 1;
}
