namespace FleetCorrosion.Gateway;

/// <summary>Serves each webhook in a task of its own, so that a dead receiver holds up only its own messages.</summary>
internal sealed partial class WebhookDispatcher(
    Database database, WebhookFeed feed, WebhookSender sender, ILogger<WebhookDispatcher> log)
    : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        List<Task> serving = [];
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        try
        {
            while (await timer.WaitForNextTickAsync(stoppingToken))
            {
                serving.RemoveAll(task => task.IsCompleted);
                await LoggingFailureAsync(async () => serving.AddRange(
                    from webhook in await WebhookLease.TakeAsync(database, stoppingToken)
                    select LoggingFailureAsync(() => ServeAsync(webhook, stoppingToken))));
            }
        }
        finally
        {
            await Task.WhenAll(serving);
        }
    }

    private async Task ServeAsync(WebhookLease webhook, CancellationToken stopping)
    {
        DeliveryFailure? error = null;
        try
        {
            error = await DeliverAsync(webhook, stopping);
        }
        catch (OperationCanceledException) when (stopping.IsCancellationRequested)
        {
            // The next start sends again what was under way.
        }
        catch (Exception fault) when (!Database.IsOutage(fault))
        {
            LogFault(fault, webhook.Id);
            error = new("The next message could not be made. The gateway's log has the cause.");
        }

        if (error is null)
        {
            await webhook.ReleaseAsync();
            return;
        }

        LogFailed(webhook.Id, error.Cause);
        await webhook.FailedAsync(error);
    }

    /// <summary>Sends in order until nothing is left, or until one message fails, whose error it returns.</summary>
    private async Task<DeliveryFailure?> DeliverAsync(WebhookLease webhook, CancellationToken stopping)
    {
        for (var place = webhook.Start; ;)
        {
            var (messages, next) = await feed.ReadAsync(place, webhook.Messages, stopping);
            foreach (var message in messages)
            {
                if (!await webhook.MoveToAsync(message.Place))
                {
                    return null;
                }

                if (await sender.SendAsync(webhook, message, stopping) is { } error)
                {
                    return error;
                }

                await webhook.DeliveredAsync(message.Place);
            }

            if (next == place || !await webhook.MoveToAsync(next))
            {
                return null;
            }

            place = next;
        }
    }

    // Whatever went wrong, the stored place is still right, and a lease that was left behind lapses.
    private async Task LoggingFailureAsync(Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            LogPaused(failure.Message);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Webhook {Id} failed, and its messages wait: {Cause}")]
    private partial void LogFailed(Guid id, string cause);

    [LoggerMessage(LogLevel.Error, "Webhook {Id} has halted on an event.")]
    private partial void LogFault(Exception fault, Guid id);

    [LoggerMessage(LogLevel.Warning, "Webhooks are waiting for the database: {Cause}")]
    private partial void LogPaused(string cause);
}
