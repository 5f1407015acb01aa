namespace FleetCorrosion.Gateway;

/// <summary>One gateway's right to serve one webhook. It lapses by the database's clock, so a crash frees it.</summary>
internal sealed class WebhookLease(Database database, Guid token, SqlRow row)
{
    // Well beyond the time that one attempt may take.
    private static readonly TimeSpan Term = TimeSpan.FromSeconds(45);

    public Guid Id { get; } = row.Get<Guid>("id");

    public Uri Url { get; } = new(row.Text("url"));

    public string Secret { get; } = row.Text("secret");

    public IReadOnlyList<string> Messages { get; } = row.Get<string[]>("messages");

    /// <summary>The first message that had not been delivered when the lease was taken.</summary>
    public FeedPlace Start { get; } = new(row.Get<long>("sequence"), row.Get<int>("part"));

    /// <summary>Takes every webhook that may have something to send, and that neither pauses nor is being served.</summary>
    public static async Task<List<WebhookLease>> TakeAsync(Database database, CancellationToken cancellation)
    {
        var token = Guid.NewGuid();
        return await database.QueryAsync(
            """
            update webhooks set lease = $1, free_at = now() + $2 where id in (
                select id from webhooks where free_at <= now() and sequence <= $3 for update skip locked)
            returning id, url, secret, messages, sequence, part
            """,
            [token, Term, await RawEvents.SettledSequenceAsync(database, cancellation)],
            row => new WebhookLease(database, token, row), cancellation);
    }

    /// <summary>False if the webhook was removed or the lease was lost, and then nothing more may be sent.</summary>
    public Task<bool> MoveToAsync(FeedPlace place) => UpdateAsync(
        "update webhooks set sequence = $3, part = $4, free_at = now() + $5 where id = $1 and lease = $2",
        place.Sequence, place.Part, Term);

    public Task<bool> DeliveredAsync(FeedPlace place) => UpdateAsync(
        """
        update webhooks set sequence = $3, part = $4, free_at = now() + $5,
            delivered_at = now(), failures = 0, failing_since = null, last_error = null
        where id = $1 and lease = $2
        """,
        place.Sequence, place.Part + 1, Term);

    /// <summary>
    /// Ends the lease. The pause doubles from a second to ten minutes, unless the receiver asks for longer or is gone. No message
    /// is ever given up.
    /// </summary>
    public Task FailedAsync(DeliveryFailure failure) => UpdateAsync(
        """
        update webhooks set failures = failures + 1, failing_since = coalesce(failing_since, now()), last_error = $3,
            lease = null, free_at = case when $5 then 'infinity'
                else now() + greatest($4, least(2 ^ least(failures, 10), 600) * interval '1 second') end
        where id = $1 and lease = $2
        """,
        failure.Cause, failure.LeastPause, failure.IsGone);

    public Task ReleaseAsync() => UpdateAsync("update webhooks set lease = null, free_at = now() where id = $1 and lease = $2");

    // Not cancelled at shutdown: a delivery that went unrecorded would be sent again.
    private async Task<bool> UpdateAsync(string statement, params object[] values) =>
        await database.ExecuteAsync(statement, [Id, token, .. values], CancellationToken.None) == 1;
}
