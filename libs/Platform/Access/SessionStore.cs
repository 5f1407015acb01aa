using System.Buffers.Text;
using System.Security.Cryptography;

namespace FleetCorrosion.Platform;

/// <summary>Browsers' sessions. They are kept in the database, so they hold in every copy and across restarts.</summary>
internal sealed class SessionStore(Database database, TimeProvider clock)
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromHours(12);
    public static readonly TimeSpan LinkLifetime = TimeSpan.FromHours(1);

    /// <summary>Starts a session that ends with its key at the latest, and gives its secret.</summary>
    public Task<string> StartAsync(Caller holder, string key, CancellationToken cancellation) =>
        AddAsync(holder, KeyStore.Digest(key), isLink: false, clock.GetUtcNow() + Lifetime, cancellation);

    /// <summary>Starts a session that ends with a provider's token at the latest, and gives its secret.</summary>
    public Task<string> StartAsync(Caller holder, DateTimeOffset tokenExpiry, CancellationToken cancellation) =>
        AddAsync(holder, keyDigest: null, isLink: false, new[] { tokenExpiry, clock.GetUtcNow() + Lifetime }.Min(), cancellation);

    /// <summary>A code that may stand in an address, because it works once and not for long.</summary>
    public Task<string> NewLinkCodeAsync(Caller holder, string key, CancellationToken cancellation) =>
        AddAsync(holder, KeyStore.Digest(key), isLink: true, clock.GetUtcNow() + LinkLifetime, cancellation);

    /// <summary>Turns a link's code into a session, and gives its secret. Null if the code is spent, stale or unknown.</summary>
    public async Task<string?> RedeemAsync(string code, CancellationToken cancellation)
    {
        var (secret, now) = (NewSecret(), clock.GetUtcNow());
        var redeemed = await database.ExecuteAsync(
            """
            update sessions set digest = $3, is_link = false, expires_at = $4 where is_link and digest = $1 and expires_at > $2
              and (key_digest is null or exists (select from api_keys k where k.digest = key_digest and k.revoked_at is null))
            """,
            [KeyStore.Digest(code), now, KeyStore.Digest(secret), now + Lifetime], cancellation);
        return redeemed == 1 ? secret : null;
    }

    /// <summary>Asked on every request, so that revoking a key ends its sessions at once.</summary>
    public async Task<Caller?> FindAsync(string secret, CancellationToken cancellation) => (await database.QueryAsync(
        """
        select name, role, tails from sessions where not is_link and digest = $1 and expires_at > $2
          and (key_digest is null or exists (select from api_keys k where k.digest = key_digest and k.revoked_at is null))
        """,
        [KeyStore.Digest(secret), clock.GetUtcNow()], KeyStore.Holder, cancellation)).SingleOrDefault();

    public Task EndAsync(string secret, CancellationToken cancellation) =>
        database.ExecuteAsync("delete from sessions where digest = $1", [KeyStore.Digest(secret)], cancellation);

    private static string NewSecret() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    private async Task<string> AddAsync(
        Caller holder, byte[]? keyDigest, bool isLink, DateTimeOffset expiresAt, CancellationToken cancellation)
    {
        var secret = NewSecret();
        await database.ExecuteAsync(
            """
            with stale as (delete from sessions where expires_at < $8)
            insert into sessions values ($1, $2, $3, $4::text[], $5::bytea, $6, $7)
            """,
            [
                KeyStore.Digest(secret), holder.Name, holder.Role.ToString(), holder.Tails?.ToArray(), keyDigest, isLink,
                expiresAt.ToUniversalTime(), clock.GetUtcNow(),
            ],
            cancellation);
        return secret;
    }
}
