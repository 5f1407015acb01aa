namespace FleetCorrosion.Faults;

/// <summary>
/// Checks that everything works again. A right plan does not show that: one copy can carry a dead twin, and the stages'
/// search for stuck tails can carry a dead queue.
/// </summary>
internal sealed class Aftermath(
    SyntheticFleet fleet, Cluster cluster, Senders senders, GatewayApi api, BrokerClient broker,
    Subscriber subscriber, Commands commands, Journal journal)
{
    private const int Rounds = 4;
    private const string RescueInLog = "waited too long for a message";

    public async Task RunAsync()
    {
        foreach (var copy in cluster.Copies)
        {
            copy.RequireRunning();
        }

        await cluster.WaitUntilReadyAsync();
        await cluster.Servers.RequireWholeClusterAsync();
        foreach (var name in Queues.All)
        {
            if (!await journal.DrainAsync(() => MessagesAndMissingConsumersAsync(name)))
            {
                journal.Breach("both copies consume their queue again, and empty it", name);
            }
        }

        if (!await MessagesAloneCarryWorkAsync())
        {
            journal.Breach(
                "messages and jobs carry new work again", $"in each of {Rounds} rounds, a stage had to look for stuck tails");
        }

        foreach (var failed in await commands.FailedMessagesAsync())
        {
            if (((string)failed!["start"]!).Contains(Poisons.Mark, StringComparison.Ordinal))
            {
                journal.Count("set aside: poisonous messages");
            }
            else
            {
                journal.Breach("no sound message is set aside", failed.ToJsonString());
            }
        }
    }

    private async Task<long> MessagesAndMissingConsumersAsync(string name)
    {
        var queue = await broker.InspectAsync(name);
        return queue.MessageCount + Math.Max(0, Cluster.CopiesOfEach - queue.ConsumerCount);
    }

    // A round may meet the end of the last fault, such as a message that a half-open consumer still holds.
    private async Task<bool> MessagesAloneCarryWorkAsync()
    {
        for (var round = 1; round <= Rounds; round++)
        {
            var rescuesBefore = Rescues();
            var reports = fleet.Tails.Take(20).Select(tail => SyntheticFleet.LaterReport(tail, round)).ToList();
            await Task.WhenAll(reports.Select(report => senders.DeliverAsync(new Delivery.Report(report, OverBroker: true))));
            var flowed = await subscriber.WaitForAsync(reports) && await api.SettleAsync();

            await senders.DeliverAsync(new Delivery.Revision(SyntheticFleet.LaterRevision(round)));
            if (flowed && await api.SettleAsync() && Rescues() == rescuesBefore)
            {
                journal.Say($"New reports and a revision flowed with no help, in round {round}.");
                return true;
            }
        }

        return false;
    }

    private int Rescues() => cluster.Copies.Sum(copy => copy.Output.AsSpan().Count(RescueInLog));
}
