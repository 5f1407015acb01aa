using System.Diagnostics;
using JasperFx.Events;
using JasperFx.Events.Projections;
using Marten;
using Marten.Events.Aggregation;

namespace FleetCorrosion.Benchmarks.Speed;

/// <summary>
/// What the store alone can do: Marten appends of 200 bytes, 100 a transaction across streams, with an inline snapshot.
/// </summary>
internal sealed class StoreBaseline(string postgres) : IAsyncDisposable
{
    private const int EventsPerTransaction = 100;
    private const int Streams = 500;

    private readonly DocumentStore store = DocumentStore.For(options =>
    {
        options.Connection($"{postgres};Max Auto Prepare=50;Auto Prepare Min Usages=2");
        options.Events.StreamIdentity = StreamIdentity.AsString;
        options.Projections.Add(new Counting(), ProjectionLifecycle.Inline);
    });

    private long appended;

    public async Task<double> AppendsPerSecondAsync(TimeSpan duration)
    {
        var (before, clock) = (appended, Stopwatch.StartNew());
        while (clock.Elapsed < duration)
        {
            await using var session = store.LightweightSession();
            for (var index = 0; index < EventsPerTransaction; index++)
            {
                session.Events.Append($"stream-{appended++ % Streams}", new Noted(new string('x', 190)));
            }

            await session.SaveChangesAsync();
        }

        return (appended - before) / clock.Elapsed.TotalSeconds;
    }

    public ValueTask DisposeAsync() => store.DisposeAsync();
}

/// <summary>The baseline's event.</summary>
public sealed record Noted(string Text);

/// <summary>The baseline's snapshot. Marten needs it public.</summary>
public sealed record NoteCount(string Id, int Notes);

internal sealed class Counting : SingleStreamProjection<NoteCount, string>
{
    public override NoteCount Evolve(NoteCount? snapshot, string id, IEvent e) => new(id, (snapshot?.Notes ?? 0) + 1);
}
