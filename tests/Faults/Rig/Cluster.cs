namespace FleetCorrosion.Faults;

/// <summary>Two copies of each service, on the trial's servers.</summary>
internal sealed class Cluster(TrialServers servers, TrialSettings settings, Journal journal) : IAsyncDisposable
{
    public const int CopiesOfEach = 2;

    private readonly List<ServiceCopy> copies =
    [
        .. from service in Enum.GetValues<Service>()
           from number in Enumerable.Range(1, CopiesOfEach)
           select new ServiceCopy(service, number, servers, settings, journal),
    ];

    private readonly TaskCompletionSource upgraded = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public TrialServers Servers => servers;

    public IReadOnlyList<ServiceCopy> Copies => copies;

    /// <summary>Ends once today's version runs.</summary>
    public Task IsCurrent => settings.UpgradeFrom is null ? Task.CompletedTask : upgraded.Task.WaitAsync(journal.Stopping);

    public IReadOnlyList<ServiceCopy> CopiesOf(Service service) => copies.FindAll(copy => copy.Service == service);

    public Task WaitUntilReadyAsync() => Task.WhenAll(copies.Select(copy => copy.WaitUntilReadyAsync()));

    /// <summary>Stops the earlier version from the planner back, so that every queue fills, and starts today's.</summary>
    public async Task UpgradeAsync(BrokerClient broker)
    {
        (Service, string)[] order =
            [(Service.Planner, Queues.Planner), (Service.Assessment, Queues.Assessment), (Service.Gateway, Queues.Reports)];
        foreach (var (service, queue) in order)
        {
            await Task.WhenAll(CopiesOf(service).Select(copy => copy.StopAsync()));
            if (!await journal.DrainAsync(async () => 10 - (long)(await broker.InspectAsync(queue)).MessageCount))
            {
                journal.Breach("the upgrade finds messages in every queue", queue);
            }
        }

        foreach (var queue in Queues.All)
        {
            journal.Count($"waiting at the upgrade: {queue}", (int)(await broker.InspectAsync(queue)).MessageCount);
        }

        copies.ForEach(copy => copy.StartTodaysVersion());
        await WaitUntilReadyAsync();
        upgraded.SetResult();
    }

    public async ValueTask DisposeAsync() => await Task.WhenAll(copies.Select(copy => copy.DisposeAsync().AsTask()));
}
