using MailKit.Security;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging.Abstractions;

namespace FleetCorrosion.Services.Tests;

public class MailServerTests
{
    private static readonly Letter Quiet = Letter.Digest(new(Scenario.Day("2026-03-10"), Pending: 0, []));

    [Fact]
    public void Mail_is_off_with_no_server_and_each_scheme_has_its_security_and_port()
    {
        Assert.Null(Read((MailSettings.ServerVariable, "")));
        Assert.Equal(new("mail.test", 587, SecureSocketOptions.StartTls, null), Read()!.Server);
        Assert.Equal(new TimeOnly(6, 0), Read()!.DigestAtUtc);
        var server = Read((MailSettings.ServerVariable, "smtps://me%40example.test:p%2F:w@mail.test"))!.Server;
        Assert.Equal(
            (465, SecureSocketOptions.SslOnConnect, "me@example.test", "p/:w"),
            (server.Port, server.Security, server.Login!.UserName, server.Login.Password));
    }

    [Theory]
    [InlineData(MailSettings.ServerVariable, "mail.test:25")]
    [InlineData(MailSettings.ServerVariable, "smtp://me:secret/x@mail.test")]
    [InlineData(MailSettings.ServerVariable, "smtp+plain://me:secret@mail.test")]
    [InlineData(MailSettings.FromVariable, "")]
    [InlineData(MailSettings.FromVariable, "a@example.test, b@example.test")]
    [InlineData(MailSettings.ToVariable, "planning")]
    [InlineData(MailSettings.ToVariable, "planning, b@example.test")]
    [InlineData(MailSettings.ToVariable, "a@example.test, b@@example.test")]
    [InlineData(MailSettings.DigestAtVariable, "25:00")]
    [InlineData(MailSettings.PublicUrlVariable, "fleet.test/pages")]
    public void A_bad_setting_is_named_and_no_password_is_repeated(string variable, string value)
    {
        var refusal = Assert.Throws<BadInputException>(() => Read((variable, value)));

        Assert.Equal(variable, Assert.Single(refusal.Problems).Field);
        Assert.DoesNotContain("secret", refusal.Message);
    }

    [Theory]
    [InlineData(true, typeof(SslHandshakeException))]
    [InlineData(false, typeof(NotSupportedException))]
    public async Task A_server_with_an_unknown_certificate_or_no_TLS_gets_neither_login_nor_letter(bool offersTls, Type failure)
    {
        using var server = new MockMailServer { OffersTls = offersTls };

        await Assert.ThrowsAsync(failure, () => SendAsync((MailSettings.ServerVariable, $"smtp://me:secret@{server.Authority}")));

        Assert.Equal(offersTls ? ["EHLO", "STARTTLS"] : ["EHLO"], server.Commands.Select(command => command.Split(' ')[0]));
    }

    [Fact]
    public async Task A_refused_reader_does_not_stop_the_others_but_having_none_is_a_failure()
    {
        using var server = new MockMailServer();
        var plain = (MailSettings.ServerVariable, $"smtp+plain://{server.Authority}");

        await SendAsync(plain, (MailSettings.ToVariable, "gone@example.test, Stress office <stress@example.test>"));
        await Assert.ThrowsAsync<IOException>(() => SendAsync(plain, (MailSettings.ToVariable, "gone@example.test")));

        Assert.Equal("FleetCorrosion 2026-03-10: nothing needs attention", Assert.Single(server.Accepted).Subject);
    }

    [Fact]
    public void A_digest_never_calls_the_day_quiet_while_results_are_pending() => Assert.Equal(
        "FleetCorrosion 2026-03-10: results are pending", Letter.Digest(new(Scenario.Day("2026-03-10"), Pending: 1, [])).Subject);

    private static Task SendAsync(params (string Name, string Value)[] settings) =>
        new MailSender(Read(settings)!, NullLogger<MailSender>.Instance).SendAsync(Quiet, TestContext.Current.CancellationToken);

    private static MailSettings? Read(params (string Name, string Value)[] changes)
    {
        Dictionary<string, string?> settings = new()
        {
            [MailSettings.ServerVariable] = "smtp://mail.test",
            [MailSettings.FromVariable] = "fleet@example.test",
            [MailSettings.ToVariable] = "planning@example.test",
        };
        Array.ForEach(changes, change => settings[change.Name] = change.Value);
        return MailSettings.Read(new ConfigurationBuilder().AddInMemoryCollection(settings).Build());
    }
}
