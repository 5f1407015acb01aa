using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace FleetCorrosion.Platform;

/// <summary>The access keys. A generated key has 256 random bits, so a fast digest is enough to store it by.</summary>
internal sealed class KeyStore(Database database, TimeProvider clock)
{
    private const string FirstKeyName = "admin";
    private const string FromConfiguration = "system:configuration";
    private const string TakeTurn = "select pg_advisory_xact_lock(hashtext('fleetcorrosion keys'))";

    public static string NewSecret() => "fc_" + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    /// <summary>Asked on every request and never cached, so that a revocation holds at once in every copy.</summary>
    public async Task<Caller?> FindAsync(string secret, CancellationToken cancellation) => (await database.QueryAsync(
        "select name, role, tails from api_keys where digest = $1 and revoked_at is null",
        [Digest(secret)], Holder, cancellation)).SingleOrDefault();

    /// <summary>The holder of the newest standing key of a name.</summary>
    public async Task<Caller?> FindByNameAsync(string name, CancellationToken cancellation) => (await database.QueryAsync(
        "select name, role, tails from api_keys where name = $1 and revoked_at is null order by created_at desc limit 1",
        [name], Holder, cancellation)).SingleOrDefault();

    public Task<List<AccessKey>> ListAsync(CancellationToken cancellation) => ListAsync(database, cancellation);

    /// <summary>
    /// Revoking twice is harmless. The last administrator's key is refused, since nobody could then make another.
    /// </summary>
    public async Task<AccessKey> RevokeAsync(Guid id, string revokedBy, CancellationToken cancellation)
    {
        await using var transaction = await database.BeginAsync(cancellation);
        await transaction.ExecuteAsync(TakeTurn, [], cancellation);
        await transaction.ExecuteAsync(
            "update api_keys set revoked_at = $2, revoked_by = $3 where id = $1 and revoked_at is null",
            [id, clock.GetUtcNow(), revokedBy], cancellation);
        var keys = await ListAsync(transaction, cancellation);
        var revoked = keys.Find(key => key.Id == id)
            ?? throw new RefusedException(StatusCodes.Status404NotFound, "id", "There is no such key.");
        if (revoked.Role == Role.Admin && !keys.Exists(key => key is { Role: Role.Admin, RevokedAt: null }))
        {
            throw new RefusedException(
                StatusCodes.Status409Conflict, "id", "This is the last admin key. Make another one first.");
        }

        await transaction.CommitAsync(cancellation);
        return revoked;
    }

    public Task<Guid> AddAsync(string secret, Caller holder, string createdBy, CancellationToken cancellation) =>
        InsertAsync(database, secret, holder, createdBy, cancellation);

    /// <summary>
    /// Makes sure that someone can administer the installation. A configured key replaces the one configured before it.
    /// With none configured, the first start generates one and returns it; it cannot be read again.
    /// </summary>
    public async Task<string?> EnsureFirstKeyAsync(string? configured, CancellationToken cancellation)
    {
        await using var transaction = await database.BeginAsync(cancellation);
        await transaction.ExecuteAsync(TakeTurn, [], cancellation);

        var admin = new Caller(FirstKeyName, Role.Admin, Tails: null);
        string? generated = null;
        if (!string.IsNullOrWhiteSpace(configured))
        {
            await transaction.ExecuteAsync(
                """
                update api_keys set revoked_at = $1, revoked_by = $2 where created_by = $2 and digest <> $3 and revoked_at is null
                """,
                [clock.GetUtcNow(), FromConfiguration, Digest(configured)], cancellation);
            await transaction.ExecuteAsync(
                "update api_keys set revoked_at = null, revoked_by = null where digest = $1 and revoked_by = $2",
                [Digest(configured), FromConfiguration], cancellation);
            await InsertAsync(transaction, configured, admin, FromConfiguration, cancellation);
        }
        else if (!await transaction.ScalarAsync<bool>("select exists (select from api_keys)", [], cancellation))
        {
            generated = NewSecret();
            await InsertAsync(transaction, generated, admin, "system:first start", cancellation);
        }

        await transaction.CommitAsync(cancellation);
        return generated;
    }

    private async Task<Guid> InsertAsync(
        SqlSession sql, string secret, Caller holder, string createdBy, CancellationToken cancellation)
    {
        var id = Guid.CreateVersion7();
        await sql.ExecuteAsync(
            """
            insert into api_keys (id, digest, name, role, tails, created_at, created_by)
            values ($1, $2, $3, $4, $5::text[], $6, $7)
            on conflict (digest) do nothing
            """,
            [id, Digest(secret), holder.Name, holder.Role.ToString(), holder.Tails?.ToArray(), clock.GetUtcNow(), createdBy],
            cancellation);
        return id;
    }

    private static Task<List<AccessKey>> ListAsync(SqlSession sql, CancellationToken cancellation) => sql.QueryAsync(
        "select name, role, tails, id, created_at, created_by, revoked_at, revoked_by from api_keys order by created_at, id",
        [],
        row => new AccessKey
        {
            Name = row.Text("name"),
            Role = Holder(row).Role,
            Tails = Holder(row).Tails,
            Id = row.Get<Guid>("id"),
            CreatedAt = row.Get<DateTimeOffset>("created_at"),
            CreatedBy = row.Text("created_by"),
            RevokedAt = row.Get<DateTimeOffset?>("revoked_at"),
            RevokedBy = row.TextOrNull("revoked_by"),
        },
        cancellation);

    public static Caller Holder(SqlRow row) =>
        new(row.Text("name"), row.Named<Role>("role"), row.IsNull("tails") ? null : row.Get<string[]>("tails"));

    public static byte[] Digest(string secret) => SHA256.HashData(Encoding.UTF8.GetBytes(secret.Trim()));
}
