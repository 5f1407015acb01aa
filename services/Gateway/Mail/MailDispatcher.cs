namespace FleetCorrosion.Gateway;

/// <summary>Sends what e-mail is due. Every gateway runs it, and a lease lets one at a time send.</summary>
internal sealed partial class MailDispatcher(Database database, Mailings mailings, MailSender sender, ILogger<MailDispatcher> log)
    : BackgroundService
{
    private static readonly TimeSpan LookEvery = TimeSpan.FromSeconds(30);

    private delegate Task<(Letter? Letter, MailProgress Reached)> Compose(MailProgress progress, CancellationToken cancellation);

    public async Task SendDueAsync(CancellationToken stopping)
    {
        await SendAsync("clocks", mailings.ClocksAsync, stopping);
        await SendAsync("digest", mailings.DigestAsync, stopping);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(LookEvery);
        do
        {
            try
            {
                await SendDueAsync(stoppingToken);
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                LogPaused(failure.Message);
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private async Task SendAsync(string kind, Compose compose, CancellationToken stopping)
    {
        if (await MailLease.TakeAsync(database, kind, stopping) is not { } lease)
        {
            return;
        }

        // An attempt ends well within its lease, so two gateways never send at once.
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        deadline.CancelAfter(MailLease.Term / 2);
        try
        {
            var (letter, reached) = await compose(lease.Progress, deadline.Token);
            if (letter is not null)
            {
                await sender.SendAsync(letter, deadline.Token);
            }

            await lease.DoneAsync(reached);
        }
        catch (Exception failure)
        {
            LogFailed(kind, failure is OperationCanceledException ? "It was not done in time." : failure.Message);
            await lease.FailedAsync();
        }
    }

    [LoggerMessage(LogLevel.Warning, "The {Kind} e-mail failed, and will be tried again: {Cause}")]
    private partial void LogFailed(string kind, string cause);

    [LoggerMessage(LogLevel.Warning, "E-mail is waiting for the database: {Cause}")]
    private partial void LogPaused(string cause);
}

internal static class MailRegistration
{
    public static void AddMail(this IServiceCollection services, IConfiguration configuration)
    {
        if (MailSettings.Read(configuration) is { } settings)
        {
            services.AddSingleton(settings);
            services.AddSingleton<Mailings>();
            services.AddSingleton<MailSender>();
            services.AddHostedService<MailDispatcher>();
        }
    }
}
