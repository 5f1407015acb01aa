using MailKit.Net.Smtp;
using MimeKit;

namespace FleetCorrosion.Gateway;

/// <summary>Hands a letter to the mail server. Its certificate must be valid, and TLS never falls back to none.</summary>
internal sealed partial class MailSender(MailSettings settings, ILogger<MailSender> log)
{
    /// <summary>Returns once the server has taken it, and otherwise throws.</summary>
    public async Task SendAsync(Letter letter, CancellationToken cancellation)
    {
        var pages = settings.PublicUrl;
        var body = new BodyBuilder { TextBody = letter.Text(pages), HtmlBody = letter.Markup(pages).ToString() };
        using var message = new MimeMessage([settings.From], settings.To, letter.Subject, body.ToMessageBody());
        message.Headers.Add("Auto-Submitted", "auto-generated");

        // As for the database and the broker, no revocation list is fetched: a hangar's network may not reach one.
        using var client = new Client(LogRefused) { CheckCertificateRevocation = false };
        var server = settings.Server;
        await client.ConnectAsync(server.Host, server.Port, server.Security, cancellation);
        if (server.Login is { } login)
        {
            await client.AuthenticateAsync(login, cancellation);
        }

        await client.SendAsync(message, cancellation);

        // MailKit ignores a failure of the farewell, so that a letter that was taken is not sent again.
        await client.DisconnectAsync(quit: true, cancellation);
    }

    [LoggerMessage(LogLevel.Warning, "The mail server refuses the address {Address}, which gets no e-mail: {Cause}")]
    private partial void LogRefused(string address, string cause);

    /// <summary>One reader who has left the company must not stop the others' mail.</summary>
    private sealed class Client(Action<string, string> refused) : SmtpClient
    {
        private const int FirstPermanentCode = 500;

        protected override void OnRecipientNotAccepted(MimeMessage message, MailboxAddress mailbox, SmtpResponse response)
        {
            if ((int)response.StatusCode < FirstPermanentCode)
            {
                throw new SmtpCommandException(
                    SmtpErrorCode.RecipientNotAccepted, response.StatusCode, mailbox, response.Response);
            }

            refused(mailbox.Address, response.Response);
        }

        protected override void OnNoRecipientsAccepted(MimeMessage message) =>
            throw new IOException("The server refuses every recipient.");
    }
}
