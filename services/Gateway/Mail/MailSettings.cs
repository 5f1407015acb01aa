using System.Globalization;
using System.Net;
using MailKit.Security;
using MimeKit;

namespace FleetCorrosion.Gateway;

/// <summary>The mail server, and how it is reached.</summary>
internal sealed record MailServer(string Host, int Port, SecureSocketOptions Security, NetworkCredential? Login);

/// <summary>Where e-mail goes, and when.</summary>
/// <param name="Server">What takes it.</param>
/// <param name="From">Its sender.</param>
/// <param name="To">Its readers, who all see the whole fleet.</param>
/// <param name="DigestAtUtc">The time of day from which the digest is due.</param>
/// <param name="PublicUrl">The pages' address as the readers know it. With none, the e-mail has no links.</param>
internal sealed record MailSettings(
    MailServer Server, MailboxAddress From, IReadOnlyList<MailboxAddress> To, TimeOnly DigestAtUtc, Uri? PublicUrl)
{
    public const string ServerVariable = "FLEETCORROSION_SMTP";
    public const string FromVariable = "FLEETCORROSION_MAIL_FROM";
    public const string ToVariable = "FLEETCORROSION_MAIL_TO";
    public const string DigestAtVariable = "FLEETCORROSION_DIGEST_AT";
    public const string PublicUrlVariable = "FLEETCORROSION_PUBLIC_URL";

    private static readonly ParserOptions WholeAddresses = new() { AllowAddressesWithoutDomain = false };

    /// <summary>Null if no server is named, and then nothing is sent.</summary>
    public static MailSettings? Read(IConfiguration configuration)
    {
        string? Stated(string name) => configuration[name]?.Trim() is { Length: > 0 } text ? text : null;
        return Stated(ServerVariable) is not { } server ? null : new(
            ServerIn(server),
            AddressesIn(FromVariable, Stated(FromVariable)) is [var from]
                ? from
                : throw new BadInputException(FromVariable, "must be one address."),
            AddressesIn(ToVariable, Stated(ToVariable)),
            TimeIn(Stated(DigestAtVariable) ?? "06:00"),
            Stated(PublicUrlVariable) is { } address ? PublicUrlIn(address) : null);
    }

    // A refusal never repeats the text, since it holds a password.
    private static MailServer ServerIn(string text)
    {
        var uri = Uri.TryCreate(text, UriKind.Absolute, out var parsed) && parsed is
        { Host.Length: > 0, PathAndQuery: "" or "/", Fragment: "" } ? parsed : null;
        var (security, usualPort) = uri?.Scheme switch
        {
            "smtp" => (SecureSocketOptions.StartTls, 587),
            "smtps" => (SecureSocketOptions.SslOnConnect, 465),
            "smtp+plain" => (SecureSocketOptions.None, 25),
            _ => throw new BadInputException(
                ServerVariable,
                "must look like smtp://USER:PASSWORD@HOST:587 for STARTTLS, smtps:// for TLS, or smtp+plain://HOST:25 for "
                + "neither. Write a sign in the login as %40 for @, %2F for /, and so on."),
        };
        var parts = uri.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString).ToList();
        var login = uri.UserInfo.Length == 0 ? null : new NetworkCredential(parts[0], parts.ElementAtOrDefault(1));
        return login is not null && security == SecureSocketOptions.None
            ? throw new BadInputException(ServerVariable, "would send its password in the clear. Use smtp:// or smtps://.")
            : new(uri.IdnHost, uri.Port > 0 ? uri.Port : usualPort, security, login);
    }

    // The parser skips or joins what it cannot read, which would lose a reader unseen. So the commas are counted too.
    private static List<MailboxAddress> AddressesIn(string variable, string? text) =>
        InternetAddressList.TryParse(WholeAddresses, text ?? "", out var list) && list.Mailboxes.ToList() is [_, ..] all
        && all.TrueForAll(address => address.Domain.Length > 0) && all.Count == text!.Split(',').Length
            ? all
            : throw new BadInputException(
                variable, $"is needed with {ServerVariable}: give addresses such as planning@example.org, with commas between.");

    private static TimeOnly TimeIn(string text) =>
        TimeOnly.TryParseExact(text, "H:mm", CultureInfo.InvariantCulture, DateTimeStyles.None, out var time)
            ? time
            : throw new BadInputException(DigestAtVariable, "must be a time of day in UTC, such as 06:00.");

    private static Uri PublicUrlIn(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var uri)
        && uri is { Scheme: "http" or "https", PathAndQuery: "/", UserInfo: "" }
            ? uri
            : throw new BadInputException(PublicUrlVariable, "must be the pages' address with no path, such as https://HOST.");
}
