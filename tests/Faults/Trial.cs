namespace FleetCorrosion.Faults;

internal sealed record TrialSettings(
    int Seed, int Faults, IReadOnlyList<FaultKind> Kinds, int Volley, string? UpgradeFrom, int Reports, int Rate,
    TimeSpan Patience, string Logs, IReadOnlyList<string> PostgresSettings);

/// <summary>One run: start everything, send the load through the faults, let it settle, and check the promises.</summary>
internal static class Trial
{
    private const int DeliveriesInFlight = 200;

    public static async Task<int> RunAsync(TrialSettings settings, CancellationToken cancellation)
    {
        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var journal = new Journal(settings.Patience, stopping.Token);
        Directory.CreateDirectory(settings.Logs);
        await using (var servers = new TrialServers())
        {
            await servers.StartAsync(settings.Kinds);
            await using var cluster = new Cluster(servers, settings, journal);
            await using var broker = new BrokerClient(servers.BrokerAddress, journal);
            using var api = new GatewayApi([.. cluster.CopiesOf(Service.Gateway).Select(copy => copy.Address)], journal);
            var injector = new Injector(cluster, broker, journal);
            try
            {
                await RunAsync(settings, cluster, injector, broker, api, journal);
            }
            catch (Exception failure) when (!cancellation.IsCancellationRequested)
            {
                journal.Breach("the trial runs to its end", failure is TimeoutException ? failure.Message : failure.ToString());
            }
            finally
            {
                // A fault in progress would otherwise start its server again after the clean-up.
                await stopping.CancelAsync();
                await injector.FinishAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }

        journal.Conclude();
        return journal.IsClean ? 0 : 1;
    }

    private static async Task RunAsync(
        TrialSettings settings, Cluster cluster, Injector injector, BrokerClient broker, GatewayApi api, Journal journal)
    {
        var random = new Random(settings.Seed);
        var fleet = new SyntheticFleet(settings.Reports);
        var workload = Workload.Draw(fleet, random);
        var senders = new Senders(api, broker, cluster.IsCurrent, journal);
        var subscriber = new Subscriber(journal);

        await cluster.WaitUntilReadyAsync();
        await broker.SubscribeAsync(Subscriber.Exchanges, subscriber.Hear);
        await senders.DeliverAsync(new Delivery.Revision(fleet.Original));
        journal.Say($"Seed {settings.Seed}: {settings.Reports:N0} reports, {fleet.Tails.Count} tails, {settings.Faults} faults.");

        Fault[] upgrade = settings.UpgradeFrom is null ? [] : [new(FaultKind.Upgrade, Choice: 0, Severity: 0)];
        var barrage = new Barrage(
            [.. upgrade, .. Fault.Draw(settings.Faults, settings.Kinds, random)], settings.Volley, workload.Deliveries.Count,
            injector, subscriber, journal);
        await SendThroughFaultsAsync(settings, workload.Deliveries, barrage, senders, journal);
        await injector.FinishAsync();
        journal.Say("Everything is acknowledged, and the faults are over.");

        var commands = new Commands(cluster.Servers, settings.Logs);
        await new Audit(fleet, workload, api, subscriber, commands, journal).RunAsync();
        if (journal.IsClean)
        {
            await new Aftermath(fleet, cluster, senders, api, broker, subscriber, commands, journal).RunAsync();
        }
    }

    private static async Task SendThroughFaultsAsync(
        TrialSettings settings, IReadOnlyList<Delivery> deliveries, Barrage barrage, Senders senders, Journal journal)
    {
        using var pace = new PeriodicTimer(TimeSpan.FromMilliseconds(Math.Max(1, 1000.0 / settings.Rate)));
        List<Task> inFlight = [];
        foreach (var (index, delivery) in deliveries.Index())
        {
            await pace.WaitForNextTickAsync(journal.Stopping);
            inFlight.RemoveAll(task => task.IsCompletedSuccessfully);
            if (inFlight.Count >= DeliveriesInFlight || inFlight.Exists(task => task.IsFaulted))
            {
                await await Task.WhenAny(inFlight);
            }

            inFlight.Add(senders.DeliverAsync(delivery));
            inFlight.AddRange(await barrage.AfterAsync(index, delivery));
        }

        await Task.WhenAll(inFlight);
    }
}
