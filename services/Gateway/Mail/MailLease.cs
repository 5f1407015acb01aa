namespace FleetCorrosion.Gateway;

/// <summary>How far one kind of e-mail has got.</summary>
/// <param name="SentOn">The day of the latest digest.</param>
/// <param name="Sequence">The first event that has not been looked through for clocks.</param>
internal sealed record MailProgress(DateOnly? SentOn, long Sequence);

/// <summary>One gateway's right to send one kind of e-mail. It lapses by the database's clock, so a crash frees it.</summary>
internal sealed class MailLease(Database database, Guid token, MailProgress progress)
{
    public static readonly TimeSpan Term = TimeSpan.FromMinutes(5);

    public MailProgress Progress => progress;

    /// <summary>Null while another gateway has it, or a failure's pause lasts. The first lease starts from now.</summary>
    public static async Task<MailLease?> TakeAsync(Database database, string kind, CancellationToken cancellation)
    {
        var token = Guid.NewGuid();
        return (await database.QueryAsync(
            """
            insert into mailings (kind, lease, free_at, sequence) values ($1, $2, now() + $3, $4)
            on conflict (kind) do update set lease = excluded.lease, free_at = excluded.free_at where mailings.free_at <= now()
            returning sent_on, sequence
            """,
            [kind, token, Term, await RawEvents.SettledSequenceAsync(database, cancellation) + 1],
            row => new MailLease(database, token, new(row.Get<DateOnly?>("sent_on"), row.Get<long>("sequence"))),
            cancellation)).SingleOrDefault();
    }

    public Task DoneAsync(MailProgress reached) => EndAsync(
        "update mailings set sent_on = $2, sequence = $3, failures = 0, lease = null, free_at = now() where lease = $1",
        reached.SentOn, reached.Sequence);

    /// <summary>The pause doubles from a second to ten minutes, and nothing is ever given up.</summary>
    public Task FailedAsync() => EndAsync(
        """
        update mailings set failures = failures + 1, lease = null,
            free_at = now() + least(2 ^ least(failures, 10), 600) * interval '1 second'
        where lease = $1
        """);

    // Not cancelled at shutdown: a letter that went unrecorded would be sent again.
    private Task<int> EndAsync(string statement, params object?[] values) =>
        database.ExecuteAsync(statement, [token, .. values], CancellationToken.None);
}
