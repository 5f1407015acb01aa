using Microsoft.Extensions.Logging;
using Microsoft.IdentityModel.Protocols;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Microsoft.IdentityModel.Tokens;

namespace FleetCorrosion.Platform;

/// <summary>
/// Fetches the provider's signing keys, and remembers how that went. The token handler hides a failed fetch, and reports it as a
/// token that no key fits.
/// </summary>
internal sealed partial class OidcProvider(ILogger<OidcProvider> log) : IConfigurationRetriever<OpenIdConnectConfiguration>
{
    private volatile bool hasKeys;
    private volatile bool isDown;

    /// <summary>Whether a token may have failed only for want of keys that could not be fetched.</summary>
    public bool OutageExplains(Exception failure) =>
        isDown && (!hasKeys || failure is SecurityTokenSignatureKeyNotFoundException);

    public async Task<OpenIdConnectConfiguration> GetConfigurationAsync(
        string address, IDocumentRetriever retriever, CancellationToken cancel)
    {
        try
        {
            var configuration = await OpenIdConnectConfigurationRetriever.GetAsync(address, retriever, cancel);
            (hasKeys, isDown) = (true, false);
            return configuration;
        }
        catch (Exception failure)
        {
            isDown = true;
            LogDown(address, failure.GetBaseException().Message);
            throw;
        }
    }

    [LoggerMessage(LogLevel.Error, "The OpenID Connect provider's signing keys cannot be fetched through {Address}: {Cause}")]
    private partial void LogDown(string address, string cause);
}
