using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.WebUtilities;

namespace FleetCorrosion.Platform;

/// <summary>
/// Which certificate a broker must show: one for its host name, from an authority that the system trusts or that its address
/// names. Left alone, RabbitMQ.Client takes any name and MassTransit any issuer, so both are given this check.
/// </summary>
internal static class BrokerTls
{
    /// <summary>RabbitMQ's own name for the URI parameter: a PEM file of the authorities to trust.</summary>
    public const string AuthorityParameter = "cacertfile";

    public static RemoteCertificateValidationCallback CheckFor(Uri address)
    {
        var authorities = AuthoritiesOf(address, ServiceSettings.RabbitMqVariable);
        return (_, certificate, chain, errors) => authorities is null
            ? errors == SslPolicyErrors.None
            : (errors & ~SslPolicyErrors.RemoteCertificateChainErrors) == SslPolicyErrors.None
                && IsIssuedBy(authorities, certificate, chain);
    }

    /// <summary>The authorities that an address names in place of the system's, or null if it names none.</summary>
    public static X509Certificate2Collection? AuthoritiesOf(Uri address, string source)
    {
        if (!QueryHelpers.ParseQuery(address.Query).TryGetValue(AuthorityParameter, out var path))
        {
            return null;
        }

        if (address.Scheme != "amqps")
        {
            throw new BadInputException(source, $"has a {AuthorityParameter}, so it must begin with amqps://.");
        }

        X509Certificate2Collection authorities = [];
        try
        {
            authorities.ImportFromPemFile(path.ToString());
        }
        catch (Exception failure) when (
            failure is IOException or UnauthorizedAccessException or CryptographicException or ArgumentException)
        {
            throw new BadInputException(source, $"has a {AuthorityParameter} that cannot be read: {failure.Message}");
        }

        return authorities.Count > 0
            ? authorities
            : throw new BadInputException(source, $"has a {AuthorityParameter}, {path}, that holds no PEM certificate.");
    }

    // The handshake's chain already has the broker's intermediates, and demands a certificate that is meant for a server.
    private static bool IsIssuedBy(X509Certificate2Collection authorities, X509Certificate? certificate, X509Chain? chain)
    {
        if (certificate is not X509Certificate2 shown || chain is null)
        {
            return false;
        }

        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.AddRange(authorities);
        return chain.Build(shown);
    }
}
