using Hangfire;

namespace FleetCorrosion.Planner;

/// <summary>
/// Puts the timed work in Hangfire's store. A lock that a killed planner left there must not hold up this one's start.
/// </summary>
internal sealed partial class RecurringJobs(IRecurringJobManager jobs, ILogger<RecurringJobs> log) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (true)
        {
            try
            {
                jobs.AddOrUpdate<DueSweep>(
                    "due-sweep", sweep => sweep.RunAsync(CancellationToken.None), Cron.Daily(hour: 0, minute: 5));
                jobs.AddOrUpdate<CalibrationJob>(
                    "calibration", job => job.RunAsync(false, CancellationToken.None), Cron.Daily(hour: 1));
                jobs.AddOrUpdate<AlertJob>("alerts", job => job.RunAsync(CancellationToken.None), Cron.Hourly(minute: 35));

                // Every clock runs out on the hour.
                jobs.AddOrUpdate<ClockSweep>(
                    "clock-sweep", sweep => sweep.RunAsync(CancellationToken.None), Cron.Hourly(minute: 1));
                return;
            }
            catch (Exception failure)
            {
                LogRetrying(failure.Message);
                await Task.Delay(TimeSpan.FromSeconds(5), stoppingToken);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "The timed jobs could not be scheduled, and will be tried again: {Cause}")]
    private partial void LogRetrying(string cause);
}
