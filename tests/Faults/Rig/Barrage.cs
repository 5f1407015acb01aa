using System.Diagnostics;

namespace FleetCorrosion.Faults;

/// <summary>
/// Says when each fault begins. They are spaced by deliveries and not by time, so a slow machine meets the same faults at about
/// the same places in the load.
/// </summary>
/// <remarks>
/// Many faults in a row would each find the system still down from the last. So a dense run has them come in volleys, and moves
/// a volley by up to <see cref="LeewayInVolleys"/> places, to a moment at which new reports are being planned again.
/// </remarks>
internal sealed class Barrage
{
    private const int LeewayInVolleys = 3;

    // A server that is told to stop goes on for a moment, so what passes in this time shows nothing.
    private static readonly TimeSpan Onset = TimeSpan.FromSeconds(2);

    private readonly Queue<(long Earliest, long Latest, List<Fault> Faults)> volleys;
    private readonly List<string> sentSinceLast = [];
    private readonly Stopwatch sinceLast = Stopwatch.StartNew();
    private readonly Injector injector;
    private readonly Subscriber subscriber;
    private readonly Journal journal;

    public Barrage(
        IReadOnlyList<Fault> faults, int volleySize, int deliveries, Injector injector, Subscriber subscriber, Journal journal)
    {
        (this.injector, this.subscriber, this.journal) = (injector, subscriber, journal);
        var (grouped, leeway) = (InVolleys(faults, volleySize), volleySize > 1 ? LeewayInVolleys : 0);
        long Place(int volley) => (volley + 1L) * deliveries / (grouped.Count + leeway + 1);
        volleys = new(grouped.Select((volley, index) => (Place(index - leeway), Place(index + leeway), volley)));
    }

    /// <summary>Begins the faults that are due once a delivery has been sent, and gives the tasks that end with them.</summary>
    public async Task<List<Task>> AfterAsync(int index, Delivery delivery)
    {
        if (delivery is Delivery.Report { Content.ReportId: var id }
            && sinceLast.Elapsed > Onset && !subscriber.HeardOfReport(id))
        {
            sentSinceLast.Add(id);
        }

        List<Task> begun = [];
        while (volleys.TryPeek(out var next) && index >= next.Earliest)
        {
            var isWorking = sentSinceLast.Exists(subscriber.HeardOfScheduleFor);
            if (index < next.Latest && !(isWorking && next.Faults.TrueForAll(injector.CanBegin)))
            {
                break;
            }

            foreach (var fault in volleys.Dequeue().Faults)
            {
                journal.Count(isWorking ? "landed: while new reports were being planned" : "landed: during a recovery");
                begun.Add(await injector.BeginAsync(fault));
            }

            sentSinceLast.Clear();
            sinceLast.Restart();
        }

        return begun;
    }

    // Each fault joins the first volley that has room, and no other fault for its target. An upgrade is a volley by itself.
    private List<List<Fault>> InVolleys(IReadOnlyList<Fault> faults, int size)
    {
        List<List<Fault>> grouped = [];
        foreach (var fault in faults)
        {
            var volley = grouped.Find(others => others.Count < size && others.TrueForAll(
                other => other.Kind != FaultKind.Upgrade && injector.TargetOf(other) != injector.TargetOf(fault)));
            if (volley is null)
            {
                grouped.Add(volley = []);
            }

            volley.Add(fault);
        }

        return grouped;
    }
}
