using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using FleetCorrosion.Contracts;
using FleetCorrosion.Platform;

namespace FleetCorrosion.Records;

/// <summary>The access keys. A generated key has 256 random bits, so a fast digest is enough to store it by.</summary>
internal sealed class KeyStore(Database database, TimeProvider clock)
{
    private const string FirstKeyName = "admin";
    private const string FromConfiguration = "configuration";

    public static string NewSecret() => "fc_" + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    /// <summary>Asked on every request and never cached, so that a revocation holds at once in every copy.</summary>
    public async Task<Caller?> FindAsync(string secret, CancellationToken cancellation) => (await database.QueryAsync(
        "select name, role, tails from api_keys where digest = $1 and revoked_at is null",
        [Digest(secret)],
        row => new Caller(row.GetString(0), Enum.Parse<Role>(row.GetString(1)), row.IsDBNull(2) ? null : row.GetFieldValue<string[]>(2)),
        cancellation)).SingleOrDefault();

    public Task<Guid> AddAsync(string secret, Caller holder, string createdBy, CancellationToken cancellation) =>
        InsertAsync(database, secret, holder, createdBy, cancellation);

    /// <summary>
    /// Makes sure that someone can administer the installation. A configured key replaces the one configured before it.
    /// With none configured, the first start generates one and returns it; it cannot be read again.
    /// </summary>
    public async Task<string?> EnsureFirstKeyAsync(string? configured, CancellationToken cancellation)
    {
        await using var transaction = await database.BeginAsync(cancellation);
        await transaction.ExecuteAsync("select pg_advisory_xact_lock(hashtext('fleetcorrosion first key'))", [], cancellation);

        var admin = new Caller(FirstKeyName, Role.Admin, Tails: null);
        string? generated = null;
        if (!string.IsNullOrWhiteSpace(configured))
        {
            await transaction.ExecuteAsync(
                "update api_keys set revoked_at = $1, revoked_by = $2 where created_by = $2 and digest <> $3 and revoked_at is null",
                [clock.GetUtcNow(), FromConfiguration, Digest(configured)], cancellation);
            await transaction.ExecuteAsync(
                "update api_keys set revoked_at = null, revoked_by = null where digest = $1 and revoked_by = $2",
                [Digest(configured), FromConfiguration], cancellation);
            await InsertAsync(transaction, configured, admin, FromConfiguration, cancellation);
        }
        else if (!await transaction.ScalarAsync<bool>("select exists (select from api_keys)", [], cancellation))
        {
            generated = NewSecret();
            await InsertAsync(transaction, generated, admin, "first start", cancellation);
        }

        await transaction.CommitAsync(cancellation);
        return generated;
    }

    private async Task<Guid> InsertAsync(SqlSession sql, string secret, Caller holder, string createdBy, CancellationToken cancellation)
    {
        var id = Guid.CreateVersion7();
        await sql.ExecuteAsync(
            """
            insert into api_keys (id, digest, name, role, tails, created_at, created_by) values ($1, $2, $3, $4, $5::text[], $6, $7)
            on conflict (digest) do nothing
            """,
            [id, Digest(secret), holder.Name, holder.Role.ToString(), holder.Tails?.ToArray(), clock.GetUtcNow(), createdBy], cancellation);
        return id;
    }

    private static byte[] Digest(string secret) => SHA256.HashData(Encoding.UTF8.GetBytes(secret.Trim()));
}
